<!-- The class field of the class group or of a ray class group, or of a subgroup of it, with its polynomials and its checks. -->
<script lang="ts">
  import { z } from 'zod';
  import type { FieldRef } from '../../../src/answers/session';
  import Argument from '../../components/Argument.svelte';
  import ExportMenu from '../../components/ExportMenu.svelte';
  import QueryState from '../../components/QueryState.svelte';
  import { query, setting } from '../../state';
  import { follow } from '../tools/follow';
  import Inputs from '../tools/Inputs.svelte';
  import { revealed } from './sections';

  interface Props {
    field: FieldRef;
    modulus?: { modulus: string; real: number[] };
    /** The invariant factors of the group, and the degree of the field over ℚ. */
    group: string[];
    degree: number;
    /** "Hilbert class field" */
    name: string;
  }

  const { field, modulus, group, degree, name }: Props = $props();

  /** Up to this degree over ℚ the polynomials are found unasked. */
  const QUICK_DEGREE = 12;

  const key = $derived(modulus ? 'extensions.rayField' : 'extensions.classField');
  // What was asked of one modulus says nothing of another.
  const kept = setting(
    () => key,
    z.object({ of: z.string(), subgroup: z.string(), genus: z.boolean() }).nullable(),
    null,
  );
  const of = $derived(JSON.stringify(modulus ?? null));
  const asked = $derived(kept.value?.of === of ? kept.value : null);
  const part = $derived(asked ?? { of, subgroup: '', genus: false });
  const isQuick = $derived(group.reduce((order, d) => order * Number(d), degree) <= QUICK_DEGREE);
  const answer = query('classField', () =>
    asked || isQuick ? { field, ...modulus, subgroup: [part.subgroup], genus: part.genus } : null,
  );
</script>

<div class="stack">
  {#if !asked && !isQuick}
    <div><button onclick={() => (kept.value = part)}>Find the polynomials of the {name}</button></div>
  {/if}
  <QueryState query={answer}>
    {#snippet children({ record, argument })}
      <Argument sections={argument.sections} />
      <div class="row" {@attach revealed('class field')}>
        {#if 'absolutePolynomial' in record && record.absolutePolynomial && record.degree !== '1'}
          {@const text = record.absolutePolynomial}
          <button onclick={() => follow({ field: text, tab: 'extensions' })}>Open this field</button>
        {/if}
        <ExportMenu {name} {argument} />
      </div>
    {/snippet}
  </QueryState>
  <details class="more" open={part.subgroup !== '' || part.genus}>
    <summary>A part of the {name}</summary>
    <div class="stack">
      <Inputs
        inputs={[
          {
            label: modulus ? 'Ray classes that split' : 'Classes that split',
            placeholder: group.length > 1 ? 'g1^2, g1*g2' : 'g^2',
            width: 22,
          },
        ]}
        action="Find the part"
        bind:values={() => [part.subgroup], ([subgroup]) => (kept.value = { ...part, subgroup })}
      />
      <label>
        <input
          type="checkbox"
          bind:checked={() => part.genus, (genus) => (kept.value = { ...part, genus })}
        />
        Only its genus field
      </label>
    </div>
  </details>
</div>
