// Proves that some formulas in k are the principal cycle of every order in a residue class.
import { LIMITS } from '../../arithmetic/limits';
import { equalVectors } from '../../arithmetic/matrix';
import { type Progress, silent } from '../../arithmetic/progress';
import {
  constant,
  degreeOf,
  integerAt,
  isConstant,
  leadingSign,
  plus,
  type RationalPolynomial,
  scaled,
} from '../../arithmetic/rational-polynomial';
import { type CubicStep, signsOfCubicStep } from './cubic-step';
import { elementAt, type FamilyElement, type FamilyOrder, type ResidueClass } from './family-order';
import { firstInClass } from './fit';
import type { QuadraticStep } from './quadratic-step';
import { demand, demandPositive, latestOf, type Sign } from './signs';

export interface Claim extends ResidueClass {
  /** From 1 to the fundamental unit. */
  minima: FamilyElement[];
  /** The least k for which it is claimed. Without one, the claim is for all large k. */
  from?: bigint;
}

export interface CycleProof {
  steps: (QuadraticStep | CubicStep)[];
  /** The discriminant has the right sign, and no norm before the last is 1. */
  general: Sign[];
  /** The first k of the class from which the signs prove the claim. */
  signsFrom: bigint;
  /** The least k ≥ 0 of the class from which it holds: the cycles below `signsFrom` were walked. */
  from: bigint;
}

export function absoluteNorm(family: FamilyOrder, element: FamilyElement): RationalPolynomial {
  const norm = family.norm(element);
  return scaled(norm, BigInt(leadingSign(norm)));
}

/** A polynomial that is an integer at more successive members than its degree is one at all of them. */
const isIntegralOn = (p: RationalPolynomial, { modulus, residue }: ResidueClass): boolean =>
  Array.from({ length: degreeOf(p) + 1 }, (_, i) => residue + BigInt(i) * modulus).every(
    (k) => integerAt(p, k) !== null,
  );

export function holdsAt(family: FamilyOrder, minima: FamilyElement[], k: bigint): boolean {
  const walked = family.cycleAt(k, minima.length - 1);
  return (
    walked?.length === minima.length &&
    walked.every((minimum, i) => equalVectors(minimum, elementAt(minima[i], k)))
  );
}

export const signsOfStep = (step: QuadraticStep | CubicStep): Sign[] =>
  'signs' in step ? step.signs : signsOfCubicStep(step);

/** Throws a Refusal unless the claim is shown. */
export function proveCycle(family: FamilyOrder, claim: Claim, progress: Progress = silent): CycleProof {
  const { minima, modulus } = claim;
  demand(
    minima.length > 1 && minima[0].every((p, i) => isConstant(p, i === 0 ? 1n : 0n)),
    'the cycle does not start at 1',
  );
  demand(
    minima.flat().every((p) => isIntegralOn(p, claim)),
    'a coefficient is not always an integer',
  );
  const norms = minima.slice(1).map((minimum) => absoluteNorm(family, minimum));
  demand(isConstant(norms.pop()!, 1n), 'the last minimum is no unit');
  const general = [
    demandPositive(scaled(family.discriminant, family.sign), 'the unit rank is not 1'),
    ...norms.map((norm) => demandPositive(plus(norm, constant(1n), -1n), 'the cycle closes earlier')),
  ];
  const steps = minima.slice(1).map((next, i) => {
    progress('Proving the steps', i / (minima.length - 1));
    return family.proveStep(minima[i], next, claim);
  });
  const signsFrom = firstInClass(claim, latestOf([...general, ...steps.flatMap(signsOfStep)]));
  let from = signsFrom;
  for (let walks = 1; from >= modulus && holdsAt(family, minima, from - modulus); from -= modulus, walks++) {
    demand(walks < LIMITS.familyWalks, 'too many small cycles would have to be walked');
    progress('Walking the small cycles');
  }
  demand(
    claim.from === undefined || firstInClass(claim, claim.from) >= from,
    `it fails at k = ${from - modulus}`,
  );
  return { steps, general, signsFrom, from };
}
