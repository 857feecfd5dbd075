// What follows from a family's formulas, and for which k its order is the ring of integers.
import { unlessTooHard } from '../../arithmetic/errors';
import { mod } from '../../arithmetic/integers';
import { integerRoots, polynomialDiscriminant } from '../../arithmetic/polynomial';
import { integerAt, type RationalPolynomial } from '../../arithmetic/rational-polynomial';
import { fieldFromPolynomial } from '../../field/integral-basis/ring-of-integers';
import type { FamilyCase } from './cases';
import { elementAt, type FamilyElement, type FamilyOrder } from './family-order';
import { absoluteNorm, holdsAt } from './prove';

/** Formulas that were not proved are tried on this many of the first members of their class. */
const SMALL_MEMBERS = 100n;

/** The first values of k that are tried for a ring of integers, and how many of them are named. */
const [TRIED, NAMED] = [40n, 10];

export const normsOf = (order: FamilyOrder, minima: FamilyElement[]): RationalPolynomial[] =>
  minima.slice(0, -1).map((minimum) => absoluteNorm(order, minimum));

/** The ranges of k in the class where a case that is not proved was seen to be as it says. */
export function observedRanges(
  order: FamilyOrder,
  found: Exclude<FamilyCase, { kind: 'proved' }>,
): [bigint, bigint][] {
  if (found.kind === 'open') return [found.sampled];
  const last = found.residue + (SMALL_MEMBERS - 1n) * found.modulus;
  let k = last;
  while (k >= 0n && holdsAt(order, found.minima, k)) k -= found.modulus;
  return k === last ? [found.sampled] : [[k + found.modulus, last], found.sampled];
}

/** The first k at which ℤ[α] is the ring of integers of a field, with or without a cycle, and the k below which all were decided. */
export function maximalMembers(order: FamilyOrder): { members: bigint[]; below: bigint } {
  const members: bigint[] = [];
  let k = 0n;
  unlessTooHard(() => {
    for (; k <= TRIED && members.length < NAMED; k++) {
      const f = elementAt(order.polynomial, k);
      if (integerRoots(f).length > 0) continue;
      if (fieldFromPolynomial(f).discriminant === polynomialDiscriminant(f)) members.push(k);
    }
  });
  return { members, below: k };
}

/** The k, by their least modulus, at which a polynomial avoids some residues. */
export function avoiding(
  radicand: RationalPolynomial,
  modulus: bigint,
  avoided: bigint[],
): { modulus: number; residues: number[] } {
  const period = Number(modulus * radicand.denominator);
  const good = Array.from(
    { length: period },
    (_, k) => !avoided.includes(mod(integerAt(radicand, BigInt(k))!, modulus)),
  );
  let least = 1;
  while (period % least !== 0 || good.some((holds, k) => holds !== good[k % least])) least++;
  return { modulus: least, residues: good.slice(0, least).flatMap((holds, k) => (holds ? k : [])) };
}
