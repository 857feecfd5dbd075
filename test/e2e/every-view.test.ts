// A workspace that the first release saved, with every tab and tool in use, still shows all that it held.
import { copyFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { root, temporaryFolder } from './support/app';
import { button, readNotes, settled, spoken } from './support/page';
import { eachAfresh } from './support/shared-app';

let app, page;
eachAfresh((shared) => ({ page } = app = shared));

const FIXTURE = join(root, 'test/fixtures/every-view.minima');

const shows = (pattern) => expect.poll(() => spoken(page, 'main')).toMatch(pattern);

async function visit(entry, tab) {
  await page.getByRole('navigation').getByTitle(entry).first().click();
  if (tab) await page.getByRole('tab', { name: tab, exact: true }).click();
  await settled(page);
}

test('every field, survey and tool opens as it was left, and saving again drops nothing', async () => {
  const path = join(temporaryFolder(), 'every-view.minima');
  copyFileSync(FIXTURE, path);
  await app.open(path);
  await page.getByRole('img', { name: /^Reduced forms of discriminant −47/ }).waitFor();

  await visit('ℚ(∛7)', 'Ideals');
  await shows(/The power.*principal.*Generator ?1 \+ α.*times a unit of norm 1/);
  await visit('ℚ(∛7)', 'Approximation');
  expect(await page.getByRole('checkbox', { name: /log/i }).isChecked()).toBe(true);
  await visit('ℚ(∛65)', 'Cycles');
  await shows(/Multiplying by I/);
  expect(await readNotes(page)).toBe('Six times three.');
  await visit('ℚ(∛47)', 'Norm sequence');
  expect(await page.getByRole('row', { selected: true }).getByRole('gridcell').first().innerText()).toBe('3');
  await visit('50x + 7', 'Cycles');
  await shows(/Ideal 10 of class 1/);
  await visit('ℚ(√79)', 'Cycles');
  await button(page, 'Its continued fraction').click();
  await shows(/√79\)\/\d+ = \[.*Ideal 0 of class g/);

  await visit(/2.*120/);
  await shows(/16 of 100 fields h: >3/);
  expect(await page.getByRole('combobox', { name: 'Where', exact: true }).inputValue()).toBe(
    '3 | h and r != 0',
  );
  await page.getByRole('img', { name: 'h*r against m' }).waitFor();
  await visit(/2.*60/);
  expect(await page.getByRole('combobox', { name: 'Group by', exact: true }).inputValue()).toBe('omega(m)');

  for (const [tool, pattern] of Object.entries({
    'Side by side': /ℚ\(∛11\)/,
    Equations: /\(2, −1\), \(4, 3\)/,
    'Continued fractions': /\[2; 1, 1, 1, 11\]/,
    'Square roots mod p': /10, 39/,
    Interleaving: /sequence 2 .* period 5/,
    'Quadratic forms': /C₃ × C₃/,
  })) {
    await visit(tool);
    await shows(pattern);
  }

  const settingsIn = (text) =>
    ['fields', 'documents', 'tools'].flatMap((kind) =>
      JSON.parse(text)[kind].map(({ settings }) => settings),
    );
  const saved = await app.saving(join(temporaryFolder(), 'again.minima'), () => app.menu('saveAs'));
  expect(settingsIn(String(saved))).toMatchObject(settingsIn(readFileSync(FIXTURE, 'utf8')));

  await visit('ℚ(√−47)', 'Overview');
  await button(page, 'List and compose the forms').click();
  await shows(/5 reduced forms.*\(3, -?−?1, 4\)·\(/);
});
