<!-- Shows how a list was read before it is surveyed, and lets the user choose another column or a family. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { z } from 'zod';
  import type { ListPreview } from '../../../src/answers/survey/list';
  import type { ChosenFile } from '../../../src/engine/host';
  import { listSource, type ListSource } from '../../../src/survey/source';
  import TextBox from '../../components/TextBox.svelte';
  import Working from '../../components/Working.svelte';
  import { host } from '../../hosts';
  import { Query, setting } from '../../state';
  import { counted } from '../../wording';
  import { FAMILIES } from './families';

  interface Props {
    file: ChosenFile;
    onstart(source: ListSource): void;
    oncancel(): void;
    /** More labels and controls for the form's grid. */
    children: Snippet;
  }

  const { file, onstart, oncancel, children }: Props = $props();

  let chosen = $state<number>();
  const typed = setting('form.listFamily', z.string(), '');
  const family = $derived(typed.value);
  let reading = $state.raw<ListPreview | null>(null);
  // The file stays out of the parameters, which would write it out as JSON. The last reading outlasts a failure.
  const trial = new Query(
    () => ({ column: chosen, family }),
    async (asked, { signal }) =>
      (reading = await host.engine.request('tryList', { file, ...asked }, { lane: 'import', signal })),
  );
  const [busy, failure] = $derived([trial.status === 'working', trial.error?.message]);
  let formula = $state<HTMLInputElement>();
  let presets: HTMLSelectElement;

  const preset = $derived(
    family.trim() && (FAMILIES.find((known) => known.family === family)?.family ?? '…'),
  );
  const column = $derived(chosen ?? reading?.column);
  const problem = $derived(failure || reading?.problem);

  $effect(() => presets.focus());

  function onsubmit(): void {
    if (busy || problem || !reading) return;
    onstart(listSource(file.name, reading, family));
  }
</script>

<form class="stack" {onsubmit} aria-label="How to read the list">
  <h2>{file.name}</h2>
  {#if reading}
    <div class="sample">
      <table class="book" aria-label="The first rows, and the column to read">
        <thead>
          <tr>
            {#each reading.columns as name, i (i)}
              <th class:chosen={column === i + 1}>
                <label>
                  <input
                    type="radio"
                    name="column"
                    checked={column === i + 1}
                    onchange={() => (chosen = i + 1)}
                  />
                  {name || `Column ${i + 1}`}
                </label>
              </th>
            {/each}
          </tr>
        </thead>
        <tbody>
          {#each reading.sample as cells, row (row)}
            <tr>
              {#each cells as cell, i (i)}<td class:chosen={column === i + 1}>{cell}</td>{/each}
            </tr>
          {/each}
        </tbody>
      </table>
    </div>
  {/if}
  {#if problem}
    <p class="callout error" role="alert">
      {problem}
      {#if !failure && !column}Choose the column to read.{/if}
    </p>
  {:else if reading}
    <p role="status">
      {reading.summary}
      <span class="muted">
        {counted(reading.entries.length, 'row')}: {reading.entries.slice(0, 3).join(',  ')}{reading.entries
          .length > 3
          ? ', …'
          : ''}
      </span>
    </p>
    {@const { causes: faults, isAll } = reading.failing}
    {#if faults.length > 0}
      <div class="callout" role="alert">
        {isAll ? '' : 'At least'}
        {counted(faults.length, 'line')}
        {faults.length === 1
          ? 'gives no field, and gets a failed row'
          : 'give no field, and get failed rows'}. The rest are computed.
        {#each faults.slice(0, 3) as fault, k (k)}<div class="error">{fault}</div>{/each}
      </div>
    {/if}
  {/if}

  <div class="labelled">
    <label for="list-family">The column holds</label>
    <div class="row">
      <select
        id="list-family"
        bind:this={presets}
        value={preset}
        onchange={({ currentTarget: { value } }) =>
          value === '…' ? formula?.select() : (typed.value = value)}
      >
        <option value="">The fields themselves</option>
        <optgroup label="The parameter of">
          {#each FAMILIES as { family: value, title } (value)}<option {value}>{title}</option>{/each}
          <option value="…">Another family…</option>
        </optgroup>
      </select>
      <TextBox label="Formula" placeholder="or a family: k^3+2" bind:element={formula} setting={typed} />
    </div>
    {@render children()}
    <span></span>
    <div class="row">
      <button class="primary" disabled={busy || !!problem}>Start</button>
      <button type="button" onclick={oncancel}>Back</button>
    </div>
  </div>
  {#if busy}<Working stage="Reading" {oncancel} floating={reading !== null} />{/if}
</form>

<style>
  .sample {
    overflow-x: auto;
  }
  td,
  th {
    max-width: 22rem;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .chosen {
    background: var(--accent-soft);
  }
  table.book th.chosen {
    color: inherit;
  }
  p span {
    display: block;
    overflow-wrap: anywhere;
  }
</style>
