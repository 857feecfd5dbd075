import { expect, test } from 'vitest';
import { button, openExample, openField, settled, spoken } from './support/page';
import { eachAfresh } from './support/shared-app';

let page;
const restart = eachAfresh((app) => ({ page } = app));

const tourOf = (page) => page.getByRole('region', { name: 'Tour' });

test('the first start offers the tour, whose steps show what they speak of', async () => {
  const inspector = () => spoken(page, '[aria-label="Chosen ideal"]');
  await button(page, 'Take the tour').click();
  await expect.poll(inspector).toMatch(/\[2, ?1 \+ α, ?1 \+ α²\]/);
  expect(await spoken(page, '[aria-label="Tour"]')).toContain('1 of 5');
  await page.keyboard.press('Enter');
  await page.keyboard.press('Enter');
  await expect.poll(inspector).toContain('Ideal 0 of class 1');
  await settled(page);
  await page.keyboard.press('ArrowRight');
  await expect.poll(inspector).toContain('Ideal 1 of class 1');
  await page.keyboard.press('Enter');
  await page.keyboard.press('Enter');
  await page.getByRole('img', { name: /^Ring of class g²: 3 ideals, carried to 1/ }).waitFor();
  await button(page, 'Finish').click();
  expect(await tourOf(page).count()).toBe(0);

  await openExample(page, 'A first tour');
  await tourOf(page).waitFor();
  await page.keyboard.press('Escape');
  expect(await tourOf(page).count()).toBe(0);
});

test.each([
  ['declined it', (page) => button(page, 'No, thanks').click()],
  ['ignored it', (page) => openField(page, '11').then(() => openField(page, '7'))],
])('someone who %s is not asked again', async (_, act) => {
  await act(page);
  await restart();
  await page.getByRole('tab', { name: 'Overview', selected: true }).waitFor();
  expect(await tourOf(page).count()).toBe(0);
});
