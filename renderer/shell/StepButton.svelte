<!-- The way to the previous or the next m, or d, labelled with it. -->
<script lang="ts">
  import { root } from '../../src/output/formula/formula';
  import Math from '../components/Math.svelte';
  import { query } from '../state';
  import { keysText } from './keys';
  import { stepField } from './step-field';

  const { text, step }: { text: string; step: 1 | -1 } = $props();

  const neighbour = query('neighbour', () => ({ text, step }), { lane: 'preview', keep: true });
  const name = $derived(step < 0 ? 'Previous field' : 'Next field');
  const formula = $derived.by(() => {
    const whole = /-?\d+/.exec(neighbour.answer ?? '')?.[0];
    if (!whole) return null;
    const degree = whole === neighbour.answer ? 3 : 2;
    // A long one is shortened to the eye alone.
    return { ...root(whole.replace(/\d{5,}(\d{4})$/, '…$1'), degree), plain: root(whole, degree).plain };
  });
  /** There is no m before 2. */
  const atEnd = $derived(neighbour.status === 'done' && neighbour.answer === text);
</script>

<button
  class:hidden={atEnd}
  title="{name} ({keysText(step < 0 ? 'previous' : 'next')})"
  onclick={() => stepField(step)}
>
  <span class="visually-hidden">{name},</span>
  {#if step < 0}<span aria-hidden="true">‹</span>{/if}
  {#if formula}<Math {formula} />{/if}
  {#if step > 0}<span aria-hidden="true">›</span>{/if}
</button>

<style>
  button {
    position: relative;
    min-width: 3.6rem;
    height: 2rem;
    padding-block: 0;
    white-space: nowrap;
  }
  .hidden {
    visibility: hidden;
  }
</style>
