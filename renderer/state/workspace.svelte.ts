// The open workspace: its fields, documents and tools, and which of them is showing.
import { WORKSPACE_FORMAT, WORKSPACE_VERSION, type WorkspaceData } from '../../src/formats/workspace/schema';
import { DocumentItem, FieldItem, Item } from './items.svelte';

class Workspace {
  fields = $state.raw<FieldItem[]>([]);
  documents = $state.raw<DocumentItem[]>([]);
  tools = $state.raw<Item[]>([]);
  active = $state.raw<Item | null>(null);
  fieldTab = $state('overview');

  load(data: WorkspaceData): void {
    for (const document of this.documents) document.close();
    this.fields = data.fields.map((field) => new FieldItem(field));
    this.documents = data.documents.map((document) => new DocumentItem(document));
    this.tools = data.tools.map((tool) => new Item(tool));
    const items = [...this.fields, ...this.documents, ...this.tools];
    this.active = items.find(({ id }) => id === data.active) ?? items[0] ?? null;
    this.fieldTab = data.fieldTab;
  }

  toData(): WorkspaceData {
    return {
      format: WORKSPACE_FORMAT,
      version: WORKSPACE_VERSION,
      active: this.active?.id ?? null,
      fieldTab: this.fieldTab,
      fields: this.fields.map((field) => field.toData()),
      documents: this.documents.map((document) => document.toData()),
      tools: this.tools.map((tool) => tool.toData()),
    };
  }

  /** Returns what puts the item back. */
  remove(item: FieldItem | DocumentItem): () => void {
    const [fieldIndex, documentIndex] = [this.fields, this.documents].map((list: Item[]) =>
      list.indexOf(item),
    );
    this.fields = this.fields.filter((field) => field !== item);
    this.documents = this.documents.filter((document) => document !== item);
    if (this.active === item) {
      this.active = this.fields[fieldIndex] ?? this.fields.at(-1) ?? this.documents.at(-1) ?? null;
    }
    if (item instanceof FieldItem) {
      return () => {
        this.fields = this.fields.toSpliced(fieldIndex, 0, item);
        this.active = item;
      };
    }
    item.close();
    return () => {
      const reopened = new DocumentItem(item.toData());
      this.documents = this.documents.toSpliced(documentIndex, 0, reopened);
      this.active = reopened;
    };
  }
}

export const workspace = new Workspace();

/** Shows the field, adding it to the sidebar unless it is there. `tab` is the id of a field tab. */
export function openField(text: string, tab?: string): FieldItem {
  let field = workspace.fields.find((open) => open.text === text);
  if (!field) {
    field = new FieldItem({ text });
    workspace.fields = [...workspace.fields, field];
  }
  workspace.active = field;
  if (tab) workspace.fieldTab = tab;
  return field;
}

/** Shows a tool, after giving it any `settings`. */
export function openTool(id: string, settings: Record<string, unknown> = {}): void {
  let tool = workspace.tools.find((open) => open.id === id);
  if (!tool) {
    tool = new Item({ id });
    workspace.tools = [...workspace.tools, tool];
  }
  for (const [key, value] of Object.entries(settings)) tool.settings.set(key, value);
  workspace.active = tool;
}

/** Adds a document of the kind with this id, and shows it. */
export function addDocument<State>(kind: string, state: State): DocumentItem<State> {
  const document = new DocumentItem({ kind, state });
  workspace.documents = [...workspace.documents, document];
  workspace.active = document;
  return document;
}

/** Shows another tab of the field that is showing. */
export function showTab(id: string): void {
  workspace.fieldTab = id;
}

/** The key of the setting that holds a field's chosen ideal. */
export const CHOSEN_IDEAL = 'cycles.chosen';

/** Shows the Cycles tab of the field that is showing, with this ideal chosen on its ring. */
export function showOnRing({ cycle, position }: { cycle: number; position: number }): void {
  workspace.active?.settings.set(CHOSEN_IDEAL, { cycle, position });
  showTab('cycles');
}
