<!-- A diagram on the screen, with its exports. With `onchoose` its nodes are buttons, and its edges can be clicked. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { arrowHead, type Diagram, DIAGRAM_TYPE, layOutDiagram } from '../../src/output/diagram';
  import { diagramFigure, diagramTikz } from '../../src/output/diagram-exports';
  import type { Table } from '../../src/output/table';
  import { exportScope } from './export-scope';
  import ExportMenu from './ExportMenu.svelte';
  import Math from './Math.svelte';

  interface Props {
    diagram: Diagram;
    /** Its data, for export. */
    table(): Table;
    /** The nodes that stand out, and so the edges between them. */
    chosen?: string[];
    /** Further nodes that stand out, with their edges. */
    between?: string[];
    /** One node, or the two ends of an edge. */
    onchoose?(ids: string[]): void;
    /** Goes above the diagram, beside its export. */
    heading?: Snippet;
    caption?: Snippet;
  }

  const {
    diagram,
    table,

    chosen = [],
    between = [],
    onchoose,
    heading,
    caption,
  }: Props = $props();

  let width = $state(0);
  let pointed = $state<string | null>(null);
  const layout = $derived(width > 0 ? layOutDiagram(diagram, width) : null);
  const marked = $derived(new Set([...chosen, ...between]));
  const scope = exportScope();
  const tikz = $derived({
    label: 'TikZ',
    extension: 'tex',
    name: diagram.title,
    write: () => diagramTikz({ ...diagram, about: { ...scope(), ...diagram.about } }),
  });
</script>

<figure class="stack">
  <div class="row spread">
    <div class="row">{@render heading?.()}</div>
    <ExportMenu
      figure={() => diagramFigure(diagram)}
      {table}
      files={[tikz]}
      name="diagram: {diagram.title}"
    />
  </div>
  <div
    class="diagram"
    class:crowded={diagram.edges.length > 40}
    role="group"
    aria-label={diagram.title}
    style:height="{layout?.height ?? 0}px"
    style:--name="{DIAGRAM_TYPE.name / 1.1}px"
    style:--note="{DIAGRAM_TYPE.note / 1.1}px"
    style:--line="{DIAGRAM_TYPE.line}px"
    bind:clientWidth={width}
  >
    {#if layout}
      <svg aria-hidden="true">
        {#each diagram.edges as { from, to, arrow }, i (i)}
          {@const d = `M${layout.segments[i].join(' ')}`}
          <g
            class:marked={marked.has(from) && marked.has(to)}
            class:pointed={pointed === from || pointed === to}
          >
            <path {d} />
            {#if arrow}<path d="M{arrowHead(layout.segments[i]).join(' ')}" />{/if}
            {#if onchoose}
              <!-- The keyboard reaches an edge by its two ends. -->
              <!-- svelte-ignore a11y_click_events_have_key_events, a11y_no_static_element_interactions -->
              <path class="target" {d} onclick={() => onchoose([from, to])} />
            {/if}
          </g>
        {/each}
      </svg>
      {#each layout.margin as { y, name }, i (i)}
        <span class="margin muted" style:top="{y}px"><Math formula={name} /></span>
      {/each}
      {#each diagram.nodes as { id, lines } (id)}
        {@const { x, y } = layout.boxes.get(id)!}
        <svelte:element
          this={onchoose ? 'button' : 'div'}
          role={onchoose ? undefined : 'group'}
          class="node"
          class:between={between.includes(id)}
          class:chosen={chosen.includes(id)}
          aria-pressed={onchoose && chosen.includes(id)}
          style:left="{x}px"
          style:top="{y}px"
          onclick={onchoose && (() => onchoose([id]))}
          onpointerenter={() => (pointed = id)}
          onpointerleave={() => (pointed = null)}
          onfocus={() => (pointed = id)}
          onblur={() => (pointed = null)}
        >
          {#each lines as formula, i (i)}<span class:note={i > 0}><Math {formula} /></span>{/each}
        </svelte:element>
      {/each}
    {/if}
  </div>
  {#if caption}<figcaption class="caption">{@render caption()}</figcaption>{/if}
</figure>

<style>
  .diagram {
    position: relative;
    overflow-x: clip;
  }
  svg {
    width: 100%;
    height: 100%;
    fill: none;
    stroke: var(--rule-strong);
  }
  .crowded svg {
    stroke: color-mix(in srgb, var(--rule-strong) 45%, var(--paper));
  }
  .marked {
    stroke: var(--accent);
    stroke-width: 1.75;
  }
  .crowded .marked {
    stroke-width: 1;
  }
  .pointed,
  g:hover {
    stroke: var(--ink);
  }
  .target {
    stroke: transparent;
    stroke-width: 9;
    cursor: pointer;
  }
  .margin {
    position: absolute;
    left: 0;
    translate: 0 -50%;
    font-size: var(--note);
  }
  .node,
  .node[aria-pressed] {
    position: absolute;
    translate: -50% -50%;
    display: grid;
    justify-items: center;
    padding: 1px 4px;
    border: 1px solid transparent;
    border-radius: var(--radius);
    background: var(--paper);
    color: var(--ink);
    font: var(--name) / var(--line) var(--font-text);
    white-space: nowrap;
  }
  .node span {
    height: var(--line);
  }
  button.node:hover {
    border-color: var(--rule-strong);
  }
  .crowded .node.between {
    border-color: var(--accent);
  }
  .node.chosen {
    border-color: var(--accent);
    background: var(--accent-soft);
  }
  .note {
    color: var(--muted);
    font-size: var(--note);
  }
</style>
