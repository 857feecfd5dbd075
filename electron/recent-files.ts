// The list behind File ▸ Open Recent. Losing it is no loss, so its failures are not reported.
import { app } from 'electron';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import { writeAtomically } from './files';

const KEPT = 10;

let paths: string[] = [];
let onChange: (paths: string[]) => void = () => {};

const listFile = (): string => join(app.getPath('userData'), 'recent.json');

/** Calls `listener` now, and whenever the list changes. */
export function loadRecentFiles(listener: (paths: string[]) => void): void {
  try {
    paths = z.array(z.string()).parse(JSON.parse(readFileSync(listFile(), 'utf8')));
  } catch {
    paths = [];
  }
  (onChange = listener)(paths);
}

export const latestFile = (): string | undefined => paths[0];

function store(next: string[]): void {
  paths = next;
  onChange(paths);
  writeAtomically(listFile(), JSON.stringify(paths)).catch(() => {});
}

export function addRecentFile(path: string): void {
  if (paths[0] === path) return;
  app.addRecentDocument(path);
  store([path, ...paths.filter((other) => other !== path)].slice(0, KEPT));
}

export function clearRecentFiles(): void {
  app.clearRecentDocuments();
  store([]);
}
