<script lang="ts">
  import { untrack } from 'svelte';
  import { z } from 'zod';
  import { idealFormula } from '../../../src/output/ideal-notation';
  import { elementGp } from '../../../src/output/notation';
  import type { CyclePlace } from '../../../src/reduction/class-set';
  import DataTable from '../../components/DataTable.svelte';
  import QueryState from '../../components/QueryState.svelte';
  import Term from '../../components/Term.svelte';
  import TextBox from '../../components/TextBox.svelte';
  import { draft, query, setting, showOnRing } from '../../state';
  import { currentItem } from '../../state/setting.svelte';
  import { OPERANDS } from '../cycles/chosen-ideal.svelte';
  import { hasPicture } from '../field-facts';
  import type { FieldTabProps } from '../kinds';
  import WhyPrincipal from '../working/WhyPrincipal.svelte';
  import Carried from './Carried.svelte';
  import ElementFacts from './ElementFacts.svelte';
  import Factorisations from './Factorisations.svelte';
  import IdealFacts from './IdealFacts.svelte';
  import { describing, type Question, QUESTION, questionSchema, SET_ASIDE } from './question';

  const { field, report, onclass }: FieldTabProps & { onclass(exponents: string[] | null): void } = $props();

  const OPERATIONS: Record<Question['operation'], { label: string; operand?: string; result: string }> = {
    describe: { label: 'Describe', result: 'I' },
    product: { label: 'Multiply by', operand: 'Ideal J', result: 'I·J' },
    inverse: { label: 'Invert', result: 'I⁻¹' },
    power: { label: 'Raise to', operand: 'Exponent', result: 'The power' },
    quotient: { label: 'Equivalent to', operand: 'Ideal J', result: 'I·J⁻¹' },
    extend: { label: 'Extend to', operand: 'Larger field', result: 'The extension' },
    norm: { label: 'Norm to', operand: 'Subfield', result: 'The norm' },
  };
  const sample = untrack(() => idealFormula(report.sampleIdeal, { symbol: report.symbol }).plain);
  const question = setting(QUESTION, questionSchema, describing(sample));
  const typed = draft(QUESTION, questionSchema, () => question.value);
  const setAside = setting(SET_ASIDE, questionSchema.nullable(), null);
  const item = currentItem();
  const typedField = setting('field.typed', z.string().optional(), undefined);
  let expanded = $state.raw<Question | null>(null);
  const result = query('ideal', () => {
    const { operation, ...typed } = question.value;
    if (operation === 'extend' || operation === 'norm') return null;
    return { field, typedField: typedField.value, ...typed, operation, expand: expanded === question.value };
  });
  const operand = $derived(OPERATIONS[typed.value.operation].operand);
  const edit = (change: Partial<Question>): void => void (typed.value = { ...typed.value, ...change });
  $effect(() => onclass(result.answer?.report?.class?.exponents ?? null));

  function ask(next: Question): void {
    question.value = next;
    item.settings.delete(SET_ASIDE);
  }

  function showProduct([multiplier, chosen]: [CyclePlace, CyclePlace]): void {
    showOnRing(chosen, multiplier);
    item.settings.set(OPERANDS, { multiplier, chosen, typed: [question.value.text, question.value.operand] });
  }
</script>

<section class="stack">
  <h2>Ideal calculator</h2>
  <form class="row" onsubmit={() => ask(typed.value)}>
    <label class="wide">
      <span class="caption">Ideal I</span>
      <TextBox label="Ideal I" value={typed.value.text} onsend={(text) => edit({ text })} />
    </label>
    <label>
      <span class="caption">Operation</span>
      <select bind:value={() => typed.value.operation, (operation) => edit({ operation })}>
        {#each Object.entries(OPERATIONS) as [value, { label }] (value)}<option {value}>
            {label}
          </option>{/each}
      </select>
    </label>
    {#if operand}
      <label class="wide">
        <span class="caption">{operand}</span>
        <TextBox label={operand} value={typed.value.operand} onsend={(operand) => edit({ operand })} />
      </label>
    {/if}
    <button class="primary">Calculate</button>
  </form>
  {#if setAside.value}
    {@const { text, operation, operand } = setAside.value}
    <p class="caption">
      Your own entry is kept:
      <button class="link" onclick={() => ask({ text, operation, operand })}>
        {text}{operation === 'describe' ? '' : `, ${OPERATIONS[operation].label.toLowerCase()} ${operand}`}
      </button>
    </p>
  {:else}
    <p class="caption">
      Type generators, <code>2, 1+x</code>; one element, to factor it; or in square brackets a ℤ-basis or the
      <Term name="canonical form" />.
    </p>
  {/if}
  {#if result.status === 'empty'}<Carried {field} question={question.value} />{/if}
  <QueryState query={result}>
    {#snippet children({ conditions, failure, report: ideal, element, operands })}
      {#if failure}<p class="callout" role="status">This module is not an ideal. {failure}</p>{/if}
      {#if element?.integral && !element.unit && report.conductor === '1' && ideal?.unfactored.length === 0}
        <Factorisations {field} element={elementGp(element.element)} />
      {/if}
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
          onuse={(text) => ask(describing(text))}
        />
        {#if ideal.class}<WhyPrincipal
            {field}
            ideal={ideal.text}
            isPrincipal={!!ideal.class.generator}
          />{/if}
        {#if operands && hasPicture(report)}
          <p>
            <button onclick={() => showProduct(operands)}>
              Show the product on the {report.tori ? 'tori' : 'rings'}
            </button>
          </p>
        {/if}
      {/if}
      {#if element}<ElementFacts {report} {element} />{/if}
      {#if conditions}
        <details class="more" open={failure !== null}>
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
    column-gap: var(--space-2);
  }
  label {
    display: grid;
  }
  .wide {
    flex: 1 1 6rem;
  }
  form :global(input) {
    width: 100%;
  }
  select,
  form button {
    padding-block: 0.36rem;
  }
</style>
