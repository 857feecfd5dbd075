<!-- Which columns the table shows, and the columns that the user computes. -->
<script lang="ts">
  import type { BrowseColumn } from '../../../src/survey/browse/columns';
  import type { Sheet } from '../../../src/survey/browse/sheet';
  import { definitionOf } from '../../../src/survey/language/formula';
  import { ExpressionError } from '../../../src/survey/language/syntax';
  import Popover from '../../components/Popover.svelte';
  import ExpressionBox from './ExpressionBox.svelte';
  import { attempt } from './question.svelte';
  import { isChosen } from './shown-columns';

  interface Props {
    sheet: Sheet;
    columns: BrowseColumn[];
    choices: Record<string, boolean>;
    definitions: string[];
  }

  let { sheet, columns, choices = $bindable(), definitions = $bindable() }: Props = $props();

  let typed = $state('');

  const read = (text: string): unknown => definitionOf(text, sheet.scope);

  function add(): void {
    if (attempt(() => read(typed)) instanceof ExpressionError) return;
    definitions = [...definitions, typed.trim()];
    typed = '';
  }

  const remove = (index: number): void => void (definitions = definitions.toSpliced(index, 1));
</script>

<Popover>
  {#snippet label()}Columns{/snippet}
  <div class="panel stack">
    <div class="adding">
      <ExpressionBox
        label="New column"
        placeholder="w = omega(m)"
        scope={sheet.scope}
        {read}
        bind:value={typed}
        onenter={add}
      />
      <button onclick={add}>Add</button>
    </div>
    {#each definitions as definition, index (index)}
      <div class="definition">
        <code>{definition}</code>
        <button
          class="quiet"
          aria-label="Edit {definition}"
          onclick={() => ((typed = definition), remove(index))}
        >
          Edit
        </button>
        <button class="quiet" aria-label="Remove {definition}" onclick={() => remove(index)}>×</button>
      </div>
    {/each}
    <div class="choices" role="group" aria-label="Columns to show">
      {#each columns as column (column.key)}
        <label>
          <input
            type="checkbox"
            bind:checked={
              () => isChosen(column, choices), (shown) => (choices = { ...choices, [column.key]: shown })
            }
          />
          {column.label}
        </label>
      {/each}
    </div>
  </div>
</Popover>

<style>
  .panel {
    width: 27rem;
    min-height: 17rem;
    padding: var(--space-2);
  }
  .adding {
    display: grid;
    grid-template-columns: 1fr auto;
    align-items: start;
    gap: var(--space-2);
  }
  .adding button {
    margin-top: 1.5rem;
  }
  .definition {
    display: flex;
    align-items: baseline;
  }
  code {
    flex: 1;
    overflow-wrap: anywhere;
  }
  .choices {
    columns: 2;
    font-size: 0.95rem;
  }
  label {
    display: block;
  }
</style>
