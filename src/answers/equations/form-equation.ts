// F(x, y) = n for a form F: the choice of method, and the working for a linear form, a reducible one and n = 0.
import { factorPatiently } from '../../arithmetic/factor';
import { abs, content } from '../../arithmetic/integers';
import { divideExactly } from '../../arithmetic/matrix';
import { type BinaryForm, type Pair, sortedPairs } from '../../equations/binary-form';
import { smallObstructingModulus } from '../../equations/local-obstruction';
import { firstSolutions, translation } from '../../equations/orbits';
import {
  formFactors,
  linearFactors,
  pointOn,
  signedRoots,
  solveByDivisors,
  stepAlong,
} from '../../equations/split-forms';
import { math, words } from '../../output/formula/formula';
import { listed } from '../../output/formula/prose';
import { counted } from '../../output/notation';
import { formulaColumn, integerColumn, tableOf } from '../../output/table';
import type { Form } from '../../reduction/quadratic/forms';
import { tuplesText, tupleText } from '../tools/answer';
import { factorStep, short } from './answer';
import { type Context, type Finding, localReason, united } from './finding';
import { formFormula, step, type Unknowns } from './notation';
import { findQuadratic } from './quadratic';
import { findThue } from './thue';

function findZeros(form: BinaryForm, unknowns: Unknowns): Finding {
  const factors = linearFactors(form);
  if (factors.length === 0)
    return {
      solutions: [[0n, 0n]],
      steps: [step`The left side has no linear factor over $ℚ$, so it vanishes only at the origin.`],
    };
  const solutions = sortedPairs(factors.map(stepAlong));
  const names = listed(
    factors.map((line) => math`${formFormula(line, unknowns)}`),
    'or',
  );
  return {
    solutions,
    steps: [step`The left side vanishes just where a linear factor does: ${names}.`],
    family: {
      map: { kind: 'multiples' },
      nearest: (count) =>
        firstSolutions(
          solutions.map((along) => ({ start: [0n, 0n], move: translation(along) })),
          count,
        ),
      rules: [words('times any integer')],
      others: solutions.map(() => 'times any integer'),
      remark: 'The solutions are the integer multiples of these.',
    },
  };
}

/** The coefficients are coprime. */
function findLine(form: Pair, n: bigint, unknowns: Unknowns): Finding {
  const [start, along] = [pointOn(form, n), stepAlong(form)];
  return {
    solutions: [start],
    steps: [
      step`Euclid’s algorithm gives a point at which $${formFormula(form, unknowns)}$ is 1, and so one for any value. As $${form[0]}$ and $${form[1]}$ are coprime, two points with one value differ by a multiple of $(${along[0]}, ${along[1]})$.`,
    ],
    family: {
      map: { kind: 'translation', step: along.map(String) },
      nearest: (count) => firstSolutions([{ start, move: translation(along) }], count),
      rules: [math`${words('plus any multiple of ')}(${along[0]}, ${along[1]})`],
      others: [`plus any multiple of ${tupleText(along)}`],
      remark: 'The solutions lie on one line, at equal steps.',
    },
  };
}

/** The form has another irreducible factor besides this one. */
function findByDivisors(
  form: BinaryForm,
  part: BinaryForm,
  n: bigint,
  { unknowns, progress }: Context,
): Finding {
  const factors = factorPatiently(n, progress);
  const trials = solveByDivisors(form, part, n, factors, progress);
  const name = formFormula(part, unknowns);
  return {
    solutions: sortedPairs(trials.flatMap(({ solutions }) => solutions)),
    steps: [
      step`The left side has the factor $${name}$, whose value must divide $${abs(n)}$.`,
      ...factorStep(n, factors),
      step`Each of the ${counted(trials.length, 'divisor')}, with their signs, leaves an equation in ${part.length === 2 ? 'one unknown' : 'the ratio of the unknowns'}.`,
    ],
    reason: [{ kind: 'other' }, 'No divisor gives a solution in integers.'],
    tables: [
      tableOf('The divisors', trials, [
        integerColumn('divisor', name.plain),
        [formulaColumn('solutions', 'Solutions'), ({ solutions }) => tuplesText(solutions)],
      ]),
    ],
  };
}

/** F = Gᵏ, so G is a k-th root of n. */
function findPower(factor: BinaryForm, k: number, n: bigint, context: Context): Finding {
  const name = formFormula(factor, context.unknowns);
  const power = ['square', 'cube'][k - 2] ?? `${k}th power`;
  const roots = signedRoots(n, k);
  const found: Finding =
    roots.length > 0
      ? united(roots.map((root) => [math`${name} = ${root}`, findPrimitive(factor, root, context)]))
      : { solutions: [], steps: [], reason: [{ kind: 'other' }, `${short(n)} is not such a ${power}.`] };
  return { ...found, steps: [step`The left side is the ${power} of $${name}$.`, ...found.steps] };
}

/** The form is primitive, and its first coefficient that is not 0 is positive. */
function findPrimitive(form: BinaryForm, n: bigint, context: Context): Finding {
  const degree = form.length - 1;
  if (n === 0n) return findZeros(form, context.unknowns);
  if (degree === 1) return findLine(form as Pair, n, context.unknowns);
  const modulus = degree > 2 ? smallObstructingModulus(form, n) : null;
  if (modulus) return { solutions: [], steps: [], reason: localReason(modulus) };
  const [factor, another] = formFactors(form);
  if (factor.length === form.length)
    return degree === 2 ? findQuadratic(form as Form, n, context) : findThue(form, n, context);
  const found = another
    ? findByDivisors(form, factor, n, context)
    : findPower(factor, degree / (factor.length - 1), n, context);
  const local = degree === 2 && found.solutions.length === 0 && smallObstructingModulus(form, n);
  return local ? { ...found, reason: localReason(local) } : found;
}

export function findForm(form: BinaryForm, n: bigint, context: Context): Finding {
  const common = content(form);
  if (n % common !== 0n) {
    const steps = [step`$${common}$ divides every coefficient on the left, and does not divide $${n}$.`];
    return { solutions: [], steps, reason: localReason(common) };
  }
  const divisor = form.find(Boolean)! < 0n ? -common : common;
  const primitive = divideExactly(form, divisor);
  const found = findPrimitive(primitive, n / divisor, context);
  if (divisor === 1n) return found;
  const division = step`Division by $${divisor}$ leaves $${formFormula(primitive, context.unknowns)} = ${n / divisor}$.`;
  const [obstruction] = found.reason ?? [];
  // A modulus of the divided equation grows by what was divided out.
  const reason =
    obstruction?.kind === 'local' ? localReason(BigInt(obstruction.modulus) * common) : found.reason;
  return { ...found, reason, steps: [division, ...found.steps] };
}
