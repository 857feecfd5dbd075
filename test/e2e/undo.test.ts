// Undo in the notes, and reopening what was closed.
import axe from 'axe-core';
import { describe, expect, test } from 'vitest';
import { hosts } from './support/app';
import {
  button,
  fieldBox,
  fileCommand,
  heading,
  listed as listedIn,
  openField,
  readNotes,
  settled,
  spoken,
  survey,
  writeNotes,
} from './support/page';
import { eachAfresh } from './support/shared-app';
import { autosaved, workspaceFile } from './support/workspace';

let app;

const notesBox = () => app.page.getByRole('textbox', { name: 'Notes' });
const notes = () => readNotes(app.page);
const closeButtons = () => app.page.getByRole('navigation').getByRole('button', { name: /^Close / });
const listed = () => listedIn(app.page);
const show = (name) => app.page.getByRole('navigation').getByTitle(name, { exact: true }).first().click();

async function press(...keys) {
  for (const key of keys) await app.page.keyboard.press(key);
}

async function typeNotes(text) {
  await notes();
  await notesBox().click();
  // In one piece: keys that come over a second apart, as they can on a busy machine, are undone apart.
  await app.page.keyboard.insertText(text);
}

async function notesOnTwoFields() {
  await typeNotes('seven');
  await openField(app.page, '182');
  await typeNotes('other');
  await show('ℚ(∛7)');
  await notesBox().click();
}

describe.each(hosts)('in $name', ({ name, launch }) => {
  const reopenKeys = name === 'Electron' ? 'Control+Shift+T' : 'Alt+Shift+T';
  const restart = eachAfresh((shared) => (app = shared), launch);
  const onDesktop = test.runIf(name === 'Electron');

  test('the notes of each item have their own undo', async () => {
    await notesOnTwoFields();
    await press('Control+z', 'Control+z');
    expect(await notes()).toBe('');
    await press('Control+Shift+z', 'Control+Shift+z');
    expect(await notes()).toBe('seven');
    await show('ℚ(∛182)');
    expect(await notes()).toBe('other');
    await notesBox().press('Control+z');
    expect(await notes()).toBe('');
    await press('Control+y');
    expect(await notes()).toBe('other');
  });

  test('undo outside the notes changes no item that is not showing', async () => {
    const { page } = app;
    await show('Equations');
    const d = page.getByRole('textbox', { name: 'Equation', exact: true });
    await d.press('ControlOrMeta+a');
    await page.keyboard.type('x+y=94');
    await press('Enter');
    await show('ℚ(∛7)');
    await notesOnTwoFields();
    for (const key of ['ControlOrMeta+z', 'ControlOrMeta+Shift+z']) {
      for (let i = 0; i < 8; i++) {
        await fieldBox(page).press(key);
        expect(['seven', '']).toContain(await notes());
      }
      await show('Equations');
      expect(await d.inputValue()).toBe('x+y=94');
      await show('ℚ(∛182)');
      expect(await notes()).toBe('other');
      await show('ℚ(∛7)');
    }
  });

  test('a closed survey and closed notes come back after a restart', async () => {
    await writeNotes(app.page, 'Three rings');
    await openField(app.page, '11');
    await survey(app.page, 2, 30);
    const before = await listed();
    await closeButtons().last().click();
    await closeButtons().first().click();
    expect(await listed()).toEqual(['ℚ(∛11)']);
    await (name === 'Electron' ? restart() : app.page.reload());
    await button(app.page, 'File').click();
    await app.page.getByRole('group', { name: 'Recently closed' }).waitFor();
    await app.page.evaluate(axe.source);
    expect((await app.page.evaluate(() => window.axe.run('.bar'))).violations).toEqual([]);
    await app.page.getByRole('button', { name: /^Reopen.*2.*30/ }).click();
    await expect.poll(() => spoken(app.page, 'main')).toContain('25 fields');
    await press(reopenKeys);
    expect([await heading(app.page), await notes()]).toEqual(['ℚ(∛7)', 'Three rings']);
    await press(reopenKeys);
    expect(await listed()).toEqual(before);
  });

  onDesktop('a field that was opened afresh is not restored twice, and keeps both notes', async () => {
    const { page } = app;
    await writeNotes(page, 'Old');
    await button(page, 'Close ℚ(∛7)').click();
    await openField(page, '7');
    await writeNotes(page, 'New');
    await press(reopenKeys, reopenKeys);
    expect([await listed(), await notes()]).toEqual([['ℚ(∛7)'], 'Old\n\nNew']);
  });

  onDesktop('the Edit menu undoes in the notes and in the Field box', async () => {
    await notesOnTwoFields();
    await app.menu('undo');
    await expect.poll(notes).toBe('');
    await app.menu('redo');
    await expect.poll(notes).toBe('seven');
    await fieldBox(app.page).pressSequentially('5');
    await app.menu('undo');
    await expect.poll(() => fieldBox(app.page).inputValue()).toBe('');
    expect(await notes()).toBe('seven');
  });

  onDesktop('an item is restored into another workspace that uses its id, and survives a kill', async () => {
    await app.open(workspaceFile('one', [{ text: '5', notes: 'From one' }]));
    await button(app.page, 'Close ℚ(∛5)').click();
    await app.opening([workspaceFile('two', [{ text: '2' }])], () => fileCommand(app.page, 'Open…'));
    await button(app.page, 'Don’t save').click();
    await expect.poll(listed).toEqual(['ℚ(∛2)']);
    await app.menu('reopen');
    await autosaved(app, 'two.minima', 'From one');
    await restart({ kill: true });
    await settled(app.page);
    expect([await listed(), await notes()]).toEqual([['ℚ(∛5)', 'ℚ(∛2)'], 'From one']);
  });
});
