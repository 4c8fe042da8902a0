<script setup lang="ts">
import { ref } from 'vue';
import type { TabSelectEvent } from 'tab-host';
import type {} from 'tab-host/types/vue';

const tabs = ref(['Inbox', 'Drafts', 'Sent', 'Admin']);
const selected = ref('Drafts');
const alive = ref([selected.value]);
let notes = 0;

function add() {
  selected.value = `Note ${++notes}`;
  tabs.value.push(selected.value);
}

function guard(event: TabSelectEvent) {
  if (event.detail.value === 'Admin') event.preventDefault();
}
</script>

<template>
  <main>
    <button @click="selected = 'Inbox'">Home</button>
    <button @click="add">Add</button>
    <output>{{ selected }} of {{ tabs.join() }}</output>
    <tab-host
      label="Mail"
      max-panels="2"
      reorderable
      :value="selected"
      @tab-select="guard"
      @tab-change="selected = $event.detail.value"
      @tab-attach="alive = $event.detail.alive"
      @tab-detach="alive = $event.detail.alive"
      @tab-reorder="tabs = $event.detail.order"
      @tab-close="tabs = tabs.filter((tab) => tab !== $event.detail.value)"
    >
      <tab-item v-for="tab in tabs" :key="tab" :value="tab" closable>{{ tab }}</tab-item>
      <div v-for="tab in [...tabs].sort()" :key="tab" :slot="tab">
        <textarea v-if="alive.includes(tab)" :aria-label="tab" />
      </div>
    </tab-host>
  </main>
</template>
