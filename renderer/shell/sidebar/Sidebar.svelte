<!-- The workspace's fields, documents and tools. -->
<script lang="ts">
  import icon from '../../../build/icon.svg';
  import { addDocument, openTool, workspace } from '../../state';
  import { documentKinds, tools } from '../../views/registry';
  import WorkspaceBar from '../WorkspaceBar.svelte';
  import ItemSection from './ItemSection.svelte';
  import Section from './Section.svelte';
  import SidebarEntry from './SidebarEntry.svelte';

  const EXAMPLES = 'examples';

  /** Two clicks on × that are closer than this are one double click, and slower ones close an entry each. */
  const DOUBLE_CLICK_MS = 160;
  let lastClick = 0;

  /** The first click may close or add an entry, and the second would hit whatever took its place. */
  function ignoreRepeatedClick(event: MouseEvent): void {
    const isDouble = event.detail === 2 && event.timeStamp - lastClick < DOUBLE_CLICK_MS;
    if ((event.target as Element).closest('.close') ? isDouble : event.detail > 1) event.stopPropagation();
    lastClick = event.timeStamp;
  }
</script>

<nav aria-label="Workspace">
  <div class="wordmark strip"><img src={icon} alt="" />Minima</div>
  <div class="lists" onclickcapture={ignoreRepeatedClick}>
    <ItemSection title="Fields" items={workspace.fields} />

    {#each documentKinds as kind (kind.id)}
      <ItemSection
        title={kind.title}
        items={workspace.documents.filter((document) => document.kind === kind.id)}
      >
        <button class="entry create" onclick={() => addDocument(kind.id, kind.create())}>
          <span aria-hidden="true">+</span>
          {kind.createLabel}
        </button>
      </ItemSection>
    {/each}

    <Section title="Tools">
      <ul class="plain">
        {#each tools.filter(({ id }) => id !== EXAMPLES) as { id, title } (id)}
          <SidebarEntry
            label={title}
            current={workspace.active?.id === id}
            noted={workspace.tools.some((tool) => tool.id === id && tool.notes !== '')}
            onopen={() => openTool(id)}
          />
        {/each}
      </ul>
    </Section>
  </div>
  <ul class="plain examples">
    <SidebarEntry
      label="Examples"
      current={(workspace.active?.id ?? EXAMPLES) === EXAMPLES}
      onopen={() => openTool(EXAMPLES)}
    />
  </ul>
  <span id="has-notes" hidden>Has notes</span>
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
  .examples {
    padding: var(--space-1) var(--space-2);
  }
  .create {
    color: var(--accent);
  }
</style>
