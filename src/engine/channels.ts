// Every message between the page and the main process.
import type { MenuCommand } from './commands';
import type { ChosenFile, FileChange, OpenedWorkspace, SaveOutcome, Session, WorkspaceFile } from './host';

type Call<Params, Result = void> = { params: Params; result: Result };

/** From the page. */
export interface Calls {
  connectEngine: Call<null>;
  listening: Call<null>;
  /** The answer to `closing`: whether the window may go. */
  mayClose: Call<boolean>;
  saveFile: Call<{ name: string; data: string | Uint8Array }, boolean>;
  openFiles: Call<{ extensions: string[]; multiple?: boolean }, ChosenFile[]>;
  copyText: Call<string>;
  openWorkspace: Call<null, OpenedWorkspace | null>;
  saveWorkspace: Call<{ text: string; file: WorkspaceFile | null; ask: boolean }, SaveOutcome>;
  changeOf: Call<WorkspaceFile, FileChange | null>;
  /** Sends a piece of the next autosave ahead. */
  autosavePiece: Call<{ index: number; text: string }>;
  /** A number stands for the piece that was last sent for that place. */
  autosave: Call<Session<string | number>>;
  restore: Call<null, Session | null>;
  setAside: Call<null, string>;
  keepClosed: Call<string>;
  restoreClosed: Call<null, string | null>;
}

/** To the page. */
export interface Events {
  command: MenuCommand;
  opened: OpenedWorkspace;
  notice: string;
  engineStopped: string;
  focused: null;
  closing: null;
}

/** Electron decorates the message of a thrown error, so failures cross as values. */
export type Outcome<Result> = { result: Result } | { error: string };

/** What the preload gives the page, as `window.minima`. */
export interface Bridge {
  call<Name extends keyof Calls>(
    name: Name,
    params: Calls[Name]['params'],
  ): Promise<Outcome<Calls[Name]['result']>>;
  on<Name extends keyof Events>(name: Name, listener: (value: Events[Name]) => void): void;
}

export const CHANNELS = {
  call: 'call',
  event: 'event',
  enginePort: 'enginePort',
  /** Sent by the preload alone, for a real drop: the page cannot name a path. */
  dropped: 'dropped',
} as const;
