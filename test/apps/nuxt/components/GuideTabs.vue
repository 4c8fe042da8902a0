<script setup lang="ts">
import { ref } from 'vue';

const selected = ref('Install');
const alive = ref([selected.value]);
</script>

<template>
  <tab-host
    label="Guide"
    url-param="tab"
    persist="guide"
    :value="selected"
    @tab-change="selected = $event.detail.value"
    @tab-attach="alive = $event.detail.alive"
    @tab-detach="alive = $event.detail.alive"
  >
    <tab-item>Install</tab-item>
    <tab-item>Use</tab-item>
    <tab-item>About</tab-item>
    <div slot="Install"><textarea v-if="alive.includes('Install')" aria-label="Install" /></div>
    <div slot="Use"><textarea v-if="alive.includes('Use')" aria-label="Use" /></div>
    <section slot="About"><h2 id="licence">Licence</h2></section>
  </tab-host>
</template>
