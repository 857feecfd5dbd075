// The working for a form with a linear factor, and for n = 0.
import { factorPatiently } from '../../arithmetic/factor';
import { abs } from '../../arithmetic/integers';
import type { Progress } from '../../arithmetic/progress';
import { type BinaryForm, type Pair, sortedPairs } from '../../equations/binary-form';
import { translation } from '../../equations/orbits';
import {
  isPowerOf,
  linearFactors,
  solveByDivisors,
  solveOnLines,
  stepAlong,
} from '../../equations/split-forms';
import { integerColumn, textColumn } from '../../output/table';
import { math, tupleText, words } from '../tools/answer';
import { counted, factorStep, short } from './answer';
import type { Finding } from './finding';
import { formFormula, type Unknowns } from './notation';

export function findZeros(form: BinaryForm, unknowns: Unknowns): Finding {
  const factors = linearFactors(form);
  if (factors.length === 0)
    return {
      solutions: [[0n, 0n]],
      steps: [{ text: 'The left side has no linear factor over ℚ, so it vanishes only at the origin.' }],
    };
  const solutions = sortedPairs(factors.map(stepAlong));
  const names = factors.map((factor) => formFormula(factor, unknowns).plain).join(' or ');
  return {
    solutions,
    steps: [{ text: `The left side vanishes just where a linear factor does: ${names}.` }],
    family: {
      map: { kind: 'multiples' },
      orbits: solutions.map((step) => ({ start: [0n, 0n], move: translation(step) })),
      rule: words('times any integer'),
      ruleInFull: 'times any integer',
      remark: 'The solutions are the integer multiples of these.',
    },
  };
}

function findLines(form: BinaryForm, factor: Pair, n: bigint, unknowns: Unknowns): Finding {
  const [solutions, step] = [sortedPairs(solveOnLines(form, factor, n)), stepAlong(factor)];
  const [name, degree] = [formFormula(factor, unknowns).plain, form.length - 1];
  const power = degree === 2 ? 'square' : 'cube';
  const steps = degree > 1 ? [{ text: `The left side is the ${power} of ${name}, up to its sign.` }] : [];
  if (solutions.length === 0)
    return { solutions, steps, reason: [{ kind: 'other' }, `${short(n)} is not such a ${power}.`] };
  steps.push({
    text: `Euclid’s algorithm gives a point at which ${name} is 1, and so one for any value. As ${short(factor[0])} and ${short(factor[1])} are coprime, two points with one value differ by a multiple of (${step.map(short).join(', ')}).`,
  });
  return {
    solutions,
    steps,
    family: {
      map: { kind: 'translation', step: step.map(String) },
      orbits: solutions.map((start) => ({ start, move: translation(step) })),
      rule: math`${words('plus any multiple of ')}(${step[0]}, ${step[1]})`,
      ruleInFull: `plus any multiple of ${tupleText(step)}`,
      remark: `The solutions lie on ${counted(solutions.length, 'line')}, at equal steps.`,
    },
  };
}

/** Null if the form has no linear factor. */
export function findSplit(
  form: BinaryForm,
  n: bigint,
  unknowns: Unknowns,
  progress: Progress,
): Finding | null {
  const [factor] = linearFactors(form);
  if (!factor) return null;
  if (isPowerOf(form, factor)) return findLines(form, factor, n, unknowns);
  const factors = factorPatiently(n, progress);
  const trials = solveByDivisors(form, factor, n, factors, progress);
  const name = formFormula(factor, unknowns).plain;
  return {
    solutions: sortedPairs(trials.flatMap(({ solutions }) => solutions)),
    steps: [
      { text: `The left side has the factor ${name}, whose value must divide ${short(abs(n))}.` },
      ...factorStep(n, factors),
      {
        text: `Each of the ${counted(trials.length, 'divisor')}, with their signs, leaves an equation in one unknown.`,
      },
    ],
    reason: [{ kind: 'other' }, 'No divisor gives a solution in integers.'],
    tables: [
      {
        title: 'The divisors',
        columns: [integerColumn('divisor', name), textColumn('solutions', 'Solutions')],
        rows: trials.map(({ divisor, solutions }) => [
          String(divisor),
          solutions.map(tupleText).join(', ') || 'none',
        ]),
      },
    ],
  };
}
