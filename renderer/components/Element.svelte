<!-- An element of the field. Where its integers are shortened, a button copies it whole, as GP reads it. -->
<script lang="ts">
  import { elementFormula, elementGp, type ElementText, type Formula } from '../../src/output/notation';
  import { copy } from '../state';
  import Math from './Math.svelte';

  const {
    element,
    symbol,
    maxDigits = 24,
  }: { element: ElementText; symbol: Formula; maxDigits?: number } = $props();

  const formula = $derived(elementFormula(element, { symbol, maxDigits }));
</script>

<Math {formula} />{#if formula.plain.includes('…')}&ensp;<button onclick={() => copy(elementGp(element))}>
    Copy whole
  </button>{/if}
