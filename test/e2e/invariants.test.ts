import { copyFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { launchDesktop, removeTemporaryFolders, root, temporaryFolder } from './support/app';
import { button, exportAs, fileCommand, openField, spoken } from './support/page';

let app, page;
beforeAll(async () => ({ page } = app = await launchDesktop()));
afterEach(() => expect(app.errors.splice(0)).toEqual([]));
afterAll(async () => {
  await app.close();
  removeTemporaryFolders();
});

const exported = async (menu, format) =>
  String(await app.saving(join(temporaryFolder(), 'export'), () => exportAs(page, menu, format)));

test('Overview gives the type with its reason, and the further invariants', async () => {
  const factors = () => spoken(page, '[aria-label="Principal factors"]');
  await openField(page, '10^12+39', 'Overview');
  expect(await factors()).toMatch(/Assumes GRH.*Type ?α.*not γ/);
  await openField(page, '10', 'Overview');
  expect(await factors()).toMatch(/β, M1.*not a minimum/);
  await openField(page, 'x^3-x^2-9*x+8', 'Overview');
  expect(await spoken(page, 'main')).toMatch(/Narrow group ?C₆/);
  await openField(page, 'x^3-x^2-2x-8', 'Overview');
  expect(await spoken(page, 'main')).toMatch(/Index divisor ?2/);
});

test('principal factors are marked on the norm sequence and the ring, also in exports', async () => {
  await openField(page, '11', 'Norm sequence');
  expect(await page.locator('.terms strong').allInnerTexts()).toEqual(['9', '3']);
  expect(await exported(/Export\stable/, 'CSV')).toMatch(/\n\d,9,.*principal factor/);
  await openField(page, '11', 'Cycles');
  expect(await page.locator('.diamond').count()).toBe(2);
  expect(await exported(/Export\srings/, 'SVG')).toContain('principal factors in diamonds');
});

test('merging says that a shard seems to be missing', async () => {
  const files = ['shard-1.csv', 'shard-2.json'].map((name) =>
    join(root, 'test/fixtures/released-results', name),
  );
  await button(page, 'New survey').click();
  await app.opening(files, () => button(page, 'Merge result files…').click());
  await page
    .getByRole('alert')
    .filter({ hasText: /one is missing/ })
    .waitFor();
});

test('a version 1 survey has its columns filled on request, and saved', async () => {
  const path = join(temporaryFolder(), 'version-1.minima');
  copyFileSync(join(root, 'test/fixtures/version-1.minima'), path);
  await app.reset();
  await app.opening([path], () => fileCommand(page, 'Open…'));
  await page
    .getByRole('navigation')
    .getByRole('button', { name: /^[^C].*2.*30/ })
    .click();
  await button(page, 'Fill the columns').click();
  await page.getByRole('grid').first().getByText('α', { exact: true }).first().waitFor();
  await expect.poll(() => spoken(page, 'main')).toContain('10 of 25 fields');
  expect(await button(page, 'Fill the columns').count()).toBe(0);
  await fileCommand(page, 'Save');
  await expect.poll(() => readFileSync(path, 'utf8')).toMatch(/,7,7,,x\^3 - 7,S3,2,\[3\],1,alpha,/);
});
