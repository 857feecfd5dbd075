<!-- The classes laid out by cosets, as the rings are, each with its least prime ideals. It needs no reduced ideals. -->
<script lang="ts">
  import type { ListedIdeal } from '../../../src/answers/ideals/lists';
  import {
    cellOf,
    classAt,
    classColour,
    extentOf,
    layOutClasses,
    layoutLegend,
  } from '../../../src/output/class-layout';
  import { idealProductFormula } from '../../../src/output/ideal-notation';
  import { formulaColumn, integerColumn, type Table } from '../../../src/output/table';
  import ExportMenu from '../../components/ExportMenu.svelte';
  import Formula from '../../components/Math.svelte';
  import QueryState from '../../components/QueryState.svelte';
  import Term from '../../components/Term.svelte';
  import { query, showTab } from '../../state';
  import { currentItem } from '../../state/setting.svelte';
  import { classFormula, integer } from '../../wording';
  import { titleFor } from '../field-facts';
  import { describeIdeal } from '../ideals/question';
  import type { FieldTabProps } from '../kinds';

  const { field, report }: FieldTabProps = $props();

  const MOST_CLASSES = 36;
  const PRIMES_UP_TO = 100;
  const PRIMES_IN_A_CLASS = 3;
  /** In pixels. */
  const CELL = { least: 84, most: 120 };

  const item = currentItem();
  let width = $state(0);

  const invariants = $derived(report.classGroup.map(Number));
  const shown = $derived(Math.min(MOST_CLASSES, Number(report.classNumber)));
  const primes = query('idealList', () => ({
    field,
    kind: 'primes' as const,
    n: String(PRIMES_UP_TO),
    from: 0,
    count: 1000,
  }));
  const { layout } = $derived(
    layOutClasses(invariants, { width: Math.max(width, CELL.least), height: 4 * CELL.least }, CELL.least),
  );
  const side = $derived(Math.min(CELL.most, width / extentOf(layout).column));
  const classes = $derived(
    Array.from({ length: shown }, (_, index) => {
      const exponents = classAt(invariants, index).map(String);
      const own = (primes.answer?.ideals ?? []).filter((prime) => prime.class?.join() === exponents.join());
      return {
        exponents,
        ...cellOf(layout, index),
        own: own.sort((a, b) => Number(a.norm) - Number(b.norm)),
      };
    }),
  );

  const written = ({ factors }: ListedIdeal): string =>
    idealProductFormula(factors, { symbol: report.symbol }).plain;

  function describe(prime: ListedIdeal): void {
    describeIdeal(item, written(prime));
    showTab('ideals');
  }

  const table = (): Table => ({
    title: titleFor(`Prime ideals above p ≤ ${PRIMES_UP_TO} by class`, report),
    columns: [
      formulaColumn('class', 'Class'),
      integerColumn('norm', 'Norm'),
      formulaColumn('ideal', 'Ideal'),
    ],
    rows: classes.flatMap(({ exponents, own }) =>
      own.map((prime) => [classFormula(exponents).plain, prime.norm, written(prime)]),
    ),
  });
</script>

<section class="stack" bind:clientWidth={width}>
  <div class="row spread">
    <h2>The classes</h2>
    {#if primes.answer}<ExportMenu {table} name="primes by class" />{/if}
  </div>
  <div
    class="picture"
    style:--side="{side}px"
    style:height="{side * (1 + Math.max(...classes.map(({ row }) => row)))}px"
  >
    {#each classes as { exponents, column, row, own }, index (index)}
      {@const name = classFormula(exponents)}
      <div
        role="group"
        aria-label="Class {name.plain}"
        style:translate="{side * column}px {side * row}px"
        style:--colour="var(--class-{classColour(invariants, exponents)})"
      >
        <Formula formula={name} />
        <span class="norms">
          {#each own
            .filter(({ norm }, i) => i === 0 || (norm.length < 4 && norm !== own[i - 1].norm))
            .slice(0, PRIMES_IN_A_CLASS) as prime (prime)}
            <button class="link" title={written(prime)} onclick={() => describe(prime)}>
              {prime.norm.length > 6 ? `${prime.norm.slice(0, 4)}…` : prime.norm}
            </button>
          {/each}
        </span>
      </div>
    {/each}
  </div>
  <QueryState query={primes} />
  <p class="caption">
    {#if String(shown) !== report.classNumber}The first {integer(shown)} classes.{/if}
    Under each <Term name="class" /> are the least norms of its prime ideals above <i>p</i> ≤ {PRIMES_UP_TO};
    a click opens one in the calculator. {layoutLegend(layout)}
  </p>
</section>

<style>
  .picture {
    position: relative;
  }
  .picture div {
    position: absolute;
    display: grid;
    place-content: center;
    justify-items: center;
    width: calc(var(--side) - 6px);
    height: calc(var(--side) - 6px);
    border: 1.75px solid var(--colour);
    border-radius: 50%;
  }
  .norms {
    display: flex;
    gap: 0.55em;
    min-height: 1.2em;
    font-size: var(--text-small);
  }
</style>
