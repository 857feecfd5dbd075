<!-- The group's multiplication table where it is small, and ideals with their classes. -->
<script lang="ts">
  import { classAt, classProduct } from '../../../src/output/class-layout';
  import { type Formula, groupFormula } from '../../../src/output/notation';
  import { formulaColumn, type Table } from '../../../src/output/table';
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
  const count = $derived(Number(report.classNumber) <= LARGEST_TABLE ? Number(report.classNumber) : 1);
  const classes = $derived(Array.from({ length: count }, (_, index) => classAt(orders, index).map(String)));
  const times = (a: string[], b: string[]): Formula => classFormula(classProduct(orders, a, b));

  const table = (): Table => ({
    title: titleFor('Multiplication of classes', report),
    columns: ['·', ...classes.map((b) => classFormula(b).plain)].map((name) => formulaColumn(name, name)),
    rows: classes.map((a) => [classes[0], ...classes].map((b) => times(a, b))),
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
    <table class="book fitted" aria-label="Multiplication of classes">
      <thead>
        <tr>
          <td></td>
          {#each classes as b, column (column)}<th><Math formula={classFormula(b)} /></th>{/each}
        </tr>
      </thead>
      <tbody>
        {#each classes as a, row (row)}
          <tr aria-current={a.join() === marked?.join() || undefined}>
            <th><Math formula={classFormula(a)} /></th>
            {#each classes as b, column (column)}
              {@const product = times(a, b)}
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
