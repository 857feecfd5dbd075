// The benchmark's single fields and walks, which have no peer.
import { spawnSync } from 'node:child_process';
import { CubicWalker } from '../../src/reduction/complex-cubic/cubic-walker';
import { cli, minima, rowsOf } from '../support/against-gp';
import { fieldOf, range } from '../support/fields';
import { peakOf, REPORT_MEMORY, show, timed } from './timing';

export function startUp() {
  // Without the environment, since NODE_EXTRA_CA_CERTS slows both alike and would flatter the ratio.
  const twenty = (args) => () => range(1, 20).forEach(() => spawnSync(process.execPath, args, { env: {} }));
  const [ours, bare] = timed(twenty([cli, 'field', '7']), twenty(['-e', '0']));
  console.log(
    `start-up: field 7 takes ${(50 * ours.seconds).toFixed(0)} ms, which is ${(ours.seconds / bare.seconds).toFixed(2)} times node -e 0`,
  );
}

export function tori() {
  for (const text of [
    'x^3-x^2-7002x+17771',
    'x^4+30x^2+117x+4001',
    'x^4+30x^2+117x+41',
    'x^4-60x^2+37x+41',
  ]) {
    const [{ seconds, result }] = timed(() => minima(['field', text, '--method', 'cycles']));
    console.log(`tori, ${text}: ${rowsOf(result)[0].reducedIdeals} ideals, ${seconds.toFixed(2)} s`);
  }
}

export function stepAgainstLogarithm() {
  const steps = 3e6;
  const walker = new CubicWalker(fieldOf(1000037));
  const [walk] = timed(() => {
    for (let k = 0; k < steps; k++) walker.step();
  });
  const [logarithms] = timed(() => {
    let sum = 0;
    for (let k = 1; k <= steps; k++) sum += Math.log(k);
    return sum;
  });
  const [step, log] = [walk, logarithms].map(({ seconds }) => (1e9 * seconds) / steps);
  console.log(
    `one step at m = 1000037: ${step.toFixed(0)} ns, which is ${(step / log).toFixed(1)} times a Math.log (${log.toFixed(1)} ns)`,
  );
}

const survey = (from, to, threads) =>
  rowsOf(minima(['survey', `${from}..${to}`, '--threads', String(threads)]));

export function twoThreads() {
  const [one, two] = timed(...[1, 2].map((threads) => () => survey(2, 20000, threads)));
  if (JSON.stringify(one.result) !== JSON.stringify(two.result))
    throw new Error('Two threads gave other rows than one.');
  show('2..20000 on two threads', two.seconds, one.seconds, 'Minima on one');
  // Two processes that share nothing show what the second core is worth on this machine.
  const walk = `"${process.execPath}" "${cli}" field 10000019`;
  const [alone, together] = timed(
    ...[walk, `${walk} & ${walk}; wait`].map((line) => () => spawnSync('sh', ['-c', line])),
  );
  show('two separate walks at once', together.seconds, 2 * alone.seconds, 'one after the other');
}

export function kummer() {
  const [{ seconds, result }] = timed(() => minima(['field', 'Q(zeta_23)'], { nodeFlags: REPORT_MEMORY }));
  console.log(
    `Q(zeta_23): class group [${rowsOf(result)[0].classGroup}], ${seconds.toFixed(2)} s, ${peakOf(result)}`,
  );
}

export function growth() {
  for (const m of [7, 100003, 1000037, 10000019]) {
    const [{ seconds, result }] = timed(() =>
      minima(['field', String(m), '--method', 'cycles'], { nodeFlags: REPORT_MEMORY }),
    );
    console.log(
      `growth, m = ${m}: ${rowsOf(result)[0].reducedIdeals} ideals, ${seconds.toFixed(2)} s, ${peakOf(result)}`,
    );
  }
}
