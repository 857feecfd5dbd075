// The worst approximated pairs among the bases of one lattice.
import { scaledDiscriminant } from '../../approximation/cubic-pair';
import { ceilingOf, leastNorms } from '../../approximation/least-norms';
import { searchPairs } from '../../approximation/pair-search';
import { LimitError } from '../../arithmetic/errors';
import { LIMITS } from '../../arithmetic/limits';
import type { Progress } from '../../arithmetic/progress';
import { math, words } from '../../output/formula/formula';
import { elementFormula, elementGp, polynomialGp } from '../../output/notation';
import { formulaColumn, integerColumn, realColumn, tableOf } from '../../output/table';
import { level, optionalCount, type ToolAnswer, withAbout } from '../tools/answer';
import { RECORD_STEPS } from './figures';
import { type NumberQuestion, subjectOf } from './subject';
import { ALPHA, writeQuotient } from './subjects';

export interface SearchRecord {
  subject: string;
  polynomial: string;
  root: number;
  /** No pair of the lattice has a greater c₀². */
  ceiling: number;
  /** With different values, the greatest first. */
  pairs: { pair: string[]; coefficientSquared: number; height: number }[];
}

const USUAL_HEIGHT = 8;
const LISTED = 30;

export function pairSearch(
  question: NumberQuestion & { height?: string },
  progress: Progress,
): ToolAnswer<SearchRecord> {
  const height = optionalCount(question.height, 'height', LIMITS.pairHeight) ?? USUAL_HEIGHT;
  const { polynomial, root, name, asPair } = subjectOf(question);
  const { pair } = asPair('The search');
  const norms = leastNorms(pair, pair.dual, progress);
  const ceiling = ceilingOf(norms, scaledDiscriminant(pair.field, pair.dual))!;
  const { best, records } = searchPairs(pair, pair.dual, norms, { height, count: LISTED }, progress);
  // Doubles hold each value to about 10⁻¹⁶ of the ceiling.
  if (best[0].square < 1e-8 * ceiling)
    throw new LimitError(
      'This lattice is too flat for a search: its bases of small height are all far below its ceiling.',
    );
  const written = best.map((found) => found.pair.map((number) => writeQuotient(pair.field, number)));
  const pairs = best.map((found, i) => ({
    pair: written[i].map((number) => elementGp(number)),
    coefficientSquared: found.square,
    height: found.height,
  }));
  const formulas = written.map((both) => both.map((number) => elementFormula(number, ALPHA)));
  const [[a, b]] = formulas;
  const about = { subject: `the lattice of ${name}`, part: `Bases of height up to ${height}` };
  const ends = [0.5, height + 0.5];
  const isExtreme = Math.abs(ceiling - 2 / 7) < 1e-12;
  const answer: ToolAnswer<SearchRecord> = {
    record: { subject: about.subject, polynomial: polynomialGp(polynomial), root, ceiling, pairs },
    headline: [math`c₀² = ${words(best[0].square.toPrecision(6))}${words(' for ')}(${a}, ${b})`],
    remarks: [
      `This is the greatest among the bases of height up to ${height}. No pair of this lattice passes ${isExtreme ? '2/7 = 0.285714, and no pair of any real numbers is known to' : `${ceiling.toPrecision(6)}, and no pair at all is known to pass 2/7`}.`,
    ],
    tables: [
      tableOf('The worst approximated pairs', pairs, [
        realColumn('coefficientSquared', 'c₀²'),
        integerColumn('height', 'Height'),
        [formulaColumn('A', 'A'), (_, i) => formulas[i][0].plain],
        [formulaColumn('B', 'B'), (_, i) => formulas[i][1].plain],
      ]),
    ],
    figures: [
      {
        title: 'The greatest c₀² by height',
        x: { label: 'Height of the basis', integer: true, min: ends[0], max: ends[1] },
        y: { label: 'c₀²' },
        series: [
          {
            kind: 'points',
            name: 'Listed pairs',
            x: pairs.map((row) => row.height),
            y: pairs.map((row) => row.coefficientSquared),
            size: 3,
          },
          { ...RECORD_STEPS, name: 'Greatest so far', x: records.map((_, i) => i + 1), y: records },
          level('2/7', ends, 2 / 7, 1),
          ...(isExtreme ? [] : [level('Ceiling of this lattice', ends, ceiling, 2)]),
        ],
      },
    ],
  };
  return withAbout(answer, about);
}
