<script lang="ts">
  import { goto } from '$app/navigation';
  import { page } from '$app/state';
  import type {} from 'tab-host/types/svelte';

  const tabs = ['Profile', 'Team', 'Billing'];
  const linked = $derived(page.url.searchParams.get('tab'));
  const selected = $derived(tabs.find((tab) => tab === linked) ?? tabs[0]);
</script>

<tab-host
  label="Account"
  value={selected}
  ontab-change={(event) => goto(`?tab=${event.detail.value}`, { keepFocus: true, noScroll: true })}
>
  {#each tabs as tab (tab)}
    <tab-item value={tab} data-selected={tab === selected || undefined}>{tab}</tab-item>
  {/each}
  {#each tabs as tab (tab)}
    <div slot={tab} data-selected={tab === selected || undefined}>
      <textarea aria-label={tab}></textarea>
    </div>
  {/each}
</tab-host>
