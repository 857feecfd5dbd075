// Another program changes the open file, as git or a synced folder does.
import axe from 'axe-core';
import { copyFileSync, existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { button, heading, readNotes, settled, spoken, writeNotes } from './support/page';
import { eachAfresh } from './support/shared-app';
import { workspaceFile } from './support/workspace';

let app, path;
const relaunch = eachAfresh((shared) => (app = shared));
const restart = (meanwhile) => relaunch({ meanwhile });

async function start() {
  await app.open((path = workspaceFile('shared', [{ text: '2' }, { text: '5', notes: 'Base' }])));
  await expect.poll(() => heading(app.page)).toBe('ℚ(∛2)');
  await app.page.getByRole('navigation').getByRole('button', { name: '5', exact: true }).click();
}

const onDisk = (file = path) => JSON.parse(readFileSync(file, 'utf8')).fields[1].notes;
const changeOnDisk = (notes = 'Theirs') =>
  writeFileSync(path, readFileSync(path, 'utf8').replace(`"${onDisk()}"`, `"${notes}"`));
const focus = () => app.inMain(({ BrowserWindow }) => void BrowserWindow.getAllWindows()[0].emit('focus'));
const dialog = () => app.page.getByRole('dialog', { name: /^“shared” (has|may have) changed on disk/ });
const choose = (name) => dialog().getByRole('button', { name, exact: true }).click();
const title = () => app.page.title();
const notes = () => readNotes(app.page);
const messages = () => spoken(app.page, '[aria-label="Messages"]');

const moments = {
  'at Save': () => (changeOnDisk(), app.menu('save')),
  'on focus': () => (changeOnDisk(), focus()),
  'after a restart': () => restart(changeOnDisk),
};

test.each(Object.keys(moments))('with nothing unsaved it is reloaded %s, in place', async (moment) => {
  await start();
  await moments[moment]();
  await expect.poll(notes).toBe('Theirs');
  expect([await heading(app.page), await title(), onDisk()]).toEqual(['ℚ(∛5)', 'shared – Minima', 'Theirs']);
});

test.each(Object.keys(moments))('with unsaved changes both can be kept %s', async (moment) => {
  await start();
  await writeNotes(app.page, 'Mine');
  await moments[moment]();
  const copy = path.replace('shared.', 'copy.');
  await app.saving(copy, () => choose('Keep both'));
  await expect.poll(title).toBe('copy – Minima');
  expect([onDisk(), onDisk(copy), await notes()]).toEqual(['Theirs', 'Mine', 'Mine']);
});

test('either side can be kept, and a change made during the question is asked about too', async () => {
  await start();
  await writeNotes(app.page, 'Mine');
  await moments['at Save']();
  await dialog().waitFor();
  await app.page.evaluate(axe.source);
  const { violations } = await app.page.evaluate(() => window.axe.run('dialog'));
  expect(violations).toEqual([]);
  changeOnDisk('Later');
  const first = await dialog().elementHandle();
  await choose('Keep mine');
  await first.waitForElementState('hidden');
  await dialog().waitFor();
  expect(onDisk()).toBe('Later');
  await choose('Keep mine');
  await expect.poll(onDisk).toBe('Mine');
  await expect.poll(title).toBe('shared – Minima');

  await writeNotes(app.page, 'Mine again');
  await moments['on focus']();
  await choose('Keep the file');
  await expect.poll(notes).toBe('Theirs');
  expect([await title(), onDisk()]).toEqual(['shared – Minima', 'Theirs']);
});

test('after Cancel a focus asks no more, but every way of saving does', async () => {
  await start();
  await writeNotes(app.page, 'Mine');
  await moments['on focus']();
  await choose('Cancel');
  await focus();
  await settled(app.page);
  expect(await dialog().count()).toBe(0);
  expect(await spoken(app.page, 'nav')).toContain('shared, changed on disk');
  await app.chooseToSave(path);
  for (const command of ['save', 'saveAs', 'new']) {
    await app.menu(command);
    if (command === 'new') await button(app.page, 'Save').click();
    await choose('Cancel');
  }
  expect([onDisk(), await notes()]).toEqual(['Theirs', 'Mine']);
});

test('our own saves, and line ends that git changed, are no change', async () => {
  await start();
  await writeNotes(app.page, 'First');
  await Promise.all([app.menu('save'), app.menu('save'), focus()]);
  await expect.poll(title).toBe('shared – Minima');
  await writeNotes(app.page, 'Second');
  await restart(() => writeFileSync(path, readFileSync(path, 'utf8').replaceAll('\n', '\r\n')));
  await app.menu('save');
  await expect.poll(onDisk).toBe('Second');
});

test('a file that holds the very same work is no conflict', async () => {
  await start();
  await app.page.getByRole('tablist').waitFor();
  await writeNotes(app.page, 'Mine');
  await restart(() => copyFileSync(join(app.userData, 'autosave.minima'), path));
  await expect.poll(title).toBe('shared – Minima');
  expect([await dialog().count(), await notes()]).toEqual([0, 'Mine']);
});

test('an unfinished merge is neither loaded nor overwritten, and its result is loaded', async () => {
  await start();
  const base = readFileSync(path, 'utf8');
  const merging = `<<<<<<< HEAD\n${base}\n=======\n${base}\n>>>>>>> theirs\n`;
  await restart(() => writeFileSync(path, merging));
  await expect.poll(messages).toMatch(/cannot be read.*conflict markers/);
  expect([await title(), await notes()]).toEqual(['• shared – Minima', 'Base']);
  await app.menu('save');
  await expect.poll(messages).toMatch(/was not overwritten/);
  expect(readFileSync(path, 'utf8')).toBe(merging);
  writeFileSync(path, base.replace('Base', 'Merged'));
  await focus();
  await expect.poll(notes).toBe('Merged');
  expect(await title()).toBe('shared – Minima');
  expect(await app.page.getByRole('alert').filter({ hasText: 'cannot be read' }).count()).toBe(0);
});

test('a deleted file leaves the window unsaved, and Save writes it again', async () => {
  await start();
  rmSync(path);
  await focus();
  await expect.poll(messages).toContain('shared.minima was moved or deleted');
  expect(await title()).toBe('• shared – Minima');
  await app.menu('save');
  await expect.poll(() => existsSync(path) && onDisk()).toBe('Base');
});

test('an autosave that names no revision does not overwrite its file unasked', async () => {
  await start();
  await writeNotes(app.page, 'Mine');
  await restart(() => {
    const autosave = join(app.userData, 'autosave.minima');
    writeFileSync(autosave, readFileSync(autosave, 'utf8').replace(/"revision":"\w+",/, ''));
    changeOnDisk();
  });
  expect(await dialog().innerText()).toContain('may have changed');
  await choose('Cancel');
  await app.menu('save');
  await choose('Cancel');
  expect([onDisk(), await notes()]).toEqual(['Theirs', 'Mine']);
});
