// The working for an irreducible cubic form.
import { ensure } from '../../arithmetic/errors';
import { factorPatiently } from '../../arithmetic/factor';
import { abs } from '../../arithmetic/integers';
import { equalVectors } from '../../arithmetic/matrix';
import type { Progress } from '../../arithmetic/progress';
import type { BinaryForm } from '../../equations/binary-form';
import { findGenerators } from '../../equations/generators';
import { type BoundRound, leadingIdeal, solveThue } from '../../equations/thue/thue';
import { idealsOfNorm } from '../../field/ideals-of-norm';
import { elementGp, elementText, polynomialFormula, superscript } from '../../output/notation';
import { realColumn, type Table, textColumn } from '../../output/table';
import { type FieldRef, openSession } from '../session';
import { type Step, tupleText } from '../tools/answer';
import { counted, factorStep, groupStep, idealCount, idealTable, short } from './answer';
import type { Finding } from './finding';
import type { Unknowns } from './notation';

/** Rounded up, so that it stays a bound. */
function boundText(bound: number): string {
  if (bound < 1e6) return Math.ceil(bound).toLocaleString('en-US');
  const exponent = Math.floor(Math.log10(bound));
  return `${Math.ceil(bound / 10 ** (exponent - 1)) / 10}·10${superscript(exponent)}`;
}

const boundTable = (rounds: BoundRound[]): Table => ({
  title: 'The bound on the exponents',
  columns: [
    textColumn('source', 'From'),
    textColumn('bound', 'Exponents up to'),
    realColumn('depth', 'Depth T'),
  ],
  rows: rounds.map(({ denominator, exponents, depth }) => [
    denominator === null ? 'Matveev’s theorem' : `the convergent with q = ${denominator}`,
    boundText(exponents),
    depth,
  ]),
});

/** The form is primitive, with a > 0. */
export function findThue(
  form: BinaryForm,
  n: bigint,
  [x, y]: Unknowns,
  method: FieldRef['method'],
  progress: Progress,
): Finding {
  const [[a], polynomial] = [form, elementText(form.toReversed())];
  const factors = factorPatiently(n, progress);
  const session = openSession({ text: elementGp(polynomial), method }, progress);
  const { field, group } = session;
  ensure(equalVectors(field.polynomial, form.toReversed()), 'the field is written in the root of the form');
  const ideals = idealsOfNorm(field, abs(n), undefined, factors);
  const { tried, units } = findGenerators(field, group, ideals, progress, leadingIdeal(field));
  const principal = tried.filter(({ generator }) => generator);

  const [beta, times] =
    a === 1n ? [`${x} − α${y}`, ''] : [`${short(a)}(${x} − α${y})`, `(${short(a)}, ${short(a)}α) times `];
  const steps: Step[] = [
    groupStep(session, `Let α be a root of ${polynomialFormula(polynomial).plain}. `),
    ...factorStep(n, factors),
    {
      text: `For a solution, ${beta} generates ${times}an ideal of norm ${short(abs(n))}. ${idealCount(tried.length, principal.length)}`,
    },
  ];
  if (tried.length === 0)
    return {
      solutions: [],
      steps,
      reason: [{ kind: 'ideal' }, 'There is no solution: no ideal has this norm.'],
    };
  const table = (outcomes: (string | null)[]): Table =>
    idealTable(
      session,
      `The ideals of norm ${short(abs(n))}`,
      tried,
      [a === 1n ? 'Class' : 'Class of the product', textColumn('solutions', 'Solutions')],
      outcomes,
    );
  const { proof } = group;
  if (principal.length === 0) {
    const why = 'There is no solution: the ideals of this norm lie in other classes.';
    return {
      solutions: [],
      steps,
      proof,
      tables: [table(tried.map(() => 'another class'))],
      reason: [{ kind: 'class' }, why],
    };
  }

  const generators = principal.map(({ generator }) => generator!);
  const { solutions, byGenerator, rounds, tested } = solveThue(field, n, generators, units, progress);
  const [first, last] = [rounds[0], rounds[rounds.length - 1]];
  steps.push(
    {
      text: `So ${beta} is one of their generators times ± ${units.length === 1 ? 'a power of the fundamental unit' : 'powers of the two fundamental units'}.`,
      links: [
        {
          label: units.length === 1 ? 'Show the cycles' : 'Show the tori',
          field: elementGp(polynomial),
          tab: 'cycles',
        },
      ],
    },
    {
      text: `A large exponent would make a linear form in logarithms smaller than Matveev’s theorem allows: none passes ${boundText(first.exponents)}. Continued fractions bring that down to ${boundText(last.exponents)}, with at most a few exceptions, which they name.`,
    },
    {
      text: `Of the ${counted(tested, 'product')} left to test, ${solutions.length || 'none'} ${solutions.length > 1 ? 'have' : 'has'} the shape ${beta}.`,
    },
  );
  const found = new Map(
    principal.map((ideal, i) => [ideal, byGenerator[i].map(tupleText).join(', ') || 'none']),
  );
  return {
    solutions,
    steps,
    proof,
    tables: [table(tried.map((ideal) => found.get(ideal) ?? 'another class')), boundTable(rounds)],
    reason: [
      { kind: 'other' },
      `There is no solution: the field has integers of the right norm, but none is ${beta}.`,
    ],
  };
}
