<!-- The chosen ideal of a torus, and why its neighbours are its neighbours. -->
<script lang="ts">
  import type { Neighbour, TileDetail, TilingSummary } from '../../../../src/answers/tori/requests';
  import { elementFormula, subscript, superscript } from '../../../../src/output/notation';
  import CopyAs from '../../../components/CopyAs.svelte';
  import Element from '../../../components/Element.svelte';
  import Formula from '../../../components/Math.svelte';
  import Term from '../../../components/Term.svelte';
  import { decimal, integer } from '../../../wording';
  import type { FieldTabProps } from '../../kinds';
  import Unit from '../../overview/Unit.svelte';
  import BasisFacts from '../BasisFacts.svelte';

  interface Props extends Pick<FieldTabProps, 'report'> {
    summary: TilingSummary;
    ideal: TileDetail;
    onstep(neighbour: Neighbour): void;
    onexpand(): void;
  }

  const { report, summary, ideal, onstep, onexpand }: Props = $props();

  const { symbol } = $derived(report);
  let shown = $derived(ideal.neighbours[0]);

  function sizeText(log: number): string {
    if (Math.abs(log) < 6.9) return Math.exp(log).toFixed(log < 2.3 ? 3 : 1);
    const [mantissa, exponent] = Math.exp(log).toExponential(1).split(/e\+?/);
    return `${mantissa}·10${superscript(exponent)}`;
  }
</script>

<BasisFacts {ideal} {symbol} exponents={summary.class}>
  <dt><Term name="position">Position</Term></dt>
  <dd>({ideal.logs.map((log) => decimal(log, 2)).join(', ')})</dd>
  <dt><Term name="minimum">Minimum</Term></dt>
  <dd><Unit {report} unit={{ ...ideal.minimum, norm: null }} noun="minimum" {onexpand} /></dd>
</BasisFacts>
<div class="copy"><CopyAs {report} {ideal} /></div>

<p class="caption">
  Its {ideal.neighbours.length}
  <Term name="neighbour">neighbours</Term> are the <Formula tex="\theta \in I/L(I)" /> for which the box with sides
  <Formula tex="\max(1, |\sigma_i\theta|)" /> has no lattice point inside. It touches <Formula tex="\theta" /> on
  the sides in bold, and 1 on the others.
</p>
<div class="neighbours">
  <table class="book">
    <thead>
      <tr>
        <th scope="col">Ideal</th>
        {#each ideal.logs.keys() as place (place)}<th scope="col">
            |<i>σ</i>{subscript(place + 1)}<i>θ</i>|
          </th>{/each}
      </tr>
    </thead>
    <tbody>
      {#each ideal.neighbours as neighbour, index (index)}
        {@const { position, logs, element } = neighbour}
        <tr
          class:shown={neighbour === shown}
          onpointerenter={() => (shown = neighbour)}
          onfocusin={() => (shown = neighbour)}
        >
          <td>
            {#if position === null}–{:else}
              <button
                class="link"
                title="θ = {elementFormula(element, { symbol }).plain}"
                onclick={() => onstep(neighbour)}
              >
                {integer(position)}
              </button>
            {/if}
          </td>
          {#each logs as log, place (place)}<td class:wall={log > 1e-12}>{sizeText(log)}</td>{/each}
        </tr>
      {/each}
    </tbody>
  </table>
</div>
<p class="theta"><Formula tex="\theta" /> = <Element element={shown.element} {symbol} /></p>

<style>
  .copy {
    align-self: start;
    margin: -0.4rem 0 -0.4rem -0.7rem;
  }
  table.book :is(th, td) {
    padding: 0.1rem var(--space-1);
    white-space: nowrap;
    text-align: right;
    font-variant-numeric: tabular-nums;
  }
  .neighbours {
    max-height: 21rem;
    overflow: auto;
  }
  table {
    width: 100%;
  }
  td {
    color: var(--muted);
  }
  td button {
    min-width: 1.5rem;
    text-align: right;
  }
  .wall {
    color: var(--ink);
    font-weight: 700;
  }
  .shown {
    background: var(--sunken);
  }
  .theta {
    text-align: center;
  }
</style>
