<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { HTMLLiAttributes } from 'svelte/elements';
  import { math, root } from '../../../src/output/formula/formula';
  import type { Formula } from '../../../src/output/notation';
  import Math from '../../components/Math.svelte';

  interface Props extends HTMLLiAttributes {
    label: string;
    /** Set in place of the label. */
    formula?: Formula | null;
    /** Set small, at the right. */
    detail?: string;
    current?: boolean;
    noted?: boolean;
    /** Where the entry that is being dragged would go. */
    landing?: 'above' | 'below';
    onopen(): void;
    onclose?(): void;
    /** While this is given, it stands in place of the label. */
    editor?: Snippet;
  }

  const {
    label,
    formula,
    detail,
    current = false,
    noted,
    landing,
    onopen,
    onclose,
    editor,
    ...gestures
  }: Props = $props();

  /** A label can come from a file, so only this shape is ever set as a formula. */
  const radical = $derived(/^ℚ\((∛|√)(−?\d+)\)$/.exec(label));
  /** Past 13 digits it would be cut off, and a formula takes no ellipsis of its own. */
  const LONG_RADICAND = /(\d{4})\d{6,}(\d{4})/;

  function reveal(entry: HTMLElement): void {
    // A detail that arrives may make the entry taller.
    void detail;
    if (current) requestAnimationFrame(() => entry.scrollIntoView({ block: 'nearest' }));
  }
</script>

<li class={landing} class:current {@attach reveal} {...gestures}>
  {#if editor}
    {@render editor()}
  {:else}
    <button
      class="entry open"
      title={label}
      aria-describedby={noted ? 'has-notes' : undefined}
      aria-current={current ? 'page' : undefined}
      onclick={onopen}
    >
      <span>
        {#if radical}
          {@const shown = root(radical[2].replace(LONG_RADICAND, '$1…$2'), radical[1] === '∛' ? 3 : 2)}
          <span class="formula"><Math formula={{ ...math`ℚ(${shown})`, plain: label }} /></span>
        {:else if formula}<span class="formula"><Math {formula} /></span>
        {:else}{label}{/if}
      </span>
      {#if noted}<svg viewBox="0 0 10 12" aria-hidden="true">
          <path d="M1 1h8v10H1zM3 4h4M3 6h4M3 8h2" />
        </svg>{/if}
      {#if detail}<span class="detail">{detail}</span>{/if}
    </button>
    {#if onclose}<button class="entry close" aria-label="Close {label}" onclick={onclose}>×</button>{/if}
  {/if}
</li>

<style>
  li {
    display: flex;
    border-radius: var(--radius);
  }
  li:hover {
    background: var(--paper);
  }
  li.current {
    background: var(--accent-soft);
  }
  li.above {
    box-shadow: inset 0 2px var(--accent);
  }
  li.below {
    box-shadow: inset 0 -2px var(--accent);
  }
  li :global(input) {
    width: 100%;
    padding: 0.2rem var(--space-2);
  }
  li :global(:focus-visible) {
    outline-offset: -2px;
  }
  svg {
    width: 0.65rem;
    fill: none;
    stroke: var(--accent);
  }
  .open {
    display: flex;
    flex: 1;
    flex-wrap: wrap;
    align-items: baseline;
    gap: 0 var(--space-2);
    min-width: 0;
  }
  span {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .formula {
    font-size: 0.9rem;
  }
  .detail {
    margin-left: auto;
    color: var(--muted);
    font-size: 0.875rem;
  }
  /* On the first line, so that the next entry's comes under the pointer whatever their heights. */
  button.close {
    display: flex;
    justify-content: center;
    width: 1.5rem;
    padding-inline: 0;
    color: var(--muted);
  }
  li:not(:hover, :focus-within, .current) .close {
    opacity: 0;
  }
</style>
