// What the page and `minima web` may not do. Every address here is a server that the test itself starts.
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createServer, request } from 'node:http';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { launchDesktop, removeTemporaryFolders, root, startWebServer, temporaryFolder } from './support/app';
import { openField } from './support/page';
import { workspaceFile } from './support/workspace';

describe('the desktop page', () => {
  let app, outside;
  const visits = [];
  const server = createServer(({ url }, response) => {
    visits.push(url);
    response.end();
  });
  beforeAll(async () => {
    await once(server.listen(0, '127.0.0.1'), 'listening');
    outside = `http://127.0.0.1:${server.address().port}/`;
    app = await launchDesktop();
  });
  afterAll(async () => {
    server.close();
    await app.close();
    removeTemporaryFolders();
  });

  const call = (name, params) =>
    app.page.evaluate(([name, params]) => window.minima.call(name, params), [name, params]);
  const canFetch = (url) =>
    app.page.evaluate(
      (url) =>
        fetch(url, { mode: 'no-cors' }).then(
          ({ status }) => status !== 404,
          () => false,
        ),
      url,
    );

  test('is sandboxed and isolated, and runs no script but its own', async () => {
    const preferences = await app.inMain(({ BrowserWindow }) =>
      BrowserWindow.getAllWindows()[0].webContents.getLastWebPreferences(),
    );
    expect(preferences).toMatchObject({ sandbox: true, contextIsolation: true, nodeIntegration: false });
    const reach = await app.page.evaluate(() => {
      document.head.append(
        Object.assign(document.createElement('script'), { textContent: 'window.ran = true' }),
      );
      return [typeof require, typeof process, typeof window.ran];
    });
    expect(reach).toEqual(['undefined', 'undefined', 'undefined']);
  });

  test('asks for nothing but its own files as it works', async () => {
    const asked = [];
    app.page.on('request', (sent) => asked.push(sent.url()));
    await app.page.reload();
    await openField(app.page, '11', 'Cycles');
    expect(asked.length).toBeGreaterThan(2);
    expect(asked.filter((url) => !url.startsWith('minima://app/'))).toEqual([]);
  });

  test('cannot read a file or reach a server', async () => {
    expect(await canFetch('minima://app/index.html')).toBe(true);
    const file = pathToFileURL(workspaceFile('private', [])).href;
    for (const url of [
      outside,
      file,
      'minima://app/..%2Felectron/main.cjs',
      'minima://app/assets/..%2F..%2Felectron%2Fmain.cjs',
    ]) {
      expect(await canFetch(url), url).toBe(false);
    }
    expect(visits).toEqual([]);
  });

  test('cannot save to a path that the user did not choose', async () => {
    const [named, chosen] = ['named', 'chosen'].map((name) => join(temporaryFolder(), `${name}.minima`));
    await app.chooseToSave(chosen);
    await call('saveWorkspace', { text: '{}', file: { name: 'named.minima', path: named }, ask: false });
    expect([existsSync(named), existsSync(chosen)]).toEqual([false, true]);
    await call('autosave', { pieces: ['{\n}'], file: { name: 'named.minima', path: named }, unsaved: true });
    expect(readFileSync(join(app.userData, 'autosave.minima'), 'utf8')).not.toContain(named);
  });

  test('has malformed and unknown calls refused', async () => {
    expect(await call('constructor', null)).toEqual({ error: 'No such call.' });
    expect(await call('saveFile', { name: 3 })).toEqual({ error: 'The call saveFile is malformed.' });
  });

  test('is the only sender that is answered', async () => {
    const answer = await app.inMain(
      async ({ BrowserWindow }, preload) => {
        const other = new BrowserWindow({ show: false, webPreferences: { preload, sandbox: true } });
        await other.loadURL('data:text/html,other');
        const outcome = await other.webContents.executeJavaScript("window.minima.call('restore', null)");
        other.destroy();
        return outcome;
      },
      join(root, 'dist/electron/preload/preload.cjs'),
    );
    expect(answer).toEqual({ error: 'Only the page may call.' });
  });

  test('cannot open a window or navigate', async () => {
    expect(await app.page.evaluate((url) => window.open(url), outside)).toBeNull();
    await app.page.evaluate((url) => void (location.href = url), outside);
    await app.page.waitForTimeout(500);
    const addresses = await app.inMain(({ BrowserWindow }) =>
      BrowserWindow.getAllWindows().map(({ webContents }) => webContents.getURL()),
    );
    expect(addresses).toEqual(['minima://app/index.html']);
    expect(visits).toEqual([]);
  });
});

describe('minima web', () => {
  let server, port;
  beforeAll(async () => {
    server = await startWebServer();
    port = Number(new URL(server.url).port);
  });
  afterAll(() => server.stop());

  async function status(path, options = {}) {
    const [response] = await once(request({ host: '127.0.0.1', port, path, ...options }).end(), 'response');
    return response.resume().statusCode;
  }

  test.runIf(process.platform === 'linux')('listens on 127.0.0.1 alone', () => {
    const listening = (table) =>
      (existsSync(table) ? readFileSync(table, 'utf8') : '')
        .split('\n')
        .map((line) => line.trim().split(/\s+/))
        .filter(([, local, , state]) => state === '0A' && parseInt(local.split(':')[1], 16) === port)
        .map(([, local]) => local.split(':')[0]);
    expect([...listening('/proc/net/tcp'), ...listening('/proc/net/tcp6')]).toEqual(['0100007F']);
  });

  test('serves its own files and nothing else', async () => {
    for (const path of [
      '/../cli/main.js',
      '/%2e%2e/cli/main.js',
      '/assets/..%2f..%2f..%2fpackage.json',
      '/%',
      '/%00',
      '/__proto__',
      '/constructor',
    ]) {
      expect(await status(path), path).not.toBe(200);
    }
    expect(await status('/', { headers: { host: 'elsewhere.example' } })).toBe(403);
    expect(await status('/', { method: 'POST' })).toBe(405);
    expect(await status('/')).toBe(200);
  });
});
