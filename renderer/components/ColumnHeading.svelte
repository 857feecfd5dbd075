<!-- The words of a column's heading. Where it has a definition, that shows on hover and on focus. -->
<script lang="ts">
  import type { Column } from '../../src/output/table';
  import Prose from './Prose.svelte';

  const { column, onclick }: { column: Column; onclick?(): void } = $props();
  const id = $props.id();

  const [WIDTH, MARGIN] = [340, 8];

  let place = $state.raw<{ left: number; top: number } | null>(null);

  function show({ currentTarget }: Event): void {
    const { left, bottom } = (currentTarget as Element).getBoundingClientRect();
    if (column.definition)
      place = { left: Math.min(left, innerWidth - WIDTH - MARGIN), top: bottom + MARGIN };
  }

  const hide = (): void => void (place = null);
</script>

{#if onclick || column.definition}
  <button
    class="heading bare"
    class:defined={column.definition}
    aria-describedby={place ? id : undefined}
    onclick={(event) => (onclick ? (hide(), onclick()) : show(event))}
    onpointerenter={show}
    onpointerleave={hide}
    onfocus={show}
    onblur={hide}
    onkeydown={({ key }) => key === 'Escape' && hide()}
  >
    {column.label}
  </button>{#if place}<span
      {id}
      role="tooltip"
      popover="manual"
      style:left="{place.left}px"
      style:top="{place.top}px"
      style:max-width="{WIDTH}px"
      {@attach (tip) => tip.showPopover()}
    >
      <Prose tex={column.definition!} />
    </span>{/if}
{:else}{column.label}{/if}

<style>
  button {
    white-space: inherit;
  }
  button:hover {
    color: var(--accent);
  }
  .defined {
    text-decoration: underline dotted var(--rule-strong);
    text-underline-offset: 0.2em;
  }
  span {
    padding: var(--space-2) var(--space-3);
    font: 1rem/1.45 var(--font-text);
    pointer-events: none;
  }
</style>
