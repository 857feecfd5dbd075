// `npm run build && npx tsx test/bench/browse.ts` times Browse on 100,000 rows in the real window, on Linux.
// A response runs from the event until the frame that shows it is painted. It exits with 1 if one is too slow.
import { execFileSync } from 'node:child_process';
import { cpus } from 'node:os';
import { join } from 'node:path';
import { launchDesktop, removeTemporaryFolders, root, temporaryFolder } from '../e2e/support/app';
import startDisplay from '../e2e/support/display';

const TARGET_MS = 100;
const SORTS = [
  'd',
  'Factors',
  'Discriminant',
  'h',
  'Class group',
  '3-rank',
  'Regulator',
  'Period',
  'c₀',
  'Proof',
];
const FILTERS = [
  ['h', '2'],
  ['h', '>=1'],
  ['Regulator', '<100'],
  ['Class group', '2, 2'],
  ['Factors', 'prime'],
  ['d', '1 mod 4'],
  ['Discriminant', '1000..400000'],
];

/** Runs in the page, where it must need nothing from outside. */
const RESPOND = `async (element, [action, value]) => {
  const grid = document.querySelector('[role=grid]');
  const state = () => grid.textContent + grid.ariaRowCount + grid.querySelector('[aria-sort]')?.cellIndex;
  const [before, start] = [state(), performance.now()];
  if (action === 'click') element.click();
  if (action === 'scroll') element.scrollTop = value * element.scrollHeight;
  if (action === 'type') Object.assign(element, { value }).dispatchEvent(new Event('input', { bubbles: true }));
  await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  return { time: performance.now() - start, changed: state() !== before };
}`;

function report(what: string, responses: { time: number; changed: boolean }[]) {
  const times = responses
    .filter(({ changed }) => changed)
    .map(({ time }) => time)
    .sort((a, b) => a - b);
  const [median, worst] = [times[times.length >> 1], times.at(-1)!];
  const met = worst < TARGET_MS;
  console.log(
    `${what}: median ${median.toFixed(0)} ms, worst ${worst.toFixed(0)} ms of ${times.length} (${met ? 'met' : 'MISSED'})`,
  );
  if (!met) process.exitCode = 1;
}

// Real quadratic fields fill the same columns as cubic ones, in a fraction of the time.
const file = process.argv[2] ?? join(temporaryFolder(), 'rows.csv');
execFileSync(process.execPath, [
  join(root, 'dist/cli/main.js'),
  'survey',
  '2..164600',
  '--family',
  'sqrt(d)',
  '--output',
  file,
]);

const stopDisplay = await startDisplay();
const app = await launchDesktop();
try {
  const { page } = app;
  await app.resize(1920, 1080);
  await page.getByRole('button', { name: 'New survey' }).click();
  await app.opening([file], () => page.getByRole('button', { name: 'Merge result files…' }).click());
  const grid = page.getByRole('grid');
  await grid.waitFor({ timeout: 120_000 });
  console.log(
    `${Number(await grid.getAttribute('aria-rowcount')) - 1} rows; ${cpus().length} × ${cpus()[0].model}`,
  );
  await page.waitForTimeout(3000);
  await page.evaluate(`window.longest = 0; new PerformanceObserver((list) => {
    for (const { duration } of list.getEntries()) longest = Math.max(longest, duration);
  }).observe({ type: 'longtask' })`);

  const respond = async (locator, ...action) => {
    await page.waitForTimeout(1500);
    return locator.evaluate((0, eval)(RESPOND), action);
  };
  const [sorts, filters, scrolls] = [[], [], []];
  for (const name of SORTS)
    sorts.push(await respond(grid.getByRole('button', { name, exact: true }), 'click'));
  await grid.getByRole('button', { name: 'Regulator' }).click();
  for (const [name, text] of FILTERS) {
    const box = page.getByRole('textbox', { name: `Filter ${name}`, exact: true });
    filters.push(await respond(box, 'type', text), await respond(box, 'type', ''));
  }
  for (const place of [0.5, 1, 0.2, 0.2001, 0.9, 0]) scrolls.push(await respond(grid, 'scroll', place));
  report('Sorting', sorts);
  report('Filtering', filters);
  report('Scrolling', scrolls);
  console.log(`Longest task on the page, with plots and autosave: ${await page.evaluate('longest')} ms`);
} finally {
  await app.close();
  stopDisplay();
  removeTemporaryFolders();
}
