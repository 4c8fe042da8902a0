<script setup>
import 'tab-host';
import { useRouter } from 'vue-router';

const router = useRouter();
const { base } = router.options.history;

// `url` is the page's. The router wants it without the base, or only what follows the `#`.
const go = (url) =>
  router.push(url.slice(base.includes('#') ? url.indexOf('#') + 1 : base.length) || '/');
</script>

<template>
  <tab-host
    navigation
    remember
    label="Main"
    placement="bottom"
    @tab-navigate.prevent="go($event.detail.url)"
  >
    <tab-item value="home"><RouterLink to="/">Home</RouterLink></tab-item>
    <tab-item value="account"><RouterLink to="/account">Account</RouterLink></tab-item>
    <tab-item value="guide" match="/search"><RouterLink to="/guide">Guide</RouterLink></tab-item>
    <main>
      <RouterView v-slot="{ Component, route }">
        <KeepAlive :max="10"><component :is="Component" :key="route.path" /></KeepAlive>
      </RouterView>
    </main>
  </tab-host>
</template>
