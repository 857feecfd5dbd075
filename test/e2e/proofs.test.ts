import { afterAll, expect, test } from 'vitest';
import { launchDesktop, removeTemporaryFolders } from './support/app';
import { button, openField, spoken, typeField } from './support/page';

afterAll(removeTemporaryFolders);

test('a proof goes on in the background, and is kept over a restart', async () => {
  const first = await launchDesktop();
  await openField(first.page, '1000000021', 'Overview');
  await button(first.page, 'Prove').click();
  await first.page.getByText('The proof goes on').waitFor();
  await first.page.getByRole('tab', { name: 'Integral basis' }).click();
  await expect
    .poll(() => spoken(first.page, 'main'), { timeout: 150_000 })
    .toMatch(/Class group C₆ × C₂ Proved/);
  expect(first.errors).toEqual([]);
  await first.close();

  const second = await launchDesktop({ userData: first.userData });
  const main = () => spoken(second.page, 'main');
  await second.page.getByRole('tab', { name: 'Overview' }).click();
  await expect.poll(main).toMatch(/Proved.*L-series.*kept in the workspace/);
  await button(second.page, 'Forget the proof').click();
  await expect.poll(main).toMatch(/Assumes GRH.*A proof without GRH should take/);
  await second.close();
}, 240_000);

test('the class group shows while its cycles are still being walked', async () => {
  const app = await launchDesktop();
  await typeField(app.page, '20000003');
  await expect
    .poll(() => spoken(app.page, 'main'), { timeout: 60_000, interval: 20 })
    .toMatch(/Class group \S+ Proved Regulator [\d,.]+ .*Walking the cycles/);
  await app.page.getByRole('tablist').waitFor({ timeout: 120_000 });
  expect(app.errors).toEqual([]);
  await app.close();
}, 240_000);
