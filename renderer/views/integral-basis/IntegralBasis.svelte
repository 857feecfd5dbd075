<!-- The ring of integers, and how it was found, prime by prime. -->
<script lang="ts">
  import type { FieldPreview } from '../../../src/answers/field/preview';
  import type { FieldRef } from '../../../src/answers/session';
  import type { Table } from '../../../src/output/table';
  import Basis from '../../components/Basis.svelte';
  import { describeExports } from '../../components/export-scope';
  import LongNumber from '../../components/LongNumber.svelte';
  import Math from '../../components/Math.svelte';
  import QueryState from '../../components/QueryState.svelte';
  import Term from '../../components/Term.svelte';
  import { query } from '../../state';
  import PrimeTable from './PrimeTable.svelte';
  import WorkingLines from './WorkingLines.svelte';

  const { field, report }: { field: FieldRef; report: FieldPreview } = $props();

  const INDEX = String.raw`The number $i$ with $\operatorname{disc} f = i^2\Delta$. For a monic polynomial $f$ with root $\alpha$, it is the index of $\mathbb Z[\alpha]$ in the ring of integers.`;
  const COMMON_DIVISOR = String.raw`The greatest common divisor of the indices of all the rings $\mathbb Z[\beta]$, also called the inessential discriminant divisor. Where it exceeds 1, no single element generates the ring of integers.`;

  describeExports(() => ({ proof: undefined }));

  const answer = query('basis', () => ({ text: field.text }));
  const named = (table: Table): Table => ({ ...table, title: `${table.title}: ${report.name.plain}` });
</script>

<QueryState query={answer}>
  {#snippet children({ record, note, symbol, basis, polynomialDiscriminant, working, primes })}
    <div class="page">
      <div class="result stack loose">
        <section class="stack">
          <h2>Ring of integers</h2>
          {#if note}<p class="caption">{note}</p>{/if}
          <dl class="facts">
            <dt><Term name="integral basis">Integral basis</Term></dt>
            <dd><Basis {basis} {symbol} /></dd>
            <dt><Term name="discriminant">Discriminant</Term></dt>
            <dd>
              <LongNumber value={record.discriminant} />
            </dd>
            <dt>Of the polynomial</dt>
            <dd><LongNumber value={polynomialDiscriminant} /></dd>
            <dt><Term definition={INDEX}>Index</Term></dt>
            <dd><LongNumber value={record.index} /></dd>
            {#if record.commonIndexDivisor !== null}<dt>
                <Term definition={COMMON_DIVISOR}>Common index divisor</Term>
              </dt>
              <dd>{record.commonIndexDivisor}</dd>{/if}
          </dl>
        </section>
        <section class="stack">
          <h2>{primes.title}</h2>
          <PrimeTable table={named(primes)} name="primes" />
        </section>
      </div>
      <section class="working stack">
        <h2>{working.method}</h2>
        <p>
          {#each working.introduction as part, index (index)}{#if typeof part === 'string'}{part}{:else}<Math
                formula={part}
              />{/if}{/each}
        </p>
        <WorkingLines lines={working.before} />
        {#if working.steps.rows.length > 0}
          <PrimeTable table={named(working.steps)} name="working" />
        {:else}
          <p class="muted">The discriminant is square-free, so no prime has anything to add.</p>
        {/if}
        <WorkingLines lines={working.after} />
      </section>
    </div>
  {/snippet}
</QueryState>

<style>
  .page {
    display: flex;
    flex-wrap: wrap;
    gap: var(--space-5) clamp(1.5rem, 3vw, 4rem);
    max-width: 92rem;
  }
  .result {
    flex: 2 1 26rem;
    min-width: min-content;
  }
  .working {
    flex: 3 1 36rem;
  }
</style>
