<script lang="ts">
  import { flushSync } from 'svelte';
  import type { MenuCommand } from '../../src/engine/commands';
  import { isWorkspaceName } from '../../src/workspace/limits';
  import { host } from '../hosts';
  import { notifyError, printing, theme, workspace } from '../state';
  import { FieldItem } from '../state/items.svelte';
  import { keepLooseText } from '../state/loose-text.svelte';
  import { applyTheme } from '../state/theme.svelte';
  import Examples from '../views/examples/Examples.svelte';
  import { autosaveBeforeClosing, autosaveBeforeLeaving, startAutosave } from './autosave.svelte';
  import BackAndForward from './BackAndForward.svelte';
  import { closedItems } from './closed-items.svelte';
  import FieldBox from './FieldBox.svelte';
  import FieldPage from './FieldPage.svelte';
  import { help } from './help/help.svelte';
  import Help from './help/Help.svelte';
  import { history } from './history.svelte';
  import ItemPage from './ItemPage.svelte';
  import { commandOf } from './keys';
  import { askForSite, copyLink } from './links/write';
  import Markdown from './Markdown.svelte';
  import Notes from './Notes.svelte';
  import Notices from './Notices.svelte';
  import { afterPrint, beforePrint, print } from './print';
  import { question } from './question.svelte';
  import QuestionDialog from './QuestionDialog.svelte';
  import { session } from './session.svelte';
  import Sidebar from './sidebar/Sidebar.svelte';
  import { stepField } from './step-field';
  import Tour from './Tour.svelte';
  import { exportWebPage } from './web-page';

  let fieldBox: FieldBox;
  let notes = $state<Notes>();
  let main: HTMLElement;
  let scrolled = false;
  let notesOpen = $state(false);

  function stepHistory(direction: 'undo' | 'redo'): void {
    if (notes?.hasFocus()) notes.step(direction);
    else if (document.activeElement?.matches('input, textarea')) document.execCommand(direction);
  }

  const go = (step: 1 | -1): unknown => (help.shown ? help.trail.go(step) : history.go(step));

  const commands: Record<MenuCommand, () => unknown> = {
    new: () => session.create(),
    open: () => session.open(),
    save: () => session.save(),
    saveAs: () => session.save(true),
    print,
    copyLink,
    linkSite: askForSite,
    webPage: exportWebPage,
    reopen: () => closedItems.reopenLast(),
    undo: () => stepHistory('undo'),
    redo: () => stepHistory('redo'),
    focusField: () => fieldBox.focus(),
    previous: () => stepField(-1),
    next: () => stepField(1),
    back: () => go(-1),
    forward: () => go(1),
    notes: () => (notesOpen = !notesOpen),
    theme: theme.toggle,
    manual: help.showManual,
    glossary: () => help.show({ page: 'glossary' }),
    shortcuts: () => help.show({ page: 'shortcuts' }),
    about: () => help.show({ page: 'about' }),
  };

  /** The others would act unseen behind a dialog. */
  const WITHIN_DIALOG: MenuCommand[] = ['undo', 'redo', 'theme'];
  const OF_HELP: MenuCommand[] = ['manual', 'glossary', 'shortcuts', 'about'];
  /** The others act on what lies behind Help, so they close it. */
  const WITHIN_HELP: MenuCommand[] = [...WITHIN_DIALOG, ...OF_HELP, 'back', 'forward', 'copyLink'];
  /** These withdraw a question first. */
  const OF_THE_FILE: MenuCommand[] = ['new', 'open', 'save', 'saveAs'];

  function runCommand(command: MenuCommand): void {
    const allowed = question.shown ? [...WITHIN_DIALOG, ...OF_THE_FILE] : WITHIN_DIALOG;
    if ((question.shown || main.querySelector('dialog:modal')) && !allowed.includes(command)) return;
    if (help.shown && !WITHIN_HELP.includes(command)) flushSync(help.close);
    commands[command]();
  }

  function onkeydown(event: KeyboardEvent): void {
    const command = commandOf(event);
    if (!command) return;
    event.preventDefault();
    runCommand(command);
  }

  /** The mouse's fourth and fifth buttons. */
  function onmouseup(event: MouseEvent): void {
    if (event.button !== 3 && event.button !== 4) return;
    event.preventDefault();
    runCommand(event.button === 3 ? 'back' : 'forward');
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
    command: runCommand,
    opened: (file) => session.adopt(file),
    notice: notifyError,
    focused: () => session.checkFile(),
    closing: autosaveBeforeClosing,
    leaving: autosaveBeforeLeaving,
    closedItemsChanged: () => closedItems.restore(),
    navigated: () => history.navigated(),
  });
  startAutosave();
  keepLooseText();
  history.record();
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

<!-- No form is ever sent anywhere. A drop at an element's edge follows `dragenter` with no `dragover`, so both must accept it. -->
<svelte:window
  {onkeydown}
  {onmouseup}
  onsubmit={(event) => event.preventDefault()}
  onbeforeprint={beforePrint}
  onafterprint={afterPrint}
  ondragenter={acceptFiles}
  ondragover={acceptFiles}
  {ondrop}
/>

<div class="app">
  <Sidebar />
  <header class="strip">
    <BackAndForward target={history.target} {go} />
    <FieldBox bind:this={fieldBox} {runCommand} />
    <button disabled={!workspace.active} onclick={copyLink}>Copy link</button>
    <button aria-pressed={notesOpen} disabled={!workspace.active} onclick={() => (notesOpen = !notesOpen)}>
      Notes{#if workspace.active?.notes}<span aria-hidden="true">&nbsp;•</span>{/if}
    </button>
  </header>
  <main bind:this={main} onscroll={() => (scrolled = main.scrollTop > 0)}>
    {#if (printing.isOn || (host.published && !notesOpen)) && !history.isOpening && workspace.active?.notes}
      <section class="callout" aria-label="Notes"><Markdown text={workspace.active.notes} /></section>
    {/if}
    {#if history.isOpening}
      <p class="muted" aria-busy="true">Opening the link…</p>
    {:else if workspace.active instanceof FieldItem}
      <FieldPage item={workspace.active} />
    {:else if workspace.active}
      <ItemPage item={workspace.active} />
    {:else}
      <h1>Examples</h1>
      <p class="muted">
        Nothing is open. Type a number <i>m</i> in the Field box, or begin with one of these.
      </p>
      <Examples />
    {/if}
  </main>
  <Tour />
  {#if notesOpen && workspace.active}<Notes bind:this={notes} item={workspace.active} />{/if}
</div>
{#if help.shown}<Help place={help.shown} />{/if}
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
    grid-area: head;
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
