<!-- Copies the field, or one of its ideals or units, as code for GP, Sage or Magma, or as LaTeX. -->
<script lang="ts">
  import type { ElementText } from '../../src/output/notation';
  import { snippet, type SnippetField, type Subject, type System, SYSTEMS } from '../../src/output/snippets';
  import { copy, notifyError } from '../state';
  import Popover from './Popover.svelte';

  interface Props {
    report: SnippetField;
    ideal?: { basis: ElementText[] };
    /** A function, where the unit has yet to be written out. */
    unit?: ElementText | (() => Promise<ElementText>);
    /** A unit in compact form, for one that is too long to write out. */
    factors?: { base: ElementText; exponent: string }[];
    /** What to call that element, if it is no unit. */
    noun?: string;
  }

  const { report, ideal, unit, factors, noun = 'unit' }: Props = $props();

  async function subject(): Promise<Subject> {
    if (ideal) return { kind: 'ideal', basis: ideal.basis };
    if (unit) return { kind: 'unit', element: typeof unit === 'function' ? await unit() : unit };
    return factors ? { kind: 'product', factors } : { kind: 'field' };
  }

  const whole = $derived(report.conductor === '1' ? 'field' : 'order');
  const copied = $derived(ideal ? 'ideal' : unit || factors ? noun : whole);
  const copyAs = (system: System): Promise<void> =>
    subject().then((chosen) => copy(snippet(system, report, chosen)), notifyError);
</script>

<Popover kind="quiet" label="Copy {copied} as…" isMenu>
  <span class="strip tight">
    {#each SYSTEMS as system (system)}<button onclick={() => copyAs(system)}>{system}</button>{/each}
  </span>
</Popover>

<style>
  span {
    padding: var(--space-1);
  }
</style>
