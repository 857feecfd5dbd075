<!-- A filter for each column. One that cannot be read says why, and is not applied. -->
<script lang="ts">
  import type { BrowseColumn } from '../../../src/survey/browse/columns';

  interface Props {
    columns: BrowseColumn[];
    texts: Record<string, string>;
    errors: Record<string, string>;
  }

  let { columns, texts = $bindable(), errors }: Props = $props();

  const set = (key: string, text: string): void => void (texts = { ...texts, [key]: text });
</script>

<div class="filters" role="group" aria-label="Filters">
  {#each columns as { key, label, hint, pretty } (key)}
    <label>
      <span>{label}</span>
      {#if typeof hint === 'string'}
        <input
          aria-label="Filter {label}"
          aria-invalid={key in errors}
          placeholder={hint}
          title="Such as {hint}"
          spellcheck="false"
          class:set={texts[key]}
          bind:value={() => texts[key] ?? '', (text) => set(key, text)}
        />
      {:else}
        <select
          aria-label="Filter {label}"
          class:set={texts[key]}
          bind:value={() => texts[key] ?? '', (text) => set(key, text)}
        >
          <option value="">any</option>
          {#each hint as value (value)}<option {value}>{pretty?.(value) ?? value}</option>{/each}
        </select>
      {/if}
    </label>
  {/each}
</div>
{#each columns.filter(({ key }) => key in errors) as { key, label } (key)}
  <p class="error" role="alert">The filter on {label} is not applied. {errors[key]}</p>
{/each}

<style>
  .filters {
    display: flex;
    flex-wrap: wrap;
    gap: var(--space-1) 0.35rem;
  }
  label {
    flex: 1 1 3.3rem;
    max-width: 6.5rem;
  }
  span {
    color: var(--muted);
    font-size: 0.85rem;
    white-space: nowrap;
  }
  input,
  select {
    display: block;
    width: 0;
    min-width: 100%;
    height: 1.75rem;
    padding: 0 0.35rem;
    font: var(--text-small) var(--font-ui);
  }
  ::placeholder {
    font-style: italic;
  }
  .set:not([aria-invalid='true']) {
    border-color: var(--accent);
    background: var(--accent-soft);
  }
</style>
