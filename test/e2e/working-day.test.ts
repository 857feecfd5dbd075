import { join } from 'node:path';
import Papa from 'papaparse';
import { afterAll, expect, test } from 'vitest';
import { launchDesktop, removeTemporaryFolders, temporaryFolder } from './support/app';
import {
  button,
  exportAs,
  filterColumn,
  heading,
  readNotes,
  settled,
  spoken,
  survey,
  writeNotes,
} from './support/page';
import { autosaved } from './support/workspace';
import { pureCubicTable } from '../support/fields';

let app;
afterAll(() => app.close().then(removeTemporaryFolders));

const table = (text) => Papa.parse(text, { header: true, skipEmptyLines: true }).data;

test('survey, filter, open, export, save, be killed, and come back as it was', async () => {
  const pari = pureCubicTable();
  const expected = pari.filter(({ h }) => h === 3).map(({ m }) => m);
  const counts = `${expected.length} of ${pari.length.toLocaleString('en-US')} fields`;
  const folder = temporaryFolder();

  app = await launchDesktop();
  let { page } = app;
  await survey(page, 2, 2000);
  const surveyName = await heading(page);
  await filterColumn(page, 'h', '3');
  await expect.poll(() => spoken(page, 'main')).toContain(counts);
  const csv = await app.saving(join(folder, 'h3.csv'), () => exportAs(page, /^Export\stable/, 'CSV'));
  expect(table(String(csv)).map(({ m }) => m)).toEqual(expected);

  await page.getByRole('grid').getByRole('button', { name: '13', exact: true }).click();
  await page.getByRole('tab', { name: 'Norm sequence' }).click();
  const pdf = await app.saving(join(folder, 'norms.pdf'), () => exportAs(page, /^Export\sfigure/, 'PDF'));
  expect(String(pdf.subarray(0, 5))).toBe('%PDF-');
  await page.getByRole('tab', { name: 'Cycles' }).click();
  await page.getByRole('application', { name: 'Rings' }).press('ArrowDown');
  await app.saving(join(folder, 'paper.minima'), () => app.menu('save'));
  await writeNotes(page, 'Written after the save');
  await autosaved(app, 'Written after the save');
  await settled(page);
  const showing = await spoken(page, 'main');
  expect(showing).toMatch(/^ℚ\(∛13\).*Ideal 0 of class g/);
  expect(app.errors).toEqual([]);
  await app.kill();

  ({ page } = app = await launchDesktop({ userData: app.userData }));
  expect(await page.title()).toBe('• paper – Minima');
  expect(await readNotes(page)).toBe('Written after the save');
  await expect.poll(() => spoken(page, 'main')).toBe(showing);
  await page.getByRole('navigation').getByRole('button', { name: surveyName, exact: true }).click();
  await expect.poll(() => spoken(page, 'main')).toContain(counts);
  await button(page, 'h: 3').waitFor();
  expect(await page.getByRole('progressbar').count()).toBe(0);
});
