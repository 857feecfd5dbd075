// Every view by keyboard alone, in the real window at its smallest. Nothing here clicks.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { launchDesktop, removeTemporaryFolders, temporaryFolder } from './support/app';
import { button, fieldBox, heading, settled, spoken } from './support/page';
import { titles } from './support/views';

const MOST_STOPS = 300;

let app, page;
beforeAll(async () => {
  ({ page } = app = await launchDesktop());
  await app.resize(1024, 700);
});
afterEach(() => expect(app.errors.splice(0)).toEqual([]));
afterAll(() => app.close().then(removeTemporaryFolders));

const press = (key) => page.keyboard.press(key);

async function tabTo(target, key = 'Tab') {
  for (let stops = 0; !(await target.evaluate((element) => element === document.activeElement)); stops++) {
    expect(stops, `${target} is never reached`).toBeLessThan(MOST_STOPS);
    await press(key);
  }
}

async function typeInto(target, text) {
  await tabTo(target);
  await press('ControlOrMeta+a');
  await page.keyboard.type(text);
}

async function openFromSidebar(name) {
  await press('Control+k');
  await tabTo(page.getByRole('navigation').getByRole('button', { name, exact: true }), 'Shift+Tab');
  await press('Enter');
  await settled(page);
}

/** Tab must visit each control of the view, and bring it into sight with a ring round it. */
async function tabThrough(view) {
  await settled(page);
  await press('Control+k');
  await tabTo(page.getByRole('button', { name: 'Notes' }));
  await page.evaluate(() => void (window.visited = new Set()));
  const step = () =>
    page.evaluate(() => {
      const element = document.activeElement;
      const { top, bottom } = element.getBoundingClientRect();
      window.visited.add(element);
      const isControl = (one) => one.tabIndex >= 0 && !one.disabled && one.checkVisibility();
      return {
        name: element.outerHTML.slice(0, 120),
        inView: !!element.closest('main'),
        inSight: bottom > 0 && top < innerHeight,
        ringed: getComputedStyle(element).outlineStyle !== 'none',
        isLast: [...document.querySelectorAll('main *')].every(
          (one) => window.visited.has(one) || !isControl(one),
        ),
      };
    });
  for (let stops = 0, focus = await step(); !focus.isLast; stops++) {
    expect(stops, `${view} traps the focus`).toBeLessThan(MOST_STOPS);
    await press('Tab');
    focus = await step();
    expect(focus, `${view}: ${focus.name}`).toMatchObject({ inView: true, inSight: true, ringed: true });
  }
}

test('every field tab', async () => {
  const seen = new Set();
  for (const field of ['11', 'sqrt(79)', 'sqrt(-23)', '10^12+39', 'x^3-4x-1']) {
    const before = await heading(page);
    await press('Control+k');
    await page.keyboard.type(field);
    await press('Enter');
    await expect.poll(() => heading(page)).not.toBe(before);
    await page.getByRole('tablist').waitFor();
    for (const [i, title] of (await page.getByRole('tab').allInnerTexts()).entries()) {
      await press('Control+k');
      await tabTo(page.getByRole('tab', { selected: true }));
      await press(i === 0 ? 'Home' : 'ArrowRight');
      await page.getByRole('tabpanel', { name: title, exact: true }).waitFor();
      await tabThrough(`${title} of ${field}`);
      seen.add(title);
    }
  }
  expect([...seen].sort()).toEqual(titles('fieldTab').sort());
});

test.each(titles('tool'))('the tool %s', async (title) => {
  await openFromSidebar(title);
  expect(await heading(page)).toBe(title);
  await tabThrough(title);
});

test('an equation is solved, and its table exported', async () => {
  await openFromSidebar('Equations');
  await tabTo(fieldBox(page));
  await typeInto(page.getByRole('textbox', { name: 'Equation', exact: true }), 'x^2-61y^2=-1');
  await press('Enter');
  await expect.poll(() => spoken(page, 'main')).toContain('1766319049');
  await tabTo(page.getByRole('button', { name: /^Export\stable/ }).first());
  await press('Enter');
  await tabTo(button(page, 'CSV'));
  const path = join(temporaryFolder(), 'pell.csv');
  await app.saving(path, () => press('Enter'));
  expect(readFileSync(path, 'utf8')).toContain('29718,3805');
});

test('a survey is started and filtered', async () => {
  await openFromSidebar('New survey');
  await tabThrough('the form');
  await press('Control+k');
  await typeInto(page.getByRole('textbox', { name: 'to', exact: true }), '30');
  await press('Enter');
  await expect.poll(() => spoken(page, 'main')).toContain('25 fields');
  await page.getByRole('img', { name: 'Running share with h = 1' }).waitFor();
  await tabThrough('the results');
  await press('Control+k');
  await tabTo(button(page, 'Filter h'));
  await press('Enter');
  await typeInto(page.getByRole('textbox', { name: 'Filter h', exact: true }), '3');
  await expect.poll(() => spoken(page, 'main')).toContain('10 of 25 fields');
});
