// Whether result files hold all of a survey that was run in shards.
import { compareIntegers, content } from '../arithmetic/integers';
import type { SurveyRow } from './row';
import { type Shard, shardFraction, type SurveySource } from './source';

/** The last keys of each row that `survey --shard` writes. */
export interface ShardMark {
  /** Such as `2/4 of m in 2..5000`. */
  shard: string;
  /** How many rows the shard has. Only its last row says so. */
  shardRows: number | null;
}

export const SHARD_KEYS = ['shard', 'shardRows'] as const;

export interface ResultFile {
  name: string;
  rows: SurveyRow[];
  marks: ShardMark[];
  /** It stops within a row, or before the bracket that closes its JSON. */
  cutShort: boolean;
}

/** A list is named by its length, since its path may differ from one machine to the next. */
function sourceName(source: SurveySource): string {
  const family = source.family?.replace(/\s/g, '');
  if (source.kind === 'list') return `${family ? `${family} in ` : ''}a list of ${source.entries.length}`;
  const { from, to, primes, congruence } = source;
  const residues = congruence ? ` (${congruence.residues.join(' ')} mod ${congruence.modulus})` : '';
  return `${family} in ${primes ? 'primes ' : ''}${from}..${to}${residues}`;
}

export const shardName = (source: SurveySource, { index, count }: Shard): string =>
  `${index}/${count} of ${sourceName(source)}`;

const MOST_NAMED = 12;

function missingShards(names: Iterable<string>): string[] {
  const present = new Map<string, Set<number>>();
  for (const name of names) {
    const [, index, rest] = /^(\d{1,6})\/(\d{1,6} of .*)$/.exec(name) ?? [];
    if (rest) present.set(rest, (present.get(rest) ?? new Set<number>()).add(Number(index)));
  }
  return [...present].flatMap(([rest, indices]) => {
    const count = parseInt(rest);
    const missing = Array.from({ length: count }, (_, i) => i + 1).filter((index) => !indices.has(index));
    const named = missing.slice(0, MOST_NAMED).map((index) => `${index}/${count}`);
    const more = missing.length > MOST_NAMED ? ` and ${missing.length - MOST_NAMED} more` : '';
    const [subject, verb] = missing.length > 1 ? ['Shards', 'are'] : ['Shard', 'is'];
    const survey = rest.slice(rest.indexOf(' '));
    return missing.length > 0 ? [`${subject} ${named.join(', ')}${more}${survey} ${verb} missing.`] : [];
  });
}

function unfinishedFiles(files: ResultFile[]): string[] {
  const isWhole = ({ shardRows }: ShardMark, { rows }: ResultFile): boolean =>
    shardRows !== null && rows.length >= shardRows;
  const finished = new Set(
    files.flatMap((file) => file.marks.filter((mark) => isWhole(mark, file)).map(({ shard }) => shard)),
  );
  return files.flatMap(({ name, rows, marks, cutShort }) => {
    if (rows.length === 0) return [`${name} holds no rows.`];
    const stop = (row: number): string => `it stops after ${row} row${row > 1 ? 's' : ''}`;
    if (marks.length === 0) return cutShort ? [`${name} is unfinished: ${stop(rows.length)}.`] : [];
    const totals = new Map<string, number | null>();
    for (const { shard, shardRows } of marks) totals.set(shard, totals.get(shard) ?? shardRows);
    return [...totals]
      .filter(([shard]) => !finished.has(shard))
      .map(([shard, total]) => {
        const own = totals.size > 1 ? marks.filter((mark) => mark.shard === shard).length : rows.length;
        return total === null
          ? `Shard ${shard} is unfinished in ${name}: ${stop(own)}.`
          : `Shard ${shard} is incomplete in ${name}: it has ${own} of its ${total} rows.`;
      });
  });
}

const lowBits = (n: bigint): number => Number(BigInt.asUintN(32, n));

/** On the circle that shards divide. */
function widestGap(positions: Float64Array): number {
  const points = positions.map(shardFraction).sort();
  return points.reduce((widest, x, i) => Math.max(widest, (points[i + 1] ?? points[0] + 1) - x), 0);
}

/** Whether increasing parameters avoid an arc that their progression does not, against odds of 10⁴ to 1. */
function avoidsAnArc(parameters: bigint[]): boolean {
  const { length } = parameters;
  if (length < 2) return false;
  const step = content(parameters.map((n) => n - parameters[0]));
  const terms = Math.min(4 * length + 1000, Number((parameters[length - 1] - parameters[0]) / step) + 1);
  const stride = lowBits(step);
  const progression = new Float64Array(terms).map((_, k) => Math.imul(k, stride) >>> 0);
  const gap = widestGap(Float64Array.from(parameters, lowBits)) - widestGap(progression);
  return length * (1 - gap) ** (length - 1) < 1e-4;
}

const parametersOf = (files: ResultFile[]): bigint[] =>
  [...new Set(files.flatMap(({ rows }) => rows.map(({ parameter }) => parameter)))]
    .map(BigInt)
    .sort(compareIntegers);

/** Rows that do not name their shard still show one that is absent, as a gap among their parameters. */
function suspectedGap(files: ResultFile[]): string[] {
  const isLikeAShard = (file: ResultFile): boolean => avoidsAnArc(parametersOf([file]));
  const parameters = parametersOf(files);
  const hedge = 'The rows do not name their shards, but their parameters suggest that one is';
  if (avoidsAnArc(parameters)) return [`${hedge} missing.`];
  // A few terms of several residue classes can avoid an arc too.
  if (!files.some(isLikeAShard)) return [];
  for (let tail = parameters.length; tail > 16; tail = Math.floor(0.8 * tail)) {
    if (avoidsAnArc(parameters.slice(-tail)))
      return [`${hedge} unfinished, from about ${parameters.at(-tail)} on.`];
  }
  return [];
}

/** A sentence for each thing that the files lack. */
export function shardProblems(files: ResultFile[]): string[] {
  const names = new Set(files.flatMap(({ marks }) => marks.map(({ shard }) => shard)));
  const unnamed = files.some(({ rows, marks }) => rows.length > 0 && marks.length === 0);
  const gap = unnamed ? suspectedGap(files) : [];
  // A file that names no shard may be the one that seems to be missing.
  const missing = unnamed && gap.length === 0 ? [] : missingShards(names);
  return [...missing, ...unfinishedFiles(files), ...gap];
}
