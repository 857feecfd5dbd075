import { mkdtempSync, readdirSync, readFileSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { changeSince, replaceWorkspace, revisionOf } from '../../electron/revisions';

const withNotes = (notes) =>
  Buffer.from(
    `{"format":"minima-workspace","version":1,\n"fields":[{"id":"a","text":"7","notes":"${notes}"}]}\n`,
  );
const [base, mine, theirs] = ['base', 'mine', 'else'].map(withNotes);
const isBase = (revision) => revision === revisionOf(base);

let folder, path;
beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'minima-revisions-'));
  writeFileSync((path = join(folder, 'a.minima')), base);
  utimesSync(path, 1000, 1000);
});
afterEach(() => rmSync(folder, { recursive: true }));

test('a new time or new line ends are no change', async () => {
  writeFileSync(path, String(base).replaceAll('\n', '\r\n'));
  expect(await changeSince(path, revisionOf(base))).toBeNull();
  expect(await replaceWorkspace(path, mine, isBase)).toBe(revisionOf(mine));
  expect(readFileSync(path)).toEqual(mine);
});

test('new contents of the same size and time are a change, and stay', async () => {
  writeFileSync(path, theirs);
  utimesSync(path, 1000, 1000);
  expect(await changeSince(path, revisionOf(base))).toMatchObject({ path, revision: revisionOf(theirs) });
  expect(await replaceWorkspace(path, mine, isBase)).toBeNull();
  expect(readFileSync(path)).toEqual(theirs);
});

test('a change between the check and the write stays too', async () => {
  const overtaken = (revision) => (writeFileSync(path, theirs), isBase(revision));
  expect(await replaceWorkspace(path, mine, overtaken)).toBeNull();
  expect([readFileSync(path), readdirSync(folder)]).toEqual([theirs, ['a.minima']]);
});

test('a missing file is reported, and can be written again', async () => {
  rmSync(path);
  expect(await changeSince(path, revisionOf(base))).toBe('missing');
  expect(await replaceWorkspace(path, mine, isBase)).toBe(revisionOf(mine));
});

test('a file in the middle of a merge is never replaced', async () => {
  writeFileSync(path, `<<<<<<< HEAD\n${base}=======\n${theirs}>>>>>>> other\n`);
  await expect(replaceWorkspace(path, mine, () => true)).rejects.toThrow(/not overwritten.*conflict markers/);
});
