// Answers the page. Every message is checked for its sender and its shape before anything is done.
import { clipboard, ipcMain } from 'electron';
import { z, type ZodType } from 'zod';
import { type Calls, CHANNELS, type Outcome } from '../src/engine/channels';
import { isWorkspaceName } from '../src/workspace/limits';
import { autosave, keepClosed, keepPiece, restore, restoreClosed, setAside } from './autosave';
import { chooseFiles, saveExport } from './dialogs';
import { connectEngine } from './engine-process';
import { closeWindow, isFromPage, keepWindow, pageIsListening } from './window';
import { changeOf, openInPage, openWorkspace, saveWorkspace } from './workspace-files';

type Handler<Params, Result> = [schema: ZodType<Params>, run: (params: Params) => Result | Promise<Result>];
type Handlers = { [Name in keyof Calls]: Handler<Calls[Name]['params'], Calls[Name]['result']> };

const nothing = z.null();
const file = z.object({ name: z.string(), path: z.string().nullable(), revision: z.string().optional() });
const data = z.union([z.string(), z.instanceof(Uint8Array)]);
const pieces = z.array(z.union([z.string(), z.int().nonnegative()])).min(1);
const extensions = z.array(z.string().regex(/^\w+$/));

const handlers: Handlers = {
  connectEngine: [nothing, connectEngine],
  listening: [nothing, pageIsListening],
  mayClose: [z.boolean(), (may) => (may ? closeWindow() : keepWindow())],
  saveFile: [z.object({ name: z.string(), data }), saveExport],
  openFiles: [z.object({ extensions, multiple: z.boolean().optional() }), chooseFiles],
  copyText: [z.string(), (text) => clipboard.writeText(text)],
  openWorkspace: [nothing, openWorkspace],
  saveWorkspace: [z.object({ text: z.string(), file: file.nullable(), ask: z.boolean() }), saveWorkspace],
  changeOf: [file, changeOf],
  autosavePiece: [z.object({ index: z.int().min(0).max(1e6), text: z.string() }), keepPiece],
  autosave: [z.object({ pieces, file: file.nullable(), unsaved: z.boolean() }), autosave],
  restore: [nothing, restore],
  setAside: [nothing, setAside],
  keepClosed: [z.string(), keepClosed],
  restoreClosed: [nothing, restoreClosed],
};

async function answer(name: unknown, params: unknown): Promise<Outcome<unknown>> {
  if (typeof name !== 'string' || !Object.hasOwn(handlers, name)) return { error: 'No such call.' };
  const [schema, run] = handlers[name as keyof Calls] as Handler<unknown, unknown>;
  const parsed = schema.safeParse(params);
  if (!parsed.success) return { error: `The call ${name} is malformed.` };
  try {
    return { result: await run(parsed.data) };
  } catch (error) {
    return { error: (error as Error).message };
  }
}

export function answerCalls(): void {
  ipcMain.handle(CHANNELS.call, (event, name, params) =>
    isFromPage(event) ? answer(name, params) : { error: 'Only the page may call.' },
  );
  ipcMain.on(CHANNELS.dropped, (event, path) => {
    if (isFromPage(event) && typeof path === 'string' && isWorkspaceName(path)) void openInPage(path);
  });
}
