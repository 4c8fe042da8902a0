<script setup lang="ts">
const tabs = ['Profile', 'Team', 'Billing'];
const route = useRoute();
const selected = computed(() => tabs.find((tab) => tab === route.query.tab) ?? tabs[0]);
const mark = (tab: string) => tab === selected.value || undefined;
</script>

<template>
  <tab-host
    label="Account"
    :value="selected"
    @tab-change="$router.push({ query: { tab: $event.detail.value } })"
  >
    <tab-item v-for="tab in tabs" :key="tab" :value="tab" :data-selected="mark(tab)">
      {{ tab }}
    </tab-item>
    <div v-for="tab in tabs" :key="tab" :slot="tab" :data-selected="mark(tab)">
      <textarea :aria-label="tab" />
    </div>
  </tab-host>
</template>
