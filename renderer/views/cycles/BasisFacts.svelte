<!-- The heading of an inspector, on a ring or a torus, and its facts. `children` are the last of them. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { IdealText } from '../../../src/answers/elements';
  import type { Formula } from '../../../src/output/notation';
  import Basis from '../../components/Basis.svelte';
  import LongNumber from '../../components/LongNumber.svelte';
  import Math from '../../components/Math.svelte';
  import Term from '../../components/Term.svelte';
  import { classFormula, integer } from '../../wording';

  interface Props {
    ideal: IdealText & { position: number | null };
    exponents: string[];
    symbol: Formula;
    controls?: Snippet;
    children: Snippet;
  }
  const { ideal, exponents, symbol, controls, children }: Props = $props();
  const name = $derived(classFormula(exponents));
</script>

<div class="row spread">
  <h2 aria-live="polite">
    Ideal {integer(ideal.position ?? 0)} <span class="muted">of class <Math formula={name} /></span>
  </h2>
  {@render controls?.()}
</div>
<dl class="facts">
  <dt><Term name="canonical form">Basis</Term></dt>
  <dd><Basis basis={ideal.basis} {symbol} /></dd>
  <dt><Term name="length">Length</Term></dt>
  <dd><LongNumber value={ideal.length} /></dd>
  <dt><Term name="norm">Norm</Term></dt>
  <dd><LongNumber value={ideal.norm} /></dd>
  <dt><Term name="class">Class</Term></dt>
  <dd>
    <Math formula={name} />{#if name.plain === '1'}<span class="muted">, principal</span>{/if}
  </dd>
  {@render children()}
</dl>

<style>
  span {
    font-weight: 400;
  }
  .facts {
    gap: var(--space-1) var(--space-4);
  }
</style>
