// Keeps a copy of the workspace shortly after every change.
import { host } from '../hosts';
import { notifyError, workspace } from '../state';
import { session } from './session.svelte';

const DELAY_MS = 250;
/** A long survey takes a while to write out, so it is saved less often: at most 1/30 of the page's time. */
const REST_FACTOR = 30;

let timer: ReturnType<typeof setTimeout> | undefined;
let restUntil = 0;
let failing = false;
let warnedOnClose = false;

async function autosave(): Promise<void> {
  clearTimeout(timer);
  timer = undefined;
  const startedAt = performance.now();
  const written = host.workspaces.autosave(session.snapshot());
  restUntil = performance.now() + REST_FACTOR * (performance.now() - startedAt);
  try {
    await written;
    failing = warnedOnClose = false;
  } catch (error) {
    if (!failing) notifyError(`Autosave is not working. ${(error as Error).message}`);
    failing = true;
  }
}

/** Call while a component is set up. */
export function startAutosave(): void {
  $effect(() => {
    // Reading these is what subscribes to them.
    void [workspace.toData(), session.file, session.unsaved];
    timer ??= setTimeout(autosave, Math.max(DELAY_MS, restUntil - performance.now()));
  });
}

/** False, once, if closing would lose work. */
export async function autosaveBeforeClosing(): Promise<boolean> {
  if (timer !== undefined || failing) await autosave();
  if (!failing || !session.unsaved || warnedOnClose) return true;
  warnedOnClose = true;
  notifyError('Your changes could not be autosaved. Save them elsewhere, or close again to lose them.');
  return false;
}
