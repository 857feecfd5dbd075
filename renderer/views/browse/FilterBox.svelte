<!-- The filter of one column, with the condition that it is read as. -->
<script lang="ts">
  import type { BrowseColumn } from '../../../src/survey/browse/columns';
  import TextBox from '../../components/TextBox.svelte';
  import type { LiveQuestion } from './question.svelte';

  interface Props {
    column: BrowseColumn;
    question: LiveQuestion;
    close(): void;
    /** The box goes with its filter, so an empty one is removed only once it is left. */
    deferred?: boolean;
  }

  const { column, question, close, deferred = false }: Props = $props();

  const { key, label, hint, pretty } = $derived(column);
  const formula = $derived(question.typed.filters.find((filter) => filter.column.key === key)?.formula);
  const EXAMPLES = {
    group: ['3, 3', 'C9 x C3', 'cyclic'],
    factors: ['2, 7', '3^2', 'prime'],
    integer: ['3, 9', '>10', '2..9', '±1 mod 9'],
    real: ['<10', '1..2', '2.44'],
  };
  const kind = $derived(column.notation === 'group' ? 'group' : key === 'factors' ? key : column.type);
  const examples = $derived(kind === 'text' ? [hint] : EXAMPLES[kind]);
  const focus = (element: HTMLElement): void => void requestAnimationFrame(() => element.focus());
</script>

<span class="box">
  {#if !Array.isArray(hint)}
    <TextBox
      label="Filter {label}"
      aria-invalid={typeof formula === 'string'}
      value={question.filterText(key)}
      onsend={(text) => question.setFilter(key, text)}
      waits={(text) => deferred && !text.trim()}
      onkeydown={(event) => event.key === 'Enter' && (event.preventDefault(), close())}
      {@attach focus}
    />
    {#if typeof formula === 'string'}<span class="error">{formula}</span>
    {:else if formula}<span class="muted">Read as <code>{formula.text}</code></span>
    {:else}<span class="muted">
        Such as {#each examples as example, k (k)}<code>{example}</code><wbr />{/each}
      </span>{/if}
  {:else}
    <select
      aria-label="Filter {label}"
      bind:value={() => question.filterText(key), (text) => question.setFilter(key, text)}
      {@attach focus}
    >
      <option value="">any</option>
      {#each hint as value (value)}<option {value}>{pretty?.(value) ?? value}</option>{/each}
    </select>
  {/if}
</span>

<style>
  .box {
    display: grid;
    gap: var(--space-2);
    width: 17rem;
    padding: var(--space-2);
    font: var(--text-small) / 1.5 var(--font-ui);
  }
  code {
    margin-left: var(--space-1);
    padding: 0 0.25rem;
    border-radius: var(--radius);
    background: var(--sunken);
    color: var(--ink);
    overflow-wrap: anywhere;
  }
</style>
