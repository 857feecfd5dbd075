<!-- The workspace's name, its file commands, the recently closed items, and the choice of light or dark. -->
<script lang="ts">
  import Popover from '../components/Popover.svelte';
  import { theme } from '../state';
  import { closedItems, closedLabel } from './closed-items.svelte';
  import { help } from './help/help.svelte';
  import { keysText } from './keys';
  import { askForSite } from './links/write';
  import { print } from './print';
  import { session } from './session.svelte';
  import { exportWebPage } from './web-page';

  const actions: [string, () => unknown][] = [
    ['New workspace', () => session.create()],
    ['Open…', () => session.open()],
    ['Save', () => session.save()],
    ['Save as…', () => session.save(true)],
    ['Print…', print],
    ['Export as web page…', exportWebPage],
    ['Set the site for links…', askForSite],
  ];

  const ON_DISK = {
    changed: 'changed on disk',
    missing: 'missing from disk',
    unreadable: 'unreadable on disk',
  };
  const status = $derived(session.onDisk ? ON_DISK[session.onDisk] : session.unsaved ? 'unsaved' : null);
</script>

<div class="bar row tight">
  <span class="name" title={session.file?.path ?? session.name}>
    {session.name}{#if status}<span class="muted">, {status}</span>{/if}
  </span>
  <Popover label="File" isMenu>
    <span class="menu">
      {#each actions as [name, run] (name)}
        <button onclick={run}>{name}</button>
      {/each}
      {#each session.leftovers as leftover (leftover)}
        <button onclick={() => session.recover(leftover)}>
          Recover {leftover.file?.name ?? 'Untitled'} of {new Date(leftover.changedAt).toLocaleString()}
        </button>
      {/each}
      {#if closedItems.offered.length > 0}
        <span class="menu closed" role="group" aria-label="Recently closed">
          <span class="heading muted">Recently closed <kbd>{keysText('reopen')}</kbd></span>
          {#each closedItems.offered as item (item)}
            {@const name = closedLabel(item)}
            {@const { notes } = 'field' in item ? item.field : item.document}
            <button class="item ellipsis" onclick={() => closedItems.reopen(item)}>
              <span class="visually-hidden">Reopen&nbsp;</span>{name}{#if notes}<span class="muted">
                  &ensp;{notes.slice(0, 80)}
                </span>{/if}
            </button>
          {/each}
          <button class="quiet" onclick={() => closedItems.clear()}>Clear the list</button>
        </span>
      {/if}
    </span>
  </Popover>
  <button onclick={theme.toggle} title="Switch the theme">{theme.dark ? 'Light' : 'Dark'}</button>
  <button onclick={help.showManual} title="The manual ({keysText('manual')})">Help</button>
</div>

<style>
  .bar {
    padding: var(--space-2) var(--space-4) var(--space-3);
    border-top: 1px solid var(--rule);
  }
  .name {
    width: 100%;
    font-size: 0.95rem;
    overflow-wrap: anywhere;
  }
  .closed {
    grid-auto-rows: max-content;
    max-width: 20rem;
    max-height: 50vh;
    margin-top: var(--space-1);
    padding: 3px;
    margin-inline: -3px;
    overflow-y: auto;
    border-top: 1px solid var(--rule);
  }
  .heading {
    display: flex;
    align-items: baseline;
    justify-content: space-between;
    gap: var(--space-4);
    padding: var(--space-1) calc(0.65rem + 1px);
    font: var(--text-small) var(--font-ui);
  }
  .item {
    position: relative;
    font: 1rem/1.35 var(--font-text);
  }
</style>
