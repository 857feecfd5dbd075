// The Jacobi–Perron expansion of a pair, with the unit of its period.
import { type Digits, jacobiPerron, pairHeight, unitLogs } from '../../approximation/jacobi-perron';
import { ensure, unlessTooHard } from '../../arithmetic/errors';
import { inFull, LIMITS } from '../../arithmetic/limits';
import type { Progress } from '../../arithmetic/progress';
import type { Proof } from '../../classgroup/class-group';
import { firstFew, type Formula, math, power, product, repeating, words } from '../../output/formula/formula';
import { elementFormula, elementGp, polynomialGp, counted } from '../../output/notation';
import { integerColumn, tableOf, textColumn } from '../../output/table';
import { QUICK_DIGITS } from '../elements';
import { reportUnits } from '../field/overview';
import { type FieldSession, openSession } from '../session';
import { optionalCount, type ToolAnswer, withAbout } from '../tools/answer';
import { type NumberQuestion, subjectOf } from './subject';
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
function inFundamentalUnits(session: FieldSession, logs: number[]): InUnits {
  const { fundamentalUnits, proof } = session.group;
  const [u, v] = fundamentalUnits.map((unit) => unit.logs);
  const cross = (a: number[], b: number[]): number => a[0] * b[1] - a[1] * b[0];
  const exponents = v ? [cross(logs, v) / cross(u, v), cross(u, logs) / cross(u, v)] : [logs[0] / u[0]];
  ensure(
    exponents.every((k) => Math.abs(k - Math.round(k)) < 1e-6),
    'a unit is a product of the fundamental ones',
  );
  return {
    unitExponents: exponents.map((k) => String(Math.round(k))),
    fundamentalUnits: reportUnits(session, QUICK_DIGITS).map(({ element }) => element && elementGp(element)),
    proof,
  };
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
  question: NumberQuestion & { terms?: string },
  progress: Progress,
): ToolAnswer<JacobiPerronRecord> {
  const steps = optionalCount(question.terms, 'number of steps', LIMITS.approximations) ?? USUAL_STEPS;
  const subject = subjectOf(question);
  const { pair, numbers } = subject.asPair('The Jacobi–Perron expansion');
  const { preperiod, period, unit, triples } = jacobiPerron(pair, steps, progress);
  const polynomial = polynomialGp(subject.polynomial);
  const open = (): FieldSession => openSession({ text: polynomial }, progress);
  const inUnits = (unit && unlessTooHard(() => inFundamentalUnits(open(), unitLogs(pair, unit)))) ?? NO_UNITS;
  const written = unit && writeQuotient(pair.field, unit);
  const strings = (digits: Digits[]): string[][] => digits.map((two) => two.map(String));

  const headline = [digitsFormula(preperiod.length > 0 || !period ? preperiod : period, !period)];
  const remarks = [`No period shows in ${counted(steps, 'step')}.`];
  if (period && written) {
    const repeated = repeating(digitsFormula(period, false));
    headline[0] = preperiod.length > 0 ? math`${headline[0]}, ${repeated}` : repeated;
    const powers = inUnits.unitExponents ? math`${powersFormula(inUnits.unitExponents)} = ` : math``;
    headline.push(math`${words('unit ')}${powers}${elementFormula(written, { ...ALPHA, maxDigits: 16 })}`);
    remarks[0] = `The expansion is exact: a preperiod of ${inFull(preperiod.length)} and a period of ${inFull(period.length)}.`;
    if (!inUnits.unitExponents) remarks.push('The fundamental units of this field are out of reach.');
    if (inUnits.proof === 'grh') remarks.push('That the units ε are fundamental assumes GRH.');
  }
  const stride = Math.ceil(triples.length / PLOTTED);
  const sampled = [...triples.keys()].filter((k) => k % stride === 0);
  const part = (k: number): string =>
    !period ? 'no period so far' : k < preperiod.length ? 'preperiod' : 'period';
  const answer: ToolAnswer<JacobiPerronRecord> = {
    record: {
      subject: subject.name,
      polynomial,
      root: subject.root,
      pair: numbers.map((number) => elementGp(number)),
      preperiod: strings(preperiod),
      period: period && strings(period),
      unit: written && elementGp(written),
      ...inUnits,
    },
    headline,
    remarks,
    tables: [
      tableOf(
        'The Jacobi–Perron digits',
        [...preperiod, ...(period ?? [])],
        [
          [integerColumn('step', 'Step'), (_, k) => k],
          [integerColumn('a', '⌊a⌋'), ([a]) => a],
          [integerColumn('b', '⌊b⌋'), ([, b]) => b],
          [textColumn('part', 'Part'), (_, k) => part(k)],
        ],
      ),
    ],
    figures: [
      {
        title: 'Growth of the coefficients',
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
  return withAbout(answer, { subject: subject.name });
}
