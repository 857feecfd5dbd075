// The scripts that run before Minima can. The mirror and the proxy are servers that this test starts.
import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';

const node = (args: string[], env = process.env): Promise<{ failed: boolean; stderr: string }> =>
  new Promise((resolve) =>
    execFile(process.execPath, args, { env }, (error, _, stderr) =>
      resolve({ failed: error !== null, stderr }),
    ),
  );

test.each([
  ['20.18.3', true],
  ['20.19.0', false],
  ['21.7.3', true],
  ['22.11.0', true],
  ['22.12.0', false],
  ['24.0.0', false],
])('Node %s is refused: %s', async (version, refused) => {
  const pretend = `Object.defineProperty(process.versions, 'node', { value: '${version}' })`;
  const { failed, stderr } = await node(['-e', `${pretend}; import('./build/check-node.js')`]);
  expect([failed, stderr.includes(`This is ${version}`)]).toEqual([refused, refused]);
});

describe('a download of Electron that fails', () => {
  const folder = mkdtempSync(join(tmpdir(), 'minima-download-'));
  const mirror = createServer().on('connection', (socket) => socket.on('data', () => socket.end('HTTP')));
  const proxy = createServer().on('connect', (_, socket) => socket.end('HTTP/1.1 407 Who are you\r\n\r\n'));
  const host = (server: typeof mirror): string => `127.0.0.1:${(server.address() as AddressInfo).port}`;
  beforeAll(() =>
    Promise.all([mirror, proxy].map((server) => once(server.listen(0, '127.0.0.1'), 'listening'))),
  );
  afterAll(() => {
    for (const server of [mirror, proxy]) server.close();
    rmSync(folder, { recursive: true });
  });

  // With these the installer finds neither an Electron nor a copy of its archive.
  const download = (env: object) =>
    node(['build/download-electron.js'], {
      ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !/proxy|electron/i.test(name))),
      ELECTRON_MIRROR: `https://${host(mirror)}/`,
      ELECTRON_OVERRIDE_DIST_PATH: join(folder, 'none'),
      electron_config_cache: folder,
      ...env,
    });

  test('says why', async () => {
    const { failed, stderr } = await download({});
    expect(failed).toBe(true);
    expect(stderr).toContain(`Could not reach ${host(mirror)}: `);
    expect(stderr).toMatch(/TLS|SSL/);
  });

  test.each(['HTTPS_PROXY', 'npm_config_https_proxy'])('went through the proxy in %s', async (name) => {
    const { stderr } = await download({ [name]: `http://${host(proxy)}` });
    expect(stderr).toMatch(/through the proxy: .*407/);
  });
});
