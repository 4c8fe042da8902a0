<template>
  <div>
    <NuxtLink to="/guide?tab=Use">How to use it</NuxtLink>
    <NuxtLink to="/guide#licence">The licence</NuxtLink>
    <NuxtLink to="/guide/print">Print</NuxtLink>
    <GuideTabs />
  </div>
</template>
