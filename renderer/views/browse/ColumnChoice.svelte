<!-- Which columns the table shows, and the columns that the user computes. -->
<script lang="ts">
  import { z } from 'zod';
  import { Sheet } from '../../../src/survey/browse/sheet';
  import { definitionOf } from '../../../src/survey/language/formula';
  import { ExpressionError } from '../../../src/survey/language/syntax';
  import Popover from '../../components/Popover.svelte';
  import { draft } from '../../state';
  import { nameIn, type SurveyColumns } from './columns.svelte';
  import ExpressionBox from './ExpressionBox.svelte';
  import { attempt } from './question.svelte';

  const { columns }: { columns: SurveyColumns } = $props();

  const { definitions, choices } = $derived(columns);
  /** The definition that `typed` will replace. It stands until then. */
  let editing = $state<number | null>(null);
  const original = $derived(editing === null ? '' : definitions.value[editing]);
  const key = $derived(`column ${nameIn(original)}`);
  const typed = draft(
    () => key,
    z.string(),
    () => original,
  );

  // A column may use every other that does not use it.
  const { scope } = $derived(
    editing === null
      ? columns.sheet
      : new Sheet(columns.sheet.table, columns.origin, definitions.value.toSpliced(editing, 1)),
  );
  const read = (text: string): unknown => definitionOf(text, scope);

  function apply(): void {
    const [text, index] = [typed.value.trim(), editing];
    if (attempt(() => read(text)) instanceof ExpressionError) return;
    [typed.value, editing] = [original, null];
    if (index === null) definitions.value = [...definitions.value, text];
    else columns.redefine(index, text);
  }

  function remove(index: number): void {
    editing = null;
    definitions.value = definitions.value.toSpliced(index, 1);
  }
</script>

<Popover label="Columns">
  <div class="panel stack">
    <div class="adding">
      <ExpressionBox
        label={editing === null ? 'New column' : 'Changed column'}
        placeholder="w = omega({columns.abscissa})"
        {scope}
        {read}
        {key}
        bind:value={typed.value}
        onenter={apply}
      />
      <button onclick={apply}>{editing === null ? 'Add' : 'Change'}</button>
    </div>
    {#each definitions.value as definition, index (index)}
      <div class="definition">
        <code>{definition}</code>
        <button
          class="quiet"
          aria-label="Edit {definition}"
          aria-pressed={editing === index}
          onclick={() => (editing = editing === index ? null : index)}
        >
          Edit
        </button>
        <button class="quiet" aria-label="Remove {definition}" onclick={() => remove(index)}>×</button>
      </div>
    {/each}
    <div class="choices" role="group" aria-label="Columns to show">
      {#each columns.all.slice(1) as column (column.key)}
        <label>
          <input
            type="checkbox"
            bind:checked={
              () => columns.isChosen(column),
              (shown) => (choices.value = { ...choices.value, [column.key]: shown })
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
    width: 31rem;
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
    columns: 3;
    font-size: 0.95rem;
  }
  label {
    display: block;
  }
</style>
