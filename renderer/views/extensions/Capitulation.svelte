<!-- The unramified extensions of one prime degree, and the classes that become principal in each. -->
<script lang="ts">
  import { z } from 'zod';
  import { LIMITS } from '../../../src/arithmetic/limits';
  import { primesUpTo } from '../../../src/arithmetic/sieve';
  import ArgumentBlocks from '../../components/ArgumentBlocks.svelte';
  import Diagram from '../../components/Diagram.svelte';
  import ExportMenu from '../../components/ExportMenu.svelte';
  import Prose from '../../components/Prose.svelte';
  import QueryState from '../../components/QueryState.svelte';
  import Term from '../../components/Term.svelte';
  import { query, setting } from '../../state';
  import type { FieldTabProps } from '../kinds';
  import { follow } from '../tools/follow';
  import { revealed } from './sections';

  const { field, report }: FieldTabProps = $props();

  /** It is shown unasked while the extensions have at most this degree over ℚ, and so many digits in their discriminants. */
  const [QUICK_DEGREE, QUICK_DIGITS] = [6, 21];

  const rankAt = (p: number): number => report.classGroup.filter((d) => BigInt(d) % BigInt(p) === 0n).length;
  const primes = $derived([...primesUpTo(LIMITS.classGroupDegree / report.degree)].filter(rankAt));
  const quick = $derived(
    primes.findLast(
      (p) =>
        rankAt(p) === 2 &&
        p * report.degree <= QUICK_DEGREE &&
        p * report.discriminant.length <= QUICK_DIGITS,
    ),
  );
  const asked = setting('extensions.capitulation', z.number().nullable(), null);
  const degree = $derived(primes.find((p) => p === asked.value) ?? quick);
  const answer = query('capitulation', () => (degree ? { field, degree } : null));
  const chosen = setting('extensions.capitulationNode', z.string(), 'L1');
</script>

{#if report.conductor === '1' && primes.length > 0}
  <section class="stack">
    <div class="row">
      <h2><Term name="capitulation">Capitulation</Term></h2>
      <div class="row" role="group" aria-label="Degree of the unramified extensions">
        {#each primes as p (p)}
          <button aria-pressed={p === degree} onclick={() => (asked.value = p)}>In degree {p}</button>
        {/each}
      </div>
    </div>
    <QueryState query={answer}>
      {#snippet children({ record, argument, shown: { diagram, table, summary, verdict } })}
        {@const arrows = diagram.edges.filter(({ arrow }) => arrow)}
        {@const own = arrows.flatMap(({ from, to }, i) =>
          [`A${i + 1}`, from, to].includes(chosen.value) ? [i] : [],
        )}
        {@const shown = own.length > 0 ? own : [0]}
        <div class="stack" {@attach revealed('capitulation')}><ArgumentBlocks blocks={summary} /></div>
        <Diagram
          {diagram}
          table={() => table}
          chosen={shown.flatMap((i) => [`A${i + 1}`, arrows[i].from, arrows[i].to])}
          onchoose={([id]) => (chosen.value = id)}
        >
          {#snippet caption()}Under each extension is its class group. <Prose text={verdict} />{/snippet}
        </Diagram>
        {#each shown as i (i)}
          {@const { title, body } = argument.sections[0].steps![i]}
          <div class="row">
            <h3><Prose text={title!} /></h3>
            <button
              class="link"
              onclick={() => follow({ field: record.extensions[i].absolutePolynomial, tab: 'extensions' })}
            >
              Open this field
            </button>
          </div>
          <ArgumentBlocks blocks={body} />
        {/each}
        <div><ExportMenu name="every extension, with its witnesses" {argument} /></div>
      {/snippet}
    </QueryState>
  </section>
{/if}
