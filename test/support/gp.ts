import { spawnSync } from 'node:child_process';

/** The first line of a script that needs more than GP's 8 MB of stack. */
export const MORE_STACK = 'default(parisizemax, 2^30)';

/** Runs a script in PARI/GP with its default settings, and returns the lines it prints. Any GP error fails the caller. */
export function gp(script, program = 'gp') {
  const run = spawnSync(program, ['-q', '-f'], {
    input: `${script}\n`,
    encoding: 'utf8',
    maxBuffer: 1 << 30,
  });
  if (run.error) throw new Error(`PARI/GP (${program}) is needed: ${run.error.message}`);
  const errors = run.stderr.split('\n').filter((line) => line.trim() && !line.includes('Warning'));
  if (errors.length > 0) throw new Error(`GP failed:\n${errors.slice(0, 8).join('\n')}`);
  return run.stdout.split('\n').filter((line) => line !== '');
}
