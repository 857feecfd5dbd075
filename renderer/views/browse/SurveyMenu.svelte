<!-- Beside a survey's heading: its columns, its name and range, and its family's theorem. -->
<script lang="ts">
  import { nameOfFamily, openFamily } from '../family/open';
  import ColumnChoice from './ColumnChoice.svelte';
  import type { SurveyColumns } from './columns.svelte';
  import type { SurveyJob } from './survey-job.svelte';
  import SurveyChanges from './SurveyChanges.svelte';

  const { job, columns }: { job: SurveyJob; columns: SurveyColumns } = $props();

  const source = $derived(job.saved.source);
  const family = $derived(source?.kind === 'range' ? source.family : '');
  const hasTheorem = $derived(/[-+*^]/.test(family) && nameOfFamily(family) !== null);
  let width = $state(0);

  function makeRoom(menu: HTMLElement): () => void {
    const { style } = menu.closest('main')!;
    style.setProperty('--menu-width', `${width}px`);
    return () => style.removeProperty('--menu-width');
  }
</script>

<div class="changes row" bind:offsetWidth={width} {@attach makeRoom}>
  {#if hasTheorem}<button class="quiet" onclick={() => openFamily(family)}>Prove its formulas</button>{/if}
  <ColumnChoice {columns} />
  <SurveyChanges {job} />
</div>

<style>
  .changes {
    position: absolute;
    top: calc(var(--space-4) + 0.2rem);
    right: var(--gutter);
  }
  :global(main:has(.changes) > h1) {
    padding-right: calc(var(--menu-width, 16rem) + var(--space-3));
    font-size: clamp(1.35rem, 2.2vw, 1.85rem);
  }
</style>
