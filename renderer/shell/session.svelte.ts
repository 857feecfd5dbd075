// The workspace as a file: New, Open, Save, the mark for unsaved changes, and what autosave restores.
import {
  WORKSPACE_FORMAT,
  WORKSPACE_VERSION,
  type WorkspaceData,
  workspaceSchema,
} from '../../src/formats/workspace/schema';
import { readWorkspace, writeWorkspace } from '../../src/formats/workspace/workspace-file';
import { piecewiseWriter } from '../../src/formats/workspace/workspace-pieces';
import { host } from '../hosts';
import type { OpenedWorkspace, Session, WorkspaceFile } from '../../src/engine/host';
import { notify, notifyError, workspace } from '../state';
import { documentKinds } from '../views/registry';

export type UnsavedChoice = 'save' | 'discard' | 'cancel';

const documentSchemas = new Map(documentKinds.map(({ id, schema }) => [id, schema]));

const writePieces = piecewiseWriter();

const firstWorkspace = (): WorkspaceData =>
  workspaceSchema.parse({
    format: WORKSPACE_FORMAT,
    version: WORKSPACE_VERSION,
    fields: [{ id: crypto.randomUUID(), text: '7' }],
  });

/** What the user has put in, to be compared by identity. Moving about, and results arriving, are no changes. */
function contents(): unknown[] {
  const { fields, documents, tools } = workspace;
  return [
    ...fields.flatMap((field) => [field.id, field.method]),
    ...documents.flatMap((document) => [document.id, document.state]),
    ...[...fields, ...documents, ...tools].flatMap((item) => [
      ...(item.notes ? [item.notes] : []),
      ...item.settings.values(),
    ]),
  ];
}

class WorkspaceSession {
  file = $state.raw<WorkspaceFile | null>(null);
  /** Set while the user is being asked about unsaved changes. */
  question = $state.raw<((choice: UnsavedChoice) => void) | null>(null);
  private saved = $state.raw<unknown[] | null>(null);

  readonly name = $derived(this.file?.name.replace(/\.minima$/i, '') ?? 'Untitled');
  readonly unsaved = $derived.by(() => {
    const [now, then] = [contents(), this.saved];
    return now.length !== then?.length || now.some((value, index) => value !== then[index]);
  });

  snapshot(): Session {
    return { pieces: writePieces(workspace.toData()), file: this.file, unsaved: this.unsaved };
  }

  async restore(): Promise<void> {
    try {
      const kept = await host.workspaces.restore();
      if (kept)
        return this.load(readWorkspace(kept.pieces.join(''), documentSchemas), kept.file, kept.unsaved);
    } catch (error) {
      const place = await host.workspaces.setAside().catch(() => null);
      const where = place ? ` It is kept in ${place}.` : '';
      notifyError(`Could not restore the autosave. ${(error as Error).message}${where}`);
    }
    this.load(firstWorkspace(), null);
  }

  async create(): Promise<void> {
    if (await this.mayLeave()) this.load(firstWorkspace(), null);
  }

  async open(): Promise<void> {
    const chosen = await host.workspaces.open().catch(notifyError);
    if (chosen) await this.adopt(chosen);
  }

  async adopt({ name, path, bytes }: OpenedWorkspace): Promise<void> {
    let data: WorkspaceData;
    try {
      data = readWorkspace(bytes, documentSchemas);
    } catch (error) {
      return notifyError(`Could not open ${name}. ${(error as Error).message}`);
    }
    const wasUnsaved = this.unsaved;
    if (!(await this.mayLeave())) return;
    // If the user has just saved over this very file, what was read from it is the older state.
    if (wasUnsaved && !this.unsaved && path !== null && path === this.file?.path) return;
    this.load(data, { name, path });
  }

  /** False if it was not saved. */
  async save(ask = false): Promise<boolean> {
    const [saving, text] = [contents(), writeWorkspace(workspace.toData())];
    const file = await host.workspaces.save(text, this.file, ask).catch(notifyError);
    if (!file) return false;
    [this.file, this.saved] = [file, saving];
    notify(`Saved ${file.name}.`);
    return true;
  }

  private load(data: WorkspaceData, file: WorkspaceFile | null, unsaved = false): void {
    workspace.load(data);
    this.file = file;
    this.saved = unsaved ? null : contents();
  }

  private async mayLeave(): Promise<boolean> {
    if (!this.unsaved) return true;
    this.question?.('cancel');
    const choice = await new Promise<UnsavedChoice>((resolve) => {
      this.question = (answer) => {
        this.question = null;
        resolve(answer);
      };
    });
    return choice === 'save' ? this.save() : choice === 'discard';
  }
}

export const session = new WorkspaceSession();
