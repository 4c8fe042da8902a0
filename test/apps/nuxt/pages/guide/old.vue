<script setup lang="ts">
definePageMeta({ redirect: '/account' });
</script>

<template><p>Moved</p></template>
