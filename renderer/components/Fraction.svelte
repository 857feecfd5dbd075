<!-- An integer or a fraction, given as `-3/4`, whose parts may be long. -->
<script lang="ts">
  import LongNumber from './LongNumber.svelte';

  const { value }: { value: string } = $props();
</script>

{#each value.split('/') as part, index (index)}{index > 0 ? '/' : ''}<LongNumber value={part} />{/each}
