// `npm run bench:groups` times the real window until it has every class group of a survey, beside the command that
// computes nothing else. Both use every core. It exits with 1 if the window takes over 1.2 times as long.
import { launchDesktop, removeTemporaryFolders } from '../e2e/support/app';
import startDisplay from '../e2e/support/display';
import { button } from '../e2e/support/page';
import { minima } from '../support/against-gp';

const LAST = process.env.LAST ?? '20000';
/** The seconds from opening the form to Enter, in which the workers start. */
const TYPING = Number(process.env.TYPING ?? 2);
const isFilling = (wanted: boolean): boolean =>
  !!document.querySelector('progress[aria-label="Filling the columns"]') === wanted;

const stopDisplay = await startDisplay();
const app = await launchDesktop();
try {
  const { page } = app;
  await page.waitForTimeout(2000);
  let start = performance.now();
  const seconds = (): number => (performance.now() - start) / 1000;
  minima(['survey', `2..${LAST}`, '--no-cycles']);
  const bare = seconds();

  await button(page, 'New survey').click();
  await page.waitForTimeout(1000 * TYPING);
  await page.getByRole('textbox', { name: 'to', exact: true }).fill(LAST);
  await page.keyboard.press('Enter');
  start = performance.now();
  await page.waitForFunction(isFilling, true, { polling: 20, timeout: 300_000 });
  const groups = seconds();
  await page.waitForFunction(isFilling, false, { polling: 100, timeout: 600_000 });
  console.log(
    `m from 2 to ${LAST}: every group in ${groups.toFixed(2)} s, which is ${(groups / bare).toFixed(2)} times --no-cycles; every column in ${seconds().toFixed(1)} s`,
  );
  if (groups > 1.2 * bare) process.exitCode = 1;
} finally {
  await app.close();
  stopDisplay();
  removeTemporaryFolders();
}
