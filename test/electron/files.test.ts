import { spawnSync } from 'node:child_process';
import {
  chmodSync,
  lstatSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  truncateSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, describe, expect, test } from 'vitest';
import { readWhole, writeAtomically } from '../../electron/files';

let folder, path;
beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'minima-files-'));
  writeFileSync((path = join(folder, 'a.minima')), 'old');
});
afterEach(() => {
  chmodSync(folder, 0o700);
  rmSync(folder, { recursive: true });
});

test('writes land in the order asked', async () => {
  await Promise.all([writeAtomically(path, 'x'.repeat(5e6)), writeAtomically(path, 'last')]);
  expect(readFileSync(path, 'utf8')).toBe('last');
  expect(readdirSync(folder)).toEqual(['a.minima']);
});

test('a missing file and a huge one are refused by name', async () => {
  await expect(readWhole(join(folder, 'b.minima'))).rejects.toThrow(
    'Could not read b.minima: there is no such file',
  );
  truncateSync(path, 300 * 2 ** 20);
  await expect(readWhole(path)).rejects.toThrow('a.minima is larger than 256 MB');
});

describe.skipIf(process.platform === 'win32')('against the system', () => {
  /** Saves 4 MB from another process, which gives up root first, since root may write anywhere. */
  function saveUnder(limits, contents = "'x'.repeat(4e6)") {
    const script = `
      const { writeAtomically } = await import(${JSON.stringify(new URL('../../electron/files.ts', import.meta.url).href)});
      if (process.getuid() === 0) process.setuid(65534);
      await writeAtomically(process.argv[1], ${contents}).catch((error) => console.log(error.message));`;
    const node = [process.execPath, '--import', 'tsx', '--input-type=module', '-e', script, path];
    return spawnSync('sh', ['-c', `trap '' XFSZ; ${limits} exec "$@"`, 'sh', ...node], {
      encoding: 'utf8',
    }).stdout.trim();
  }

  test.each([
    ['a write that stops half way', 0o777, 0o666, 'ulimit -f 2000;', 'it is larger than the system allows'],
    ['a read-only folder', 0o555, 0o666, '', 'permission was denied'],
    ['a read-only file', 0o777, 0o444, '', 'permission was denied'],
  ])('%s gives a message, and leaves the old file alone', (_, folderMode, fileMode, limits, cause) => {
    chmodSync(path, fileMode);
    chmodSync(folder, folderMode);
    expect(saveUnder(limits)).toBe(`Could not save a.minima: ${cause}.`);
    expect(readFileSync(path, 'utf8')).toBe('old');
    expect(readdirSync(folder)).toEqual(['a.minima']);
  });

  test('a write in pieces that stops in the last one leaves the old file too', () => {
    chmodSync(path, 0o666);
    chmodSync(folder, 0o777);
    expect(saveUnder('ulimit -f 2000;', '[Buffer.alloc(10), Buffer.alloc(4e6)]')).toMatch(
      /larger than the system/,
    );
    expect(readFileSync(path, 'utf8')).toBe('old');
  });

  test('a link stays a link, and a private file private', async () => {
    chmodSync(path, 0o600);
    symlinkSync(path, join(folder, 'link'));
    await writeAtomically(join(folder, 'link'), 'new');
    expect(lstatSync(join(folder, 'link')).isSymbolicLink()).toBe(true);
    expect([readFileSync(path, 'utf8'), statSync(path).mode & 0o777]).toEqual(['new', 0o600]);
  });
});
