// Minima and PARI/GP side by side, as whole processes, with their results compared.
// `npm run bench -- WORD…` runs only the rows whose names hold one of the words.
import { spawnSync } from 'node:child_process';
import { cpus } from 'node:os';
import { fileURLToPath } from 'node:url';
import { CubicWalker } from '../../src/reduction/complex-cubic/cubic-walker';
import { fieldOf } from '../support/fields';
import { gp, MORE_STACK } from '../support/gp';

const cli = fileURLToPath(new URL('../../dist/cli/main.js', import.meta.url));
const words = process.argv.slice(2);
const wanted = (name) => words.length === 0 || words.some((word) => name.includes(word));

/** The median time of each over three rounds. They take turns, so a change in the machine's speed hits all. */
function timed(...runs) {
  const timings = runs.map(() => ({ result: null, times: [] }));
  for (let round = 0; round < 3; round++) {
    runs.forEach((run, i) => {
      const start = performance.now();
      timings[i].result = run();
      timings[i].times.push((performance.now() - start) / 1000);
    });
  }
  return timings.map(({ result, times }) => ({ result, seconds: times.sort((a, b) => a - b)[1] }));
}

function minima(args, nodeFlags = []) {
  const run = spawnSync(process.execPath, [...nodeFlags, cli, ...args, '--format', 'jsonl'], {
    encoding: 'utf8',
    maxBuffer: 1 << 30,
  });
  if (run.status !== 0) throw new Error(`minima ${args.join(' ')} failed: ${run.stderr}`);
  return {
    rows: run.stdout
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line)),
    stderr: run.stderr,
  };
}

const survey = (from, to, threads, method) =>
  minima(['survey', `${from}..${to}`, '--threads', String(threads), '--method', method]).rows;

function pari(from, to, certify) {
  const body = `b=bnfinit(x^3-m${certify ? ',1' : ''});${certify ? 'if(!bnfcertify(b),error());' : ''}print(m,";",strjoin(b.cyc,","),";",b.reg)`;
  return gp(
    `${MORE_STACK}\ndefault(nbthreads,1);\nfor(m=${from},${to},if(vecmax(factor(m)[,2])<3,${body}))`,
  ).map((line) => line.split(';'));
}

const show = (name, ours, theirs, peer) =>
  console.log(
    `${name.padEnd(40)} Minima ${ours.toFixed(2).padStart(6)} s   ${peer.padEnd(20)} ${theirs.toFixed(2).padStart(6)} s   ratio ${(theirs / ours).toFixed(2)}`,
  );

function compare(row, group, regulator) {
  if (row.classGroup?.join() === group && Math.abs(row.regulator / Number(regulator) - 1) < 1e-9) return;
  throw new Error(`GP has [${group}] and ${regulator}, but Minima has ${JSON.stringify(row)}`);
}

function versusPari(name, from, to, { method, certify = false }) {
  if (!wanted(name)) return;
  const [ours, theirs] = timed(
    () => survey(from, to, 1, method),
    () => pari(from, to, certify),
  );
  if (ours.result.length !== theirs.result.length) throw new Error(`${name}: the lists of fields differ.`);
  theirs.result.forEach(([m, group, regulator], i) => {
    const row = ours.result[i];
    compare(row, group, regulator);
    if (row.m !== m || (method !== 'relations' && row.proof !== 'proved'))
      throw new Error(`m = ${m} is not proved.`);
  });
  show(
    `${name} (${ours.result.length})`,
    ours.seconds,
    theirs.seconds,
    certify ? 'bnfinit + bnfcertify' : 'bnfinit',
  );
}

/** Fields that are not pure cubic. GP skips a k for which `peer` is 0. */
function familyVersusPari(name, family, to, peer) {
  if (!wanted(name)) return;
  const [ours, theirs] = timed(
    () => minima(['survey', `2..${to}`, '--family', family, '--threads', '1']).rows,
    () =>
      gp(`${MORE_STACK}\nfor(k=2,${to},f=${peer};if(f,b=bnfinit(f);print(strjoin(b.cyc,","),";",b.reg)))`),
  );
  if (ours.result.length !== theirs.result.length) throw new Error(`${name}: the lists of fields differ.`);
  theirs.result.forEach((line, i) => compare(ours.result[i], ...line.split(';')));
  show(`${name} (${ours.result.length})`, ours.seconds, theirs.seconds, 'bnfinit');
}

/** GP's list is not reduced, so only the counts are compared; the oracle tests compare the fields. */
function listCubicFields() {
  const [ours, theirs] = timed(
    () => minima(['cubics', '-10^6..10^6']).rows[0].fields.length,
    () => gp(`${MORE_STACK}\ndefault(nbthreads,1);\nprint(#nflist("S3",[1,10^6]) + #nflist("C3",[1,10^6]))`),
  );
  if (ours.result !== Number(theirs.result[0])) throw new Error('The numbers of cubic fields differ.');
  show(`list cubic fields to 10^6 (${ours.result})`, ours.seconds, theirs.seconds, 'nflist');
}

function stepAgainstLogarithm() {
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

function twoThreads() {
  const [one, two] = timed(...[1, 2].map((threads) => () => survey(2, 20000, threads, 'auto')));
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

function growth() {
  const reportMemory = [
    '--import',
    'data:text/javascript,process.on("exit",()=>console.error(process.resourceUsage().maxRSS))',
  ];
  for (const m of [7, 100003, 1000037, 10000019]) {
    const [{ seconds, result }] = timed(() =>
      minima(['field', String(m), '--method', 'cycles'], reportMemory),
    );
    console.log(
      `growth, m = ${m}: ${result.rows[0].reducedIdeals} ideals, ${seconds.toFixed(2)} s, peak ${Math.round(Number(result.stderr) / 1024)} MB`,
    );
  }
}

console.log(
  `${cpus()[0].model}, ${cpus().length} cores; Node ${process.versions.node}; PARI/GP ${gp('print(strjoin(version()[1..3],"."))')}`,
);
console.log('A ratio above 1 means that Minima is faster. In brackets: the number of fields.');
versusPari('2..5000 walked, against GRH', 2, 5000, { method: 'cycles' });
versusPari('2..5000, both proved', 2, 5000, { method: 'auto', certify: true });
versusPari('from 10^6+1, both proved', 10 ** 6 + 1, 10 ** 6 + 12, { method: 'auto', certify: true });
versusPari('from 1234567, both proved', 1234567, 1234578, { method: 'auto', certify: true });
versusPari('from 10^9+1000, both GRH', 10 ** 9 + 1000, 10 ** 9 + 1059, { method: 'relations' });
versusPari('from 10^12+1000, both GRH', 10 ** 12 + 1000, 10 ** 12 + 1019, { method: 'relations' });
versusPari('from 10^15+1000, both GRH', 10 ** 15 + 1000, 10 ** 15 + 1005, { method: 'relations' });
versusPari('m = 7 alone', 7, 7, { method: 'auto', certify: true });
familyVersusPari('family sqrt(d), proved', 'sqrt(d)', 10000, 'issquarefree(k)*(x^2-k)');
familyVersusPari('family x^3+kx+1, proved', 'x^3+k*x+1', 1000, 'x^3+k*x+1');
familyVersusPari('family x^3-(k+1)x-1, proved', 'x^3-(k+1)*x-1', 200, 'x^3-(k+1)*x-1');
if (wanted('list cubic fields')) listCubicFields();
if (wanted('step')) stepAgainstLogarithm();
if (wanted('threads')) twoThreads();
if (wanted('growth')) growth();
