<!-- Asks what to survey: a family over a range, a list, or files that the command line wrote. -->
<script lang="ts">
  import { onMount } from 'svelte';
  import { z } from 'zod';
  import { unlessRefused } from '../../../src/arithmetic/errors';
  import { LIMITS } from '../../../src/arithmetic/limits';
  import type { ChosenFile } from '../../../src/engine/host';
  import type { SavedSurvey } from '../../../src/survey/saved';
  import { familyNote, parseTypedFamily, rangeSource } from '../../../src/survey/source';
  import TextBox from '../../components/TextBox.svelte';
  import Working from '../../components/Working.svelte';
  import { host } from '../../hosts';
  import { setting } from '../../state';
  import { FAMILIES } from './families';
  import { warmLanes } from './lanes';
  import ListPreview from './ListPreview.svelte';

  const { onbegin }: { onbegin(survey: SavedSurvey): void } = $props();

  const METHODS = {
    auto: 'Automatic: proved where that is quick',
    cycles: 'Walk every cycle: proved',
    proof: 'Prove, however long it takes',
    relations: 'Relations: assumes GRH',
  };

  const family = setting('form.family', z.string(), 'm');
  const from = setting('form.from', z.string(), '2');
  const to = setting('form.to', z.string(), '2000');
  const secondFrom = setting('form.secondFrom', z.string(), '1');
  const secondTo = setting('form.secondTo', z.string(), '10');
  const orders = setting('form.orders', z.boolean(), false);
  const primes = setting('form.primes', z.boolean(), false);
  const congruence = setting('form.congruence', z.string(), '');
  const method = setting('form.method', z.enum(['auto', 'cycles', 'proof', 'relations']), 'auto');

  let formula = $state<HTMLInputElement>();
  let chosenFile = $state.raw<ChosenFile | null>(null);
  const pasted = setting('form.pasted', z.string(), '');
  const list = $derived(
    chosenFile ??
      (pasted.value ? { name: 'Pasted list', bytes: new TextEncoder().encode(pasted.value) } : null),
  );
  let error = $state('');
  let reading = $state.raw<AbortController | null>(null);
  $effect(() => () => reading?.abort());
  onMount(warmLanes);

  const preset = $derived(FAMILIES.find((known) => known.family === family.value)?.family ?? '');
  const letters = $derived(unlessRefused(() => parseTypedFamily(family.value, 2)));
  const [parameter, secondParameter] = $derived([
    letters?.parameter ?? 'the parameter',
    letters?.secondParameter,
  ]);

  type Start = Pick<SavedSurvey, 'source'> & Partial<SavedSurvey>;

  async function begin(make: (signal: AbortSignal) => Promise<Start | null>): Promise<void> {
    const { signal } = (reading = new AbortController());
    error = '';
    try {
      const start = await make(signal);
      if (start && !signal.aborted) onbegin({ method: method.value, position: 0, results: [], ...start });
    } catch (failure) {
      if (!signal.aborted) error = (failure as Error).message;
    }
    if (reading?.signal === signal) reading = null;
  }

  function onsubmit(): void {
    const typed = {
      from: from.value,
      to: to.value,
      family: family.value,
      primes: primes.value,
      orders: orders.value,
    };
    const second = secondParameter ? { from: secondFrom.value, to: secondTo.value } : undefined;
    void begin(async () => ({ source: rangeSource({ ...typed, second, congruence: congruence.value }) }));
  }

  async function importList(): Promise<null> {
    const [file] = await host.openFiles({
      extensions: ['txt', 'csv', 'tsv', 'gp', 'sage', 'm', 'jl', 'dat', 'json', 'jsonl'],
    });
    chosenFile = file ?? null;
    return null;
  }

  /** In a box, only several lines are a list. */
  function onpaste(event: ClipboardEvent): void {
    const text = event.clipboardData?.getData('text/plain') ?? '';
    const target = event.target as Element;
    const isInBox = target.matches('input:not([type]), input[type=text], textarea');
    if (!text.trim() || (isInBox && !(target.closest('main form') && text.trim().includes('\n')))) return;
    event.preventDefault();
    paste(text);
  }

  function paste(text: string): void {
    [chosenFile, pasted.value] = [null, text];
  }

  /** It comes before the window's own listeners, which open a workspace. */
  function ondrop(event: DragEvent): void {
    const [file] = event.dataTransfer?.files ?? [];
    const text = event.dataTransfer?.getData('text/plain');
    if (file ? /\.minima$/i.test(file.name) : !text?.trim() || !isInMain(event)) return;
    event.preventDefault();
    event.stopPropagation();
    void begin(async () => {
      if (file?.size > LIMITS.listBytes)
        throw new Error(`A list may have ${LIMITS.listBytes / 2 ** 20} MB at most.`);
      if (file) chosenFile = { name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) };
      else paste(text!);
      return null;
    });
  }

  const isInMain = ({ target }: Event): boolean => (target as Element).matches('main, main :not(input)');

  async function mergeFiles(signal: AbortSignal): Promise<Start | null> {
    const files = await host.openFiles({ extensions: ['jsonl', 'json', 'csv'], multiple: true });
    if (files.length === 0) return null;
    const { results, problems } = await host.engine.request(
      'mergeSurveyFiles',
      { files, limit: LIMITS.windowRows },
      { lane: 'import', signal },
    );
    return { source: { kind: 'files', names: files.map(({ name }) => name), problems }, results };
  }
</script>

<svelte:document {onpaste} {ondrop} ondragover={(event) => isInMain(event) && event.preventDefault()} />

{#snippet methodChoice()}
  <label for="survey-method">Method</label>
  <div>
    <select id="survey-method" bind:value={method.value}>
      {#each Object.entries(METHODS) as [value, title] (value)}<option {value}>{title}</option>{/each}
    </select>
  </div>
{/snippet}

{#if list}
  {#key list}<ListPreview
      file={list}
      onstart={(source) => begin(async () => (paste(''), { source }))}
      oncancel={() => paste('')}
    >
      {@render methodChoice()}
    </ListPreview>{/key}
{:else}
  <form class="labelled" {onsubmit} aria-label="What to survey">
    <label for="survey-preset">Fields</label>
    <div class="row">
      <select
        id="survey-preset"
        value={preset}
        onchange={({ currentTarget: { value } }) => (value ? (family.value = value) : formula?.select())}
      >
        {#each FAMILIES as { family: value, title } (value)}<option {value}>{title}</option>{/each}
        <option value="">Another family, in one parameter or two…</option>
      </select>
      <TextBox label="Formula" bind:element={formula} setting={family} />
      <label><input type="checkbox" bind:checked={orders.value} /> as the orders ℤ[α]</label>
    </div>

    <span>Range of <i>{parameter}</i></span>
    <div class="row">
      <label>from <TextBox label="from" size={10} setting={from} /></label>
      <label>to <TextBox label="to" size={10} setting={to} /></label>
    </div>

    {#if secondParameter}
      <span>Range of <i>{secondParameter}</i></span>
      <div class="row">
        <label>
          from <TextBox label="{secondParameter} from" size={10} setting={secondFrom} />
        </label>
        <label>to <TextBox label="{secondParameter} to" size={10} setting={secondTo} /></label>
      </div>
      {@const note = familyNote(family.value)}
      {#if note}<span></span><span class="muted">{note}</span>{/if}
    {/if}

    <span>
      Only{#if secondParameter}&nbsp;<i>{parameter}</i> among{/if}
    </span>
    <div class="row">
      <label><input type="checkbox" bind:checked={primes.value} /> primes</label>
      <label>
        residue classes <TextBox
          label="residue classes"
          size={14}
          placeholder="such as ±1 mod 9"
          setting={congruence}
        />
      </label>
    </div>

    {@render methodChoice()}

    <span></span>
    <div><button class="primary">Start</button></div>
  </form>

  {#if error}<p class="callout error" role="alert">{error}</p>{/if}
  {#if reading}<Working stage="Reading" oncancel={() => (reading?.abort(), (reading = null))} />{/if}

  <h2>Or from files</h2>
  <div class="labelled">
    <button onclick={() => begin(importList)}>Import a list…</button>
    <p class="caption">
      Integers, roots or polynomials: a list, a table, a vector, an LMFDB download or an OEIS b-file. You can
      also paste it or drop it here.
    </p>
    <button onclick={() => begin(mergeFiles)}>Merge result files…</button>
    <p class="caption">
      What <code>minima survey</code> wrote, such as the shards of a run on many machines.
    </p>
  </div>
{/if}

<style>
  h2 {
    margin-top: var(--space-5);
  }
</style>
