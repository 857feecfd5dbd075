// The working for an irreducible form of degree 3 or more.
import { ensure } from '../../arithmetic/errors';
import { factorPatiently } from '../../arithmetic/factor';
import { abs } from '../../arithmetic/integers';
import { equalVectors } from '../../arithmetic/matrix';
import { realRootCount } from '../../arithmetic/polynomial';
import type { BinaryForm } from '../../equations/binary-form';
import { findGenerators } from '../../equations/generators';
import { boundingEllipse, planeLattice, solveDefinite } from '../../equations/thue/definite';
import { type BoundRound, leadingIdeal, solveThue } from '../../equations/thue/thue';
import { buildField } from '../../field/build-field';
import { idealsOfNorm } from '../../field/ideals-of-norm';
import type { Step } from '../../output/argument/argument';
import { elementGp, elementText, type Formula, polynomialFormula, superscript } from '../../output/notation';
import { formulaColumn, realColumn, type Table, textColumn } from '../../output/table';
import { openSession } from '../session';
import { tupleText } from '../tools/answer';
import { counted, factorStep, groupStep, idealCount, idealTable, short } from './answer';
import { type Context, type Finding, SIGN_REASON } from './finding';
import { letter, prose, step } from './notation';

/** With more points than this in the ellipse, the ideals of the norm are the quicker way. */
const MOST_TRIED = 1e5;

/** Rounded up, so that it stays a bound. */
function boundFormula(bound: number): Formula {
  if (bound < 1e6) return { plain: Math.ceil(bound).toLocaleString('en-US'), tex: String(Math.ceil(bound)) };
  const exponent = Math.floor(Math.log10(bound));
  const digits = Math.ceil(bound / 10 ** (exponent - 1)) / 10;
  return { plain: `${digits}·10${superscript(exponent)}`, tex: `${digits} \\cdot 10^{${exponent}}` };
}

const boundTable = (rounds: BoundRound[]): Table => ({
  title: 'The bound on the exponents',
  columns: [
    textColumn('source', 'From'),
    textColumn('bound', 'Exponents up to'),
    realColumn('depth', 'Depth T'),
  ],
  rows: rounds.map(({ exponents, depth }, i) => [
    i === 0 ? 'Matveev’s theorem' : `lattice reduction ${i}`,
    boundFormula(exponents).plain,
    depth,
  ]),
});

function findDefinite(form: BinaryForm, n: bigint, { progress }: Context): Finding {
  const steps = [step`The left side has no real root, so it is positive, and the curve is bounded.`];
  if (n < 0n) return { solutions: [], steps, reason: SIGN_REASON };
  const ellipse = boundingEllipse(form, n);
  steps.push(
    step`Its quadratic factors over $\mathbb{R}$ bound one another, which puts the curve inside an ellipse.`,
  );
  let lattices;
  if (ellipse.logArea > Math.log(MOST_TRIED)) {
    const factors = factorPatiently(n, progress);
    const field = buildField({ kind: 'polynomial', coefficients: form.toReversed() });
    lattices = idealsOfNorm(field, n, undefined, factors).map(({ ideal }) => planeLattice(field, ideal));
    steps.push(
      ...factorStep(n, factors),
      step`In the field of a root, a solution gives an ideal of norm $${n}$. Each of the ${counted(lattices.length, 'such ideal')} confines it to a sparse lattice.`,
    );
  }
  const { solutions, tested } = solveDefinite(form, n, ellipse, progress, lattices);
  steps.push(step`Up to sign, that leaves ${counted(tested, 'point')} to try.`);
  return {
    solutions,
    steps,
    reason: [{ kind: 'other' }, 'There is no solution: the curve misses every integer point.'],
  };
}

/** The form is primitive, with a > 0. */
export function findThue(form: BinaryForm, n: bigint, context: Context): Finding {
  if (realRootCount(form.toReversed()) === 0) return findDefinite(form, n, context);
  const { unknowns, method, progress } = context;
  const [[a], polynomial, [x, y]] = [form, elementText(form.toReversed()), unknowns.map(letter)];
  const factors = factorPatiently(n, progress);
  const session = openSession({ text: elementGp(polynomial), method }, progress);
  const { field, group } = session;
  ensure(equalVectors(field.polynomial, form.toReversed()), 'the field is written in the root of the form');
  const ideals = idealsOfNorm(field, abs(n), undefined, factors);
  const { tried, units } = findGenerators(field, group, ideals, progress, leadingIdeal(field));
  const principal = tried.filter(({ generator }) => generator);

  const linear = prose`${x} - \alpha ${y}`;
  const [beta, times] =
    a === 1n ? [linear, ''] : [prose`${a}(${linear})`, prose`$(${a}, ${a}\alpha)$ times `];
  const steps: Step[] = [
    groupStep(session, prose`Let $\alpha$ be a root of $${polynomialFormula(polynomial)}$. `),
    ...factorStep(n, factors),
    step`For a solution, $${beta}$ generates ${times}an ideal of norm $${abs(n)}$. ${idealCount(tried.length, principal.length)}`,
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
      [a === 1n ? 'Class' : 'Class of the product', formulaColumn('solutions', 'Solutions')],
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
      ...step`So $${beta}$ is one of their generators times $\pm$ ${units.length === 1 ? 'a power of the fundamental unit' : `powers of the ${units.length} fundamental units`}.`,
      links:
        field.degree > 4
          ? []
          : [
              {
                label: units.length === 1 ? 'Show the cycles' : 'Show the tori',
                field: elementGp(polynomial),
                tab: 'cycles',
              },
            ],
    },
    step`A large exponent would make a linear form in logarithms smaller than Matveev’s theorem allows: none passes $${boundFormula(first.exponents)}$. Lattice reduction brings that down to $${boundFormula(last.exponents)}$, with at most a few exceptions, which it names.`,
    step`The logarithms of $${beta}$ lie on a curve, near which ${counted(tested, 'product')} ${tested === 1 ? 'is' : 'are'} left to test. ${solutions.length > 0 ? `They give ${counted(solutions.length, 'solution')}` : 'None gives a solution'}.`,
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
      'There is no solution: the field has integers of the right norm, but none of the right shape.',
    ],
  };
}
