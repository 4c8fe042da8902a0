<script>
  import GuideTabs from './GuideTabs.svelte';
</script>

<a href="/guide?tab=Use">How to use it</a>
<a href="/guide#licence">The licence</a>
<a href="/guide/print">Print</a>
<GuideTabs />
