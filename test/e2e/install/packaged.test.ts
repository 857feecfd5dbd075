// The Linux folder target, built by electron-builder, copied elsewhere and used there.
// MINIMA_TEST_TARGET=tar.gz tests the archive in its place.
import { flipFuses, FuseV1Options, FuseVersion, getCurrentFuseWire } from '@electron/fuses';
import { build, Platform } from 'electron-builder';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { launchDesktop, removeTemporaryFolders, root, sandboxFlags, temporaryFolder } from '../support/app';
import { exportAs, openField, spoken, survey } from '../support/page';
import { autosaved, workspaceFile } from '../support/workspace';

const target = process.env.MINIMA_TEST_TARGET ?? 'dir';
let executable, app;

beforeAll(async () => {
  const [output, elsewhere] = [temporaryFolder(), temporaryFolder()];
  const [archive] = await build({
    projectDir: root,
    targets: Platform.LINUX.createTarget(target),
    config: { extends: 'build/electron-builder.ts', directories: { output } },
  });
  if (target === 'dir') cpSync(join(output, 'linux-unpacked'), elsewhere, { recursive: true });
  else execFileSync('tar', ['-xf', archive, '-C', elsewhere, '--strip-components=1']);
  executable = join(elsewhere, 'minima-desktop');
}, 900_000);

afterAll(async () => {
  await app?.close();
  removeTemporaryFolders();
});

test('its fuses are set', async () => {
  const [off, on] = ['0', '1'].map((state) => state.charCodeAt(0));
  expect(await getCurrentFuseWire(executable)).toMatchObject({
    [FuseV1Options.RunAsNode]: off,
    [FuseV1Options.EnableNodeOptionsEnvironmentVariable]: off,
    [FuseV1Options.EnableNodeCliInspectArguments]: off,
    [FuseV1Options.EnableEmbeddedAsarIntegrityValidation]: on,
    [FuseV1Options.OnlyLoadAppFromAsar]: on,
  });
});

test('as built, it opens the file that it is given and computes its field', async () => {
  const userData = temporaryFolder();
  const child = spawn(executable, [...sandboxFlags, workspaceFile('given', [{ text: '65' }])], {
    env: { ...process.env, MINIMA_USER_DATA: userData },
    stdio: 'ignore',
  });
  const exited = once(child, 'exit');
  await autosaved({ userData }, '"classGroup":["6","3"]').finally(() => child.kill('SIGKILL'));
  await exited;
});

test('it runs a survey on workers, exports and saves', async () => {
  // Playwright answers the file dialogs through the inspector, so this copy gets that one fuse back.
  await expect
    .poll(() =>
      flipFuses(executable, { version: FuseVersion.V1, [FuseV1Options.EnableNodeCliInspectArguments]: true }),
    )
    .toBe(1);
  const { page } = (app = await launchDesktop({ executable }));
  const folder = temporaryFolder();
  expect(await app.inMain(({ app }) => app.getAppPath())).toBe(join(executable, '../resources/app.asar'));

  await openField(page, '11', 'Cycles');
  expect(await spoken(page, 'main')).toContain('Class group C₂');
  const pdf = await app.saving(join(folder, 'rings.pdf'), () => exportAs(page, /^Export\srings/, 'PDF'));
  expect(String(pdf.subarray(0, 5))).toBe('%PDF-');

  await survey(page, 2, 100);
  const csv = await app.saving(join(folder, 'survey.csv'), () => exportAs(page, /^Export\stable/, 'CSV'));
  expect(String(csv).trim().split('\n')).toHaveLength(1 + 84);
  const saved = JSON.parse(String(await app.saving(join(folder, 'work.minima'), () => app.menu('save'))));
  expect([saved.fields.length, saved.documents.length]).toEqual([2, 1]);
  expect(app.errors).toEqual([]);
});
