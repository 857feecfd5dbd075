<!-- The group's multiplication table where it is small, and ideals with their classes. -->
<script lang="ts">
  import { groupFormula } from '../../../src/output/notation';
  import type { Table } from '../../../src/output/table';
  import ExportMenu from '../../components/ExportMenu.svelte';
  import Math from '../../components/Math.svelte';
  import ProofBadge from '../../components/ProofBadge.svelte';
  import { classFormula } from '../../wording';
  import { groupName, titleFor } from '../field-facts';
  import type { FieldTabProps } from '../kinds';
  import IdealList from './IdealList.svelte';

  const { field, report, marked }: FieldTabProps & { marked: string[] | null } = $props();

  const LARGEST_TABLE = 9;

  const orders = $derived(report.classGroup.map(Number));
  const small = $derived(Number(report.classNumber) <= LARGEST_TABLE);
  const classes = $derived(
    (small ? orders : []).reduce<number[][]>(
      (all, order) => Array.from({ length: order }, (_, k) => all.map((rest) => [...rest, k])).flat(),
      [[]],
    ),
  );
  const times = (a: number[], b: number[]): string[] => a.map((x, i) => String((x + b[i]) % orders[i]));

  const table = (): Table => ({
    title: titleFor('Multiplication of classes', report),
    columns: ['·', ...classes.map((b) => classFormula(b.map(String)).plain)].map((label) => ({
      key: label,
      label,
      type: 'text',
      notation: 'formula',
    })),
    rows: classes.map((a) => [classes[0], ...classes].map((b) => classFormula(times(a, b)).plain)),
  });
</script>

<section class="stack">
  <div class="row spread">
    <div class="row">
      <h2>
        {groupName(report)}
        <Math formula={groupFormula(report.classGroup)} />
      </h2>
      <ProofBadge proof={report.proof} />
    </div>
    {#if classes.length > 1}<ExportMenu {table} name="multiplication table" />{/if}
  </div>
  {#if classes.length > 1}
    <table class="book" aria-label="Multiplication of classes">
      <thead>
        <tr>
          <td></td>
          {#each classes as b, column (column)}<th><Math formula={classFormula(b.map(String))} /></th>{/each}
        </tr>
      </thead>
      <tbody>
        {#each classes as a, row (row)}
          <tr aria-current={a.join() === marked?.join() || undefined}>
            <th><Math formula={classFormula(a.map(String))} /></th>
            {#each classes as b, column (column)}
              {@const product = classFormula(times(a, b))}
              <td class:one={product.plain === '1'}><Math formula={product} /></td>
            {/each}
          </tr>
        {/each}
      </tbody>
    </table>
  {/if}
  <IdealList {field} {report} />
</section>

<style>
  table.book {
    align-self: start;
  }
  table.book :is(th, td) {
    width: 2.6rem;
    padding: 0.15rem 0.1rem;
    text-align: center;
  }
  table.book th {
    color: var(--muted);
  }
  table.book tr > :first-child {
    border-right: 1px solid var(--rule-strong);
  }
  table.book thead td {
    border-bottom: 1px solid var(--rule-strong);
  }
  tr[aria-current] {
    background: var(--accent-soft);
    box-shadow: inset 3px 0 var(--accent);
  }
  .one {
    color: var(--accent);
  }
</style>
