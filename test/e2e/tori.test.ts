import { join } from 'node:path';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { launchDesktop, removeTemporaryFolders, temporaryFolder } from './support/app';
import { button, exportAs, openField, settled, spoken } from './support/page';

let app, page;
beforeAll(async () => {
  ({ page } = app = await launchDesktop());
  await app.resize(1360, 900);
});
afterEach(() => expect(app.errors.splice(0)).toEqual([]));
afterAll(() => app.close().then(removeTemporaryFolders));

const torus = () => page.getByRole('application', { name: 'Torus' });
const chosen = () => spoken(page, '[aria-label="Chosen ideal"] h2');
const painted = () =>
  torus()
    .locator('canvas')
    .evaluate((canvas) => canvas.toDataURL());
const tabs = () => page.getByRole('tab').allInnerTexts();

test('a tile, the table and the inspector choose one ideal, and keys walk to a neighbour', async () => {
  await openField(page, 'x^3-x^2-50x+7', 'Cycles');
  expect(await spoken(page, 'figure')).toContain('43 reduced ideals');
  expect(await tabs()).not.toContain('Norm sequence');

  const neighbours = await page.locator('[aria-label="Chosen ideal"] tbody button').allInnerTexts();
  await torus().press('ArrowRight');
  await expect.poll(chosen).not.toMatch(/^Ideal 0 /);
  expect(neighbours).toContain(/\d+/.exec(await chosen())[0]);

  const { width, height } = await torus().boundingBox();
  await torus().hover({ position: { x: 0.3 * width, y: 0.4 * height } });
  const [, number] = /ideal (\d+)/.exec(await torus().innerText());
  await torus().click({ position: { x: 0.3 * width, y: 0.4 * height } });
  await expect.poll(chosen).toMatch(`Ideal ${number} of`);
  await expect
    .poll(() => page.getByRole('row', { selected: true }).getByRole('gridcell').first().innerText())
    .toBe(number);
});

test('dragging pans without choosing, and exports are polygons', async () => {
  const [before, picture] = [await chosen(), await painted()];
  const { x, y } = await torus().boundingBox();
  await page.mouse.move(x + 500, y + 200);
  await page.mouse.down();
  await page.mouse.move(x + 60, y + 100, { steps: 5 });
  await page.mouse.up();
  await expect.poll(painted).not.toBe(picture);
  expect(await chosen()).toBe(before);

  const svg = String(
    await app.saving(join(temporaryFolder(), 'torus.svg'), () => exportAs(page, /Export\storus/, 'SVG')),
  );
  expect(svg).not.toContain('<image');
  expect(svg.match(/L[\d. ]+Z/g).length).toBeGreaterThan(43);
  expect(svg).toContain('43 reduced');
});

test('each class has its torus', async () => {
  await openField(page, 'x^4-17', 'Cycles');
  const picture = await painted();
  await page.getByRole('group', { name: 'Classes' }).getByRole('button').last().click();
  await expect.poll(chosen).toBe('Ideal 0 of class g');
  await expect.poll(painted).not.toBe(picture);
});

test('a slider moves the slice of unit rank 3', async () => {
  await openField(page, 'x^4-9x^2-3x+7', 'Cycles');
  const picture = await painted();
  await page.getByRole('slider', { name: 'Slice' }).press('PageUp');
  await expect.poll(painted).not.toBe(picture);
});

test('a large torus gives its small tiles on zooming in, and past the limit there is a patch', async () => {
  await openField(page, 'x^3-x^2-7001x+17771', 'Cycles');
  for (let i = 0; i < 3; i++) await button(page, 'Zoom out').click();
  await expect.poll(() => torus().innerText()).toContain('zoom in for the smaller tiles');
  await button(page, 'Reset').click();
  await settled(page);
  expect(await torus().innerText()).not.toContain('zoom in');

  await openField(page, 'x^3-10000019x-7654321', 'Cycles');
  expect(await spoken(page, 'main')).toMatch(/too many to list.*reduced ideals around the ring of integers/);
});

test('a totally complex quartic has rings and a norm sequence; tabs with nothing to show are not offered', async () => {
  await openField(page, 'x^4+x+1', 'Cycles');
  await page.getByRole('img', { name: 'Ring of class 1: 1 ideal' }).waitFor();
  expect(await tabs()).toContain('Norm sequence');
  await openField(page, '10^12+39');
  expect(await tabs()).toEqual(expect.arrayContaining(['Cycles']));
  expect(await tabs()).not.toContain('Norm sequence');
});

test('multiplying carries a torus onto another, and the products come round', async () => {
  const inspector = () => spoken(page, '[aria-label="Chosen ideal"]');
  await openField(page, 'x^3-x^2-50x+7', 'Cycles');
  await torus().press('PageDown');
  await expect.poll(chosen).toBe('Ideal 0 of class g');
  await button(page, 'Multiply').click();
  await expect.poll(() => spoken(page, 'figure')).toContain('Class g is carried onto 1');
  await expect.poll(() => torus().locator('text').allTextContents()).toEqual(['I = J', 'IJ']);
  expect(await spoken(page, '[aria-label="Classes"]')).toMatch(/1 → g ?g → 1/);
  await expect.poll(() => torus().locator('canvas').count()).toBe(2);
  await button(page, 'Use IJ as J').click();
  await expect.poll(inspector).toMatch(/reduced, in class g /);
});

test('a field of degree 8 is offered no picture that it does not have', async () => {
  await openField(page, 'Q(zeta_15)', 'Overview');
  expect(await tabs()).not.toContain('Cycles');
  await page.getByRole('tab', { name: 'Ideals' }).click();
  await settled(page);
  expect(await spoken(page, 'main')).not.toMatch(/its (ring|torus)|view failed/);
});

test('a quintic field has the picture of its group, whose primes open in the calculator', async () => {
  await openField(page, 'root(11, 5)', 'Overview');
  expect(await page.getByRole('group', { name: /^Class / }).count()).toBe(5);
  await page.getByRole('group', { name: 'Class g²', exact: true }).getByRole('button').first().click();
  await expect.poll(() => spoken(page, '[aria-label="The ideal"]')).toMatch(/Class ?g², of order 5/);
});
