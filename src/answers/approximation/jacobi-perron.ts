// The Jacobi–Perron expansion of a pair, with the unit of its period.
import { type Digits, jacobiPerron, pairHeight, unitLogs } from '../../approximation/jacobi-perron';
import { ensure, LimitError } from '../../arithmetic/errors';
import { LIMITS } from '../../arithmetic/limits';
import type { Progress } from '../../arithmetic/progress';
import type { Proof } from '../../classgroup/class-group';
import { firstFew, type Formula, math, power, product, repeating, words } from '../../output/formula/formula';
import { elementFormula, elementGp, polynomialGp } from '../../output/notation';
import { integerColumn, textColumn } from '../../output/table';
import { QUICK_DIGITS, reportElement } from '../elements';
import { openSession } from '../session';
import { optionalCount, type ToolAnswer } from '../tools/answer';
import { type Choice, subjectOf } from './subject';
import { ALPHA, writeQuotient } from './subjects';

export interface JacobiPerronRecord {
  subject: string;
  polynomial: string;
  root: number;
  pair: string[];
  /** Every digit that was found, if no period shows. */
  preperiod: string[][];
  period: string[][] | null;
  /** The unit above 1 that one period gives, as GP reads it. */
  unit: string | null;
  /** The unit is ± the product of the fundamental units to these powers. Null if the field is out of reach. */
  unitExponents: string[] | null;
  /** Null in place of one that is too long to write out. */
  fundamentalUnits: (string | null)[] | null;
  /** That these units are fundamental. The expansion itself is exact. */
  proof: Proof;
}

const USUAL_STEPS = 1000;
const HEADLINE_DIGITS = 8;
const PLOTTED = 400;

type InUnits = Pick<JacobiPerronRecord, 'unitExponents' | 'fundamentalUnits' | 'proof'>;
const NO_UNITS: InUnits = { unitExponents: null, fundamentalUnits: null, proof: 'proved' };

/** The exponents are integers, so the logarithms decide them. */
function inFundamentalUnits(polynomial: string, logs: number[], progress: Progress): InUnits {
  try {
    const { field, group } = openSession({ text: polynomial }, progress);
    const [u, v] = group.fundamentalUnits.map((unit) => unit.logs);
    const cross = (a: number[], b: number[]): number => a[0] * b[1] - a[1] * b[0];
    const exponents = v ? [cross(logs, v) / cross(u, v), cross(u, logs) / cross(u, v)] : [logs[0] / u[0]];
    ensure(
      exponents.every((k) => Math.abs(k - Math.round(k)) < 1e-6),
      'a unit is a product of the fundamental ones',
    );
    const written = group.fundamentalUnits.map(
      (unit) => reportElement(field, unit, QUICK_DIGITS, progress).element,
    );
    return {
      unitExponents: exponents.map((k) => String(Math.round(k))),
      fundamentalUnits: written.map((element) => element && elementGp(element)),
      proof: group.proof,
    };
  } catch (error) {
    if (error instanceof LimitError) return NO_UNITS;
    throw error;
  }
}

function powersFormula(exponents: string[]): Formula {
  if (exponents.length === 1) return power('ε₀', exponents[0]);
  return math`±${product(exponents.flatMap((k, i) => (k === '0' ? [] : power(math`ε_${i + 1}`, k))))}`;
}

function digitsFormula(digits: Digits[], hasMore: boolean): Formula {
  const shown = digits.slice(0, HEADLINE_DIGITS).map((two) => math`(${two})`);
  return math`${firstFew(shown, HEADLINE_DIGITS, hasMore || digits.length > shown.length)}`;
}

export function jacobiPerronAnswer(
  { text, terms, ...choice }: { text: string; terms?: string } & Choice,
  progress: Progress,
): ToolAnswer<JacobiPerronRecord> {
  const steps = optionalCount(terms, 'number of steps', LIMITS.approximations) ?? USUAL_STEPS;
  const subject = subjectOf(text, choice).asPair('The Jacobi–Perron expansion');
  const { pair } = subject;
  const { preperiod, period, unit, triples } = jacobiPerron(pair, steps, progress);
  const polynomial = polynomialGp(subject.polynomial);
  const inUnits = unit ? inFundamentalUnits(polynomial, unitLogs(pair, unit), progress) : NO_UNITS;
  const written = unit && writeQuotient(pair.field, unit);
  const strings = (digits: Digits[]): string[][] => digits.map((two) => two.map(String));

  const count = (n: number): string => n.toLocaleString('en-US');
  const headline = [digitsFormula(preperiod.length > 0 || !period ? preperiod : period, !period)];
  const remarks = [`No period shows in ${count(steps)} step${steps > 1 ? 's' : ''}.`];
  if (period && written) {
    const repeated = repeating(digitsFormula(period, false));
    headline[0] = preperiod.length > 0 ? math`${headline[0]}, ${repeated}` : repeated;
    const powers = inUnits.unitExponents ? math`${powersFormula(inUnits.unitExponents)} = ` : math``;
    headline.push(math`${words('unit ')}${powers}${elementFormula(written, { ...ALPHA, maxDigits: 16 })}`);
    remarks[0] = `The expansion is exact: a preperiod of ${count(preperiod.length)} and a period of ${count(period.length)}.`;
    if (!inUnits.unitExponents) remarks.push('The fundamental units of this field are out of reach.');
    if (inUnits.proof === 'grh') remarks.push('That the units ε are fundamental assumes GRH.');
  }
  const stride = Math.ceil(triples.length / PLOTTED);
  const sampled = [...triples.keys()].filter((k) => k % stride === 0);
  const about = { subject: subject.name };
  return {
    record: {
      subject: subject.name,
      polynomial,
      root: subject.root,
      pair: subject.numbers.map((number) => elementGp(number)),
      preperiod: strings(preperiod),
      period: period && strings(period),
      unit: written && elementGp(written),
      ...inUnits,
    },
    headline,
    remarks,
    tables: [
      {
        title: 'The Jacobi–Perron digits',
        about,
        columns: [
          integerColumn('step', 'Step'),
          integerColumn('a', '⌊a⌋'),
          integerColumn('b', '⌊b⌋'),
          textColumn('part', 'Part'),
        ],
        rows: strings([...preperiod, ...(period ?? [])]).map((two, k) => [
          k,
          ...two,
          !period ? 'no period so far' : k < preperiod.length ? 'preperiod' : 'period',
        ]),
      },
    ],
    figures: [
      {
        title: 'Growth of the coefficients',
        about,
        x: { label: 'Step', integer: true },
        y: { label: 'log₁₀ of the largest coefficient', min: 0 },
        series: [
          {
            kind: 'points',
            x: sampled,
            y: sampled.map((k) => pairHeight(pair, triples[k])),
            size: sampled.length > 100 ? 1.5 : 3,
          },
        ],
      },
    ],
  };
}
