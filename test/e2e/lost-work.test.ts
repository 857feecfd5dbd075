// Nothing that was typed, named or proved goes without a word.
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { launchBrowser, started, temporaryFolder } from './support/app';
import {
  button,
  fileCommand,
  heading,
  listed,
  openField,
  readNotes,
  settled,
  spoken,
  writeNotes,
} from './support/page';
import { eachAfresh } from './support/shared-app';
import { workspaceFile } from './support/workspace';

let app, page;
const take = (shared) => ({ page } = app = shared);
const shows = (title) => expect.poll(() => heading(page)).toBe(title);
const box = (name) => page.getByRole('textbox', { name, exact: true });
const tab = (name) => page.getByRole('tab', { name, exact: true }).click();

async function step(title) {
  await page.keyboard.press('Control+]');
  await shows(title);
}

async function reloadAtOnce() {
  await page.keyboard.type('last words');
  await page.reload();
  await started(page);
}

async function reloadKeepsTyping() {
  await writeNotes(page, '');
  await reloadAtOnce();
  expect(await readNotes(page)).toBe('last words');
  await button(page, 'Equations').click();
  await box('Equation').fill('');
  await reloadAtOnce();
  expect(await box('Equation').inputValue()).toBe('last words');
}

describe('on the desktop', () => {
  eachAfresh(take);

  test('Next field closes only a field that was stepped onto, and not typed, worked in or saved', async () => {
    await step('ℚ(∛9)');
    await step('ℚ(∛10)');
    await openField(page, '10');
    await step('ℚ(∛11)');
    await tab('Ideals');
    await box('Ideal I').fill('3, x');
    await step('ℚ(∛12)');
    await app.saving(join(temporaryFolder(), 'steps.minima'), () => app.menu('save'));
    await step('ℚ(∛13)');
    await step('ℚ(∛14)');
    expect(await listed(page)).toEqual([7, 10, 11, 12, 14].map((m) => `ℚ(∛${m})`));
  });

  test('a proof and a name are work: they are unsaved, and closing them offers Undo', async () => {
    await app.opening([workspaceFile('grh', [{ text: 'x^3-50021x-1' }, { text: '5' }])], () =>
      app.menu('open'),
    );
    await button(page, 'Prove').click();
    await button(page, 'Forget the proof').waitFor({ timeout: 120_000 });
    expect(await page.title()).toBe('• grh – Minima');
    await page.getByRole('button', { name: /^Close ℚ\[x\]/ }).click();
    await button(page, 'Undo').click();
    await button(page, 'Forget the proof').waitFor();

    await page.getByTitle('ℚ(∛5)', { exact: true }).press('F2');
    await box('New name').fill('Mine');
    await page.keyboard.press('Enter');
    await button(page, 'Close Mine').click();
    await button(page, 'Undo').click();
    expect(await listed(page)).toContain('Mine');
  });

  test('a reload at once keeps the last typing, sent or not', reloadKeepsTyping);

  test('a link from a working sets the calculator’s entry aside', async () => {
    await openField(page, '2', 'Ideals');
    await box('Ideal I').fill('5, x + 2');
    await button(page, 'Equations').click();
    await box('Equation').fill('x^3 - 2y^3 = 10');
    await page.keyboard.press('Enter');
    await page.getByRole('grid', { name: 'The ideals of norm 10' }).getByRole('button').click();
    await expect.poll(() => spoken(page, '[aria-label="The ideal"]')).toMatch(/Norm ?10/);
    await button(page, '5, x + 2').click();
    await expect.poll(() => spoken(page, '[aria-label="The ideal"]')).toMatch(/Norm ?5/);
  });

  test('the Open dialog starts beside the latest workspace', async () => {
    const path = workspaceFile('latest', [{ text: '5' }]);
    await app.opening([path], () => app.menu('open'));
    await shows('ℚ(∛5)');
    await app.inMain(({ dialog }) => {
      dialog.showOpenDialog = async (_, options) => ((globalThis.asked = options), { filePaths: [] });
    });
    await app.menu('open');
    await expect.poll(() => app.inMain(() => globalThis.asked?.defaultPath)).toBe(dirname(path));
  });
});

describe('in a browser', () => {
  eachAfresh(take, launchBrowser);

  async function newTab() {
    const other = await page.context().newPage();
    await other.goto(page.url());
    await started(other);
    return other;
  }
  async function close(other) {
    await other.close({ runBeforeUnload: true });
    await expect.poll(() => other.isClosed()).toBe(true);
  }
  const locks = () => page.evaluate(async () => (await navigator.locks.query()).held.length);

  test('a reload at once keeps the last typing, sent or not', reloadKeepsTyping);

  test('a second tab that is left open does not overwrite the newer work of the first', async () => {
    const second = await newTab();
    await writeNotes(page, 'Newer');
    await page.reload();
    await second.getByRole('tab', { name: 'Cycles' }).click();
    await second.reload();
    await page.reload();
    expect(await readNotes(page)).toBe('Newer');
    expect(await readNotes(await newTab())).toBe('Newer');
  });

  test('the work of a closed tab is offered where another tab’s is newer', async () => {
    const second = await newTab();
    await writeNotes(second, 'In the second');
    await close(second);
    await expect.poll(locks).toBe(1);
    await writeNotes(page, 'In the first');
    await page.reload();
    await button(page, 'Open it').click();
    await button(page, 'Don’t save').click();
    await expect.poll(() => readNotes(page)).toBe('In the second');
  });

  test('the browser’s Back and Forward go through the places of the page', async () => {
    await openField(page, '11');
    await button(page, 'Equations').click();
    await page.goBack();
    await shows('ℚ(∛11)');
    await page.goBack();
    await shows('ℚ(∛7)');
    await page.goForward();
    await shows('ℚ(∛11)');
  });

  test('Save as asks for a name', async () => {
    await settled(page);
    await fileCommand(page, 'Save as…');
    await box('Name').fill('My thesis');
    const [download] = await Promise.all([page.waitForEvent('download'), page.keyboard.press('Enter')]);
    expect(download.suggestedFilename()).toBe('My thesis.minima');
    expect(readFileSync(await download.path(), 'utf8')).toContain('minima-workspace');
    await expect.poll(() => page.title()).toBe('My thesis – Minima');
  });
});
