<script setup lang="ts">
import 'tab-host';

const links = { '/': 'Home', '/account': 'Account', '/guide': 'Guide' };
const route = useRoute();
const section = computed(() => `/${route.path.split('/')[1]}`);
const router = useRouter();
const { base } = router.options.history;

// `url` is the page's. The router wants it without the base, or only what follows the `#`.
const go = (url: string) =>
  router.push(url.slice(base.includes('#') ? url.indexOf('#') + 1 : base.length) || '/');
</script>

<template>
  <tab-host
    navigation
    remember
    label="Main"
    placement="bottom"
    :value="section"
    @tab-navigate.prevent="go($event.detail.url)"
  >
    <tab-item
      v-for="(label, to) in links"
      :key="to"
      :value="to"
      :data-selected="to === section || undefined"
    >
      <NuxtLink :to>{{ label }}</NuxtLink>
    </tab-item>
    <main><NuxtPage keepalive /></main>
  </tab-host>
</template>
