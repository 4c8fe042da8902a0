<script lang="ts">
  import type {} from 'tab-host/types/svelte';

  let tabs = $state(['Inbox', 'Drafts', 'Sent', 'Admin']);
  let selected = $state('Drafts');
  let alive = $state(['Drafts']);
  let notes = 0;

  function add() {
    selected = `Note ${++notes}`;
    tabs.push(selected);
  }
</script>

<main>
  <button onclick={() => (selected = 'Inbox')}>Home</button>
  <button onclick={add}>Add</button>
  <output>{selected} of {tabs.join()}</output>
  <tab-host
    label="Mail"
    max-panels="2"
    reorderable
    value={selected}
    ontab-select={(event) => event.detail.value === 'Admin' && event.preventDefault()}
    ontab-change={(event) => (selected = event.detail.value)}
    ontab-attach={(event) => (alive = event.detail.alive)}
    ontab-detach={(event) => (alive = event.detail.alive)}
    ontab-reorder={(event) => (tabs = event.detail.order)}
    ontab-close={(event) => (tabs = tabs.filter((tab) => tab !== event.detail.value))}
  >
    {#each tabs as tab (tab)}
      <tab-item value={tab} closable>{tab}</tab-item>
    {/each}
    {#each [...tabs].sort() as tab (tab)}
      <div slot={tab}>
        {#if alive.includes(tab)}<textarea aria-label={tab}></textarea>{/if}
      </div>
    {/each}
  </tab-host>
</main>
