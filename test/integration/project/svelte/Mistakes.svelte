<script lang="ts">
  import type {} from 'tab-host/types/svelte';
</script>

<tab-host placement="botom"></tab-host>
<tab-host ontab-close={(event) => event.detail.order}></tab-host>
<tab-item keep-alive={false}></tab-item>
