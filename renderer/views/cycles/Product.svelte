<!-- I, J and the reduced product, and how their distances on the rings, or their positions on the tori, add. -->
<script lang="ts">
  import type { ProductReport, ProductTerm } from '../../../src/answers/cycles/rings';
  import type { FieldReport } from '../../../src/answers/field/overview';
  import type { TorusProduct, TorusTerm } from '../../../src/answers/tori/product';
  import type { CyclePlace } from '../../../src/reduction/class-set';
  import Basis from '../../components/Basis.svelte';
  import Math from '../../components/Math.svelte';
  import Term from '../../components/Term.svelte';
  import { classFormula, decimal } from '../../wording';
  import { calculatorOperands, type Choice, termsOf } from './chosen-ideal.svelte';

  const {
    report,
    answer,
    choice,
  }: { report: FieldReport; answer: ProductReport | TorusProduct; choice: Choice } = $props();
  const { multiplier, chosen, product, offset, reduction } = $derived(answer);
  const terms = $derived(termsOf<ProductTerm | TorusTerm>(answer));
  const [noun, plural, measure] = $derived(
    'turns' in answer ? (['ring', 'rings', 'distance'] as const) : (['torus', 'tori', 'position'] as const),
  );
  const Measure = $derived(measure === 'distance' ? 'Distance' : 'Position');
  const placeOf = (term: ProductTerm | TorusTerm): number | number[] =>
    'logs' in term ? term.logs : term.distance;
  const returning = $derived.by(() => {
    if (!('turns' in answer))
      return answer.units.some(Boolean) ? { label: 'A unit', by: answer.units } : null;
    const { turns } = answer;
    const multiple = `${turns > 0 ? '−' : '+'}${turns ** 2 > 1 ? String(turns).replace('-', '') : ''}`;
    return turns === 0 ? null : { label: `Whole turns, ${multiple}R`, by: -turns * report.regulator };
  });

  const operands = calculatorOperands();
  const isAt = (a: CyclePlace, b: CyclePlace): boolean => a.cycle === b.cycle && a.position === b.position;
  const typed = $derived(
    operands.value && isAt(operands.value.multiplier, multiplier) && isAt(operands.value.chosen, chosen)
      ? operands.value.typed
      : null,
  );

  const offsetMeans = $derived(
    `Each ${noun} counts ${measure} from its own first ideal. The product of two first ideals lies this far from the first ideal of its ${noun}, and the same amount enters every product of these two ${plural}.`,
  );
  const REDUCTION =
    'A product of reduced ideals need not be reduced. Dividing it by a minimum $\\mu$ moves it by $\\ln\\big(\\mu/(L(I)L(J))\\big)$, which is at most of the size of $\\ln|\\Delta|$.';
</script>

{#snippet cells(value: number | number[], signed = true)}
  {#each [value].flat() as part, place (place)}
    {@const text = decimal(part, Array.isArray(value) ? 1 : 4)}
    <td>{signed ? text.replace(/^(?!−)/, '+') : text}</td>
  {/each}
{/snippet}

<h2>Multiplying by <i>I</i></h2>
{#if typed}
  <p class="callout caption" role="status">
    The {plural} hold only reduced ideals. Here <i>I</i> and <i>J</i> are reduced ideals in the classes of the
    calculator’s <code>{typed[0]}</code> and <code>{typed[1]}</code>, so <i>IJ</i> has the class of its product,
    and may be another ideal.
  </p>
{/if}
<dl class="facts" aria-live="polite">
  {#each terms as [name, { ideal, class: exponents, colour }] (name)}
    <dt><i>{name}</i></dt>
    <dd>
      <Basis basis={ideal.basis} symbol={report.symbol} />
      <div class="caption">
        <span class="swatch" style:background="var(--class-{colour})"></span>
        {name === 'IJ' ? 'reduced, in' : 'in'} class <Math formula={classFormula(exponents)} />
      </div>
    </dd>
  {/each}
</dl>
<table class="book" aria-label="The {measure}s add">
  <tbody>
    <tr>
      <th scope="row"><Term name={measure}>{Measure}</Term> of <i>I</i></th>{@render cells(
        placeOf(multiplier),
        false,
      )}
    </tr>
    <tr><th scope="row">{Measure} of <i>J</i></th>{@render cells(placeOf(chosen))}</tr>
    {#if multiplier.cycle !== 0 && chosen.cycle !== 0}
      <tr>
        <th scope="row"><Term definition={offsetMeans}>Offset of the {plural}</Term></th>{@render cells(
          offset,
        )}
      </tr>
    {/if}
    <tr><th scope="row"><Term definition={REDUCTION}>Reducing</Term></th>{@render cells(reduction)}</tr>
    {#if returning}<tr><th scope="row">{returning.label}</th>{@render cells(returning.by)}</tr>{/if}
  </tbody>
  <tfoot>
    <tr><th scope="row">{Measure} of <i>IJ</i></th>{@render cells(placeOf(product), false)}</tr>
  </tfoot>
</table>
<p class="caption">Choose any ideal as <i>J</i>, on the {plural} or in the table.</p>
<div class="row">
  <button onclick={() => choice.choose(product)}>Use <i>IJ</i> as <i>J</i></button>
  <button onclick={() => choice.multiplyBy(chosen)}>Use <i>J</i> as <i>I</i></button>
</div>

<style>
  .facts {
    gap: var(--space-2) var(--space-4);
  }
  .swatch {
    display: inline-block;
    width: 0.6rem;
    height: 0.6rem;
    border-radius: 50%;
  }
  table.book :is(th, td) {
    padding: 0.15rem 0.25rem;
  }
  table.book td {
    text-align: right;
  }
  tfoot {
    border-top: 1px solid var(--rule-strong);
  }
</style>
