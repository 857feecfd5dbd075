<!-- The workspace's fields, documents and tools. -->
<script lang="ts">
  import icon from '../../build/icon.svg';
  import { groupFormula } from '../../src/output/notation';
  import { EXAMPLE_SURVEYS } from '../../src/survey/examples';
  import { host } from '../hosts';
  import { addDocument, notifyError, openField, openTool, workspace } from '../state';
  import type { FieldItem } from '../state/items.svelte';
  import { openExampleSurvey } from '../views/browse/example';
  import { documentKinds, tools } from '../views/registry';
  import { closedItems } from './closed-items.svelte';
  import { examples } from './examples';
  import SidebarEntry from './SidebarEntry.svelte';
  import { tour } from './tour.svelte';
  import WorkspaceBar from './WorkspaceBar.svelte';

  /** The first click may close or add an entry, and the second would hit whatever took its place. */
  function ignoreRepeatedClick(event: MouseEvent): void {
    if (event.detail > 1) event.stopPropagation();
  }

  function openExample({ text, tab }: (typeof examples)[number]): void {
    host.engine
      .request('preview', { text }, { lane: 'preview' })
      .then(({ canonicalText }) => openField(canonicalText, tab), notifyError);
  }

  const summary = ({ result }: FieldItem): string | undefined =>
    result ? groupFormula(result.classGroup).plain + (result.proof === 'grh' ? ' (GRH)' : '') : undefined;
</script>

<nav aria-label="Workspace">
  <div class="wordmark"><img src={icon} alt="" />Minima</div>
  <div class="lists" onclickcapture={ignoreRepeatedClick}>
    <h2>Fields</h2>
    <ul>
      {#each workspace.fields as field (field)}
        {@const label = field.name ?? field.text}
        <SidebarEntry
          {label}
          detail={summary(field)}
          current={workspace.active === field}
          onopen={() => (workspace.active = field)}
          onclose={() => closedItems.close(field)}
        />
      {/each}
    </ul>

    {#each documentKinds as kind (kind.id)}
      <h2>{kind.title}</h2>
      <ul>
        {#each workspace.documents.filter((document) => document.kind === kind.id) as document (document)}
          {@const label = kind.label(document.state)}
          <SidebarEntry
            {label}
            current={workspace.active === document}
            onopen={() => (workspace.active = document)}
            onclose={() => closedItems.close(document)}
          />
        {/each}
      </ul>
      <button class="create" onclick={() => addDocument(kind.id, kind.create())}>
        <span aria-hidden="true">+</span>
        {kind.createLabel}
      </button>
    {/each}

    <h2>Tools</h2>
    <ul>
      {#each tools as { id, title } (id)}
        <SidebarEntry label={title} current={workspace.active?.id === id} onopen={() => openTool(id)} />
      {/each}
    </ul>

    <h2>Examples</h2>
    <ul>
      <SidebarEntry label="A first tour" detail="five steps" onopen={() => tour.show(0)} />
      {#each examples as example (example.text)}
        <SidebarEntry label={example.label} detail={example.detail} onopen={() => openExample(example)} />
      {/each}
      {#each EXAMPLE_SURVEYS as example (example.name)}
        <SidebarEntry label={example.label} onopen={() => openExampleSurvey(example)} />
      {/each}
    </ul>
  </div>
  <WorkspaceBar />
</nav>

<style>
  nav {
    display: flex;
    flex-direction: column;
    grid-area: side;
    min-height: 0;
    border-right: 1px solid var(--rule);
    background: var(--sunken);
  }
  .wordmark {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    padding: var(--space-3) var(--space-4) 0;
    font-size: 1.35rem;
  }
  img {
    width: 1.7rem;
    height: 1.7rem;
  }
  .lists {
    flex: 1;
    padding: 0 var(--space-2) var(--space-3);
    overflow-y: auto;
    contain: strict;
  }
  h2 {
    margin: var(--space-4) var(--space-2) var(--space-1);
    color: var(--muted);
    font: 600 0.6875rem var(--font-ui);
    letter-spacing: 0.08em;
    text-transform: uppercase;
  }
  ul {
    margin: 0;
    padding: 0;
    list-style: none;
  }
  .create {
    padding: 0.2rem var(--space-2);
    border: 0;
    background: none;
    color: var(--accent);
    font: 1rem/1.35 var(--font-text);
  }
</style>
