// Guesses polynomials in k from their values at large k. Nothing here is a proof.
import { abs, logAbs, mod } from '../../arithmetic/integers';
import type { Matrix } from '../../arithmetic/matrix';
import { degreeOf, interpolate } from '../../arithmetic/rational-polynomial';
import type { FamilyElement, FamilyOrder, ResidueClass } from './family-order';

/** Values that a fit must predict, beyond those that determine it. */
const SPARE_SAMPLES = 2;

/** Far above the coefficients, with a discriminant so large that a short cycle is no accident, and of no special form. */
export function largeParameter({ polynomial, discriminant }: FamilyOrder): bigint {
  const height = polynomial
    .flatMap(({ coefficients }) => coefficients)
    .reduce((most, c) => (abs(c) > most ? abs(c) : most));
  const digits = Math.max(5, Math.ceil(30 / Math.max(1, degreeOf(discriminant))));
  return (height * 10n ** BigInt(digits) * 577n) / 239n;
}

export const firstInClass = ({ modulus, residue }: ResidueClass, from: bigint): bigint =>
  from + mod(residue - from, modulus);

export interface Fit {
  elements: FamilyElement[];
  /** The first and the last k that were sampled. */
  sampled: [bigint, bigint];
}

/** Elements whose coefficients at start, start + step, … are the rows of `sample`, or null if there seem to be none. */
export function fitElements(sample: (k: bigint) => Matrix | null, start: bigint, step: bigint): Fit | null {
  const first = sample(start);
  if (!first) return null;
  const mostDegree = Math.ceil(Math.max(0, ...first.flat().map(logAbs)) / logAbs(start / step)) + 1;
  const samples = [first];
  while (samples.length <= mostDegree + SPARE_SAMPLES) {
    const next = sample(start + BigInt(samples.length) * step);
    if (next?.length !== first.length) return null;
    samples.push(next);
  }
  const elements = first.map((row, i) =>
    row.map((_, j) =>
      interpolate(
        samples.map((rows) => rows[i][j]),
        start,
        step,
      ),
    ),
  );
  if (elements.flat().some((p) => degreeOf(p) > mostDegree)) return null;
  return { elements, sampled: [start, start + BigInt(samples.length - 1) * step] };
}
