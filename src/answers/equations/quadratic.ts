// The working for a quadratic form whose discriminant is no square.
import { unlessTooHard } from '../../arithmetic/errors';
import { type Factorisation, factorPatiently } from '../../arithmetic/factor';
import { abs, mod } from '../../arithmetic/integers';
import { negated } from '../../equations/binary-form';
import { obstructingModulus } from '../../equations/local-obstruction';
import { firstSolutions, substitution } from '../../equations/orbits';
import { automorph, type Candidate, solveQuadratic } from '../../equations/quadratic-equation';
import type { Step } from '../../output/argument/argument';
import { math } from '../../output/formula/formula';
import { counted } from '../../output/notation';
import { formulaColumn, integerColumn, tableOf } from '../../output/table';
import { discriminantOf, type Form, isPrimitive, reduceForm } from '../../reduction/quadratic/forms';
import { type LinkedTable, tupleText } from '../tools/answer';
import { factorStep, type Obstruction } from './answer';
import { type Context, type Finding, localReason, orbitFamily, SIGN_REASON } from './finding';
import { formTerms, step } from './notation';

function whyNone(
  form: Form,
  n: bigint,
  factors: Factorisation,
  candidates: Candidate[],
): [Obstruction, string] {
  const classes =
    candidates.length > 0
      ? 'the forms that represent the right side lie in other classes.'
      : 'no form of this discriminant represents the right side.';
  const found = unlessTooHard(() => ({ modulus: obstructingModulus(form, n, factors) }));
  if (found?.modulus) return localReason(found.modulus);
  const why = found
    ? `There is a solution modulo every number, but none in integers. The obstruction is global: ${classes}`
    : `There is no solution: ${classes} Whether a modulus obstructs is open, as the discriminant could not be factored.`;
  return [{ kind: 'class' }, why];
}

/** The form (a, b, c) goes with the ideal [a, (b + √D)/2]. */
const idealOf = ([a, b]: Form): string => `[${abs(a)}, ${mod(b >> 1n, abs(a))}, 1]`;

const candidateTable = (candidates: Candidate[], field: string): LinkedTable => ({
  ...tableOf('The forms that represent the right side', candidates, [
    [integerColumn('f', 'Common factor f'), ({ common }) => common],
    [formulaColumn('form', 'Form'), ({ form }) => tupleText(form)],
    [formulaColumn('reduced', 'Reduces to'), ({ reduced }) => tupleText(reduced)],
    [
      formulaColumn('solution', 'Solution'),
      ({ solution }) => (solution ? tupleText(solution) : 'another class'),
    ],
  ]),
  links: {
    column: 'form',
    field,
    ideals: candidates.map(({ form }) => (isPrimitive(form) ? idealOf(form) : null)),
  },
});

/** The form is primitive, with a > 0. */
export function findQuadratic(form: Form, n: bigint, { unknowns, progress }: Context): Finding {
  const discriminant = discriminantOf(form);
  const [definite, field] = [discriminant < 0n, `disc(${discriminant})`];
  const [a, b, c] = reduceForm(form).form;
  const steps: Step[] = [
    {
      ...step`The form has discriminant $D = ${discriminant}$, so it is ${definite ? 'definite' : 'indefinite'}. Its reduced form is $(${a}, ${b}, ${c})$.`,
      links: [{ label: 'Open its order', field, tab: 'overview' }],
    },
  ];
  if (definite && n < 0n) return { solutions: [], steps, reason: SIGN_REASON };

  const factors = factorPatiently(n, progress);
  const { solutions, candidates, unit } = solveQuadratic(form, n, factors, progress);
  const matches = candidates.filter(({ solution }) => solution).length;
  steps.push(
    ...factorStep(n, factors),
    step`A solution with common factor $f$ makes the form equivalent to $(n/f², B, C)$, where $n$ is the right side and $B² ≡ D (mod 4n/f²)$. The square roots of $D$ give ${counted(candidates.length, 'such form')}.`,
  );
  if (candidates.length > 0) {
    steps.push({
      ...step`Reduction takes ${matches || 'none'} of them ${definite ? 'to the reduced form above' : 'onto the cycle of the reduced form above'}${matches > 0 ? ', and the substitutions on the way give the solutions' : ''}.`,
      links: [
        definite
          ? { label: 'Show the forms', field, tab: 'forms' }
          : { label: 'Show the cycles', field, tab: 'cycles' },
      ],
    });
  }
  const tables = candidates.length > 0 ? [candidateTable(candidates, field)] : [];
  if (solutions.length === 0)
    return { solutions, steps, tables, reason: whyNone(form, n, factors, candidates) };
  if (definite) return { solutions, steps, tables };

  const [t, u] = unit();
  const map = automorph(form, [t, u]);
  const rows = [map.slice(0, 2), map.slice(2)];
  const even = discriminant % 4n === 0n;
  const pell = even ? math`t² − ${discriminant / 4n}u² = 1` : math`t² − ${discriminant}u² = 4`;
  steps.push(
    step`One turn round the cycle gives the map. It is the unit $(${even ? t / 2n : t}, ${u})$, the least solution of $${pell}$.`,
  );
  const orbits = solutions
    .flatMap((pair) => [pair, negated(pair)])
    .map((start) => ({ start, move: substitution(map) }));
  return {
    solutions,
    steps,
    tables,
    family: {
      map: { kind: 'automorph', matrix: rows.map((row) => row.map(String)) },
      nearest: (count) => firstSolutions(orbits, count),
      ...orbitFamily(solutions, unknowns, rows.map(formTerms), '±'),
    },
  };
}
