// `npm start`: builds, then opens the window; where it cannot, says why and serves the browser host.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { root, targets } from './targets';

/** An Electron that fails sooner than this never showed a window. */
const STARTUP_MS = 10_000;

async function run(program: string, args: string[], env = {}): Promise<number> {
  // Some editors set this in their terminals, and it turns Electron into plain Node.
  const child = spawn(program, args, {
    stdio: 'inherit',
    env: { ...process.env, ...env, ELECTRON_RUN_AS_NODE: undefined },
  });
  for (const signal of ['SIGINT', 'SIGTERM'] as const) {
    process.once(signal, () => {
      child.kill(signal);
      process.exit();
    });
  }
  const [code] = await once(child, 'exit');
  return code ?? 1;
}

/** Resolves to why there was no window, or to null when the window has been closed. */
async function openWindow(): Promise<string | null> {
  if (process.platform === 'linux' && !process.env.DISPLAY && !process.env.WAYLAND_DISPLAY) {
    return 'There is no display';
  }
  const given = process.env.ELECTRON_OVERRIDE_DIST_PATH;
  if (!given) {
    console.log('Looking for Electron (the first start downloads it)…');
    if ((await run(process.execPath, [join(root, 'build/download-electron.js')])) !== 0)
      return 'Electron could not be downloaded';
  }
  const electron: string = createRequire(import.meta.url)('electron');
  if (!existsSync(electron)) return `There is no Electron at ${electron}`;
  // Chromium refuses to start its sandbox for root.
  const flags = process.getuid?.() === 0 ? ['--no-sandbox'] : [];
  const startedAt = Date.now();
  const args = [join(root, 'dist/electron'), ...flags, ...process.argv.slice(2)];
  const started =
    process.platform === 'linux'
      ? run('bash', [join(root, 'build/start-minima'), ...args], { MINIMA_PROGRAM: electron })
      : run(electron, args);
  const code = await started.catch(() => 1);
  if (code !== 0 && Date.now() - startedAt < STARTUP_MS) return 'Electron could not start';
  process.exitCode = code;
  return null;
}

const dist = join(root, 'dist');
console.log('Building Minima…');
await Promise.all([targets.cli(dist), targets.electron(dist), targets.page(dist)]);

const obstacle = await openWindow();
if (obstacle) {
  console.log(`${obstacle}, so Minima will run in your browser.`);
  process.exitCode = await run(process.execPath, [join(dist, 'cli/main.js'), 'web']);
}
