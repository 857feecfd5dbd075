import { termsOf } from '../../approximation/continued-fraction';
import { InputError, LimitError } from '../../arithmetic/errors';
import { LIMITS } from '../../arithmetic/limits';
import type { Progress } from '../../arithmetic/progress';
import { allPrimes } from '../../arithmetic/sieve';
import { type Block, interleave } from '../../equations/interleaving';
import { unitRank } from '../../field/number-field';
import { parseInteger } from '../../input/evaluate';
import { quote } from '../../input/quote';
import { parseRealNumber } from '../../input/real-number';
import { normaliseSpelling } from '../../input/tokens';
import { Field } from '../../objects/field';
import type { Figure, Series } from '../../output/figures/figure';
import { math, words } from '../../output/formula/formula';
import { integerColumn, tableOf, textColumn } from '../../output/table';
import { normsOfMinima } from '../../reduction/cycles/principal-cycle';
import { optionalCount, type ToolAnswer } from './answer';

export interface InterleavingRecord {
  /** `source` counts the inputs from 1. */
  blocks: { source: number; period: number | null; terms: string[] }[];
}

function* normSequence(text: string): Generator<bigint> {
  const field = Field.of(text).order.core;
  if (unitRank(field) !== 1) throw new InputError('Only a field of unit rank 1 has a norm sequence.');
  yield* normsOfMinima(field);
}

function* fractionTerms(text: string): Generator<bigint> {
  const number = parseRealNumber(text);
  if (number.kind === 'rational')
    throw new InputError('The continued fraction of a rational number ends; each input must be endless.');
  yield* termsOf(number);
}

/** `3, 1, (4, 1)` repeats what is in brackets, and a list without brackets repeats whole. */
function* typedList(text: string): Generator<bigint> {
  const parts = /^((?:-?\d+\b|[ ,])*)(?:\(((?:-?\d+\b|[ ,])*)\))?$/.exec(
    normaliseSpelling(text).replace(/\s+/g, ' '),
  );
  // In 1-2 the sign is no separator.
  const lists = /\d-/.test(parts?.[0] ?? '') ? [] : [parts?.[1], parts?.[2]];
  const [start = [], tail = []] = lists.map((list) => (list?.match(/-?\d+/g) ?? []).map(parseInteger));
  if (start.length + tail.length === 0) {
    throw new InputError(
      `${quote(text)} is not a sequence. Type “norms 7”, “cf pi”, “primes” or a list such as “3, 1, (4, 1)”.`,
    );
  }
  for (yield* start; ;) yield* tail.length > 0 ? tail : start;
}

function* sequenceOf(text: string): Generator<bigint> {
  const [, kind, rest] = /^(?:(norms?|cf|primes$)\s*)?(.*)$/is.exec(text) as string[];
  if (!kind) yield* typedList(rest);
  else if (/^cf/i.test(kind)) yield* fractionTerms(rest);
  else if (/^norm/i.test(kind)) yield* normSequence(rest);
  else for (const p of allPrimes()) yield BigInt(p);
}

/** Reads the first term at once, so that a faulty input is refused even if no block would reach it. */
function started(text: string, line: number): Iterator<bigint> {
  const sequence = sequenceOf(text);
  function* resumed(first: bigint): Generator<bigint> {
    yield first;
    yield* sequence;
  }
  try {
    return resumed(sequence.next().value);
  } catch (error) {
    throw error instanceof InputError ? new InputError(`Sequence ${line}: ${error.message}`) : error;
  }
}

function outputFigure(blocks: Block[], inputs: string[]): Figure {
  const all = blocks.flatMap(({ source, terms }) => terms.map((term) => ({ source, term })));
  const series = inputs.map((name, input): Series => {
    const x = all.flatMap(({ source }, i) => (source === input ? i + 1 : []));
    return {
      kind: 'points',
      name,
      x,
      y: x.map((k) => Number(all[k - 1].term)),
      size: blocks.length > 8 ? 1.5 : 2.5,
    };
  });
  return {
    title: 'The interleaved sequence',
    x: { label: 'Position in the output', log: true },
    y: { label: 'Term', log: all.every(({ term }) => term > 0n) },
    series,
  };
}

export function interleaving(
  params: { inputs: string[]; blocks?: string },
  progress: Progress,
): ToolAnswer<InterleavingRecord> {
  const inputs = params.inputs.map((text) => text.trim()).filter(Boolean);
  const count = optionalCount(params.blocks, 'number of blocks', LIMITS.interleavedBlocks) ?? 7;
  if (inputs.length === 0) throw new InputError('Give at least one sequence, such as “norms 7” or “cf pi”.');
  if (inputs.length > LIMITS.interleavedSequences)
    throw new LimitError(`At most ${LIMITS.interleavedSequences} sequences can be interleaved.`);
  const output = interleave(inputs.map((text, i) => started(text, i + 1)));
  const blocks = Array.from({ length: count }, (_, l) => {
    progress('Taking blocks', 2 ** (l - count));
    return output.next().value;
  });

  const last = blocks[count - 1];
  const since = blocks.findLastIndex(({ period }) => period === null) + 2;
  const verdict = (block: Block, l: number): string =>
    block.period === null
      ? blocks[l - 1]?.period
        ? 'the period breaks: move on'
        : 'no period: move on'
      : `period ${block.period}: stay`;
  const locked = last.period !== null && since < count;
  return {
    record: {
      blocks: blocks.map(({ source, period, terms }) => ({
        source: source + 1,
        period,
        terms: terms.map(String),
      })),
    },
    headline: [
      locked
        ? math`${words('On sequence ')}${last.source + 1}${words(' since block ')}${since}${words(', with period ')}${last.period as number}`
        : words('No period has lasted from one block to the next yet'),
    ],
    remarks: [
      'The output stays with an input for as long as its terms keep the period that they first showed.',
      ...inputs
        .filter((text) => !/[\p{L}(]/u.test(text))
        .map((text) => `${quote(text)} has no brackets, so it repeats whole.`),
    ],
    tables: [
      tableOf('Blocks', blocks, [
        [integerColumn('block', 'Block'), (_, l) => l + 1],
        [integerColumn('length', 'Length'), ({ terms }) => terms.length],
        [textColumn('source', 'From'), ({ source }) => inputs[source]],
        [textColumn('verdict', 'Verdict'), verdict],
        [textColumn('terms', 'Terms'), ({ terms }) => terms.join(', ')],
      ]),
    ],
    figures: [outputFigure(blocks, inputs)],
  };
}
