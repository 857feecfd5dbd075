// `npm start`: builds, then opens the window; where it cannot, says why and serves the browser host.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { root, targets } from './targets';

const DOWNLOAD_LIMIT_MS = 300_000;
/** An Electron that fails sooner than this never showed a window. */
const STARTUP_MS = 10_000;

/** The `electron` package downloads its binary when first asked for the path, and is noisy if it cannot. */
function electronPath(): string | null {
  console.log('Looking for Electron (the first start downloads it)…');
  const { status, stdout } = spawnSync(process.execPath, ['-p', "require('electron')"], {
    cwd: root,
    encoding: 'utf8',
    timeout: DOWNLOAD_LIMIT_MS,
  });
  const path = stdout.trim().split('\n').at(-1);
  return status === 0 && path && existsSync(path) ? path : null;
}

async function run(program: string, args: string[]): Promise<number> {
  // Some editors set this in their terminals, and it turns Electron into plain Node.
  const child = spawn(program, args, {
    stdio: 'inherit',
    env: { ...process.env, ELECTRON_RUN_AS_NODE: undefined },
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
  const electron = electronPath();
  if (!electron) return 'Electron could not be downloaded';
  // Chromium refuses to start its sandbox for root.
  const flags = process.getuid?.() === 0 ? ['--no-sandbox'] : [];
  const startedAt = Date.now();
  const code = await run(electron, [root, ...flags, ...process.argv.slice(2)]).catch(() => 1);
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
