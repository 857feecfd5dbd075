<!-- A formula set by KaTeX. Give `formula` where there is one: its plain form is what is read aloud. -->
<script lang="ts">
  import katex from 'katex';
  import type { Formula } from '../../src/output/notation';

  const { tex, formula, display = false }: { tex?: string; formula?: Formula; display?: boolean } = $props();

  function typeset(node: HTMLElement): void {
    katex.render(formula?.tex ?? tex ?? '', node, {
      displayMode: display,
      output: formula ? 'html' : 'htmlAndMathml',
      throwOnError: false,
      strict: false,
    });
  }
</script>

<span class="math">
  {#if formula}<span class="visually-hidden">{formula.plain}</span>{/if}<span {@attach typeset}></span>
</span>

<style>
  .math {
    position: relative;
  }
</style>
