<!-- An integer, or a fraction such as `-3/4`. A long integer is shortened, with its digit count, and a click copies it whole. -->
<script lang="ts">
  import { shorten } from '../../src/output/notation';
  import { copy } from '../state';

  const { value, maxDigits = 30 }: { value: string | bigint | number; maxDigits?: number } = $props();
</script>

{#each String(value).split('/') as digits, index (index)}
  {@const shown = shorten(digits, maxDigits).plain}
  {index > 0 ? '/' : ''}{#if shown.includes('…')}<button
      class="link"
      title="Copy every digit"
      onclick={() => copy(digits)}
    >
      {shown}
    </button>{:else}<span>{shown}</span>{/if}
{/each}
