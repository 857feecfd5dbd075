import { spawnSync } from 'node:child_process';

/** Runs a script in PARI/GP and returns the lines it prints. Any GP error fails the caller. */
export function gp(script) {
  const run = spawnSync('gp', ['-q', '-f', '-s', '400M'], {
    input: `${script}\n`,
    encoding: 'utf8',
    maxBuffer: 1 << 30,
  });
  if (run.error) throw new Error(`PARI/GP (gp) is needed: ${run.error.message}`);
  const errors = run.stderr.split('\n').filter((line) => line.trim() && !line.includes('Warning'));
  if (errors.length > 0) throw new Error(`GP failed:\n${errors.slice(0, 8).join('\n')}`);
  return run.stdout.split('\n').filter((line) => line !== '');
}
