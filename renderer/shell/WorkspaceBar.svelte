<!-- The workspace's name, its file commands, and the choice of light or dark. -->
<script lang="ts">
  import Popover from '../components/Popover.svelte';
  import { theme } from '../state';
  import { session } from './session.svelte';

  const actions: [string, () => unknown][] = [
    ['New workspace', () => session.create()],
    ['Open…', () => session.open()],
    ['Save', () => session.save()],
    ['Save as…', () => session.save(true)],
  ];
</script>

<div class="bar">
  <span class="name" title={session.file?.path ?? session.name}>
    {session.name}{#if session.unsaved}<span class="muted">, unsaved</span>{/if}
  </span>
  <Popover>
    {#snippet label()}File{/snippet}
    {#snippet children(close)}
      <span class="menu">
        {#each actions as [name, run] (name)}
          <button
            onclick={() => {
              close();
              run();
            }}
          >
            {name}
          </button>
        {/each}
      </span>
    {/snippet}
  </Popover>
  <button onclick={theme.toggle} title="Switch the theme">{theme.dark ? 'Light' : 'Dark'}</button>
</div>

<style>
  .bar {
    display: flex;
    flex-wrap: wrap;
    gap: var(--space-1);
    padding: var(--space-2) var(--space-4) var(--space-3);
    border-top: 1px solid var(--rule);
  }
  .name {
    width: 100%;
    font-size: 0.95rem;
    overflow-wrap: anywhere;
  }
  .menu {
    display: grid;
  }
  .menu button {
    border-color: transparent;
    text-align: left;
  }
</style>
