<script lang="ts">
  import Math from '../components/Math.svelte';

  interface Props {
    label: string;
    /** Set small, at the right. */
    detail?: string;
    current?: boolean;
    onopen(): void;
    onclose?(): void;
  }

  const { label, detail, current = false, onopen, onclose }: Props = $props();

  /** A label can come from a file, so only this shape is ever set as TeX. */
  const radical = $derived(/^ℚ\((∛|√)(−?\d+)\)$/.exec(label));
  /** Past 13 digits it would be cut off, and a formula takes no ellipsis of its own. */
  const LONG_RADICAND = /(\d{4})\d{6,}(\d{4})/;

  function reveal(entry: HTMLElement): void {
    if (current) requestAnimationFrame(() => entry.scrollIntoView({ block: 'nearest' }));
  }
</script>

<li class:current {@attach reveal}>
  <button class="open" title={label} aria-current={current ? 'page' : undefined} onclick={onopen}>
    <span>
      {#if radical}
        {@const radicand = radical[2].replace('−', '-').replace(LONG_RADICAND, '$1\\ldots $2')}
        {@const tex = `\\mathbb Q(\\sqrt${radical[1] === '∛' ? '[3]' : ''}{${radicand}})`}
        <span class="formula"><Math formula={{ plain: label, tex }} /></span>
      {:else}{label}{/if}
    </span>
    {#if detail}<span class="detail">{detail}</span>{/if}
  </button>
  {#if onclose}<button class="close" aria-label="Close {label}" onclick={onclose}>×</button>{/if}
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
  button {
    padding: 0.2rem var(--space-2);
    border: 0;
    background: none;
    font: 1rem/1.35 var(--font-text);
  }
  .open {
    display: flex;
    flex: 1;
    flex-wrap: wrap;
    align-items: baseline;
    justify-content: space-between;
    gap: 0 var(--space-2);
    min-width: 0;
    text-align: left;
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
  .close {
    width: 1.5rem;
    padding-inline: 0;
    color: var(--muted);
  }
  li:not(:hover, :focus-within, .current) .close {
    opacity: 0;
  }
</style>
