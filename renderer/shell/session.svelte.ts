// The workspace as a file: New, Open, Save, unsaved changes, changes on disk, and what autosave restores.
import type { FileChange, Leftover, OpenedWorkspace, Session, WorkspaceFile } from '../../src/engine/host';
import { newId } from '../../src/workspace/new-id';
import { sameJson } from '../../src/workspace/same-json';
import {
  WORKSPACE_FORMAT,
  WORKSPACE_VERSION,
  type WorkspaceData,
  workspaceSchema,
} from '../../src/workspace/schema';
import { workIn } from '../../src/workspace/work';
import { decodedParts, readWorkspace, writeWorkspace } from '../../src/workspace/workspace-file';
import { piecewiseWriter } from '../../src/workspace/workspace-pieces';
import { host } from '../hosts';
import { inSlices } from '../next-task';
import { notify, notifyError, workspace } from '../state';
import { dismiss } from '../state/notices.svelte';
import { documentSchemas } from '../views/registry';
import { askAboutConflict, askAboutUnsaved, askForName } from './file-questions';
import { question } from './question.svelte';
import { tour } from './tour.svelte';

const writePieces = piecewiseWriter();

/** An exported web page begins with what its author put in it. */
const firstWorkspace = (): WorkspaceData =>
  host.published
    ? readWorkspace(host.published.workspace, documentSchemas)
    : workspaceSchema.parse({
        format: WORKSPACE_FORMAT,
        version: WORKSPACE_VERSION,
        fields: [{ id: newId(), text: '7' }],
      });

/** Decoding, joining and parsing a large file each take a few frames, so the page answers between them. */
function* reading(bytes: Uint8Array): Generator<void, WorkspaceData> {
  const parts: string[] = [];
  for (const part of decodedParts(bytes)) {
    parts.push(part);
    yield;
  }
  const text = parts.join('');
  yield;
  const data = readWorkspace(text, documentSchemas);
  yield;
  return data;
}

/** What the user has put in, to be compared by identity. Moving about, and results arriving, are no changes. */
function contents(): unknown[] {
  const { fields, documents, tools } = workspace.toData();
  return [
    ...[...fields, ...documents].map(({ id }) => id),
    ...[...fields, ...documents, ...tools].flatMap(workIn).flat(),
  ];
}

const differ = (now: unknown[], then: unknown[] | null): boolean =>
  now.length !== then?.length || now.some((value, index) => value !== then[index]);

class WorkspaceSession {
  file = $state.raw<WorkspaceFile | null>(null);
  /** How the file differs from what was last read or written, once the user has been told. */
  onDisk = $state<'changed' | 'missing' | 'unreadable' | null>(null);
  /** The same change is not reported each time that the window is focused. */
  private reported: string | undefined;
  private warning = 0;
  private saved = $state.raw<unknown[] | null>(null);
  private lastTask: Promise<unknown> = Promise.resolve();
  private tasks = 0;
  private autosaved: unknown[] | null = null;
  /** The unsaved work of other tabs of the browser, which were closed. */
  leftovers = $state.raw<Leftover[]>([]);

  readonly name = $derived(this.file?.name.replace(/\.minima$/i, '') ?? host.published?.title ?? 'Untitled');
  private readonly edited = $derived(differ(contents(), this.saved));
  /** Whether the window holds anything that the file does not. */
  readonly unsaved = $derived(this.edited || this.onDisk !== null);

  snapshot(): Session {
    const [before, now] = [this.autosaved, (this.autosaved = contents())];
    const pieces = writePieces(workspace.toData());
    return { pieces, file: this.file, unsaved: this.edited, changed: differ(now, before) };
  }

  async restore(): Promise<void> {
    await this.loadAutosave();
    this.autosaved = contents();
    this.leftovers = (await host.workspaces.leftovers?.().catch(() => [])) ?? [];
    if (this.leftovers.length > 0)
      notify('A tab that was closed left other unsaved work. It waits under File.', {
        action: { label: 'Open it', run: () => this.recover(this.leftovers[0]) },
      });
  }

  recover(leftover: Leftover): Promise<void> {
    return this.inTurn(async () => {
      const data = readWorkspace(leftover.pieces.join(''), documentSchemas);
      if (!(await this.mayLeave())) return;
      this.load(data, leftover.file, true);
      await host.workspaces.autosave(this.snapshot());
      await leftover.forget();
      this.leftovers = this.leftovers.filter((other) => other !== leftover);
    }).catch(notifyError);
  }

  private async loadAutosave(): Promise<void> {
    try {
      const kept = await host.workspaces.restore();
      if (kept) {
        this.load(readWorkspace(kept.pieces.join(''), documentSchemas), kept.file, kept.unsaved);
        return this.checkFile();
      }
      // Someone who first comes by a link gets what it names, and nothing else.
      if (!host.published && host.addresses?.read().address)
        return this.load({ ...firstWorkspace(), fields: [] }, null);
      if (!host.published) tour.offer();
    } catch (error) {
      const place = await host.workspaces.setAside().catch(() => null);
      const where = place ? ` It is kept in ${place}.` : '';
      notifyError(`Could not restore the autosave. ${(error as Error).message}${where}`);
    }
    this.load(firstWorkspace(), null);
  }

  create(): Promise<void> {
    return this.inTurn(async () => {
      if (await this.mayLeave()) this.load(firstWorkspace(), null);
    });
  }

  async open(): Promise<void> {
    const chosen = await host.workspaces.open().catch(notifyError);
    if (chosen) await this.adopt(chosen);
  }

  async adopt({ bytes, ...file }: OpenedWorkspace): Promise<void> {
    let data: WorkspaceData;
    try {
      data = await inSlices(reading(bytes));
    } catch (error) {
      return notifyError(`Could not open ${file.name}. ${(error as Error).message}`);
    }
    await this.inTurn(async () => {
      const wasUnsaved = this.unsaved;
      if (!(await this.mayLeave())) return;
      // If the user has just saved over this very file, what was read from it is the older state.
      if (wasUnsaved && !this.unsaved && file.path !== null && file.path === this.file?.path) return;
      this.load(data, file);
    });
  }

  async save(askWhere = false): Promise<void> {
    await this.inTurn(() => this.write(this.file, askWhere));
  }

  /** Looks whether another program has changed the file. */
  checkFile(): void {
    if (this.tasks > 0) return;
    void this.inTurn(async () => {
      // A file that cannot be reached just now is reported by the next Save.
      const change = this.file && (await host.workspaces.changeOf(this.file).catch(() => undefined));
      if (change === null) this.forgetChange();
      else if (change && (change === 'missing' ? change : change.revision) !== this.reported) {
        await this.settle(change);
      }
    });
  }

  /**
   * One task at a time, so that none takes another's write for a change from outside. A command
   * withdraws the question that would keep it waiting.
   */
  private inTurn<Result>(task: () => Promise<Result>): Promise<Result> {
    question.answer('cancel');
    this.tasks++;
    const done = this.lastTask.then(task).finally(() => this.tasks--);
    this.lastTask = done.catch(() => {});
    return done;
  }

  /** Whether the window and its file agree afterwards. */
  private async write(target: WorkspaceFile | null, askWhere: boolean): Promise<boolean> {
    if (askWhere && host.kind === 'browser') {
      const name = await askForName(this.name);
      if (name === null) return false;
      target = { name, path: null };
    }
    for (const field of workspace.fields) field.passing = false;
    const [saving, text] = [contents(), writeWorkspace(workspace.toData())];
    const outcome = await host.workspaces.save(text, target, askWhere).catch(notifyError);
    if (outcome === 'changed') {
      const change = await host.workspaces.changeOf(this.file!).catch(notifyError);
      if (change === null) return this.write(this.file, false);
      return change ? this.settle(change) : false;
    }
    if (!outcome) return false;
    this.agreeWith(outcome, saving);
    notify(`Saved ${outcome.name}.`);
    return true;
  }

  /** Reloads a changed file, or asks which side to keep. Whether the window and its file agree afterwards. */
  private async settle(change: FileChange): Promise<boolean> {
    if (change === 'missing') {
      this.onDisk = this.reported = 'missing';
      this.warn(
        `${this.file!.name} was moved or deleted. The window keeps its copy, and Save writes it again.`,
      );
      return false;
    }
    const { bytes, ...file } = change;
    this.reported = file.revision;
    let data: WorkspaceData;
    try {
      data = await inSlices(reading(bytes));
    } catch (error) {
      this.onDisk = 'unreadable';
      const cause = (error as Error).message;
      this.warn(`${file.name} has changed on disk and cannot be read. ${cause} The window keeps its copy.`);
      return false;
    }
    // The same work may be on both sides, as when Minima was killed just after a save.
    if (
      sameJson(workspace.toData(), {
        ...data,
        active: workspace.active?.id ?? null,
        fieldTab: workspace.fieldTab,
      })
    ) {
      this.agreeWith(file, contents());
      return true;
    }
    if (this.edited) {
      this.onDisk = 'changed';
      // With another command waiting, the question is left to that one.
      const choice =
        this.tasks > 1 ? 'cancel' : await askAboutConflict(this.name, this.file!.revision !== undefined);
      if (choice === 'cancel') return false;
      if (choice === 'mine') return this.write(file, false);
      if (choice === 'both')
        return this.write({ ...this.file!, name: `${this.name} (my copy).minima` }, true);
    }
    const shown = workspace.active?.id;
    this.load({ ...data, fieldTab: workspace.fieldTab }, file);
    workspace.active = workspace.items.find(({ id }) => id === shown) ?? workspace.active;
    notify(`Reloaded ${file.name}, which had changed on disk.`);
    return true;
  }

  private warn(message: string): void {
    dismiss(this.warning);
    this.warning = notify(message, { error: true });
  }

  private forgetChange(): void {
    [this.onDisk, this.reported] = [null, undefined];
    dismiss(this.warning);
  }

  private agreeWith(file: WorkspaceFile | null, saved: unknown[] | null): void {
    [this.file, this.saved] = [file, saved];
    this.forgetChange();
  }

  private load(data: WorkspaceData, file: WorkspaceFile | null, unsaved = false): void {
    workspace.load(data);
    this.agreeWith(file, unsaved ? null : contents());
  }

  private async mayLeave(): Promise<boolean> {
    if (!this.unsaved) return true;
    const choice = await askAboutUnsaved(this.name);
    return choice === 'save' ? this.write(this.file, false) : choice === 'discard';
  }
}

export const session = new WorkspaceSession();
