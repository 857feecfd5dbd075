<script lang="ts">
  import { z } from 'zod';
  import type { IdealOperation } from '../../../src/answers/ideals/requests';
  import DataTable from '../../components/DataTable.svelte';
  import QueryState from '../../components/QueryState.svelte';
  import Term from '../../components/Term.svelte';
  import { query, setting, showOnRing } from '../../state';
  import type { FieldTabProps } from '../kinds';
  import ElementFacts from './ElementFacts.svelte';
  import IdealFacts from './IdealFacts.svelte';
  import { calculatorQuestion, describing, type Question } from './question';

  const { field, report }: FieldTabProps = $props();

  const OPERATIONS: Record<IdealOperation, { label: string; operand?: string; result: string }> = {
    describe: { label: 'Describe', result: 'I' },
    product: { label: 'Multiply by', operand: 'Ideal J', result: 'I·J' },
    inverse: { label: 'Invert', result: 'I⁻¹' },
    power: { label: 'Raise to', operand: 'Exponent', result: 'The power' },
    quotient: { label: 'Equivalent to', operand: 'Ideal J', result: 'I·J⁻¹' },
  };
  const question = calculatorQuestion(() => report);
  const typedField = setting('field.typed', z.string().optional(), undefined);
  let typed = $derived(question.value);
  let expanded = $state.raw<Question | null>(null);
  const result = query('ideal', () => ({
    field,
    typedField: typedField.value,
    ...question.value,
    expand: expanded === question.value,
  }));
  const operand = $derived(OPERATIONS[typed.operation].operand);

  function onsubmit(event: SubmitEvent): void {
    event.preventDefault();
    question.value = typed;
  }
</script>

<section class="stack">
  <h2>Ideal calculator</h2>
  <form class="row" {onsubmit}>
    <label class="wide">
      <span class="caption">Ideal I</span>
      <input bind:value={() => typed.text, (text) => (typed = { ...typed, text })} spellcheck="false" />
    </label>
    <label>
      <span class="caption">Operation</span>
      <select bind:value={() => typed.operation, (operation) => (typed = { ...typed, operation })}>
        {#each Object.entries(OPERATIONS) as [value, { label }] (value)}<option {value}>
            {label}
          </option>{/each}
      </select>
    </label>
    {#if operand}
      <label class="wide">
        <span class="caption">{operand}</span>
        <input
          bind:value={() => typed.operand, (operand) => (typed = { ...typed, operand })}
          spellcheck="false"
        />
      </label>
    {/if}
    <button class="primary">Calculate</button>
  </form>
  <p class="caption">
    Type generators, such as <code>2, 1+x</code>; one element, such as <code>1+x</code>; or in square brackets
    a ℤ-basis or the coefficients of the
    <Term name="canonical form" />.
  </p>
  <QueryState query={result}>
    {#snippet children({ conditions, failure, report: ideal, element, operands })}
      {#if failure}<p class="callout" role="status">This module is not an ideal. {failure}</p>{/if}
      {#if element}<ElementFacts {report} {element} />{/if}
      {#if ideal}
        {#if question.value.operation === 'quotient' && ideal.class}
          <p class="callout" role="status">
            I and J are {ideal.class.generator
              ? 'equivalent: I is J times the generator below'
              : 'not equivalent'}.
          </p>
        {/if}
        <IdealFacts
          {report}
          {ideal}
          name={OPERATIONS[question.value.operation].result}
          onexpand={() => (expanded = question.value)}
          onuse={(text) => (question.value = describing(text))}
        />
        {#if operands && report.units.length > 0}
          <p>
            <button onclick={() => showOnRing(operands[1], operands[0])}>
              Show the product on the rings
            </button>
          </p>
        {/if}
      {/if}
      {#if conditions}
        <details open={failure !== null}>
          <summary>The ideal test for I</summary>
          <DataTable {...conditions} />
        </details>
      {/if}
    {/snippet}
  </QueryState>
</section>

<style>
  form {
    align-items: end;
  }
  label {
    display: grid;
  }
  .wide {
    flex: 1 1 8rem;
  }
  input {
    width: 100%;
  }
  select,
  form button {
    padding-block: 0.36rem;
  }
  summary {
    margin-bottom: var(--space-2);
    color: var(--muted);
    cursor: pointer;
  }
</style>
