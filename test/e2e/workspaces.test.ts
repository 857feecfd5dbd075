import { copyFileSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { electronPath, hosts, root, sandboxFlags, temporaryFolder } from './support/app';
import {
  button,
  fileCommand,
  heading,
  openField,
  readNotes,
  spoken,
  survey,
  writeNotes,
} from './support/page';
import { eachAfresh } from './support/shared-app';
import { autosaved, workspaceFile } from './support/workspace';

let app;

const NOTES = '<img src=x onerror="document.title=1"> $\\def\\x{\\x}\\x$ =HYPERLINK("a") "\u2028';
const alert = () => app.page.getByRole('alert').last().innerText();

/** Lets go just as the pointer reaches another element, which then hears `dragenter` and no `dragover`. */
async function drop(path) {
  const session = await app.page.context().newCDPSession(app.page);
  const data = { items: [], files: [path], dragOperationsMask: 1 };
  for (const [type, x] of Object.entries({ dragEnter: 20, dragOver: 20, drop: 600 }))
    await session.send('Input.dispatchDragEvent', { type, x, y: 140, data });
}

describe.each(hosts)('in $name', ({ name, launch }) => {
  eachAfresh((shared) => (app = shared), launch);
  /** These do not depend on the host. */
  const inOneHost = test.runIf(name === 'Electron');

  test('a workspace is saved, replaced by a new one, and opened as it was', async () => {
    const { page } = app;
    expect(await page.title()).toBe('Untitled – Minima');
    await openField(page, '11', 'Cycles');
    await page.keyboard.press('Tab');
    await page.getByRole('application', { name: 'Rings' }).press('ArrowRight');
    await writeNotes(page, NOTES);
    await expect.poll(() => page.title()).toBe('• Untitled – Minima');

    const path = join(temporaryFolder(), 'Untitled.minima');
    const saved = JSON.parse(String(await app.saving(path, () => page.keyboard.press('Control+s'))));
    expect(saved.fields[1]).toMatchObject({
      text: '11',
      notes: NOTES,
      result: { classGroup: ['2'], proof: 'proved' },
    });
    await expect.poll(() => page.title()).toBe('Untitled – Minima');

    await fileCommand(page, 'New workspace');
    await expect.poll(() => heading(page)).toBe('ℚ(∛7)');
    await app.opening([path], () => fileCommand(page, 'Open…'));
    await expect.poll(() => spoken(page, 'main')).toMatch(/^ℚ\(∛11\).*Ideal 1 of class 1/);
    expect(await readNotes(page)).toBe(NOTES);
    expect(await page.title()).toBe('Untitled – Minima');
    expect(app.errors).toEqual([]);
  });

  inOneHost('unsaved changes are asked about', async () => {
    const { page } = app;
    await writeNotes(page, 'Keep me');
    await fileCommand(page, 'New workspace');
    await page.getByRole('dialog').getByRole('button', { name: 'Cancel' }).click();
    expect(await readNotes(page)).toBe('Keep me');
    await fileCommand(page, 'New workspace');
    await button(page, 'Don’t save').click();
    await expect.poll(() => readNotes(page)).toBe('');
  });

  test('a dropped file opens, and the names in it stay text', async () => {
    const { page } = app;
    await drop(workspaceFile('dropped', [{ text: '5' }, { text: '<b>x</b>', name: NOTES }]));
    await expect.poll(() => page.title()).toBe('dropped – Minima');
    await page.getByRole('button', { name: /^<img/ }).click();
    await page.getByRole('alert').waitFor();
    expect(await heading(page)).toContain('<img src=x onerror=');
    expect(await page.locator('main img, main b, nav li img').count()).toBe(0);
    expect(app.errors).toEqual([]);
  });

  test('a dropped file of another kind gets a message', async () => {
    await drop(join(root, 'README.md'));
    await expect.poll(alert).toMatch(/README\.md is not a workspace/);
    expect(await heading(app.page)).toBe('ℚ(∛7)');
  });

  inOneHost('a damaged or newer file gets a message, and the workspace stays', async () => {
    const { page } = app;
    const path = workspaceFile('odd', [{ text: '5' }]);
    const text = readFileSync(path, 'utf8');
    for (const [content, cause] of [
      [text.slice(0, 40), /odd\.minima.*cut short/],
      [text.replace('"version":1', '"version":2'), /odd\.minima.*newer Minima/],
    ]) {
      writeFileSync(path, content);
      await app.opening([path], () => fileCommand(page, 'Open…'));
      await expect.poll(alert).toMatch(cause);
      expect(await heading(page)).toBe('ℚ(∛7)');
    }
  });

  inOneHost('the version 1 fixture opens whole', async () => {
    const { page } = app;
    const path = join(temporaryFolder(), 'version-1.minima');
    copyFileSync(join(root, 'test/fixtures/version-1.minima'), path);
    await app.opening([path], () => fileCommand(page, 'Open…'));
    await expect.poll(() => spoken(page, 'main')).toMatch(/^ℚ\(∛7\).*Ideal 1 of class g/);
    expect(await readNotes(page)).toBe('Three rings: 2, 3 and 3 ideals.');
    expect(await spoken(page, 'nav')).toContain('C₁₅ (GRH)');
    await page
      .getByRole('navigation')
      .getByRole('button', { name: /^[^C].*2.*30/ })
      .click();
    await expect.poll(() => spoken(page, 'main')).toContain('10 of 25 fields');
    expect(app.errors).toEqual([]);
  });
});

describe('on the desktop', () => {
  const restart = eachAfresh((shared) => (app = shared));

  test('quitting at once loses nothing, and Save then goes to the same file', async () => {
    const path = workspaceFile('mine', [{ text: '5' }]);
    await app.open(path);
    await expect.poll(() => heading(app.page)).toBe('ℚ(∛5)');
    await writeNotes(app.page, 'Last words');
    await restart();
    expect(await app.page.title()).toBe('• mine – Minima');
    await app.menu('save');
    await expect.poll(() => readFileSync(path, 'utf8')).toContain('Last words');
  });

  test('a survey of several blocks is autosaved whole after a later change, and comes back after a kill', async () => {
    await survey(app.page, 2, 3000);
    const caption = () => app.page.getByRole('status').filter({ hasText: 'fields' }).innerText();
    await expect.poll(caption).toBe('2,495 fields');
    for (const notes of ['First note', 'Second note']) {
      await writeNotes(app.page, notes);
      await autosaved(app, notes);
    }
    const [{ state }] = JSON.parse(readFileSync(join(app.userData, 'autosave.minima'), 'utf8')).documents;
    expect(state.results.length).toBeGreaterThan(1);
    await restart({ kill: true });
    await expect.poll(caption).toBe('2,495 fields');
    expect(await readNotes(app.page)).toBe('Second note');
  });

  test('recent files are in the menu, after a restart too', async () => {
    const path = workspaceFile('recent', [{ text: '5' }]);
    await app.open(path);
    await expect.poll(() => heading(app.page)).toBe('ℚ(∛5)');
    await app.menu('new');
    await expect.poll(() => heading(app.page)).toBe('ℚ(∛7)');
    await restart();
    await app.inMain(
      ({ Menu }) => void Menu.getApplicationMenu().getMenuItemById('recent').submenu.items[0].click(),
    );
    await expect.poll(() => app.page.title()).toBe('recent – Minima');
  });

  test('a second instance hands its file to the first, and ends', async () => {
    const env = { ...process.env, MINIMA_USER_DATA: app.userData };
    const second = spawn(
      electronPath(),
      [join(root, 'dist/electron'), ...sandboxFlags, workspaceFile('second', [{ text: '5' }])],
      {
        env,
        stdio: 'ignore',
      },
    );
    expect(await once(second, 'exit')).toEqual([0, null]);
    await expect.poll(() => app.page.title()).toBe('second – Minima');
  });

  test('a newer file is not overwritten, even when it is chosen in Save As', async () => {
    const path = join(temporaryFolder(), 'newer.minima');
    const newer = '{"format":"minima-workspace","version":9}';
    writeFileSync(path, newer);
    await app.chooseToSave(path);
    await app.menu('saveAs');
    await expect.poll(alert).toMatch(/not overwritten.*newer Minima/);
    expect(readFileSync(path, 'utf8')).toBe(newer);
  });

  test('a damaged autosave is set aside, with a message', async () => {
    const { userData } = app;
    await restart({ meanwhile: () => writeFileSync(join(userData, 'autosave.minima'), '{"format":') });
    await expect.poll(alert).toMatch(/autosave.*cut short.*kept in/);
    const kept = readdirSync(userData).find((name) => name.startsWith('unreadable'));
    expect(readFileSync(join(userData, kept), 'utf8')).toBe('{"format":');
    await expect.poll(() => existsSync(join(userData, 'autosave.minima'))).toBe(true);
  });
});
