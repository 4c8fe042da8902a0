<script>
  const { name } = $props();
  let visits = $state(0);
</script>

<tab-item value={name} data-visits={visits} onfocus={() => visits++}>{name}</tab-item>
