import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { launchDesktop, removeTemporaryFolders, temporaryFolder } from './support/app';
import { button, heading, openExample, openField, settled, spoken, typeField } from './support/page';

let app;
beforeAll(async () => void (app = await launchDesktop()));
afterAll(async () => {
  await app.close();
  removeTemporaryFolders();
});

const saved = async (menu, format, name) =>
  String(
    await app.saving(join(temporaryFolder(), name), async () => {
      await app.page.getByRole('button', { name: menu }).click();
      await button(app.page, format).click();
    }),
  );

test('a typed family becomes a theorem, which exports, and leads to its survey and back', async () => {
  const { page } = app;
  await typeField(page, 'k^3+3k');
  await page.getByText('Theorem.').waitFor();
  expect(await heading(page)).toBe('∛(k³ + 3k)');
  await page.getByText('Proof', { exact: true }).click();
  await page.getByText('Rivals in the plane').waitFor();
  expect(await saved(/^Export\stheorem/, 'LaTeX', 'a.tex')).toContain('For every $k \\ge 3$');
  expect(await saved(/^Export\stheorem/, 'GP check', 'a.gp')).toContain('F = x^3 - k^3 - 3*k;');

  await page.getByRole('slider').focus();
  await page.keyboard.press('ArrowRight');
  expect(await page.getByRole('textbox', { name: 'k =' }).inputValue()).toBe('7');
  await settled(page);
  await button(page, 'Survey its fields').click();
  await button(page, 'Prove its formulas').click();
  await settled(page);
  await button(page, 'Open this order').click();
  await expect.poll(() => heading(page)).toMatch(/364/);
});

test('a refused family can be typed again, and an unbounded one plots its period', async () => {
  const { page } = app;
  await button(page, 'New family').click();
  const ask = async (text) => {
    await page.getByRole('textbox', { name: 'Family' }).fill(text);
    await button(page, 'Prove').click();
  };
  await ask('x^3-k*x-1');
  await page.getByRole('alert').getByText('totally real').waitFor();
  await ask('k^3+2');
  await page.getByRole('heading', { name: 'The period against k' }).waitFor();
  expect(await spoken(page, 'main')).toContain('No bounded period shows for odd');
});

test('Jacobs’s theorems are examples, a field names its family, and all of it is saved', async () => {
  const { page } = app;
  await openExample(page, 'Jacobs’s Theorem 4.2');
  await expect.poll(() => heading(page)).toBe('∛(k³ − 1)');
  await openField(page, '28', 'Overview');
  await button(page, 'The theorem').click();
  await expect.poll(() => page.getByRole('textbox', { name: 'k =' }).inputValue()).toBe('3');
  await typeField(page, 'sqrt(k^2+a)');
  await button(page, '√(k² + 2)').click();
  await page.getByText('continued fraction is').waitFor();
  const { documents } = JSON.parse(
    String(await app.saving(join(temporaryFolder(), 'a.minima'), () => app.menu('save'))),
  );
  expect(documents.filter(({ kind }) => kind === 'family').map(({ state }) => state.text)).toEqual([
    'k^3+3k',
    'k^3+2',
    'k^3-1',
    'k^3 + 1',
    'sqrt(k^2+a)',
    'sqrt(k^2 + 2)',
  ]);
  expect(app.errors).toEqual([]);
});

test('an atlas shares its families among the cores, and lists them as they come, below its progress', async () => {
  const { page } = app;
  // Polling would miss what shows briefly, so the page itself notes each state.
  const seen = await page.evaluateHandle(() => {
    const noted = { lanes: new Set(), counts: new Set(), positions: new Set() };
    const { postMessage } = MessagePort.prototype;
    MessagePort.prototype.postMessage = function (...message) {
      if (message[0]?.name === 'atlasMember') noted.lanes.add(message[0].lane);
      return postMessage.apply(this, message);
    };
    new MutationObserver(() => {
      const [progress, rows] = [
        document.querySelector('main .working'),
        document.querySelector('tbody')?.rows,
      ];
      if (!progress || !rows || noted.lanes.size === 0) return;
      noted.counts.add(rows.length);
      noted.positions.add(getComputedStyle(progress).position);
    }).observe(document.body, { subtree: true, childList: true });
    return noted;
  });
  await typeField(page, 'k^3+a');
  await page.getByRole('status').getByText('6 of 6 families').waitFor();
  const { lanes, counts, positions } = await seen.evaluate((noted) =>
    Object.fromEntries(Object.entries(noted).map(([name, values]) => [name, [...values]])),
  );
  expect(lanes.length).toBe(Math.min(7, await page.evaluate(() => navigator.hardwareConcurrency)));
  expect(counts[0]).toBe(1);
  expect(positions).toEqual(['static']);
  expect(await spoken(page, 'tbody')).toMatch(/k³ − 3.*k³ − 2.*k³ − 1.*k³ \+ 1.*k³ \+ 2.*k³ \+ 3/);
  expect(app.errors).toEqual([]);
});
