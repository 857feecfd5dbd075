<!-- A row of text boxes with examples. Nothing is asked until the form is sent. -->
<script lang="ts" module>
  export interface Input {
    label: string;
    /** In characters. */
    width?: number;
    placeholder?: string;
    /** More than one makes a text area. */
    lines?: number;
  }

  export interface Example {
    name: string;
    values: string[];
  }
</script>

<script lang="ts">
  import { untrack } from 'svelte';
  import { z } from 'zod';
  import TextBox from '../../components/TextBox.svelte';
  import { draft } from '../../state';

  interface Props {
    inputs: Input[];
    action: string;
    examples?: Example[];
    values: string[];
  }

  let { inputs, action, examples = [], values = $bindable() }: Props = $props();

  // The forms of one item differ in their button or their first box.
  const typed = untrack(() => draft(`${action} ${inputs[0].label}`, z.array(z.string()), () => values));

  function edit(index: number, text: string): void {
    typed.value = inputs.map((_, i) => (i === index ? text : (typed.value[i] ?? '')));
  }
</script>

<form class="row" onsubmit={() => (values = typed.value)}>
  {#each inputs as { label, width = 14, lines, placeholder }, index (label)}
    <label>
      <span class="caption">{label}</span>
      <TextBox
        {label}
        {placeholder}
        rows={lines}
        style="width: {width}ch"
        value={typed.value[index]}
        onsend={(text) => edit(index, text)}
      />
    </label>
  {/each}
  <button class="primary">{action}</button>
</form>
{#if examples.length > 0}
  <div class="row caption examples unprinted">
    Try
    {#each examples as example (example.name)}
      <button class="link" onclick={() => (values = example.values)}>{example.name}</button>
    {/each}
  </div>
{/if}

<style>
  form {
    align-items: end;
  }
  .examples {
    gap: var(--space-1) var(--space-4);
  }
  label {
    display: grid;
    max-width: 100%;
  }
  label :global(:is(input, textarea)) {
    max-width: 100%;
  }
  button.primary {
    padding-block: 0.36rem;
  }
</style>
