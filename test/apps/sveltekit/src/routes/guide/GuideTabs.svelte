<script lang="ts">
  import type {} from 'tab-host/types/svelte';

  let selected = $state('Install');
  let alive = $state(['Install']);
</script>

<tab-host
  label="Guide"
  url-param="tab"
  persist="guide"
  value={selected}
  ontab-change={(event) => (selected = event.detail.value)}
  ontab-attach={(event) => (alive = event.detail.alive)}
  ontab-detach={(event) => (alive = event.detail.alive)}
>
  <tab-item>Install</tab-item>
  <tab-item>Use</tab-item>
  <tab-item>About</tab-item>
  <div slot="Install">
    {#if alive.includes('Install')}<textarea aria-label="Install"></textarea>{/if}
  </div>
  <div slot="Use">
    {#if alive.includes('Use')}<textarea aria-label="Use"></textarea>{/if}
  </div>
  <section slot="About"><h2 id="licence">Licence</h2></section>
</tab-host>
