// Closing a field or a document, and reopening it. The list belongs to the user, not to one workspace, so
// what was closed does not travel in a shared file.
import {
  type ClosedItem,
  isBareField,
  isOpenIn,
  readClosedItems,
  withClosed,
  writeClosedItems,
} from '../../src/workspace/closed-items';
import { host } from '../hosts';
import { notify, notifyError, workspace } from '../state';
import { type DocumentItem, FieldItem } from '../state/items.svelte';
import { documentSchemas } from '../views/registry';
import { autosave } from './autosave.svelte';
import { kindOf, ownName } from './labels';
import { agrees } from './question.svelte';

export function closedLabel(item: ClosedItem): string {
  if ('field' in item) return ownName(item.field.settings) ?? item.field.name ?? item.field.text;
  return kindOf(item.document)!.label(item.document.state);
}

class ClosedItems {
  private kept = $state.raw<ClosedItem[]>([]);

  /** Newest first. */
  readonly offered = $derived.by(() => {
    const open = workspace.toData();
    return this.kept.filter((item) => !isOpenIn(open, item));
  });

  async restore(): Promise<void> {
    try {
      const text = await host.workspaces.restoreClosed();
      if (text === null) return;
      const { items, unreadable } = readClosedItems(text, documentSchemas);
      this.kept = items;
      if (unreadable > 0) notifyError(`Could not read ${unreadable} of the recently closed items.`);
    } catch {
      notifyError('Could not read the list of recently closed items.');
    }
  }

  close(item: FieldItem | DocumentItem): void {
    const closed = workspace.remove(item);
    this.keep(withClosed(this.kept, closed));
    if (isBareField(closed)) return;
    notify(`Closed ${closedLabel(closed)}.`, { action: { label: 'Undo', run: () => this.reopen(closed) } });
  }

  /** One Undo brings all of them back, each to its place. */
  async closeTogether(items: (FieldItem | DocumentItem)[]): Promise<void> {
    const trial = items.map((item): ClosedItem =>
      item instanceof FieldItem ? { place: 0, field: item.toData() } : { place: 0, document: item.toData() },
    );
    const fitting = trial.reduce((list, item) => withClosed(list, item), this.kept);
    const lost = trial.filter((item) => !isBareField(item) && !fitting.includes(item)).length;
    if (lost > 0) {
      const detail = `The list of recently closed items has no room for ${lost} of them, whose work would be lost.`;
      if (!(await agrees('Close them', { title: `Close ${items.length} items?`, detail }))) return;
    }
    const [shown, loads] = [workspace.active?.id, workspace.loads];
    const closed = items.map((item) => workspace.remove(item));
    this.keep(closed.reduce((list, item) => withClosed(list, item), this.kept));
    const run = (): void => {
      const replaced = closed
        .toReversed()
        .flatMap((item) => (isOpenIn(workspace.toData(), item) ? [] : (workspace.putBack(item) ?? [])));
      if (loads === workspace.loads)
        workspace.active = workspace.items.find(({ id }) => id === shown) ?? workspace.active;
      autosave();
      this.keep([...this.kept.filter((item) => !closed.includes(item)), ...replaced]);
    };
    notify(`Closed ${closed.length === 1 ? closedLabel(closed[0]) : `${closed.length} items`}.`, {
      action: { label: 'Undo', run },
    });
  }

  reopen(item: ClosedItem): void {
    if (!this.offered.includes(item)) return;
    const replaced = workspace.putBack(item) ?? [];
    // Writes land in the order asked, so at every moment the autosave or the list has the item.
    autosave();
    this.keep(this.kept.filter((other) => other !== item).concat(replaced));
  }

  /** For a field that has just been opened afresh. */
  offerWorkOf({ text }: FieldItem): void {
    const closed = this.offered.find(
      (item) => 'field' in item && item.field.text === text && !isBareField(item),
    );
    if (!closed) return;
    const action = { label: 'Restore it', run: () => this.reopen(closed) };
    notify(`${closedLabel(closed)} was closed with work in it.`, { action });
  }

  reopenLast(): void {
    if (this.offered.length > 0) this.reopen(this.offered[0]);
    else notify('There is nothing to reopen.');
  }

  clear(): void {
    const cleared = this.kept;
    this.keep([]);
    const run = (): void => this.keep([...this.kept, ...cleared]);
    notify('Cleared the recently closed items.', { action: { label: 'Undo', run } });
  }

  private keep(items: ClosedItem[]): void {
    this.kept = items;
    host.workspaces
      .keepClosed(writeClosedItems(items))
      .catch((error: Error) => notifyError(`Closed items are kept only until you quit. ${error.message}`));
  }
}

export const closedItems = new ClosedItems();
