import {
  bezout,
  certifiedTerms,
  type ContinuedNumber,
  convergents,
  longestPeriod,
  LOOK_AHEAD,
  periodicFraction,
  qualities,
  termsOf,
} from '../../approximation/continued-fraction';
import { LimitError } from '../../arithmetic/errors';
import { content, gcd, ratio } from '../../arithmetic/integers';
import { LIMITS } from '../../arithmetic/limits';
import type { Progress } from '../../arithmetic/progress';
import { primesUpTo } from '../../arithmetic/sieve';
import { parseFractionTerms } from '../../input/fraction-terms';
import { parseRealNumber } from '../../input/real-number';
import type { Figure } from '../../output/figures/figure';
import {
  firstFew,
  type Formula,
  fraction,
  math,
  type Piece,
  repeating,
  root,
  shorten,
  SHOWN_DIGITS,
  sum,
  words,
} from '../../output/formula/formula';
import { writeGp } from '../../output/formula/tree';
import { elementFormula, elementGp, elementText } from '../../output/notation';
import { integerColumn, realColumn, type Table } from '../../output/table';
import { surdSteps } from '../../reduction/quadratic/surd';
import { bracketed, level, optionalCount, type ToolAnswer } from './answer';

export interface FractionRecord {
  /** All the terms of a rational number, and the certified ones of a number with no known period. */
  preperiod: string[];
  period: string[];
  kind: ContinuedNumber['kind'];
  /** The number, as it was typed. */
  subject?: string;
  /** The number as GP reads it, if it was typed as a continued fraction. */
  value?: string;
  lagrangeValue?: number;
  /** For a quadratic irrational whose period was not reached. Then `preperiod` holds the terms asked for. */
  periodLongerThan?: number;
  bezout?: { u: string; v: string; gcd: string };
}

const USUAL_TERMS = 30;
const HEADLINE_TERMS = 24;

function take<T>(items: Iterator<T>, count: number): T[] {
  const taken: T[] = [];
  for (let next; taken.length < count && !(next = items.next()).done;) taken.push(next.value);
  return taken;
}

/** [a₀; a₁, …] with the period overlined, or in round brackets as plain text. */
function fractionFormula(preperiod: bigint[], period: bigint[], endless: boolean): Formula {
  const list = (terms: bigint[], hasMore?: true): Piece[] =>
    firstFew(terms, HEADLINE_TERMS, hasMore).map((term) =>
      typeof term === 'bigint' ? shorten(term, 20) : term,
    );
  const [first, ...rest] = [
    ...list(preperiod, endless || undefined),
    ...(period.length > 0 ? [repeating(list(period))] : []),
  ];
  return rest.length > 0 ? math`[${first}; ${rest}]` : math`[${first}]`;
}

/** (p + k√d)/q in lowest terms, with the small square factors of d taken out. */
export function closedForm(number: Exclude<ContinuedNumber, { kind: 'real' }>): {
  formula: Formula;
  gp: string;
} {
  const { p, q } = number.kind === 'quadratic' ? number.surd : { p: number.numerator, q: number.denominator };
  let [k, d] = number.kind === 'quadratic' ? [1n, number.surd.d] : [0n, 1n];
  for (const prime of Array.from(primesUpTo(10_000), BigInt)) {
    while (d % (prime * prime) === 0n) [k, d] = [k * prime, d / (prime * prime)];
  }
  const common = content([p, k, q]) * (q < 0n ? -1n : 1n);
  const value = elementText([p / common, k / common], q / common);
  return {
    formula: elementFormula(value, { symbol: root(d), maxDigits: SHOWN_DIGITS }),
    gp: elementGp(value, writeGp(root(d))),
  };
}

function workingTable(number: ContinuedNumber, terms: bigint[], quality: number[]): Table {
  const shown = terms.slice(0, LIMITS.convergents);
  const steps = number.kind === 'quadratic' ? take(surdSteps(number.surd), shown.length) : null;
  const quotient = number.kind === 'quadratic' ? `, from (P + √${number.surd.d})/Q` : '';
  return {
    title: `${shown.length < terms.length ? 'The first 2,000 terms' : 'Terms'} and convergents (the magic box)${quotient}`,
    columns: [
      integerColumn('n'),
      ...(steps ? [integerColumn('P'), integerColumn('Q')] : []),
      integerColumn('term', 'aₙ'),
      integerColumn('numerator', 'hₙ'),
      integerColumn('denominator', 'kₙ'),
      realColumn('quality', 'k²·|x − h/k|'),
    ],
    rows: convergents(shown).map(([h, k], n) => [
      n,
      ...[...(steps ? [steps[n].p, steps[n].q] : []), shown[n], h, k].map(String),
      quality[n],
    ]),
  };
}

function qualityFigure(quality: number[], lagrangeValue?: number): Figure {
  const ends = [0, Math.max(1, quality.length - 1)];
  return {
    title: 'Quality of the convergents',
    x: { label: 'n', integer: true },
    y: { label: 'k²·|x − h/k|', min: 0, max: 1 },
    series: [
      {
        kind: 'points',
        name: 'Convergents',
        x: [...quality.keys()],
        y: quality,
        size: quality.length > 200 ? 1.5 : 3,
      },
      level('Hurwitz’s bound 1/√5', ends, 1 / Math.sqrt(5), 1),
      ...(lagrangeValue === undefined ? [] : [level('Lagrange value', ends, lagrangeValue, 2)]),
    ],
  };
}

export function continuedFraction(
  params: { text: string; terms?: string; root?: string },
  progress: Progress,
): ToolAnswer<FractionRecord> {
  const number = parseRealNumber(params.text, optionalCount(params.root, 'number of the root', LIMITS.power));
  const wanted = optionalCount(params.terms, 'number of terms', LIMITS.fractionTerms);
  const periodic = number.kind === 'quadratic' ? periodicFraction(number.surd, progress) : null;
  const longest = number.kind === 'quadratic' && !periodic ? longestPeriod(number.surd.d) : undefined;
  const tooLong = `The period is longer than ${longest?.toLocaleString('en-US')} terms`;
  if (longest && !wanted) throw new LimitError(`${tooLong}; give a number of terms to see the first ones.`);
  const onePeriod = periodic
    ? Math.min(LIMITS.convergents, periodic.preperiod.length + periodic.period.length + 1)
    : 0;
  const count = number.kind === 'rational' ? Infinity : (wanted ?? Math.max(USUAL_TERMS, onePeriod));
  const ahead =
    number.kind === 'real'
      ? certifiedTerms(number.value, count + LOOK_AHEAD, progress)
      : take(termsOf(number), count + LOOK_AHEAD);
  const [terms, quality] = [ahead.slice(0, count), qualities(ahead).slice(0, count)];

  const { preperiod, period } = periodic ?? { preperiod: terms, period: [] };
  const record: FractionRecord = {
    preperiod: preperiod.map(String),
    period: period.map(String),
    kind: number.kind,
    ...(longest && { periodLongerThan: longest }),
  };
  const headline = [fractionFormula(preperiod, period, number.kind !== 'rational' && !periodic)];
  if (number.kind !== 'real' && parseFractionTerms(params.text)) {
    const { formula, gp } = closedForm(number);
    record.value = gp;
    headline[0] = math`${headline[0]} = ${formula}`;
  }
  const remarks: string[] = [];
  if (number.kind === 'rational') {
    const [u, v] = bezout(terms);
    const common = gcd(number.numerator, number.denominator);
    record.bezout = { u: String(u), v: String(v), gcd: String(common) };
    headline.push(
      math`${number.numerator}·${bracketed(u)} + ${number.denominator}·${bracketed(v)} = ${common}`,
    );
    remarks.push('Bézout’s coefficients are the last convergent but one, with signs.');
  } else if (number.kind === 'quadratic' && periodic) {
    const { d } = number.surd;
    const common = gcd(periodic.leastDenominator, 2n);
    record.lagrangeValue = Math.sqrt(ratio(periodic.leastDenominator ** 2n, 4n * d));
    const exact = fraction(periodic.leastDenominator / common, sum([[2n / common, root(d)]]));
    headline.push(math`${words('Lagrange value ')}${exact} = ${words(record.lagrangeValue.toPrecision(8))}`);
    remarks.push(
      `The expansion is exact: a preperiod of ${preperiod.length} and a period of ${period.length.toLocaleString('en-US')}.`,
    );
  } else if (longest) remarks.push(`These terms are exact. ${tooLong}.`);
  else
    remarks.push(`Each of these ${count.toLocaleString('en-US')} terms is certified by interval arithmetic.`);
  return {
    record,
    headline,
    remarks,
    tables: [workingTable(number, terms, quality)],
    figures: [qualityFigure(quality, record.lagrangeValue)],
  };
}
