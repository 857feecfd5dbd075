// Questions put to Browse. The expected counts were computed with PARI/GP; the M0 fields are OEIS A363699.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import { pureCubicTable } from '../support/fields';
import { launchDesktop, removeTemporaryFolders, temporaryFolder } from './support/app';
import { button, exportAs, heading, openExample, settled, survey } from './support/page';
import { rounds } from '../support/soak';
import { changeSurvey } from './support/survey';

let app: Awaited<ReturnType<typeof launchDesktop>>;
let page: typeof app.page;

beforeAll(async () => ({ page } = app = await launchDesktop()));
afterEach(() => expect(app.errors.splice(0)).toEqual([]));
afterAll(async () => {
  await app.close();
  removeTemporaryFolders();
});

const box = (name: string) => page.getByRole('combobox', { name, exact: true });
const counted = (text: string) =>
  page.getByRole('status').filter({ hasText: text }).waitFor({ timeout: 200_000 });
const exported = async (menu: RegExp, format = 'JSON'): Promise<string> =>
  String(await app.saving(join(temporaryFolder(), 'table'), () => exportAs(page, menu, format)));
const records = async (menu: RegExp): Promise<Record<string, string>[]> => JSON.parse(await exported(menu));
const [ROWS, GROUPS] = [/^Export\stable: .*Survey /, /^Export\stable: Fields by/];

describe('one click among the Examples answers', () => {
  async function ask(label: string, count: string): Promise<void> {
    await openExample(page, label);
    await counted(count);
    await settled(page);
  }

  // The long ones run in the soak.
  const soaked = test.runIf(rounds(0, 1));

  test('what share of the primes 2 mod 3 below 20,000 have h = 1', async () => {
    await ask('How often is h = 1?', '1,137 fields');
    expect(await page.getByRole('row', { name: /^true/ }).innerText()).toMatch(/543\s+0\.477573/);
  });

  soaked('how the 3-rank depends on the number of primes of m', async () => {
    await ask('3-rank and primes of m', '4,034 of 4,159 fields');
    const groups = await records(GROUPS);
    const counts = (primes: number) =>
      groups.filter((group) => +group['omega(m)'] === primes).map(({ count }) => +count);
    expect([1, 2, 3, 4, 5].map(counts)).toEqual([
      [339, 330],
      [294, 1111, 312, 8],
      [640, 642, 55, 2],
      [226, 66, 2],
      [7],
    ]);
  });

  test('how near imaginary quadratic fields are to Cohen–Lenstra', async () => {
    await ask('Cohen–Lenstra', '18,242 fields');
    for (const [p, count, limit] of [
      [3, 6780, 0.439874],
      [5, 3997, 0.239667],
      [7, 2684, 0.163205],
    ]) {
      const row = page.getByRole('row', { name: `share with ${p} | h` });
      await expect
        .poll(() => row.innerText())
        .toMatch(new RegExp(`${(count / 18242).toFixed(6)}\\s+${limit}`));
    }
  });

  test('which m set records for R/√|Δ|', async () => {
    await ask('Record regulators', '14 records among 4,159 fields');
    const rows = await records(ROWS);
    expect(rows.map(({ m }) => +m)).toEqual([2, 3, 5, 6, 17, 29, 53, 55, 71, 197, 685, 827, 1709, 1945]);
    expect(rows[13]['R/sqrt(abs(D))']).toBeCloseTo(0.536047, 5);
  });

  soaked('whether Ankeny–Artin–Chowla holds below 100,000', async () => {
    await ask('Ankeny–Artin–Chowla', '4,783 fields');
    expect(await records(GROUPS)).toMatchObject([{ 'unitmod(1, d) = 0': 'false', count: 4783 }]);
  });

  soaked('how the 3-ranks of √d and √−3d differ', async () => {
    await ask('Scholz’s reflection', '6,082 fields');
    const differences = (await records(GROUPS)).map(
      (group) => +group['rank(Cl(sqrt(-3d)), 3)'] - +group['rank(3)'],
    );
    expect(new Set(differences)).toEqual(new Set([0, 1]));
  });

  test('which orders lie on the Lagrange spectrum', async () => {
    await ask('The Lagrange spectrum', '956 orders');
    await page.getByRole('row', { name: /^true 4 / }).waitFor();
    await page.getByText('Lagrange spectrum: 1/√5, 1/√8, 5/√221').waitFor();
  });

  test('which complex cubic fields have discriminant above −1000', async () => {
    await ask('Complex cubic fields', '127 fields');
    expect((await records(ROWS)).slice(-3).map(({ discriminant }) => +discriminant)).toEqual([-44, -31, -23]);
  });

  soaked('which pure cubic fields up to 15,000 are M0', async () => {
    await ask('Fields of type M0', '21 of 12,478 fields');
    const radicands = (await records(ROWS)).map(({ m }) => +m);
    expect(radicands.slice(0, 9)).toEqual([2, 455, 833, 850, 1078, 1235, 1430, 1573, 3857]);
  });
});

describe('a survey of one’s own', () => {
  const path = join(temporaryFolder(), 'asked.minima');
  const passing = (to: number) =>
    pureCubicTable().filter(({ m, h }) => +m <= to && h % 3 === 0 && +m % 9 === 1);

  test('an expression is completed, and a slip is pointed at', async () => {
    await app.close();
    ({ page } = app = await launchDesktop());
    await survey(page, 50, 200);
    await box('Where').pressSequentially('3 | h and kron');
    await box('Where').press('Enter');
    expect(await box('Where').inputValue()).toBe('3 | h and kronecker(');
    await box('Where').fill('3 | h and omga(m) = 1');
    await box('Where').press('Enter');
    expect(await page.getByRole('alert').locator('mark').innerText()).toBe('omga');
  });

  test('it gets a column, a plot, a name and a wider range', async () => {
    await button(page, 'Columns').click();
    await box('New column').fill('r = m mod 9');
    await button(page, 'Add').click();
    await page.getByRole('checkbox', { name: 'Period', exact: true }).uncheck();
    await page.keyboard.press('Escape');
    await box('Where').fill('3 | h and r = 1');
    await button(page, 'Add a plot').click();
    await box('y').fill('h*r');
    await page.getByRole('img', { name: 'h*r against m' }).waitFor();
    await changeSurvey(page, { Name: 'Mine', from: '2', to: '300' });
    await counted(`${passing(300).length} of 250 fields`);
  });

  test('all of it is saved, and the export keeps the released columns first', async () => {
    await app.saving(path, () => app.menu('save'));
    await app.menu('new');
    await app.opening([path], () => app.menu('open'));
    await page.getByRole('img', { name: 'h*r against m' }).waitFor();
    expect(await heading(page)).toBe('Mine');
    const [header, ...lines] = (await exported(ROWS, 'CSV')).trim().split('\n');
    expect(header).toMatch(
      /,regulator,reducedIdeals,coefficient,proof,sameField,factorisationType,.*,r,source$/,
    );
    expect(lines.map((line) => line.split(',')[0])).toEqual(passing(300).map(({ m }) => `${m}`));
  });

  test('a damaged row is named, and nothing is concluded from the others', async () => {
    const copy = join(temporaryFolder(), 'damaged.minima');
    writeFileSync(copy, readFileSync(path, 'utf8').replace(',-1323,3,', ',-1323,4,'));
    await app.opening([copy], () => app.menu('open'));
    await page
      .getByRole('alert')
      .filter({ hasText: /damaged.*Line 6: the class number is not/s })
      .waitFor();
    expect(await page.getByRole('grid').count()).toBe(0);
  });
});
