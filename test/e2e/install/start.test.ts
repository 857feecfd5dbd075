// `npm start`, with and without what a window needs.
import { spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, expect, test } from 'vitest';
import { removeTemporaryFolders, root, temporaryFolder, until } from '../support/app';

let child, output;

function start(env) {
  output = '';
  child = spawn('npm', ['start'], { cwd: root, env: { ...process.env, ...env }, detached: true });
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text));
}

afterEach(() => {
  process.kill(-child.pid, 'SIGKILL');
  removeTemporaryFolders();
});

test.each([
  ['There is no display', { DISPLAY: '', WAYLAND_DISPLAY: '' }],
  ['There is no Electron at /no-such-folder/electron', { ELECTRON_OVERRIDE_DIST_PATH: '/no-such-folder' }],
])('“%s”: it says so, and serves the browser host', async (reason, env) => {
  start(env);
  const [url] = await until(() => /http:\/\/127\.0\.0\.1:\d+\//.exec(output), 'an address', 120_000);
  expect(output).toContain(`${reason}, so Minima will run in your browser.`);
  expect(await (await fetch(url)).text()).toContain('<title>Minima</title>');
});

test('otherwise it opens the window', async () => {
  const userData = temporaryFolder();
  start({ MINIMA_USER_DATA: userData });
  await until(() => existsSync(join(userData, 'autosave.minima')), 'the page to autosave', 120_000);
  expect(output).not.toContain('in your browser');
});
