// After Cancel, after closing and from the Field box, the window goes on from where the user is.
import { expect, test } from 'vitest';
import {
  button,
  clickRepeatedly,
  heading,
  listed,
  openField,
  settled,
  spoken,
  typeField,
  watchFor,
} from './support/page';
import { eachAfresh } from './support/shared-app';
import { workspaceFile } from './support/workspace';

let app, page;
eachAfresh((shared) => ({ page } = app = shared));

const main = () => spoken(page, 'main');
const box = (name) => page.getByRole('textbox', { name, exact: true });
const focused = () =>
  page.evaluate(
    () =>
      document.activeElement.title ||
      document.activeElement.ariaLabel ||
      document.activeElement.textContent.trim().slice(0, 40),
  );

async function cancel() {
  await button(page, 'Cancel').click();
  await expect.poll(focused).toBe('Start again');
}

test('Cancel leaves the class group that is known, and Enter or the sidebar starts again', async () => {
  await app.opening([workspaceFile('slow', [{ text: '100000037', method: 'cycles' }])], () =>
    app.menu('open'),
  );
  await expect
    .poll(main, { timeout: 60_000 })
    .toMatch(/Class group C₂₂ .*Regulator [\d,.]+ .*Walking the cycles/);
  await cancel();
  expect(await main()).toMatch(/Class group C₂₂ .*Regulator.*Cancelled/);
  await typeField(page, '100000037');
  await cancel();
  await page.getByTitle('ℚ(∛100000037)', { exact: true }).click();
  await cancel();
});

test('Calculate starts again what was cancelled', async () => {
  await openField(page, '7', 'Ideals');
  await box('Ideal I').fill('(10^40+121)*(10^41+109)+x');
  await button(page, 'Calculate').click();
  await cancel();
  await button(page, 'Calculate').click();
  await button(page, 'Cancel').waitFor();
});

test('a finished walk is not done again after a look at a small field', async () => {
  await openField(page, '10000019');
  await openField(page, 'sqrt(-7)');
  const walked = await watchFor(page, 'Walking the cycles, ');
  await openField(page, '10000019');
  expect(await walked()).toBe(false);
});

test('quick clicks on × close an entry each, a double click closes one, and the focus stays in the list', async () => {
  for (const field of ['2', '182', '5', '11']) await openField(page, field);
  await clickRepeatedly(button(page, 'Close ℚ(∛7)'), 3, 220);
  expect(await listed(page)).toEqual(['ℚ(∛5)', 'ℚ(∛11)']);
  await clickRepeatedly(button(page, 'Close ℚ(∛5)'), 2, 60);
  expect(await listed(page)).toEqual(['ℚ(∛11)']);
  await expect.poll(focused).toContain('ℚ(∛11)');
  await button(page, 'Close ℚ(∛11)').press('Enter');
  await expect.poll(focused).toBe('Fields');
  expect(await heading(page)).toBe('Examples');
  await clickRepeatedly(button(page, 'New survey'), 2, 220);
  expect(await listed(page)).toHaveLength(1);
});

test('Help takes the focus, and gives it back', async () => {
  await button(page, 'Help').press('Enter');
  await expect.poll(() => spoken(page, 'dialog h1')).toBe('Guide');
  expect(await page.evaluate(() => !!document.activeElement.closest('dialog article'))).toBe(true);
  await page.keyboard.press('Escape');
  await expect.poll(focused).toMatch(/^The manual/);
});

test('the Field box solves equations, and finds definitions and pages of the manual', async () => {
  await typeField(page, 'N(x)=109');
  await expect.poll(() => heading(page)).toBe('Equations');
  await box('Field').fill('y^2=x^3-13');
  await page.getByRole('option', { name: /Solve y\^2=x\^3-13/ }).waitFor();
  await page.keyboard.press('Enter');
  await expect.poll(() => box('Equation').inputValue()).toBe('y^2=x^3-13');

  await typeField(page, 'regulator');
  await expect.poll(() => spoken(page, 'dialog h1')).toBe('Glossary');
  await page.keyboard.press('Escape');
  await box('Field').fill('command line');
  await page
    .getByRole('option', { name: /manual$/ })
    .first()
    .click();
  await expect.poll(() => spoken(page, 'dialog article')).toContain('minima');
});

test('the product on the rings says that reduced ideals stand for the calculator’s', async () => {
  await openField(page, '7', 'Ideals');
  await page.getByRole('combobox', { name: 'Operation' }).selectOption('product');
  await box('Ideal I').fill('11, 5+x');
  await box('Ideal J').fill('17, 3+x');
  await button(page, 'Calculate').click();
  await button(page, 'Show the product on the rings').click();
  await settled(page);
  const inspector = () => spoken(page, '[aria-label="Chosen ideal"]');
  expect(await inspector()).toMatch(
    /reduced ideals in the classes of the calculator’s 11, 5\+x and 17, 3\+x/,
  );
  await page.getByRole('application', { name: 'Rings' }).press('ArrowRight');
  await expect.poll(inspector).not.toContain('calculator');
});
