// The engine's process, as Linux reports it.
import { readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { type launchDesktop, until } from './app';

export const enginePid = (app: Awaited<ReturnType<typeof launchDesktop>>) =>
  until(
    () => app.inMain(({ app }) => app.getAppMetrics().find(({ name }) => name === 'Minima engine')?.pid ?? 0),
    'the engine',
  );

/** In megabytes: what it holds now, or the most that it has held. */
export function memory(pid: number, kind: 'VmRSS' | 'VmHWM' = 'VmRSS') {
  return (
    Number(new RegExp(`${kind}:\\s*(\\d+)`).exec(readFileSync(`/proc/${pid}/status`, 'utf8'))![1]) / 1024
  );
}

/** The share of one processor that it uses over half a second. */
export async function load(pid: number) {
  const ticks = () => {
    const fields = readFileSync(`/proc/${pid}/stat`, 'utf8').split(') ')[1].split(' ');
    return Number(fields[11]) + Number(fields[12]);
  };
  const before = ticks();
  await sleep(500);
  return (ticks() - before) / 50;
}
