<!-- A form chosen in the picture or in the table, and its composite with a form that is held. -->
<script lang="ts">
  import { z } from 'zod';
  import type { Answer } from '../../../src/answers/requests';
  import { ringed, type Series } from '../../../src/output/figures/figure';
  import Chart from '../../charts/Chart.svelte';
  import DataTable from '../../components/DataTable.svelte';
  import Math from '../../components/Math.svelte';
  import Prose from '../../components/Prose.svelte';
  import QueryState from '../../components/QueryState.svelte';
  import { query, setting } from '../../state';

  const { answer }: { answer: Answer<'reducedForms'> } = $props();

  const { forms } = $derived(answer.record);
  const stored = ['forms.chosen', 'forms.held'].map((key) => setting(key, z.number().int().nonnegative(), 1));
  const [chosen, held] = $derived(stored.map(({ value }) => (value < forms.length ? value : 0)));
  const composite = query(
    'composeForms',
    () => ({ first: forms[held].join(), second: forms[chosen].join() }),
    { keep: true },
  );
  const indexOf = (form?: unknown[]): number => forms.findIndex((other) => String(other) === String(form));
  const product = $derived(indexOf(composite.answer?.record.reduced));

  const figure = $derived.by(() => {
    const [domain] = answer.figures;
    const [{ x, y }] = domain.series;
    const ring = (name: string, index: number, size: number, colour: Series['colour']): Series[] =>
      index < 0 ? [] : [ringed([[x[index], y[index]]], { name, size, colour })];
    const rings = [
      ring('held', held, 7, 'muted'),
      ring('chosen', chosen, 9, 'ink'),
      ring('composite', product, 11, 2),
    ];
    return { ...domain, series: [...domain.series, ...rings.flat()] };
  });
  const choose = (index: number): void => void (stored[0].value = index);

  const firstForms = $derived(answer.record.genera.map(({ form }) => indexOf(form)));
  const signsAt = (index: number): unknown => answer.tables[0].rows[index].at(-1);
  const genus = $derived(firstForms.findIndex((index) => signsAt(index) === signsAt(chosen)));
  const chooseGenus = (index: number): void => choose(firstForms[index]);
</script>

<div class="columns medium">
  <section class="stack">
    <h2>The fundamental domain</h2>
    <Chart
      {figure}
      height={420}
      onselect={({ series, index }) => series === 0 && choose(index)}
      describe={({ series, index }) => (series === 0 ? `(${forms[index].join(', ')})` : '')}
    />
    <p class="caption">
      <Prose
        tex={'The form $(a, b, c)$ is the point $\\tau = (-b + \\sqrt{D})/2a$. Its mirror image is its inverse, so the classes of order 1 and 2, in orange, lie on the axis or the edge.'}
      />
    </p>
  </section>
  <section class="stack">
    <h2 class="headline"><Math formula={answer.headline[0]} /></h2>
    <DataTable {...answer.tables[0]} selected={chosen} onselect={choose} sortable height={9} />
    <div class="row spread">
      <h2>Held form times chosen form</h2>
      <button disabled={held === chosen} onclick={() => (stored[1].value = chosen)}>
        Hold the chosen form
      </button>
    </div>
    <QueryState query={composite}>
      {#snippet children({ headline })}<div role="status"><Math formula={headline[0]} /></div>{/snippet}
    </QueryState>
    <h2>{answer.tables[1].title}</h2>
    <DataTable {...answer.tables[1]} selected={genus} onselect={chooseGenus} height={4} />
    <p class="caption">{answer.remarks[1]}</p>
  </section>
</div>
