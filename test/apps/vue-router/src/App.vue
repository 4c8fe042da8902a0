<script setup>
import 'tab-host';
</script>

<template>
  <tab-host
    navigation
    remember
    label="Main"
    placement="bottom"
    @tab-navigate.prevent="$router.push($event.detail.url)"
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
