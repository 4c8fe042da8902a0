<template>
  <h1 style="height: 3000px">The whole guide</h1>
  <input aria-label="Note" />
</template>
