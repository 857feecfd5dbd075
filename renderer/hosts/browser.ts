// The host in an ordinary browser: Web Workers, file inputs, downloads and IndexedDB.
import { get, set } from 'idb-keyval';
import type { ChosenFile, Host, Session } from '../../src/engine/host';
import type { EngineWorker } from '../../src/engine/lane';
import { workerPool } from '../../src/engine/pool';
import { checkFileSize, isWorkspaceName, WORKSPACE_EXTENSION } from '../../src/workspace/limits';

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

export function browserHost(): Host {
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
      autosave: (session) => set('session', session),
      restore: async () => (await get<Session>('session')) ?? null,
      async setAside() {
        const key = `unreadable-${Date.now()}`;
        await set(key, await get('session'));
        return `this browser's storage, as ${key}`;
      },
      keepClosed: (text) => set('closed', text),
      restoreClosed: async () => (await get<string>('closed')) ?? null,
    },
    listen(events) {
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
