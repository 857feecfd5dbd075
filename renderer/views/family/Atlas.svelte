<!-- The families of a pattern that have a bounded period. Each opens as a theorem. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { z } from 'zod';
  import {
    type AtlasLine,
    type AtlasPart,
    atlasQuestions,
    joinAtlas,
    USUAL_REACH,
  } from '../../../src/answers/family/atlas';
  import { shareOut } from '../../../src/engine/share-out';
  import type { Table } from '../../../src/output/table';
  import ExportMenu from '../../components/ExportMenu.svelte';
  import Math from '../../components/Math.svelte';
  import Prose from '../../components/Prose.svelte';
  import QueryState from '../../components/QueryState.svelte';
  import { host } from '../../hosts';
  import { Query, setting } from '../../state';
  import { openFamily } from './open';

  const { text, form }: { text: string; form: Snippet } = $props();

  const reach = setting('atlas.reach', z.number().int().min(1), USUAL_REACH);
  const atlas = new Query<{ lines: AtlasLine[]; table?: Table }, { text: string; reach: number }>(
    () => ({ text, reach: reach.value }),
    async (asked, { signal, onProgress, show }) => {
      const questions = atlasQuestions(asked.text, asked.reach);
      const lanes = { workers: navigator.hardwareConcurrency, signal };
      const parts: AtlasPart[] = [];
      let lines: AtlasLine[] = [];
      for await (const part of shareOut(host.engine, 'atlasMember', questions, lanes)) {
        onProgress('Proving the families', parts.push(part) / questions.length);
        if ('lines' in part && part.lines.length > 0) show({ lines: (lines = [...lines, ...part.lines]) });
      }
      return { lines, table: joinAtlas(asked.text, parts).table };
    },
  );
  /** Only of the whole atlas. */
  const table = $derived(atlas.answer?.table);
</script>

{#if atlas.error}{@render form()}{/if}
<div class="row">
  {#if table}<p class="caption" role="status">{table.about?.part}.</p>{/if}
  <label class="row caption">
    Letters up to
    <select bind:value={reach.value}>
      {#each [1, 2, 3, 4, 6, 9, 12] as value (value)}<option {value}>±{value}</option>{/each}
    </select>
  </label>
  {#if table}<ExportMenu {table} />{/if}
</div>
<QueryState query={atlas}>
  {#snippet children({ lines })}
    {#if lines.length > 0}
      <table class="book">
        <thead><tr><th>Family</th><th>For</th><th>Period</th><th>Norm sequence</th></tr></thead>
        <tbody>
          {#each lines as line, index (index)}
            <tr>
              <td>
                <button class="link" onclick={() => openFamily(line.text)}>
                  <Math formula={line.name} />
                </button>
              </td>
              <td><Prose text={line.where} /></td>
              <td>{line.period}</td>
              <td class="norms"><Math formula={line.norms} /></td>
            </tr>
          {/each}
        </tbody>
      </table>
    {/if}
  {/snippet}
</QueryState>

<style>
  td:not(.norms) {
    white-space: nowrap;
  }
  button.link {
    text-decoration: none;
  }
</style>
