<!-- Where a field is typed. It shows how it reads the text, and Enter opens it. A name finds a tool or a command. -->
<script lang="ts">
  import { z } from 'zod';
  import type { MenuCommand } from '../../src/engine/commands';
  import { rootLetters } from '../../src/input/field';
  import { isLabel } from '../../src/input/label';
  import Math from '../components/Math.svelte';
  import TextBox from '../components/TextBox.svelte';
  import { host } from '../hosts';
  import { openField, query, setting, workspace } from '../state';
  import { closedItems } from './closed-items.svelte';
  import { find, type Found } from './finder';
  import FoundList from './FoundList.svelte';
  import { help } from './help/help.svelte';
  import { keysText } from './keys';
  import { fetchIfQuick } from './quick-report';

  const { runCommand }: { runCommand(id: MenuCommand): void } = $props();

  let input = $state<HTMLInputElement>();
  let reading: HTMLElement;
  /** The text that opened the field that is showing. */
  let sent = $state('');
  const unsent = setting('field', z.string().nullable(), null);
  const text = $derived(unsent.value ?? sent);
  /** Why Enter opened nothing. */
  let refusal = $state<string | null>(null);
  let opening: AbortController | undefined;
  let opened: unknown;

  const preview = query('preview', () => (text.trim() ? { text } : null), { lane: 'preview', keep: true });
  const choices = query('labelChoices', () => (isLabel(text) ? { text } : null), { lane: 'preview' });

  /** Whether the list of names may show: the box has the focus, and was typed in since Escape. */
  let finding = $state(false);
  let moved = $state<number | null>(null);
  const found = $derived(finding ? find(text, runCommand) : []);
  // Text that reads as a field opens that field, unless a view comes first or the arrows chose a name.
  const usual = $derived(found.findIndex(({ first }) => first || preview.status !== 'done'));
  const chosen = $derived(found.length === 0 ? -1 : (moved ?? usual));

  // The manual is large, so it is loaded once a word is typed. Help reports a failure.
  $effect(() => {
    if (finding && /^\p{L}{3}[\p{L} ]*$/u.test(text)) help.loadManual().catch(() => {});
  });

  function run(entry: Found): void {
    [sent, unsent.value, refusal, finding] = ['', null, null, false];
    entry.run();
  }

  function onkeydown(event: KeyboardEvent): void {
    if (found.length === 0 || event.altKey) return;
    if (event.key === 'Escape') finding = false;
    else if (event.key === 'ArrowDown') moved = (chosen + 1) % found.length;
    else if (event.key === 'ArrowUp') moved = (chosen > 0 ? chosen : found.length) - 1;
    else return;
    event.preventDefault();
  }

  // The reading stays beside the field that it opened, since it may say how the text was normalised.
  $effect(() => {
    if (workspace.active !== opened) [sent, refusal, opened] = ['', null, undefined];
  });

  export function focus(): void {
    input?.focus();
    input?.select();
  }

  function onsubmit(): void {
    const entry = moved !== null ? found[chosen] : found.find(({ first }) => first || preview.error);
    if (entry) run(entry);
    else if (choices.answer?.length) reading.querySelector('button')?.focus();
    else void open(preview.status === 'done' ? preview.answer : null);
  }

  function choose(chosen: string): void {
    [unsent.value, refusal] = [chosen, null];
    input?.focus();
    void open(null);
  }

  async function open(known: { canonicalText: string; note: string | null } | null): Promise<void> {
    opening?.abort();
    const [typed, { signal }] = [text, (opening = new AbortController())];
    try {
      const { canonicalText, note } =
        known ?? (await host.engine.request('preview', { text }, { lane: 'preview', signal }));
      await fetchIfQuick(canonicalText);
      if (signal.aborted) return;
      const isNew = !workspace.fields.some((open) => open.text === canonicalText);
      const field = openField(canonicalText);
      if (isNew) closedItems.offerWorkOf(field);
      [opened, finding] = [field, finding && text !== typed];
      if (text === typed) [sent, unsent.value] = [typed, null];
      // The canonical text is in x, and an ideal may be typed in the user's own letter.
      if (rootLetters(typed).some((letter) => letter !== 'x')) field.settings.set('field.typed', typed);
      // 16 opens ℚ(∛2), and is still the number to approximate.
      if (note) field.settings.set('field.number', typed);
      else field.settings.delete('field.number');
      if (text === typed && document.activeElement === input) input?.select();
    } catch (error) {
      if (signal.aborted || text !== typed) return;
      if (found.length > 0) run(found[0]);
      else refusal = (error as Error).message;
    }
  }
</script>

<form class="strip" role="search" {onsubmit}>
  <label for="field-box">Field</label>
  <span class="box">
    <TextBox
      id="field-box"
      label="Field"
      bind:element={input}
      value={text}
      onsend={(typed) => ([unsent.value, refusal, finding, moved] = [typed, null, true, null])}
      onblur={() => (finding = false)}
      {onkeydown}
      placeholder="7, sqrt(79) or x^3 − x − 1"
      autocomplete="off"
      aria-keyshortcuts="Control+K"
      aria-invalid={refusal !== null && !choices.answer?.length}
      aria-describedby="field-reading"
      aria-autocomplete="list"
      aria-controls={found.length > 0 ? 'found' : undefined}
      aria-activedescendant={chosen >= 0 ? `found-${chosen}` : undefined}
    />
    {#if found.length > 0}<FoundList {found} {chosen} onchoose={run} />{/if}
  </span>
  <div id="field-reading" aria-live="polite" bind:this={reading}>
    {#if choices.answer?.length}
      <span class="muted">{choices.answer.length} fields have this discriminant. Choose one:</span>
      {#each choices.answer as choice (choice.text)}
        <button type="button" class="link" onclick={() => choose(choice.text)}>
          <Math formula={choice.polynomial} />
        </button>
      {/each}
    {:else if refusal !== null}
      <span class="error" role="alert">{refusal}</span>
    {:else if chosen >= 0}
      <span class="muted">Choose with the arrows, then Enter.</span>
    {:else if preview.error}
      <span class="muted">{preview.error.message}</span>
    {:else if preview.answer}
      <Math formula={preview.answer.name} />
      {#if preview.answer.knownAs}
        <span class="muted">&ensp;The same field as</span> <Math formula={preview.answer.knownAs.name} />
      {:else}
        <span class="muted">&ensp;{preview.answer.note ?? preview.answer.description}</span>
      {/if}
    {:else}
      <span class="muted">
        Type <i>m</i> for its cube root, or the name of a tool.&ensp;<kbd>{keysText('focusField')}</kbd>
      </span>
    {/if}
  </div>
</form>

<style>
  form {
    flex: 1;
    min-width: 0;
    min-height: 2.4rem;
  }
  .box {
    position: relative;
    flex: none;
  }
  .box > :global(input) {
    width: clamp(13rem, 22vw, 20rem);
    padding-block: 0.4rem 0.3rem;
  }
  div {
    position: relative;
    max-height: 3.6em;
    overflow: hidden;
    padding-block: 0.15rem;
    font-size: 0.95rem;
    line-height: 1.15;
  }
  div:has(button) {
    overflow-y: auto;
  }
  button {
    margin-inline: var(--space-2);
    white-space: nowrap;
  }
</style>
