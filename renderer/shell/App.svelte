<script lang="ts">
  import type { MenuCommand } from '../../src/engine/host';
  import { isWorkspaceName } from '../../src/workspace/limits';
  import { host } from '../hosts';
  import { notifyError, workspace } from '../state';
  import { FieldItem } from '../state/items.svelte';
  import { applyTheme } from '../state/theme.svelte';
  import { autosaveBeforeClosing, startAutosave } from './autosave.svelte';
  import { closedItems } from './closed-items.svelte';
  import FieldBox from './FieldBox.svelte';
  import FieldPage from './FieldPage.svelte';
  import ItemPage from './ItemPage.svelte';
  import Notes from './Notes.svelte';
  import Notices from './Notices.svelte';
  import { question } from './question.svelte';
  import QuestionDialog from './QuestionDialog.svelte';
  import { session } from './session.svelte';
  import Sidebar from './Sidebar.svelte';
  import { stepField } from './step-field';
  import Tour from './Tour.svelte';

  let fieldBox: FieldBox;
  let notes = $state<Notes>();
  let main: HTMLElement;
  let scrolled = false;
  let notesOpen = $state(false);

  function stepHistory(direction: 'undo' | 'redo'): void {
    if (notes?.hasFocus()) notes.step(direction);
    else if (document.activeElement?.matches('input, textarea')) document.execCommand(direction);
  }

  const commands: Record<MenuCommand, () => unknown> = {
    new: () => session.create(),
    open: () => session.open(),
    save: () => session.save(),
    saveAs: () => session.save(true),
    reopen: () => question.shown || closedItems.reopenLast(),
    undo: () => stepHistory('undo'),
    redo: () => stepHistory('redo'),
    focusField: () => fieldBox.focus(),
    previous: () => stepField(-1),
    next: () => stepField(1),
  };

  // The desktop's menus show these too; a key that the page takes does not reach them.
  const SHORTCUTS: Record<string, MenuCommand> = {
    k: 'focusField',
    '[': 'previous',
    ']': 'next',
    o: 'open',
    s: 'save',
  };
  const WITH_SHIFT: Record<string, MenuCommand> = { s: 'saveAs', t: 'reopen' };

  function commandOf({ ctrlKey, metaKey, altKey, shiftKey, key, code }: KeyboardEvent): MenuCommand | null {
    // A browser keeps Ctrl+Shift+T for its own tabs.
    if (!ctrlKey && !metaKey)
      return host.kind === 'browser' && altKey && shiftKey && code === 'KeyT' ? 'reopen' : null;
    const letter = key.toLowerCase();
    return altKey ? null : ((shiftKey ? WITH_SHIFT[letter] : null) ?? SHORTCUTS[letter] ?? null);
  }

  function onkeydown(event: KeyboardEvent): void {
    const command = commandOf(event);
    if (!command) return;
    event.preventDefault();
    commands[command]();
  }

  function acceptFiles(event: DragEvent): void {
    if (event.dataTransfer?.types.includes('Files')) event.preventDefault();
  }

  /** The host opens a workspace, since only it may learn the path. */
  function ondrop(event: DragEvent): void {
    acceptFiles(event);
    const name = event.dataTransfer?.files[0]?.name;
    if (name && !isWorkspaceName(name))
      notifyError(
        `${name} is not a workspace (.minima). To survey a list, choose New survey, then Import a list.`,
      );
  }

  host.listen({
    command: (command) => commands[command](),
    opened: (file) => session.adopt(file),
    notice: notifyError,
    focused: () => session.checkFile(),
    closing: autosaveBeforeClosing,
  });
  startAutosave();
  $effect.pre(applyTheme);
  $effect(() => {
    void [workspace.active, workspace.fieldTab];
    // Scrolling lays the page out, which is too slow to do for nothing.
    if (scrolled) main.scrollTo(0, 0);
  });
  $effect(() => {
    document.title = `${session.unsaved ? '• ' : ''}${session.name} – Minima`;
  });
</script>

<!-- A drop at an element's edge follows `dragenter` with no `dragover`, so both must accept it. -->
<svelte:window {onkeydown} ondragenter={acceptFiles} ondragover={acceptFiles} {ondrop} />

<div class="app">
  <Sidebar />
  <header>
    <FieldBox bind:this={fieldBox} />
    <button aria-pressed={notesOpen} disabled={!workspace.active} onclick={() => (notesOpen = !notesOpen)}>
      Notes{#if workspace.active?.notes}<span aria-hidden="true">&nbsp;•</span>{/if}
    </button>
  </header>
  <main bind:this={main} onscroll={() => (scrolled = main.scrollTop > 0)}>
    {#if workspace.active instanceof FieldItem}
      <FieldPage item={workspace.active} />
    {:else if workspace.active}
      <ItemPage item={workspace.active} />
    {:else}
      <h1>No field is open</h1>
      <p class="muted">Type a number m in the Field box, or choose one of the examples.</p>
    {/if}
  </main>
  <Tour />
  {#if notesOpen && workspace.active}<Notes bind:this={notes} item={workspace.active} />{/if}
</div>
<Notices />
<QuestionDialog />

<style>
  .app {
    display: grid;
    grid-template:
      'side head' auto 'side main' minmax(0, 1fr) 'side tour' auto 'side notes' auto / clamp(
        12.75rem,
        15vw,
        15rem
      )
      minmax(0, 1fr);
    height: 100vh;
    --gutter: clamp(1.25rem, 2.6vw, 3rem);
  }
  header {
    display: flex;
    grid-area: head;
    align-items: center;
    gap: var(--space-3);
    padding: var(--space-2) var(--gutter);
    border-bottom: 1px solid var(--rule);
  }
  main {
    position: relative;
    display: flex;
    flex-direction: column;
    grid-area: main;
    gap: var(--space-4);
    padding: var(--space-4) var(--gutter) var(--space-5);
    overflow: auto;
    scrollbar-gutter: stable;
    contain: strict;
  }
</style>
