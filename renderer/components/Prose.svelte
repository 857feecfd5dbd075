<!-- Our own text with TeX between dollar signs. Never give it what a user typed. -->
<script lang="ts">
  import Math from './Math.svelte';

  const { text }: { text: string } = $props();
</script>

{#each text.split('$') as part, index (index)}{#if index % 2}<Math tex={part} />{:else}{part}{/if}{/each}
