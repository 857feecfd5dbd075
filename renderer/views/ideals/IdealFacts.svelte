<script lang="ts">
  import type { FieldReport } from '../../../src/answers/field/overview';
  import type { IdealReport } from '../../../src/answers/ideals/description';
  import { idealProductFormula } from '../../../src/output/ideal-notation';
  import Basis from '../../components/Basis.svelte';
  import CopyAs from '../../components/CopyAs.svelte';
  import Element from '../../components/Element.svelte';
  import LongNumber from '../../components/LongNumber.svelte';
  import Math from '../../components/Math.svelte';
  import ProofBadge from '../../components/ProofBadge.svelte';
  import Term from '../../components/Term.svelte';
  import { showOnRing } from '../../state';
  import { classFormula, decimal } from '../../wording';
  import Unit from '../overview/Unit.svelte';
  import ClassLink from './ClassLink.svelte';

  interface Props {
    report: FieldReport;
    ideal: IdealReport;
    name: string;
    onexpand(): void;
    /** Makes an ideal the calculator's I. */
    onuse(text: string): void;
  }

  const { report, ideal, name, onexpand, onuse }: Props = $props();

  const { symbol } = $derived(report);
  const { numerator, denominator, reduction } = $derived(ideal);
  const hasClasses = $derived(report.classGroup.length > 0);
  const integral = $derived(denominator === '1');
  const primitive = $derived(integral && ideal.content === '1');
</script>

{#snippet below()}{#if !integral}&nbsp;/&nbsp;<LongNumber value={denominator} />{/if}{/snippet}

<dl class="facts" aria-label="The ideal">
  <dt>{name}</dt>
  <dd class="row">
    <span>
      <Basis basis={ideal.generators!} {symbol} brackets="()" />{@render below()}
    </span>
    {#if integral}<CopyAs {report} ideal={numerator} />{/if}
    {#if name !== 'I'}<button onclick={() => onuse(ideal.text)}>Use as I</button>{/if}
  </dd>
  <dt><Term name="class">Class</Term></dt>
  {#if ideal.class}
    {@const { exponents, order, generator } = ideal.class}
    <dd class="row">
      <span>
        {#if generator}principal{:else}<Math formula={classFormula(exponents)} />, of order <LongNumber
            value={order}
          />{/if}
      </span>
      <ProofBadge proof={report.proof} />
    </dd>
    {#if generator}
      <dt>Generator</dt>
      <dd><Unit {report} unit={{ ...generator, norm: null }} noun="generator" {onexpand} /></dd>
    {/if}
  {:else}
    <dd>none: the ideal is not invertible in this order</dd>
  {/if}
  <dt><Term name="norm">Norm</Term></dt>
  <dd><LongNumber value={ideal.norm} /></dd>
  <dt>Factors</dt>
  <dd>
    {#each ideal.factors ?? [] as factor, index (index)}
      <div>
        <Math formula={idealProductFormula([factor], { symbol, maxDigits: 24 })} /><span class="muted">
          , {factor.exponent === 1 ? '' : 'a prime '}of norm <LongNumber
            value={factor.ideal.norm}
          />{hasClasses ? ' and class' : ''}
        </span>
        {#if hasClasses}<ClassLink {report} exponents={factor.class ?? []} place={factor.place} />{/if}
      </div>
    {/each}
    {#each ideal.unfactored as sentence (sentence)}<div>{sentence}</div>{/each}
    {#if !ideal.factors?.length && ideal.unfactored.length === 0}none: this is the whole ring{/if}
  </dd>
  {#if reduction}
    <dt>Reduces to</dt>
    <dd class="row">
      <span><Basis basis={reduction.ideal.basis} {symbol} /></span>
      {#if reduction.place && report.units.length > 0}
        {@const { place } = reduction}
        <button onclick={() => showOnRing(place)}>Show on its {report.tori ? 'torus' : 'ring'}</button>
      {/if}
    </dd>
  {/if}
</dl>
<details class="more">
  <summary>Its basis{reduction ? ', and whether it is reduced' : ''}</summary>
  <dl class="facts">
    <dt><Term name="canonical form">Basis</Term></dt>
    <dd><Basis basis={numerator.basis} {symbol} />{@render below()}</dd>
    <dt><Term name="primitive">Primitive</Term></dt>
    <dd>
      {#if primitive}yes{:else if integral}no: it is divisible by <LongNumber
          value={ideal.content}
        />{:else}no: it is fractional{/if}
    </dd>
    {#if reduction}
      <dt><Term name="reduced ideal">Reduced</Term></dt>
      <dd>
        {#if !primitive}
          no: it is not primitive
        {:else if reduction.witness}
          no: it holds <Element element={reduction.witness} {symbol} />, which like its conjugates is smaller
          than the length
          <LongNumber value={numerator.length} />
        {:else}
          yes
        {/if}
        <div class="caption">
          Every primitive ideal shorter than {decimal(reduction.lengthBounds[0], 2)} is reduced, and none longer
          than
          {decimal(reduction.lengthBounds[1], 2)}.
        </div>
      </dd>
    {/if}
  </dl>
</details>
