<template>
  <!-- @vue-expect-error a misspelled keyword -->
  <tab-host placement="botom" />
  <!-- @vue-expect-error not a number -->
  <tab-host max-panels="many" />
  <!-- @vue-expect-error another event's detail -->
  <tab-host @tab-close="$event.detail.order" />
</template>
