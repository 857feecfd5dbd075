// The browser's autosave. Each tab has a record of its own in IndexedDB, and holds a lock on it while it is open,
// so that no tab writes over another's work. A new tab starts from the record whose work changed last.
import { createStore, del, entries, promisifyRequest, set } from 'idb-keyval';
import type { Leftover, Session, WorkspaceStore } from '../../src/engine/host';

interface Kept extends Session {
  changedAt?: number;
  /** It began as a copy of another tab's, and its work has not changed since. */
  copied?: boolean;
}

const FIRST_KEY = 'session';
/** Where a tab remembers its key over a reload. */
const OWN_KEY = 'autosave key';
/** The page that a reload replaces may take a moment to let go of its lock. */
const RELOAD_WAIT_MS = 1000;

const store = createStore('keyval-store', 'keyval');

/** Whether this tab now holds the lock, which it keeps until it closes. */
const claim = (key: string, options: LockOptions = { ifAvailable: true }): Promise<boolean> =>
  new Promise((resolve) => {
    navigator.locks
      .request(key, options, (lock) => (resolve(lock !== null), lock && new Promise(() => {})))
      .catch(() => resolve(false));
  });

/** Newest first. Of two with the same work, the original comes before the copy. */
async function records(): Promise<[string, Kept][]> {
  const all = await entries<string, Kept>(store);
  return all
    .filter(([key]) => key.startsWith(FIRST_KEY))
    .sort(
      ([, a], [, b]) => (b.changedAt ?? 0) - (a.changedAt ?? 0) || Number(!!a.copied) - Number(!!b.copied),
    );
}

export function tabSessions(): Pick<WorkspaceStore, 'autosave' | 'restore' | 'leftovers' | 'setAside'> {
  let key = `${FIRST_KEY} ${crypto.randomUUID()}`;
  let kept: Kept | undefined;
  let history: Pick<Kept, 'changedAt' | 'copied'> = {};

  return {
    async restore() {
      const [own, all] = [sessionStorage.getItem(OWN_KEY), await records()];
      const [source, record] = all.find(([other]) => other === own) ?? all[0] ?? [FIRST_KEY];
      const isFree = await claim(
        source,
        source === own ? { signal: AbortSignal.timeout(RELOAD_WAIT_MS) } : undefined,
      );
      if (isFree) key = source;
      else await claim(key);
      sessionStorage.setItem(OWN_KEY, key);
      [kept, history] = [record, { changedAt: record?.changedAt, copied: !isFree || record?.copied }];
      return record ?? null;
    },

    autosave(session) {
      if (session.changed) history = { changedAt: Date.now(), copied: false };
      return store('readwrite', (values) => {
        values.put({ ...session, ...history }, key);
        // Otherwise it commits in a later task, which a page that is going does not have.
        values.transaction.commit();
        return promisifyRequest(values.transaction);
      });
    },

    async leftovers() {
      const held = (await navigator.locks.query()).held?.map(({ name }) => name) ?? [];
      const found: Leftover[] = [];
      for (const [other, record] of await records()) {
        if (held.includes(other)) continue;
        const forget = (): Promise<void> => del(other, store);
        if (record.unsaved && !record.copied) found.push({ changedAt: 0, ...record, forget });
        else await forget();
      }
      return found;
    },

    async setAside() {
      const place = `unreadable-${Date.now()}`;
      await set(place, kept, store);
      return `this browser's storage, as ${place}`;
    },
  };
}
