import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { workspaceAmong } from '../../electron/arguments';

const folder = resolve('somewhere');
const path = resolve(folder, 'é #1 100%.minima');

test.each([
  [['é #1 100%.minima', '--flag'], path],
  [['first.minima', pathToFileURL(path).href], path],
  [['a%20b.minima'], resolve(folder, 'a%20b.minima')],
  [['notes.txt', 'file:///%2F%'], null],
])('%j names %s', (args, expected) => {
  expect(workspaceAmong(['program.minima', ...args], folder)).toBe(expected);
});
