// Keeps a copy of the workspace shortly after every change.
import { host } from '../hosts';
import { notifyError, workspace } from '../state';
import { session } from './session.svelte';

const DELAY_MS = 250;
/** A large workspace is saved less often, to spare the disk: 100,000 rows every three seconds. */
const CHARACTERS_PER_MS = 4000;

let timer: ReturnType<typeof setTimeout> | undefined;
let lastAutosave = Promise.resolve();
let restUntil = 0;
let failing = false;
let warnedOnClose = false;

export function autosave(atOnce = false): void {
  clearTimeout(timer);
  timer = undefined;
  const snapshot = session.snapshot();
  const size = snapshot.pieces.reduce((sum, { length }) => sum + length, 0);
  restUntil = performance.now() + size / CHARACTERS_PER_MS;
  lastAutosave = host.workspaces.autosave(snapshot, atOnce).then(
    () => void (failing = warnedOnClose = false),
    (error: Error) => {
      if (!failing) notifyError(`Autosave is not working. ${error.message}`);
      failing = true;
    },
  );
}

/** Call while a component is set up. */
export function startAutosave(): void {
  $effect(() => {
    // Reading these is what subscribes to them.
    void [workspace.toData(), session.file, session.unsaved];
    timer ??= setTimeout(autosave, Math.max(DELAY_MS, restUntil - performance.now()));
  });
}

export const autosaveBeforeLeaving = (): void => void (timer !== undefined && autosave(true));

/** False, once, if closing would lose work. */
export async function autosaveBeforeClosing(): Promise<boolean> {
  if (timer !== undefined || failing) autosave();
  await lastAutosave;
  if (!failing || !session.unsaved || warnedOnClose) return true;
  warnedOnClose = true;
  notifyError('Your changes could not be autosaved. Save them elsewhere, or close again to lose them.');
  return false;
}
