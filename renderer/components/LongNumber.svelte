<!-- An integer. A long one is shortened, with its digit count, and a click copies it whole. -->
<script lang="ts">
  import { shorten } from '../../src/output/notation';
  import { copy } from '../state';

  const { value, maxDigits = 30 }: { value: string | bigint | number; maxDigits?: number } = $props();

  const digits = $derived(String(value));
  const shown = $derived(shorten(digits, maxDigits).plain);
</script>

{#if shown.includes('…')}
  <button class="link" title="Copy every digit" onclick={() => copy(digits)}>{shown}</button>
{:else}
  <span>{shown}</span>
{/if}
