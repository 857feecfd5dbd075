<!-- The open fields, or the documents of one kind. They can be renamed, reordered and closed together. -->
<script lang="ts">
  import { type Snippet, tick } from 'svelte';
  import { groupFormula } from '../../../src/output/notation';
  import { draftKey, holdsWork } from '../../../src/workspace/work';
  import Popover from '../../components/Popover.svelte';
  import TextBox from '../../components/TextBox.svelte';
  import { workspace } from '../../state';
  import { type DocumentItem, FieldItem } from '../../state/items.svelte';
  import { closedItems } from '../closed-items.svelte';
  import { writeKeys } from '../keys';
  import { kindOf, labelOf, ownName, rename } from '../labels';
  import Section from './Section.svelte';
  import SidebarEntry from './SidebarEntry.svelte';

  type Entry = FieldItem | DocumentItem;
  type Action = { name: string; keys?: string; run(): unknown };

  const NAME_BOX = 'New name';
  const NAME_DRAFT = draftKey(`box.${NAME_BOX}`);

  /** `children` go under the list. */
  const { title, items, children }: { title: string; items: Entry[]; children?: Snippet } = $props();

  let section: Section;
  let list = $state<HTMLElement>();
  let menu = $state<HTMLElement>();
  let chosenToRename = $state.raw<Entry | null>(null);
  let dragged = $state.raw<Entry | null>(null);
  let over = $state.raw<Entry | null>(null);

  const current = $derived(items.find((item) => item === workspace.active));

  // A name that was being typed is still being typed after a reload.
  const renaming = $derived(chosenToRename ?? items.find(({ settings }) => settings.has(NAME_DRAFT)));

  function detailOf(item: Entry): string | undefined {
    if (!(item instanceof FieldItem)) return undefined;
    if (ownName(item.settings)) return item.name ?? item.text;
    const { result } = item;
    return result
      ? groupFormula(result.classGroup).plain + (result.proof === 'grh' ? ' (GRH)' : '')
      : undefined;
  }

  /** An element that is moved or replaced loses the focus. */
  async function focus(item: Entry): Promise<void> {
    await tick();
    list?.children[items.indexOf(item)]?.querySelector('button')?.focus();
  }

  /** The focus goes to the entry that takes its place, so that the keyboard can go on from there. */
  async function close(item: Entry): Promise<void> {
    const place = items.indexOf(item);
    closedItems.close(item);
    await tick();
    const next = list?.children[Math.min(place, items.length - 1)];
    if (next) next.querySelector('button')?.focus({ preventScroll: true });
    else section.focus();
  }

  function move(item: Entry, step: number): void {
    const neighbour = items[items.indexOf(item) + step];
    if (neighbour) workspace.move(item, neighbour);
    void focus(item);
  }

  function onkeydown(event: KeyboardEvent, item: Entry): void {
    const step = event.altKey && { ArrowUp: -1, ArrowDown: 1 }[event.key];
    if (step) move(item, step);
    else if (event.key === 'F2') chosenToRename = item;
    else return;
    event.preventDefault();
  }

  function finishRenaming(item: Entry, name: string | null, byKey: boolean): void {
    if (renaming !== item) return;
    chosenToRename = null;
    item.settings.delete(NAME_DRAFT);
    if (name !== null) rename(item, name);
    if (byKey) void focus(item);
  }

  function onNameKey(event: KeyboardEvent & { currentTarget: HTMLInputElement }, item: Entry): void {
    if (event.isComposing || (event.key !== 'Enter' && event.key !== 'Escape')) return;
    event.preventDefault();
    finishRenaming(item, event.key === 'Enter' ? event.currentTarget.value : null, true);
  }

  const gestures = (item: Entry): object => ({
    draggable: renaming !== item,
    ondragstart: () => (dragged = item),
    ondragend: () => (dragged = over = null),
    ondragover(event: DragEvent) {
      if (!dragged) return;
      event.preventDefault();
      over = item;
    },
    ondrop: () => dragged && workspace.move(dragged, item),
    onkeydown: (event: KeyboardEvent) => renaming !== item && onkeydown(event, item),
    oncontextmenu(event: MouseEvent) {
      if (renaming === item) return;
      event.preventDefault();
      workspace.active = item;
      // Where this event comes with the button still down, its release would dismiss the menu.
      const show = (): void => void setTimeout(() => menu?.querySelector('button')?.click());
      if (event.buttons > 0) addEventListener('pointerup', show, { once: true });
      else show();
    },
  });

  const actions = $derived.by(() => {
    const closing = (name: string, chosen: Entry[]): Action | false =>
      chosen.length > 0 && { name, run: () => closedItems.closeTogether(chosen).then(section.focus) };
    const item = current;
    const [others, bare] = [
      items.filter((one) => one !== item),
      items.filter((one) => !holdsWork(one.toData())),
    ];
    const all: (Action | false | undefined)[] = [
      item && { name: 'Rename', keys: 'F2', run: () => (section.fold(false), (chosenToRename = item)) },
      item && item !== items[0] && { name: 'Move up', keys: 'Alt+Up', run: () => move(item, -1) },
      item && item !== items.at(-1) && { name: 'Move down', keys: 'Alt+Down', run: () => move(item, 1) },
      item && closing('Close the others', others),
      bare.length < items.length && closing('Close those without work', bare),
      closing('Close all', items),
    ];
    return all.filter((action) => !!action);
  });
</script>

{#snippet arranging()}
  {#if items.length > 0}
    <span class="arrange" bind:this={menu}>
      <Popover kind="quiet" isMenu>
        {#snippet label()}<span aria-hidden="true">⋯</span><span class="visually-hidden">
            Arrange the {title.toLowerCase()}
          </span>{/snippet}
        <span class="menu">
          {#if current}<span class="caption ellipsis">{labelOf(current)}</span>{/if}
          {#each actions as { name, keys, run } (name)}
            <button onclick={run}>
              {name}{#if keys}<kbd class="muted" aria-hidden="true">{writeKeys(keys)}</kbd>{/if}
            </button>
          {/each}
        </span>
      </Popover>
    </span>
  {/if}
{/snippet}

<Section bind:this={section} {title} count={items.length} menu={arranging}>
  <ul class="plain" bind:this={list}>
    {#each items as item, index (item)}
      {#snippet editor()}
        <TextBox
          label={NAME_BOX}
          {item}
          value={labelOf(item)}
          maxlength={200}
          onkeydown={(event) => onNameKey(event, item)}
          onblur={({ currentTarget }) => finishRenaming(item, currentTarget.value, false)}
          {@attach (node) => (node.focus(), node.select())}
        />
      {/snippet}
      <SidebarEntry
        label={labelOf(item)}
        formula={item instanceof FieldItem ? null : kindOf(item)?.formula?.(item.state)}
        detail={detailOf(item)}
        current={item === current}
        noted={item.notes !== ''}
        landing={dragged && over === item && dragged !== item
          ? items.indexOf(dragged) < index
            ? 'below'
            : 'above'
          : undefined}
        onopen={() => workspace.show(item)}
        onclose={() => close(item)}
        editor={renaming === item ? editor : undefined}
        {...gestures(item)}
      />
    {/each}
  </ul>
  {@render children?.()}
</Section>

<style>
  /* A long list scrolls by itself, and leaves the sections below it in sight. */
  ul {
    max-height: 30vh;
    overflow-y: auto;
  }
  .arrange {
    position: relative;
  }
  .arrange > :global(button) {
    width: 1.5rem;
    padding: 0.1rem 0;
  }
  .menu {
    max-width: 18rem;
  }
  .caption {
    padding: var(--space-1) calc(0.65rem + 1px);
  }
  .menu button {
    display: flex;
    align-items: baseline;
    justify-content: space-between;
    gap: var(--space-5);
  }
</style>
