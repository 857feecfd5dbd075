// The class group as a picture, ideals with their classes, and cubic orders in the window.
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { launchDesktop, removeTemporaryFolders, temporaryFolder } from './support/app';
import { button, exportAs, heading, openField, settled, spoken } from './support/page';

let app, page;
beforeAll(async () => {
  app = await launchDesktop();
  page = app.page;
  await app.resize(1360, 900);
});
afterAll(async () => {
  await app.close();
  removeTemporaryFolders();
  expect(app.errors).toEqual([]);
});

const rings = () => page.getByRole('img', { name: /^Ring of class/ });
const inspector = () => spoken(page, '[aria-label="Chosen ideal"]');
const tab = async (name) => {
  await page.getByRole('tab', { name, exact: true }).click();
  await settled(page);
};
async function enter(name, text) {
  await page.getByRole('textbox', { name, exact: true }).fill(text);
  await page.keyboard.press('Enter');
  await settled(page);
}

test('C₃ × C₃ × C₃ is three blocks of three rows, on the screen and in an export', async () => {
  await openField(page, '182', 'Cycles');
  const heights = await rings().evaluateAll((all) =>
    all.map((ring) => ring.querySelector('circle').cy.baseVal.value),
  );
  expect(heights.map((y) => [...new Set(heights)].indexOf(y)).join('')).toBe('000111222'.repeat(3));
  const svg = String(
    await app.saving(join(temporaryFolder(), 'rings.svg'), () => exportAs(page, /Export\srings/, 'SVG')),
  );
  const heightOf = (name) => new RegExp(`y="([\\d.]+)"[^>]*>${name}<`).exec(svg)[1];
  expect(['g₁²', 'g₃', 'g₂'].map((name) => heightOf(name) === heightOf('g₁'))).toEqual([true, true, false]);
  expect(svg).toContain('cosets of ⟨g₁⟩');
});

test('multiplying by an ideal moves every ring, and repeated products come round', async () => {
  await openField(page, '7', 'Ideals');
  expect(await page.getByRole('textbox', { name: 'Ideal I' }).inputValue()).toBe('(2, 1 + α)');
  await button(page, 'Class g: show on its ring').click();
  await expect.poll(inspector).toContain('Ideal 1 of class g');
  await button(page, 'Multiply').click();
  await expect.poll(inspector).toContain('reduced, in class g²');
  await expect
    .poll(() => rings().evaluateAll((all) => all.map((ring) => /carried to (\S+)/.exec(ring.ariaLabel)?.[1])))
    .toEqual(['g', 'g²', '1']);
  await button(page, 'Use IJ as J').click();
  await expect.poll(inspector).toContain('reduced, in class 1');
  await button(page, 'Multiply').click();
  await expect.poll(inspector).toContain('of class g²');
});

test('the ideals of a norm go to the calculator, and an element is described', async () => {
  await openField(page, '7', 'Ideals');
  await page.getByRole('combobox', { name: 'Which ideals' }).selectOption('norm');
  await enter('Ideals of norm', '8');
  await page.getByRole('gridcell', { name: '(2, 1 + α)³' }).click();
  await expect.poll(() => spoken(page, 'main')).toMatch(/Generator ?1 \+ α/);
  await enter('Ideals of norm', '13');
  expect(await spoken(page, 'main')).toContain('There is no such ideal');
  await enter('Ideal I', '2-x');
  expect(await spoken(page, '[aria-label="The element"]')).toMatch(/a unit.*Inverse ?4 \+ 2α \+ α²/);
});

test('a prime factor opens on its torus', async () => {
  await openField(page, 'x^3-100x-1', 'Ideals');
  await page.getByRole('button', { name: /: show on its torus/ }).click();
  await expect.poll(() => page.getByRole('tab', { selected: true }).innerText()).not.toBe('Ideals');
  await expect.poll(inspector).toContain('of class g²');
});

test('a long cycle is walked backwards', async () => {
  await openField(page, '10^12+39', 'Cycles');
  await button(page, 'Back 100').click();
  await expect.poll(() => page.getByRole('gridcell').first().innerText()).toMatch(/^−10\d\./);
});

test('an order shows its Picard group and conductor, and links to the maximal order', async () => {
  await openField(page, 'Z[cbrt(28)]', 'Cycles');
  expect(await rings().count()).toBe(6);
  await tab('Ideals');
  expect(await spoken(page, 'main')).toMatch(/Picard group C₆.*not invertible/);
  await tab('Overview');
  expect(await spoken(page, 'main')).toMatch(/with index 6 ?Conductor/);
  await button(page, 'ℚ(∛28)').click();
  await expect.poll(() => heading(page)).toBe('ℚ(∛28)');
});

test('in a small window the rings keep their labels', async () => {
  await app.resize(1024, 700);
  await openField(page, '7', 'Cycles');
  await page.getByRole('application', { name: 'Rings' }).press('0');
  await settled(page);
  expect(await rings().last().locator('text').allTextContents()).toEqual(
    expect.arrayContaining(['5', '12', '2']),
  );
  await openField(page, '105', 'Cycles');
  const labels = await rings().evaluateAll((all) => all.map((ring) => ring.querySelectorAll('text').length));
  expect(labels.map((count) => count > 8)).toEqual(Array(6).fill(true));
});

test('in ℚ(√79) no formula lies over a tab, and the approximations are to √79 alone', async () => {
  await app.resize(1280, 800);
  await openField(page, 'sqrt(79)', 'Ideals');
  const covered = await page.getByRole('tab').evaluateAll(
    (tabs) =>
      tabs.filter((tab) => {
        const { left, top, width, height } = tab.getBoundingClientRect();
        for (let x = 1; x < width - 1; x += 2)
          for (let y = 1; y < height - 1; y++)
            if (document.elementFromPoint(left + x, top + y).closest('.math')) return true;
        return false;
      }).length,
  );
  expect(covered).toBe(0);
  await tab('Approximation');
  expect(await page.getByRole('region', { name: /^Approximations to/ }).count()).toBe(1);
});
