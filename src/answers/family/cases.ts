// What is said of each residue class of a family.
import { LimitError } from '../../arithmetic/errors';
import { gcd, isSquare } from '../../arithmetic/integers';
import {
  degreeOf,
  plus,
  type RationalPolynomial,
  scaled,
  shifted,
} from '../../arithmetic/rational-polynomial';
import type { TypedFamily } from '../../input/family';
import type { FamilyCase } from '../../reduction/families/cases';
import {
  type FamilyElement,
  type FamilyOrder,
  minor,
  type ResidueClass,
} from '../../reduction/families/family-order';
import { absoluteNorm, holdsAt } from '../../reduction/families/prove';
import { inKAndXGp, inKGp } from './notation';

/** Formulas that were not proved are tried on this many of the first members of their class. */
const SMALL_MEMBERS = 100n;

export interface CaseRecord {
  modulus: number;
  residue: number;
  from: number | null;
  period: number | null;
  norms: string[] | null;
  unit: string | null;
  proof: 'proved' | 'observed';
  minima: string[] | null;
  continuedFraction: { preperiod: string[]; period: string[] } | null;
  /** Schinzel's criterion: whether the period is bounded on the whole class, where it applies. */
  schinzel: boolean | null;
  /** The ranges of k in which an observation was made. */
  observed: [string, string][] | null;
}

export const normsOf = (order: FamilyOrder, minima: FamilyElement[]): RationalPolynomial[] =>
  minima.slice(0, -1).map((minimum) => absoluteNorm(order, minimum));

/** Those of the greater root: a₀, and then one period. They satisfy μᵢ₊₁ = aᵢμᵢ + μᵢ₋₁. */
export function partialQuotients(order: FamilyOrder, minima: FamilyElement[]): RationalPolynomial[] {
  const all = [...minima, order.multiply(minima.at(-1)!, minima[1])];
  const period = minima.slice(1).map((_, i) => scaled(minor(all[i], all[i + 2], 0, 1), i % 2 ? -1n : 1n));
  return [plus(minima[1][0], order.polynomial[1], -1n), ...period];
}

export interface Schinzel {
  /** D on the class, in powers of t, where k = modulus·t + residue. */
  radicand: RationalPolynomial;
  /** b² − 4a²c and 4·gcd(2a², b)² */
  discriminant: bigint;
  multiple: bigint;
  bounded: boolean;
}

/** Schinzel: the period of √(a²t² + bt + c) is bounded just if b² − 4a²c divides 4·gcd(2a², b)². */
export function schinzelCriterion(
  { order, radicand: whole }: TypedFamily,
  { modulus, residue }: ResidueClass,
): Schinzel | null {
  if (order.degree !== 2 || !whole || degreeOf(whole) !== 2) return null;
  const radicand = shifted(whole, residue, modulus);
  const [c, b, square] = radicand.coefficients;
  if (radicand.denominator !== 1n || !isSquare(square)) return null;
  const [discriminant, multiple] = [b * b - 4n * square * c, 4n * gcd(2n * square, b) ** 2n];
  return { radicand, discriminant, multiple, bounded: multiple % discriminant === 0n };
}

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

function exactNumber(n: bigint): number {
  if (n > Number.MAX_SAFE_INTEGER)
    throw new LimitError('The formulas begin past k = 2⁵³. Shift the parameter.');
  return Number(n);
}

export function caseRecord(family: TypedFamily, found: FamilyCase): CaseRecord {
  const { order } = family;
  const minima = found.kind === 'open' ? null : found.minima;
  const ranges = found.kind === 'proved' ? [] : observedRanges(order, found);
  const from =
    found.kind === 'proved'
      ? found.proof.from
      : minima
        ? ranges.length > 1
          ? ranges[0][0]
          : null
        : found.residue;
  const quotients = minima && order.degree === 2 ? partialQuotients(order, minima).map(inKGp) : null;
  return {
    modulus: Number(found.modulus),
    residue: Number(found.residue),
    from: from === null ? null : exactNumber(from),
    period: minima && minima.length - 1,
    norms: minima && normsOf(order, minima).map(inKGp),
    unit: minima && inKAndXGp(minima.at(-1)!),
    proof: found.kind === 'proved' ? 'proved' : 'observed',
    minima: minima && minima.slice(0, -1).map(inKAndXGp),
    continuedFraction: quotients && { preperiod: quotients.slice(0, 1), period: quotients.slice(1) },
    schinzel: schinzelCriterion(family, found)?.bounded ?? null,
    observed: found.kind === 'proved' ? null : ranges.map(([low, high]) => [String(low), String(high)]),
  };
}
