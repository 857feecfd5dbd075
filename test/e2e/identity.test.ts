// Knowing which field it is: in the Field box, Overview, Side by side and Browse.
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { launchDesktop, removeTemporaryFolders } from './support/app';
import { button, fieldBox, heading, openField, spoken, typeField } from './support/page';

let app, page;
beforeAll(async () => ({ page } = app = await launchDesktop()));
afterEach(() => expect(app.errors).toEqual([]));
afterAll(() => app.close().then(removeTemporaryFolders));

const main = () => spoken(page, 'main');

test('a pure cubic field in disguise keeps its root, and links to its name', async () => {
  await openField(page, 'x^3-3x^2+3x-8', 'Overview');
  expect(await spoken(page, '#field-reading')).toContain('The same field as ℚ(∛7)');
  expect(await main()).toMatch(/Canonical ?x³ − 7.*ℚ\(∛7\), with ∛7 = −1 \+ α/);
  await page.getByRole('main').getByRole('button', { name: 'ℚ(∛7)' }).click();
  await expect.poll(() => heading(page)).toBe('ℚ(∛7)');
});

test('a label opens its field, or offers those of its discriminant to the keyboard', async () => {
  await openField(page, '3.1.23.1');
  expect(await heading(page)).toBe('ℚ[x]/(x³ − x² + 1)');
  await fieldBox(page).fill('3.1.972.1');
  await button(page, 'x³ − 12').waitFor();
  for (const key of ['Enter', 'Tab', 'Enter']) await page.keyboard.press(key);
  await expect.poll(() => heading(page)).toBe('ℚ(∛12)');
  await typeField(page, '4.0.117.1');
  await expect.poll(() => spoken(page, '#field-reading')).toContain('Type the polynomial');
});

test('Side by side gives the verdict, with the map', async () => {
  await button(page, 'Side by side').click();
  const enter = async (left, right) => {
    for (const [name, text] of Object.entries({ 'Left side': left, 'Right side': right })) {
      await page.getByRole('textbox', { name }).fill(text);
      await page.keyboard.press('Enter');
    }
  };
  await enter('x^3-3x^2+3x-8', '7');
  await expect.poll(() => spoken(page, '[aria-label="Verdict"]')).toMatch(/the same field.*x ↦ x \+ 1/);
  await enter('6', '12');
  await expect.poll(() => spoken(page, '[aria-label="Verdict"]')).toMatch(/different fields.*−972/);
});

test('Browse lists the 127 complex cubic fields of discriminant above −1000', async () => {
  await button(page, 'New survey').click();
  await page.getByRole('combobox', { name: 'Fields' }).selectOption('cubic(D)');
  await page.getByRole('textbox', { name: 'from', exact: true }).fill('-999');
  await page.getByRole('textbox', { name: 'to', exact: true }).fill('-1');
  await button(page, 'Start').click();
  await expect.poll(main, { timeout: 60_000 }).toContain('127 fields');
});
