// Starts the utility process that holds the engine, and hands the page a port to it.
import { MessageChannelMain, utilityProcess, type UtilityProcess } from 'electron';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { CHANNELS } from '../src/engine/channels';
import { mainWindow, sendToPage } from './window';

/** An engine that dies as it starts is not started again more often than this. */
const RESTART_INTERVAL_MS = 1000;

let engine: { child: UtilityProcess; connected: boolean } | null = null;
let startedAt = 0;

export function startEngine(): NonNullable<typeof engine> {
  const child = utilityProcess.fork(join(__dirname, 'utility.cjs'), [], { serviceName: 'Minima engine' });
  child.once('exit', () => {
    if (engine?.child !== child) return;
    engine = null;
    sendToPage(
      'engineStopped',
      'The engine stopped unexpectedly and was restarted. Your workspace is intact.',
    );
  });
  startedAt = Date.now();
  return (engine = { child, connected: false });
}

export function stopEngine(): void {
  const child = engine?.child;
  engine = null;
  child?.kill();
}

export async function connectEngine(): Promise<void> {
  if (!engine) await sleep(Math.max(0, startedAt + RESTART_INTERVAL_MS - Date.now()));
  // A page that asks again was reloaded, and nobody waits for what the old engine is doing.
  if (engine?.connected) stopEngine();
  const current = engine ?? startEngine();
  current.connected = true;
  const { port1, port2 } = new MessageChannelMain();
  current.child.postMessage(null, [port1]);
  mainWindow().webContents.postMessage(CHANNELS.enginePort, null, [port2]);
}
