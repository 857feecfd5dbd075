// What is said of each residue class of a family.
import { LimitError } from '../../arithmetic/errors';
import type { TypedFamily } from '../../input/family';
import type { FamilyCase } from '../../reduction/families/cases';
import { normsOf, observedRanges } from '../../reduction/families/properties';
import { inKAndXGp, inKGp } from './notation';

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

export interface FamilyRecord {
  subject: string;
  polynomial: string;
  cases: CaseRecord[];
}

function exactNumber(n: bigint): number {
  if (n > Number.MAX_SAFE_INTEGER)
    throw new LimitError('The formulas begin past k = 2⁵³. Shift the parameter.');
  return Number(n);
}

export function caseRecord(family: TypedFamily, found: FamilyCase): CaseRecord {
  const { order } = family;
  const minima = found.kind === 'open' ? null : found.minima;
  const [proof, ranges] =
    found.kind === 'proved' ? [found.proof, null] : [null, observedRanges(order, found)];
  const seenFrom = ranges && ranges.length > 1 ? ranges[0][0] : null;
  const from = proof?.from ?? (minima ? seenFrom : found.residue);
  const quotients = minima && (order.partialQuotients?.(minima).map(inKGp) ?? null);
  return {
    modulus: Number(found.modulus),
    residue: Number(found.residue),
    from: from === null ? null : exactNumber(from),
    period: minima && minima.length - 1,
    norms: minima && normsOf(order, minima).map(inKGp),
    unit: minima && inKAndXGp(minima.at(-1)!),
    proof: proof ? 'proved' : 'observed',
    minima: minima && minima.slice(0, -1).map(inKAndXGp),
    continuedFraction: quotients && { preperiod: quotients.slice(0, 1), period: quotients.slice(1) },
    schinzel: order.schinzelCriterion?.(family.radicand, found)?.bounded ?? null,
    observed: ranges && ranges.map(([low, high]) => [String(low), String(high)]),
  };
}
