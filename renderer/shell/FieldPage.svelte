<!-- An open field: its heading, and the tabs that apply to it. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { LimitError } from '../../src/arithmetic/errors';
  import { figureText } from '../../src/classgroup/bound-text';
  import { groupFormula } from '../../src/output/notation';
  import { describeExports } from '../components/export-scope';
  import Math from '../components/Math.svelte';
  import ProofBadge from '../components/ProofBadge.svelte';
  import QueryState from '../components/QueryState.svelte';
  import Term from '../components/Term.svelte';
  import { query, showTab, workspace } from '../state';
  import type { FieldItem } from '../state/items.svelte';
  import GaloisFacts from '../views/extensions/GaloisFacts.svelte';
  import Tower from '../views/extensions/Tower.svelte';
  import { groupName } from '../views/field-facts';
  import { fieldTabs } from '../views/registry';
  import RingOfIntegers from '../views/working/RingOfIntegers.svelte';
  import ItemScope from './ItemScope.svelte';
  import { quickReport } from './quick-report';
  import StepButton from './StepButton.svelte';
  import Tabs from './Tabs.svelte';

  const { item }: { item: FieldItem } = $props();

  const quick = $derived(quickReport(item.ref));
  const computed = query('field', () => (quick ? null : { field: item.ref }));
  const report = $derived(quick ?? computed.answer);
  // The name is known long before the class group of a large field is.
  const preview = query('preview', () => (quick ? null : { text: item.text }), { lane: 'preview' });
  const heading = $derived(report ?? preview.answer);
  // So is the class group before its rings, which another core finds meanwhile.
  const isLong = $derived(computed.status !== 'done' && computed.progress !== null);
  const early = query('figures', () => (isLong ? { field: item.ref } : null), { lane: 'figures' });
  // Cancel stops both, and leaves whatever is known.
  $effect(() => {
    const { status } = computed;
    untrack(() => {
      if (status === 'cancelled' || status === 'failed') early.cancel();
      else if (early.status === 'cancelled') early.retry();
    });
  });
  const found = $derived(report ?? early.answer);
  const figures = $derived(found ?? (isLong || computed.status === 'cancelled' ? item.result : null));

  describeExports(() => ({ subject: heading?.name.plain, proof: report?.proof }));

  const tabs = $derived(report ? fieldTabs.filter(({ shows }) => shows?.(report) ?? true) : []);
  const tab = $derived(
    tabs.find(({ id, formerId }) => [id, formerId].includes(workspace.fieldTab)) ?? tabs[0],
  );
  // A fresh object for each field, report and tab: the view is made anew, and never sees its props change.
  const views = $derived(report && tab ? [{ item, field: item.ref, report, tab }] : []);

  $effect(() => {
    if (heading) item.name = heading.name.plain;
    // An early result may assume GRH where the saved one was proved.
    if (found && (report || !item.result))
      item.result = { classGroup: found.classGroup, regulator: found.regulator, proof: found.proof };
  });
</script>

<div class="heading row">
  <h1>
    {#if heading}<Math formula={heading.name} />{:else}{item.name ?? item.text}{/if}
  </h1>
  <div class="summary">
    <span class="muted">{heading?.description}</span>
    {#if figures}
      <span class="row">
        <span>
          <Term name="class group">{report ? groupName(report) : 'Class group'}</Term>
          <Math formula={groupFormula(figures.classGroup)} />
        </span>
        <ProofBadge proof={figures.proof} />
        {#if !report}<span><Term name="regulator">Regulator</Term> {figureText(figures.regulator)}</span>{/if}
        {#if !found}<span class="muted">as last computed</span>{/if}
      </span>
    {/if}
  </div>
  {#if heading?.radicand !== null}
    <div class="strip tight">
      <StepButton text={item.text} step={-1} />
      <StepButton text={item.text} step={1} />
    </div>
  {/if}
</div>

<QueryState query={computed}>
  {#snippet actions()}
    {#if item.method !== 'auto'}
      <button onclick={() => (item.method = 'auto')}>Use the automatic method</button>
    {/if}
  {/snippet}
</QueryState>
<!-- These need no class group, so a field past the limits still shows them. -->
{#if heading && computed.error instanceof LimitError}
  {#key item}<ItemScope {item}>
      <Tower field={item.ref} /><GaloisFacts field={item.ref} /><RingOfIntegers field={item.ref} />
    </ItemScope>{/key}
{/if}
{#if tab}<Tabs {tabs} chosen={tab.id} panel="field-tab" onchoose={showTab} />{/if}
{#each views as view (view)}
  <div id="field-tab" class="stack" role="tabpanel" aria-label={view.tab.title}>
    <ItemScope item={view.item}><view.tab.component field={view.field} report={view.report} /></ItemScope>
  </div>
{/each}

<style>
  .heading {
    gap: var(--space-2) var(--space-5);
  }
  h1 {
    min-width: 0;
  }
  .summary {
    display: flex;
    flex: 1 1 16rem;
    flex-direction: column;
    min-height: 3.1rem;
  }
  #field-tab {
    flex: 1 0 auto;
  }
</style>
