<script lang="ts">
  import { page } from '$app/state';
  import 'tab-host';
  import 'tab-host/cloak.css';

  const { children } = $props();
  const links = { '/': 'Home', '/account': 'Account', '/guide': 'Guide' };
  const section = $derived(`/${page.url.pathname.split('/')[1]}`);
</script>

<tab-host navigation remember label="Main" placement="bottom" value={section}>
  {#each Object.entries(links) as [href, label] (href)}
    <tab-item value={href} data-selected={href === section || undefined}>
      <a {href}>{label}</a>
    </tab-item>
  {/each}
  <main>{@render children()}</main>
</tab-host>
