// The host in an ordinary browser: Web Workers, file inputs, downloads and IndexedDB.
import { get, set } from 'idb-keyval';
import type { ChosenFile, Host } from '../../src/engine/host';
import type { EngineWorker } from '../../src/engine/lane';
import { workerPool } from '../../src/engine/pool';
import { checkFileSize, isWorkspaceName, WORKSPACE_EXTENSION } from '../../src/workspace/limits';
import { tabSessions } from './tab-sessions';

function startWorker(): EngineWorker {
  const thread = new Worker(new URL('./web-worker.ts', import.meta.url), { type: 'module' });
  const worker: EngineWorker = {
    post: (call) => thread.postMessage(call),
    terminate: () => thread.terminate(),
  };
  thread.onmessage = ({ data }) => worker.onReply?.(data);
  thread.onerror = ({ message }) => worker.onDeath?.(message ?? 'its code could not be loaded');
  return worker;
}

async function readFile(file: File): Promise<ChosenFile> {
  checkFileSize(file.name, file.size);
  return { name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) };
}

const openFiles: Host['openFiles'] = ({ extensions, multiple = false }) =>
  new Promise((resolve) => {
    const accept = extensions.map((extension) => `.${extension}`).join(',');
    const input = Object.assign(document.createElement('input'), { type: 'file', accept, multiple });
    input.onchange = () => resolve(Promise.all([...(input.files ?? [])].map(readFile)));
    input.oncancel = () => resolve([]);
    input.click();
  });

const saveFile: Host['saveFile'] = async ({ name, data }) => {
  const href = URL.createObjectURL(new Blob([data as BlobPart]));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
  return true;
};

/** How many of the page's places lie behind the present entry of the browser's history. */
const depthOf = (state: unknown): number => (typeof state === 'number' ? state : 0);

export function browserHost(): Host {
  const otherTabs = new BroadcastChannel('closed items');
  let depth = depthOf(history.state);
  return {
    kind: 'browser',
    engine: workerPool(startWorker, { spare: true }),
    saveFile,
    openFiles,
    copyText: (text) => navigator.clipboard.writeText(text),
    workspaces: {
      async open() {
        const [file] = await openFiles({ extensions: [WORKSPACE_EXTENSION] });
        return file ? { ...file, path: null } : null;
      },
      async save(text, file) {
        const name = file?.name ?? `Untitled.${WORKSPACE_EXTENSION}`;
        await saveFile({ name, data: text });
        return { name, path: null };
      },
      changeOf: async () => null,
      ...tabSessions(),
      keepClosed: (text) => set('closed', text).then(() => otherTabs.postMessage(null)),
      restoreClosed: async () => (await get<string>('closed')) ?? null,
    },
    markPlace: () => history.pushState(++depth, ''),
    listen(events) {
      addEventListener('popstate', ({ state }) => {
        const steps = depthOf(state) - depth;
        depth += steps;
        const moves = Array.from({ length: Math.abs(steps) }, () => events.navigate(steps < 0 ? -1 : 1));
        // An entry whose place was closed, or forgotten in a reload, is passed over.
        if (steps < 0 && !moves.includes(true)) history.back();
      });
      otherTabs.onmessage = events.closedItemsChanged;
      addEventListener('beforeunload', events.leaving);
      addEventListener('drop', ({ dataTransfer }) => {
        const file = dataTransfer?.files[0];
        if (!file || !isWorkspaceName(file.name)) return;
        readFile(file).then(
          (chosen) => events.opened({ ...chosen, path: null }),
          (error: Error) => events.notice(error.message),
        );
      });
      document.addEventListener('visibilitychange', () => document.hidden && void events.closing());
    },
  };
}
