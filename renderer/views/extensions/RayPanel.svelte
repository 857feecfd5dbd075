<!-- The ray class group of a modulus, and its class field. The diagram of fields follows the same setting. -->
<script lang="ts">
  import { z } from 'zod';
  import Argument from '../../components/Argument.svelte';
  import ExportMenu from '../../components/ExportMenu.svelte';
  import Math from '../../components/Math.svelte';
  import QueryState from '../../components/QueryState.svelte';
  import Term from '../../components/Term.svelte';
  import { query, setting } from '../../state';
  import type { FieldTabProps } from '../kinds';
  import Inputs from '../tools/Inputs.svelte';
  import ClassFieldPanel from './ClassFieldPanel.svelte';

  const { field, report }: FieldTabProps = $props();

  const kept = setting(
    'extensions.modulus',
    z.object({ modulus: z.string(), real: z.array(z.number()) }).nullable(),
    null,
  );
  const ideal = setting('extensions.rayIdeal', z.string(), '');
  const real = $derived(kept.value?.real ?? []);
  const places = $derived(Array.from({ length: report.signature[0] }, (_, i) => i + 1));
  const ray = query(
    'ray',
    () => kept.value && { field, ...kept.value, ideal: ideal.value.trim() || undefined },
  );

  function ask(modulus: string, real: number[]): void {
    kept.value = modulus.trim() || real.length > 0 ? { modulus: modulus.trim() || '1', real } : null;
  }

  function send([modulus = '', text = '']: string[]): void {
    ask(modulus, real);
    ideal.value = text;
  }

  function tick(place: number, isTicked: boolean): void {
    ask(
      kept.value?.modulus ?? '',
      places.filter((k) => (k === place ? isTicked : real.includes(k))),
    );
  }
</script>

{#if report.conductor === '1'}
  <section class="stack">
    <h2><Term name="ray class group">Ray class group</Term></h2>
    <Inputs
      inputs={[
        { label: 'Modulus', placeholder: '6' },
        { label: 'Class of the ideal', placeholder: 'optional' },
      ]}
      action="Compute"
      bind:values={() => [kept.value?.modulus ?? '', ideal.value], send}
    />
    {#if places.length > 0}
      <div class="row" role="group" aria-label="Real places of the modulus">
        <span class="caption">Real places, from the least root</span>
        {#each places as place (place)}
          <label>
            <input
              type="checkbox"
              aria-label="Real place {place}"
              bind:checked={() => real.includes(place), (isTicked) => tick(place, isTicked)}
            />
            <Math tex={`\\infty_{${place}}`} />
          </label>
        {/each}
      </div>
    {/if}
    <QueryState query={ray}>
      {#snippet children({ record, argument })}
        <Argument sections={argument.sections} />
        <div><ExportMenu name="ray class group" {argument} /></div>
        {#if kept.value && record.rayClassGroup.length > 0}
          <h3>The ray class field</h3>
          <ClassFieldPanel
            {field}
            modulus={kept.value}
            group={record.rayClassGroup}
            degree={report.degree}
            name="ray class field"
          />
        {/if}
      {/snippet}
    </QueryState>
  </section>
{/if}
