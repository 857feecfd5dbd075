<!-- A box for an expression. It completes names, and once typing pauses it underlines what is at fault. -->
<script lang="ts">
  import { tick } from 'svelte';
  import { z } from 'zod';
  import { type Completion, completions, type Scope } from '../../../src/survey/language/names';
  import { ExpressionError } from '../../../src/survey/language/syntax';
  import TextBox from '../../components/TextBox.svelte';
  import { draft } from '../../state';
  import { attempt } from './question.svelte';

  interface Props {
    label: string;
    /** Half an expression is kept under this, or else under the label. */
    key?: string;
    value: string;
    placeholder?: string;
    scope: Scope;
    /** Throws an ExpressionError if the text is at fault. */
    read(text: string): unknown;
    onenter?(): void;
    /** The label stands before the box, and not above it. */
    inline?: boolean;
  }

  let {
    label,
    key = label,
    value = $bindable(),
    placeholder = '',
    scope,
    read,
    onenter,
    inline = false,
  }: Props = $props();
  const id = $props.id();

  /** Half an expression is not yet a mistake, and until then the last whole one stands. */
  const PAUSE_MS = 900;

  let input = $state<HTMLInputElement>()!;
  const typed = draft(
    () => `expression.${key}`,
    z.string(),
    () => value,
  );
  const text = $derived(typed.value);
  let offer = $state.raw<ReturnType<typeof completions> | null>(null);
  let active = $state(-1);
  let timer: ReturnType<typeof setTimeout> | undefined;
  $effect(() => () => clearTimeout(timer));

  function faultOf(text: string): ExpressionError | null {
    const result = text.trim() ? attempt(() => read(text)) : null;
    return result instanceof ExpressionError ? result : null;
  }
  const fault = $derived(text === value && !offer ? faultOf(value) : null);

  function commit(): void {
    clearTimeout(timer);
    if (value !== text) value = text;
    typed.value = value;
  }

  function edit(next: string): void {
    typed.value = next;
    clearTimeout(timer);
    if (faultOf(text)) timer = setTimeout(() => offer || commit(), PAUSE_MS);
    else commit();
  }

  function suggest(always: boolean): void {
    const caret = input.selectionStart ?? text.length;
    const found = completions(text, caret, scope);
    const word = text.slice(found.start, caret);
    const finished = word === '' || found.options[0]?.usage === word;
    offer = found.options.length > 0 && (always || !finished) ? found : null;
    active = always || faultOf(text) ? 0 : -1;
  }

  async function accept({ name, usage }: Completion): Promise<void> {
    const rest = text.slice(input.selectionStart ?? text.length).replace(/^[\p{L}\d_]+/u, '');
    const head = text.slice(0, offer!.start) + name + (usage === name || rest.startsWith('(') ? '' : '(');
    offer = null;
    edit(head + rest);
    await tick();
    input.setSelectionRange(head.length, head.length);
  }

  function onkeydown(event: KeyboardEvent): void {
    const { key } = event;
    if (key === 'ArrowDown' && !offer) suggest(true);
    else if (offer && (key === 'ArrowDown' || key === 'ArrowUp')) {
      const { length } = offer.options;
      active = key === 'ArrowDown' ? (active + 1) % length : (Math.max(active, 0) + length - 1) % length;
    } else if (offer && active >= 0 && (key === 'Enter' || (key === 'Tab' && !event.shiftKey)))
      void accept(offer.options[active]);
    else if (offer && key === 'Escape') close();
    else if (key === 'Enter') {
      close();
      if (!faultOf(text)) onenter?.();
    } else {
      if (['ArrowLeft', 'ArrowRight', 'Home', 'End'].includes(key)) offer = null;
      return;
    }
    event.preventDefault();
    event.stopPropagation();
  }

  function close(): void {
    offer = null;
    commit();
  }
</script>

<div class="box" class:inline>
  <label for={id}>{label}</label>
  <TextBox
    {id}
    {label}
    role="combobox"
    aria-autocomplete="list"
    aria-expanded={offer !== null}
    aria-controls="{id}-names"
    aria-activedescendant={offer && active >= 0 ? `${id}-${active}` : undefined}
    aria-invalid={fault !== null}
    aria-describedby={fault ? `${id}-fault` : undefined}
    title="The down arrow lists every name"
    autocomplete="off"
    placeholder={placeholder && `e.g. ${placeholder}`}
    class={{ set: text.trim() }}
    value={text}
    bind:element={input}
    onsend={(next) => (edit(next), suggest(false))}
    onblur={close}
    {onkeydown}
  />
  {#if offer}
    <div
      class="names"
      id="{id}-names"
      role="listbox"
      tabindex="-1"
      aria-label="Names"
      onmousedown={(event) => event.preventDefault()}
    >
      {#each offer.options as option, k (k)}
        <button
          type="button"
          id="{id}-{k}"
          role="option"
          tabindex="-1"
          aria-selected={k === active}
          onclick={() => accept(option)}
          {@attach (element) => void (k === active && element.scrollIntoView({ block: 'nearest' }))}
        >
          <code>{option.usage}</code> <span class="muted">{option.meaning}</span>
        </button>
      {/each}
    </div>
  {:else if fault}
    {@const { start, end } = fault.span}
    <p class="error" id="{id}-fault" role="alert">
      <code>
        {start > 24 ? '…' : ''}{value.slice(Math.max(0, start - 24), start)}<mark>
          {value.slice(start, Math.min(end, start + 80))}
        </mark>{value.slice(end, end + 24)}
      </code>
      {fault.message}
    </p>
  {/if}
</div>

<style>
  .box {
    position: relative;
    min-width: 0;
  }
  .inline {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr);
    align-items: baseline;
    column-gap: var(--space-2);
  }
  .inline > :is(p, .names) {
    grid-area: 2 / 1 / 3 / 3;
  }
  .inline > .names {
    right: 0;
  }
  label {
    color: var(--muted);
    font-size: 0.9rem;
    white-space: nowrap;
  }
  .box :global(input) {
    display: block;
    width: 100%;
    height: 1.9rem;
    padding: 0 0.45rem;
    font: var(--text-small) var(--font-code);
  }
  .box :global(::placeholder) {
    font: italic var(--text-small) var(--font-ui);
  }
  .box :global(.set:not([aria-invalid='true'])) {
    border-color: var(--accent);
    background: var(--accent-soft);
  }
  .names {
    position: absolute;
    z-index: 2;
    width: max(100%, 19rem);
    max-height: 13rem;
    margin-top: 2px;
    overflow: auto;
  }
  button {
    display: block;
    width: 100%;
    padding: 0.2rem 0.45rem;
    border: 0;
    border-radius: 0;
    text-align: left;
  }
  button code {
    margin-right: var(--space-1);
    font-size: 1em;
  }
  button:hover,
  button[aria-selected='true'] {
    background: var(--accent-soft);
  }
  p {
    margin-top: var(--space-1);
    font-size: 0.95rem;
  }
  p code {
    margin-right: var(--space-2);
    color: var(--ink);
  }
  mark {
    background: var(--danger-soft);
    color: var(--danger);
    text-decoration: underline wavy;
  }
</style>
