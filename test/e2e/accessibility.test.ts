// axe over every view that registers itself, light and dark, in the smallest window that we design for.
import axe from 'axe-core';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { launchBrowser } from './support/app';
import {
  button,
  openExample,
  fileCommand,
  openField,
  settled,
  survey,
  typeField,
  writeNotes,
} from './support/page';
import { titles } from './support/views';

/** Between them, these show every field tab in each of its forms. */
const FIELDS = ['7', '1000003', '10^12+39', 'sqrt(79)', 'sqrt(-3299)', 'x^4-10x^2+1'];

describe.each(['light', 'dark'])('in the %s theme', (colorScheme) => {
  let app, page;
  beforeAll(async () => {
    ({ page } = app = await launchBrowser());
    await app.resize(1024, 700);
    await page.emulateMedia({ colorScheme });
    await page.evaluate(axe.source);
  });
  afterAll(() => app.close());

  async function check(view) {
    await settled(page);
    const { violations } = await page.evaluate(() => window.axe.run({ resultTypes: ['violations'] }));
    const serious = violations
      .filter(({ impact }) => impact === 'serious' || impact === 'critical')
      .map(({ id, nodes: [first] }) => `${id}: ${first.html.slice(0, 200)} ${first.failureSummary}`);
    expect.soft(serious, view).toEqual([]);
    const overflow = await page.evaluate(() =>
      [document.documentElement, document.querySelector('main')].map(
        (box) => box.scrollWidth - box.clientWidth,
      ),
    );
    expect.soft(overflow, `${view} scrolls sideways`).toEqual([0, 0]);
    expect.soft(app.errors.splice(0), view).toEqual([]);
  }

  test('every field tab', async () => {
    const seen = new Set();
    for (const field of FIELDS) {
      await openField(page, field);
      for (const title of await page.getByRole('tab').allInnerTexts()) {
        await page.getByRole('tab', { name: title, exact: true }).click();
        await check(`${title} of ${field}`);
        seen.add(title);
      }
    }
    expect([...seen].sort()).toEqual(titles('fieldTab').sort());
  });

  test('the tour, which ends on a multiplication', async () => {
    await openExample(page, 'A first tour');
    for (let step = 1; step < 5; step++) await button(page, 'Next step').click();
    await check('the last step of the tour');
    await button(page, 'Finish').click();
  });

  test.each(titles('tool'))('the tool %s', async (title) => {
    await page.getByRole('navigation').getByRole('button', { name: title, exact: true }).click();
    await check(title);
  });

  test('a survey, before and after', async () => {
    expect(titles('documentKind')).toEqual(['Surveys']);
    await button(page, 'New survey').click();
    await check('the form');
    await survey(page, 2, 200);
    await check('the results');
  });

  test('a refusal, the notes, a definition and the question about unsaved changes', async () => {
    await openField(page, '7', 'Overview');
    await writeNotes(page, 'A note');
    await typeField(page, '27');
    await button(page, 'Signature').click();
    await check('a refusal');
    await fileCommand(page, 'New workspace');
    await check('the question');
  });
});
