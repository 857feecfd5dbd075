// The Linux folder target, built by electron-builder, copied elsewhere and used there.
// MINIMA_TEST_TARGET=tar.gz tests the archive in its place.
import { flipFuses, FuseV1Options, FuseVersion, getCurrentFuseWire } from '@electron/fuses';
import { build, Platform } from 'electron-builder';
import { execFileSync, spawnSync } from 'node:child_process';
import { chmodSync, cpSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { launchDesktop, removeTemporaryFolders, root, temporaryFolder } from '../support/app';
import { exportAs, openField, spoken, survey } from '../support/page';
import { computeAndSave } from '../support/packaged';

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

test('as built, it opens the file that a launcher gives it, computes a field and saves', () =>
  computeAndSave(join(executable, '../start-minima'), (path) => pathToFileURL(path).href));

test('where the sandbox cannot start, its launcher gives the remedy', () => {
  const folder = dirname(executable);
  chmodSync(folder, 0o755);
  // The flag has the effect of Ubuntu's restriction. Root would be refused a sandbox for another reason.
  const { status, stderr } = spawnSync(join(folder, 'start-minima'), ['--disable-namespace-sandbox'], {
    encoding: 'utf8',
    cwd: folder,
    timeout: 30_000,
    ...(process.getuid() === 0 && { uid: 65534, gid: 65534 }),
  });
  expect(status).not.toBe(0);
  expect(stderr).toContain(`sudo chmod 4755 ${folder}/chrome-sandbox`);
});

test('the .deb would hold icons that themes read, and a launcher that matches the window', async () => {
  let fpmArguments, launcher;
  await build({
    projectDir: root,
    prepackaged: dirname(executable),
    targets: Platform.LINUX.createTarget('deb'),
    config: { extends: 'build/electron-builder.ts', directories: { output: temporaryFolder() } },
    // Stops short of fpm, which would have to be downloaded.
    async effectiveOptionComputed([args, desktopFile]) {
      [fpmArguments, launcher] = [args.join('\n'), readFileSync(desktopFile, 'utf8')];
      return true;
    },
  });
  for (const size of [16, 48, 256])
    expect(fpmArguments).toContain(`/hicolor/${size}x${size}/apps/minima-desktop.png`);
  expect(fpmArguments).toMatch(/--description\n\S/);
  const { desktopName } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  expect(fpmArguments).toContain(`=/usr/share/applications/${desktopName}`);
  expect(launcher).toContain(`StartupWMClass=${basename(desktopName, '.desktop')}\n`);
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
