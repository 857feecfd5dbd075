// The working for a linear form, for a reducible one, and for n = 0.
import { factor } from '../../arithmetic/factor';
import { abs } from '../../arithmetic/integers';
import { type BinaryForm, type Pair, sortedPairs } from '../../equations/binary-form';
import { firstSolutions, translation } from '../../equations/orbits';
import { linearFactors, pointOn, solveByDivisors, stepAlong } from '../../equations/split-forms';
import { math, words } from '../../output/formula/formula';
import { listed } from '../../output/formula/prose';
import { counted } from '../../output/notation';
import { formulaColumn, integerColumn, tableOf } from '../../output/table';
import { tuplesText, tupleText } from '../tools/answer';
import { factorStep } from './answer';
import type { Context, Finding } from './finding';
import { formFormula, step, type Unknowns } from './notation';

export function findZeros(form: BinaryForm, unknowns: Unknowns): Finding {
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
export function findLine(form: Pair, n: bigint, unknowns: Unknowns): Finding {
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
export function findByDivisors(
  form: BinaryForm,
  part: BinaryForm,
  n: bigint,
  { unknowns, progress }: Context,
): Finding {
  const factors = factor(n, progress);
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
