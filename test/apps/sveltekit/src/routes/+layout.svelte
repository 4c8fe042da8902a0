<script lang="ts">
  import { resolve } from '$app/paths';
  import { page } from '$app/state';
  import 'tab-host';
  import 'tab-host/cloak.css';

  const { children } = $props();
  const links = { '/': 'Home', '/account': 'Account', '/guide': 'Guide' };
  const section = $derived(`/${page.route.id?.split('/')[1]}`);
</script>

<tab-host navigation remember label="Main" placement="bottom" value={section}>
  {#each Object.entries(links) as [path, label] (path)}
    <tab-item value={path} data-selected={path === section || undefined}>
      <a href={resolve(path)}>{label}</a>
    </tab-item>
  {/each}
  <main>{@render children()}</main>
</tab-host>
