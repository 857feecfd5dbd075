<!-- One field within another: how a prime splits on the way up, and what becomes of the classes. -->
<script lang="ts">
  import { z } from 'zod';
  import type { TowerField, TowerGroup } from '../../../src/answers/extensions/requests';
  import type { TowerQuestion } from '../../../src/answers/extensions/tower';
  import { LIMITS } from '../../../src/arithmetic/limits';
  import Argument from '../../components/Argument.svelte';
  import Diagram from '../../components/Diagram.svelte';
  import ExportMenu from '../../components/ExportMenu.svelte';
  import Math from '../../components/Math.svelte';
  import ProofBadge from '../../components/ProofBadge.svelte';
  import Prose from '../../components/Prose.svelte';
  import QueryState from '../../components/QueryState.svelte';
  import Term from '../../components/Term.svelte';
  import TextBox from '../../components/TextBox.svelte';
  import { query, setting } from '../../state';
  import { follow } from '../tools/follow';
  import type { Edge } from './tower-diagram';

  interface Props {
    question: TowerQuestion;
    fields: TowerField[];
    groups: Partial<Record<string, TowerGroup>>;
    lower: TowerField;
    upper: TowerField;
    /** The upper field's class group was asked for. */
    isWanted: boolean;
    onchoose(edge: Edge): void;
    onwant(): void;
  }

  const { question, fields, groups, lower, upper, isWanted, onchoose, onwant }: Props = $props();

  const prime = setting('extensions.prime', z.string(), '2');
  let isExplained = $state(false);

  const edge = $derived({ ...question, lower: lower.id, upper: upper.id });
  /** In a class field a prime's class says how it splits. Any other field has to be built. */
  const canSplit = $derived(upper.id !== 'N' || Number(upper.degree) <= LIMITS.degree);
  const tree = query(
    'towerPrime',
    () => ({ ...edge, ...(!canSplit && { lower: 'Q', upper: 'K' }), p: prime.value }),
    { keep: true },
  );
  const working = query('splitting', () => (isExplained ? { field: question.field, p: prime.value } : null));
  const others = $derived([lower, upper].filter(({ id }) => id !== 'Q' && id !== 'K'));
  const described = [0, 1].map((i) =>
    query('towerField', () => (others[i] ? { ...question, id: others[i].id } : null)),
  );
  const hasClasses = $derived(lower.id !== 'Q' && Number(upper.degree) <= LIMITS.classGroupDegree);
  const classes = query('towerClasses', () => (hasClasses && (groups[upper.id] || isWanted) ? edge : null));

  const labelOf = ({ name, isAbove, subgroup }: TowerField): string =>
    isAbove && subgroup ? `${name.plain} of ${subgroup.plain}` : name.plain;
  const fieldOf = (wanted: string): TowerField => fields.find(({ id }) => id === wanted)!;
  const chooseUpper = (id: string): void =>
    onchoose([fieldOf(id).holds.includes(lower.id) ? lower.id : 'Q', id]);
</script>

<section class="stack" aria-label="The chosen edge">
  <div class="row choice">
    From
    <select aria-label="Lower field" bind:value={() => lower.id, (id) => onchoose([id, upper.id])}>
      {#each upper.holds as id (id)}<option value={id}>{labelOf(fieldOf(id))}</option>{/each}
    </select>
    up to
    <select aria-label="Upper field" bind:value={() => upper.id, chooseUpper}>
      {#each fields.slice(1) as other (other.id)}<option value={other.id}>{labelOf(other)}</option>{/each}
    </select>
    <span class="muted">of degree {BigInt(upper.degree) / BigInt(lower.degree)}</span>
  </div>
  {#each others as { id }, i (id)}
    <QueryState query={described[i]}>
      {#snippet children({ sentence, text })}
        <p class="sentence">
          <Prose text={sentence} />
          {#if text}<button class="link" onclick={() => follow({ field: text, tab: 'extensions' })}>
              Open it
            </button>{/if}
        </p>
      {/snippet}
    </QueryState>
  {/each}

  <div class="row choice">
    <h3>The prime</h3>
    <TextBox label="Prime" setting={prime} waits size={6} />
  </div>
  <QueryState query={tree}>
    {#snippet children({ diagram, table, remark })}
      <div class="tree">
        <Diagram {diagram} table={() => table}>
          {#snippet caption()}
            Each prime has its <Term name="prime decomposition"><i>e</i> and <i>f</i></Term> over the one below,
            where they are not 1. <Prose text={remark} />
          {/snippet}
        </Diagram>
      </div>
    {/snippet}
  </QueryState>
  <details class="more" bind:open={isExplained}>
    <summary>The working for this prime in <i>K</i></summary>
    <QueryState query={working}>
      {#snippet children({ argument })}
        <div class="stack">
          <Argument sections={argument.sections} {follow} />
          <div><ExportMenu name="the splitting" {argument} /></div>
        </div>
      {/snippet}
    </QueryState>
  </details>

  {#if hasClasses}
    <div class="row">
      <h3>The classes</h3>
      {#if classes.answer?.proof === 'grh'}<ProofBadge proof="grh" />{/if}
    </div>
    {#if classes.status === 'empty'}
      <p><button onclick={onwant}>Find the class group of <Math formula={upper.name} /></button></p>
    {/if}
    <QueryState query={classes}>
      {#snippet children({ groups: [below, above], extension, norm })}
        <table class="book fitted">
          <thead>
            <tr><th>Map</th><th>From</th><th>To</th><th>Kernel</th><th>Image</th></tr>
          </thead>
          <tbody>
            {#each [['Extension', below, above, extension], ['Norm', above, below, norm]] as const as [name, from, to, map] (name)}
              <tr>
                <th scope="row">{name}</th>
                {#each [from, to, map.kernel, map.image] as formula, i (i)}<td><Math {formula} /></td>{/each}
              </tr>
            {/each}
          </tbody>
        </table>
        <p class="caption">
          The kernel of the extension holds the classes that <Term name="capitulation">capitulate</Term>. The
          norms have index {norm.index}. Each subgroup is written on the generators of its own field.
        </p>
      {/snippet}
    </QueryState>
  {/if}
</section>

<style>
  .choice {
    column-gap: var(--space-2);
  }
  select {
    max-width: 11rem;
  }
  details {
    overflow-x: auto;
  }
  .sentence {
    overflow-wrap: anywhere;
  }
  /* Its export stands on the line of the prime. */
  .tree {
    margin-top: -2.6rem;
    pointer-events: none;
  }
  .tree :global(:is(.export, .diagram, figcaption, dialog)) {
    pointer-events: auto;
  }
  table {
    font-size: 0.95rem;
  }
  table.book :is(th, td) {
    padding-inline: 0.45rem;
  }
</style>
