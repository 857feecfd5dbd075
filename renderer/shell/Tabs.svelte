<script lang="ts">
  interface Props {
    tabs: { id: string; title: string }[];
    chosen: string;
    /** The id of the element that shows the chosen tab. */
    panel: string;
    onchoose(id: string): void;
  }

  const { tabs, chosen, panel, onchoose }: Props = $props();

  function onkeydown(event: KeyboardEvent & { currentTarget: HTMLElement }, index: number): void {
    const targets: Record<string, number> = { ArrowLeft: index - 1, ArrowRight: index + 1, Home: 0, End: -1 };
    if (event.altKey || !(event.key in targets)) return;
    event.preventDefault();
    const target = (targets[event.key] + tabs.length) % tabs.length;
    onchoose(tabs[target].id);
    (event.currentTarget.parentElement?.children[target] as HTMLElement).focus();
  }
</script>

<div role="tablist" aria-label="Views of the field">
  {#each tabs as { id, title }, index (id)}
    <button
      role="tab"
      aria-selected={id === chosen}
      aria-controls={id === chosen ? panel : undefined}
      tabindex={id === chosen ? 0 : -1}
      onclick={() => onchoose(id)}
      onkeydown={(event) => onkeydown(event, index)}
    >
      {title}
    </button>
  {/each}
</div>

<style>
  div {
    display: flex;
    flex-wrap: wrap;
    gap: 0 clamp(0.9rem, 1.8vw, 1.75rem);
    margin-top: calc(-1 * var(--space-2));
    border-bottom: 1px solid var(--rule);
  }
  button {
    margin-bottom: -1px;
    padding: 0.3rem 0;
    border-width: 0 0 2px;
    border-color: transparent;
    border-radius: 0;
    background: none;
    color: var(--muted);
    font: inherit;
  }
  button[aria-selected='true'] {
    border-color: var(--accent);
    color: var(--ink);
  }
</style>
