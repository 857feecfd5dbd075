// The benchmark's questions to ranges, and its lists that are no surveys.
import { minima, rowsOf } from '../support/against-gp';
import { gp, MORE_STACK } from '../support/gp';
import { peakOf, REPORT_MEMORY, show, timed, unlessEqual, versus } from './timing';

const BY_RANK = ['--group-by', 'rank(3)'];

export function threeRanks() {
  const [from, to] = [-1_200_000, -1_000_000];
  const script = `c=vector(9);forsquarefree(d=${from},${to},D=d[1]*if(d[1]%4==1,1,4);c[1+#[n|n<-quadclassunit(D).cyc,n%3==0]]++);print(strjoin(select(n->n,c),","))`;
  versus({
    name: 'range of sqrt(d) by 3-rank, proved',
    peer: 'quadclassunit',
    ours: () => minima(['survey', `${from}..${to}`, '--family', 'sqrt(d)', ...BY_RANK, '--threads', '1']),
    theirs: (program) => gp(script, program),
    faultsOf: (groups, [counts]) =>
      unlessEqual(groups.map(({ count, proof }) => (proof === 'proved' ? count : proof)).join(), counts),
  });
}

export function secondFields() {
  const question = ['--where', '9 | h', '--column', 'N=Cl(x^6+27*m^2)'];
  const script =
    'forprime(m=2,1000,if(m%9==1&&bnfinit(x^3-m).no%9==0,print(strjoin(bnfinit(x^6+27*m^2).cyc,","))))';
  versus({
    name: 'second fields, GRH',
    peer: 'bnfinit',
    ours: () => minima(['survey', '2..1000', '--primes', '--residue', '1 mod 9', ...question]),
    theirs: (program) => gp(script, program),
    faultsOf: (rows, lines) => unlessEqual(rows.map(({ N }) => N.join()).join(' '), lines.join(' ')),
  });
}

export function atlas() {
  const [one, two] = timed(
    ...['1', '2'].map((threads) => () => minima(['atlas', 'k^3+a*k+b', '--threads', threads]).stdout),
  );
  if (one.result !== two.result) throw new Error('Two threads gave another atlas than one.');
  show('atlas on two threads', two.seconds, one.seconds, 'Minima on one');
}

export function scale() {
  const last = process.env.SCALE ?? '10^8';
  const fields = ['--family', 'disc(D)', '--where', 'isfundamental(D)'];
  const words = ['survey', `-${last}..-3`, ...fields, ...BY_RANK, '--threads', '2'];
  const start = performance.now();
  const run = minima(words, { nodeFlags: REPORT_MEMORY });
  const counts = rowsOf(run).map(({ group, count, proof }) => `${group}: ${count} ${proof}`);
  console.log(
    `scale, to -${last}: ${((performance.now() - start) / 1000).toFixed(0)} s, ${peakOf(run)}; ${counts.join(', ')}`,
  );
}

/** GP's list is not reduced, so only the counts are compared; the oracle tests compare the fields. */
export function listCubicFields() {
  const script = `${MORE_STACK}\ndefault(nbthreads,1);\nprint(#nflist("S3",[1,10^6]) + #nflist("C3",[1,10^6]))`;
  versus({
    name: 'list cubic fields to 10^6',
    peer: 'nflist',
    ours: () => minima(['cubics', '-10^6..10^6']),
    theirs: (program) => gp(script, program),
    faultsOf: ([{ fields }], [count]) => unlessEqual(fields.length, Number(count)),
  });
}
