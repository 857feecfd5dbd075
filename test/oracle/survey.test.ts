import { execFileSync } from 'node:child_process';
import { chmodSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter } from 'node:path';
import { expect, test } from 'vitest';
import { approximationRows } from '../../src/answers/approximation/approximants';
import { silent } from '../../src/arithmetic/progress';
import { parseField } from '../../src/input/field';
import { builtCommand } from '../support/built-command';
import { gp } from '../support/gp';
import { merge, range, rowsOf } from '../survey/support';

const { folder, main, path } = builtCommand();

test('the commands of the manual run as written, and the shards of GNU Parallel and Slurm merge to the whole', async () => {
  writeFileSync(path('minima'), `#!/bin/sh\nexec "${process.execPath}" "${main}" "$@"\n`);
  chmodSync(path('minima'), 0o755);
  const env = {
    ...process.env,
    PATH: folder + delimiter + process.env.PATH,
    HOME: folder,
    SLURM_CPUS_PER_TASK: '1',
  };
  const blocks = [
    'surveys',
    'approximation',
    'formats',
    'command-line',
    'relations',
    'rings-of-integers',
  ].flatMap((page) =>
    [...readFileSync(`docs/${page}.md`, 'utf8').matchAll(/```sh\n([^]*?)```/g)].map(([, block]) => block),
  );
  for (const block of blocks) {
    // There is no cluster here, so each task of the array is started as Slurm would start it.
    for (const task of block.includes('#SBATCH') ? ['1', '2', '3', '4'] : ['']) {
      execFileSync('bash', ['-e', '-c', block], {
        cwd: folder,
        env: { ...env, SLURM_ARRAY_TASK_ID: task },
        stdio: 'pipe',
      });
    }
  }
  const whole = await rowsOf(range(2, 1000));
  for (const prefix of ['part-', 'task-']) {
    const names = readdirSync(folder).filter((name) => name.startsWith(prefix));
    expect(names).toHaveLength(4);
    const texts = names.map((name) => readFileSync(path(name), 'utf8'));
    expect(texts.join('').trim().split('\n')).toHaveLength(whole.length);
    expect(merge(...texts)).toEqual({ rows: whole, problems: [] });
  }
});

test.each([
  ['x^3+k*x+1', -30, 60],
  ['k^3+1', 1, 30],
  ['sqrt(d)', -150, 150],
  ['x^4-k', 2, 30],
])('the family %s agrees with PARI', async (family, from, to) => {
  const rows = (await rowsOf(range(from, to, { family }))).filter(
    ({ error }) => !error?.includes('reducible'),
  );
  const answers = gp(
    rows.map(({ polynomial }) => `K = bnfinit(${polynomial}, 1); print([K.disc, K.cyc, K.reg])`).join('\n'),
  );
  expect(answers.length).toBeGreaterThan(20);
  answers
    .map((line) => JSON.parse(line))
    .forEach(([discriminant, group, regulator], i) => {
      expect([+rows[i].discriminant, rows[i].classGroup.map(Number)]).toEqual([discriminant, group]);
      expect(rows[i].regulator / regulator).toBeCloseTo(1, 8);
    });
});

test.each(['x^3-2', 'x^3-10', 'x^3-1000003', 'x^3+x^2+3*x-7'])(
  'the errors for %s agree with PARI at 5,000 digits',
  (f) => {
    const rows = [0, 1, 30, 599].map((from) => approximationRows({ text: f, from, count: 1 }, silent)[0]);
    const script = rows.map(
      ([, x, y, z]) =>
        `printf("[%.15f, %.15f]\\n", sqrt(${z}) * (${x} - a^2 * ${z}), sqrt(${z}) * (${y} - a * ${z}))`,
    );
    gp(`default(realprecision, 5000)\na = polrootsreal(${f})[1];\n${script.join('\n')}`).forEach(
      (line, i) => {
        JSON.parse(line).forEach((error, k) => expect(rows[i][5 + k]).toBeCloseTo(error, 12));
      },
    );
  },
);

test.each([
  'sqrt(3+2*sqrt(7))',
  'sqrt(-5/3+sqrt(-2))/7-1',
  '1/(2+5^(1/3))',
  '2^(1/4)+(2^(1/4))^2',
  'sqrt(6)*sqrt(-7)+sqrt(6)',
])('%s is a root of the polynomial that it is read as', (text) => {
  const [size] = gp(`print(abs(subst(Polrev([${parseField(text).coefficients}]), x, ${text})) < 1e-25)`);
  expect(size).toBe('1');
});
