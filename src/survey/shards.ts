// Whether result files hold all of a survey that was run in shards.
import { content } from '../arithmetic/integers';
import type { FiledRow } from './merge';
import { type Shard, shardFraction, type SurveySource } from './source';

/** The last keys of each row that `survey --shard` writes. */
export interface ShardMark {
  /** Such as `2/4 of m in 2..5000`. Empty in a row that names no shard. */
  shard: string;
  /** How many rows the shard has. Only its last row says so. */
  shardRows: number | null;
}

export const SHARD_KEYS = ['shard', 'shardRows'] as const;

interface FileTally {
  name: string;
  /** A row that it holds twice counts once. */
  rows: number;
  /** It stops within a row, or before the bracket that closes its JSON. */
  cutShort: boolean;
  /** By the name of each shard: how many rows name it, and how many it should have. */
  shards: Map<string, { rows: number; total: number | null }>;
  /** The first few, in order. */
  parameters: string[];
}

/** A list is named by its length, since its path may differ from one machine to the next. */
function sourceName(source: SurveySource): string {
  const family = source.family?.replace(/\s/g, '');
  if (source.kind === 'list') return `${family ? `${family} in ` : ''}a list of ${source.entries.length}`;
  const { from, to, second, primes, congruence } = source;
  const residues = congruence ? ` (${congruence.residues.join(' ')} mod ${congruence.modulus})` : '';
  return `${family} in ${primes ? 'primes ' : ''}${from}..${to}${residues}${second ? ` by ${second.from}..${second.to}` : ''}`;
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

function unfinishedFiles(files: FileTally[]): string[] {
  // A file of the first release that was resumed names its shard only in its later rows.
  const parts = files.map(({ rows: all, shards }) =>
    [...shards].map(([shard, { rows, total }]) => ({ shard, total, rows: shards.size > 1 ? rows : all })),
  );
  const finished = new Set(
    parts.flat().flatMap(({ shard, rows, total }) => (total !== null && rows >= total ? shard : [])),
  );
  const stop = (rows: number): string => `it stops after ${rows} row${rows > 1 ? 's' : ''}`;
  return files.flatMap(({ name, rows: all, shards, cutShort }, i) => {
    if (all === 0) return [`${name} holds no rows.`];
    if (shards.size === 0) return cutShort ? [`${name} is unfinished: ${stop(all)}.`] : [];
    return parts[i]
      .filter(({ shard }) => !finished.has(shard))
      .map(({ shard, rows, total }) =>
        total === null
          ? `Shard ${shard} is unfinished in ${name}: ${stop(rows)}.`
          : `Shard ${shard} is incomplete in ${name}: it has ${rows} of its ${total} rows.`,
      );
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

/** How many parameters are kept to look for a gap: of each file's first, and of the first and the last of all. */
const [FILE_SAMPLE, SAMPLE] = [2000, 50_000];

/** Counts rows as they are merged. */
export class ShardTally {
  readonly files: FileTally[];
  private readonly first: string[] = [];
  private last: string[] = [];

  constructor(names: string[]) {
    this.files = names.map((name) => ({ name, rows: 0, cutShort: false, shards: new Map(), parameters: [] }));
  }

  /** All the rows of the next parameter. */
  add(group: FiledRow[]): void {
    const { parameter } = group[0].row;
    const isNext = (list: string[]): boolean => list.at(-1) !== parameter;
    if (this.first.length < SAMPLE && isNext(this.first)) this.first.push(parameter);
    if (isNext(this.last) && this.last.push(parameter) > 2 * SAMPLE) this.last = this.last.slice(SAMPLE);
    const seen = group.length > 1 ? new Set<string>() : null;
    for (const { row, file, shard, shardRows } of group) {
      const tally = this.files[file];
      if (tally.parameters.length < FILE_SAMPLE && isNext(tally.parameters)) tally.parameters.push(parameter);
      // A list of parameters may hold one twice, and two members of a family may fail alike.
      const mayRepeat = !seen || row.error !== null || / in a list of \d+$/.test(shard);
      const isNew = mayRepeat || seen.size < seen.add(`${file} ${shard} ${row.input}`).size;
      tally.rows += Number(isNew);
      if (!shard) continue;
      if (!tally.shards.has(shard)) tally.shards.set(shard, { rows: 0, total: null });
      const part = tally.shards.get(shard)!;
      part.rows += Number(isNew);
      part.total ??= shardRows;
    }
  }

  /** Rows that do not name their shard still show one that is absent, as a gap among their parameters. */
  private suspectedGap(): string[] {
    const hedge = 'The rows do not name their shards, but their parameters suggest that one is';
    if (avoidsAnArc(this.first.map(BigInt))) return [`${hedge} missing.`];
    // A few terms of several residue classes can avoid an arc too.
    if (!this.files.some(({ parameters }) => avoidsAnArc(parameters.map(BigInt)))) return [];
    const last = this.last.map(BigInt);
    for (let tail = last.length; tail > 16; tail = Math.floor(0.8 * tail)) {
      if (!avoidsAnArc(last.slice(-tail))) continue;
      return [`${hedge} unfinished, from ${tail < last.length ? 'about' : 'before'} ${last.at(-tail)} on.`];
    }
    return [];
  }

  /** A sentence for each thing that the files lack. */
  problems(): string[] {
    const { files } = this;
    const unnamed = files.some(({ rows, shards }) => rows > 0 && shards.size === 0);
    const gap = unnamed ? this.suspectedGap() : [];
    // A file that names no shard may be the one that seems to be missing.
    const missing =
      unnamed && gap.length === 0 ? [] : missingShards(files.flatMap(({ shards }) => [...shards.keys()]));
    return [...missing, ...unfinishedFiles(files), ...gap];
  }
}
