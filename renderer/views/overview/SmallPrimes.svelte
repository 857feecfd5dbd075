<!-- How the first primes split, and the classes of the ideals above them. -->
<script lang="ts">
  import type { FieldReport, PrimeReport } from '../../../src/answers/field/overview';
  import { basisFormula, type Formula, subscript, superscript } from '../../../src/output/notation';
  import { formulaColumn, integerColumn, type Table, textColumn } from '../../../src/output/table';
  import ExportMenu from '../../components/ExportMenu.svelte';
  import Math from '../../components/Math.svelte';
  import Term from '../../components/Term.svelte';
  import { classFormula } from '../../wording';
  import { titleFor } from '../field-facts';

  const { report }: { report: FieldReport } = $props();

  function decomposition({ factors, dividesConductor }: PrimeReport): Formula {
    if (dividesConductor) {
      return factors.length === 1
        ? { plain: 'p-primary', tex: '\\mathfrak p\\text{-primary}' }
        : { plain: 'in p₁ and p₂', tex: '\\text{in }\\mathfrak p_1\\text{ and }\\mathfrak p_2' };
    }
    if (factors[0].degree === report.degree) return { plain: 'prime', tex: '\\text{prime}' };
    const parts = factors.map(({ ramification }, i) => {
      const e = ramification ?? 1;
      const index = factors.length > 1 ? i + 1 : '';
      return {
        plain: `p${subscript(index)}${e > 1 ? superscript(e) : ''}`,
        tex: `\\mathfrak p_{${index}}^{${e > 1 ? e : ''}}`,
      };
    });
    return { plain: parts.map(({ plain }) => plain).join(' '), tex: parts.map(({ tex }) => tex).join('') };
  }

  function classes({ factors }: PrimeReport): Formula {
    const parts = factors.map((factor) =>
      factor.class ? classFormula(factor.class) : { plain: 'not invertible', tex: '\\text{not invertible}' },
    );
    return {
      plain: parts.map(({ plain }) => plain).join(', '),
      tex: parts.map(({ tex }) => tex).join(',\\allowbreak\\ '),
    };
  }

  const table = (): Table => ({
    title: titleFor('Small primes', report),
    columns: [
      integerColumn('p'),
      formulaColumn('ideal', 'Prime ideal'),
      integerColumn('ramification', 'e'),
      integerColumn('degree', 'f'),
      formulaColumn('class', 'Class'),
      textColumn('proof', 'Proof'),
    ],
    rows: report.smallPrimes.flatMap(({ p, factors }) =>
      factors.map((factor) => [
        p,
        basisFormula(factor.ideal.basis, { symbol: report.symbol }).plain,
        factor.ramification,
        factor.degree,
        factor.class && classFormula(factor.class).plain,
        report.proof,
      ]),
    ),
  });
</script>

<section class="stack">
  <div class="row spread">
    <h2>Small primes</h2>
    <ExportMenu {table} name="small primes" />
  </div>
  <table class="book">
    <thead>
      <tr>
        <th><i>p</i></th>
        <th><Term name="prime decomposition">Factors</Term></th>
        <th><Term name="norm">Norms</Term></th>
        <th><Term name="class">Classes</Term></th>
      </tr>
    </thead>
    <tbody>
      {#each report.smallPrimes as prime (prime.p)}
        <tr>
          <td>{prime.p}</td>
          <td><Math formula={decomposition(prime)} /></td>
          <td>{prime.factors.map(({ ideal }) => ideal.norm).join(', ')}</td>
          <td><Math formula={classes(prime)} /></td>
        </tr>
      {/each}
    </tbody>
  </table>
  {#if report.smallPrimes.some(({ dividesConductor }) => dividesConductor)}
    <p class="caption">
      If <i>p</i> meets the <Term name="conductor" />, one of the prime ideals above it is not invertible, and
      (<i>p</i>) is no product of primes.
    </p>
  {/if}
</section>

<style>
  table.book td {
    padding-block: 0.15rem;
  }
</style>
