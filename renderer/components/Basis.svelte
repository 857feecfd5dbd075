<!-- A ℤ-basis in square brackets, which breaks between its elements where it is too long for the line. -->
<script lang="ts">
  import type { ElementText, Formula } from '../../src/output/notation';
  import Element from './Element.svelte';

  const { basis, symbol }: { basis: ElementText[]; symbol: Formula } = $props();
</script>

{#each basis as element, index (index)}
  <span>{index === 0 ? '[' : ''}<Element {element} {symbol} />{index === basis.length - 1 ? ']' : ','}</span>
{/each}

<style>
  span {
    display: inline-block;
  }
  span:not(:last-of-type) {
    margin-right: 0.4em;
  }
</style>
