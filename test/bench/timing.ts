// How the benchmark's rows are chosen, timed and printed.
import { delimiter } from 'node:path';
import { gp } from '../support/gp';
import { rowsOf } from '../support/against-gp';

const words = process.argv.slice(2);
const ROUNDS = Number(process.env.ROUNDS ?? 3);
const PROGRAMS = ['gp', ...(process.env.MORE_GP?.split(delimiter) ?? [])].filter(Boolean);
export const VERSIONS = PROGRAMS.map((program) => gp('print(strjoin(version()[1..3],"."))', program)[0]);

export const wanted = (name) => words.length === 0 || words.some((word) => name.includes(word));
/** For a row that takes minutes, and so runs only when it is named. */
export const isNamed = (name) => words.includes(name);

/** The median time of each over the rounds. They take turns, so a change in the machine's speed hits all. */
export function timed(...runs) {
  const timings = runs.map(() => ({ result: null, times: [] }));
  for (let round = 0; round < ROUNDS; round++) {
    runs.forEach((run, i) => {
      const start = performance.now();
      timings[i].result = run();
      timings[i].times.push((performance.now() - start) / 1000);
    });
  }
  return timings.map(({ result, times }) => ({ result, seconds: times.sort((a, b) => a - b)[ROUNDS >> 1] }));
}

export const show = (name, ours, theirs, peer) =>
  console.log(
    `${name.padEnd(48)} Minima ${ours.toFixed(2).padStart(6)} s   ${peer.padEnd(28)} ${theirs.toFixed(2).padStart(6)} s   ratio ${(theirs / ours).toFixed(2)}`,
  );

/** Times Minima and each GP. `faultsOf` compares their results, and the row is printed beside the fastest if there are none. */
export function versus({ name, peer, ours, theirs, faultsOf }) {
  const [own, ...others] = timed(ours, ...PROGRAMS.map((program) => () => theirs(program)));
  const rows = rowsOf(own.result);
  const faults = others.flatMap(({ result }) => faultsOf(rows, result));
  if (faults.length > 0) throw new Error(`${name}: ${faults.join('\n')}`);
  const seconds = others.map((timing) => timing.seconds);
  const least = Math.min(...seconds);
  show(name, own.seconds, least, `${VERSIONS[seconds.indexOf(least)]} ${peer}`);
}

export const unlessEqual = (ours, theirs) =>
  ours === theirs ? [] : [`Minima has ${ours}, and GP ${theirs}`];

export const REPORT_MEMORY = [
  '--import',
  'data:text/javascript,process.on("exit",()=>console.error(process.resourceUsage().maxRSS))',
];
export const peakOf = ({ stderr }) =>
  `peak ${Math.round(Number(stderr.trim().split('\n').at(-1)) / 1024)} MB`;
