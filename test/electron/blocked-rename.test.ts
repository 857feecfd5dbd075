// A virus scanner holds a file for a while, as on Windows.
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { rename } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { ChangedMeanwhile, fileStamp, writeAtomically } from '../../electron/files';

vi.mock('node:fs/promises', async (original) => {
  const files = await original<typeof import('node:fs/promises')>();
  return { ...files, rename: vi.fn(files.rename) };
});
vi.mock('node:timers/promises', () => ({ setTimeout: async () => {} }));

const failure = (code: string): Error => Object.assign(new Error(code), { code });

let folder: string, path: string;
beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'minima-files-'));
  writeFileSync((path = join(folder, 'a.minima')), 'old');
});
afterEach(() => {
  vi.mocked(rename).mockReset();
  expect(readdirSync(folder)).toEqual(['a.minima']);
  rmSync(folder, { recursive: true });
});

test('a save waits for the file to be let go', async () => {
  for (const code of ['EPERM', 'EBUSY', 'EACCES']) vi.mocked(rename).mockRejectedValueOnce(failure(code));
  await writeAtomically(path, 'new');
  expect(readFileSync(path, 'utf8')).toBe('new');
});

test('it gives up in the end, and leaves the old file', async () => {
  vi.mocked(rename).mockRejectedValue(failure('EBUSY'));
  await expect(writeAtomically(path, 'new')).rejects.toThrow('another program is using it');
  expect(readFileSync(path, 'utf8')).toBe('old');
});

test('what the other program wrote meanwhile is not replaced', async () => {
  vi.mocked(rename).mockImplementationOnce(async () => {
    writeFileSync(path, 'theirs');
    throw failure('EPERM');
  });
  await expect(writeAtomically(path, 'new', await fileStamp(path))).rejects.toThrow(ChangedMeanwhile);
  expect(readFileSync(path, 'utf8')).toBe('theirs');
});
