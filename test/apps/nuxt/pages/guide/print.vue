<template>
  <h1>The whole guide</h1>
</template>
