// How primes split in a cubic field, fast enough for the millions that the L-series needs.
import {
  centre,
  centredPower,
  reducible,
  residuesOf,
  smallMod,
  WHOLE_PRODUCTS,
} from '../../arithmetic/doubles';
import { splitting } from '../../arithmetic/quadratic-residues';
import { allPrimes } from '../../arithmetic/sieve';
import { rootsBySearch, splitsCompletely } from '../../arithmetic/small-roots';
import { indexForm, seminvariants } from '../../field/cubic-forms/cubic-form';
import type { Ideal } from '../../field/ideal';
import type { NumberField } from '../../field/number-field';
import type { Order } from '../../field/order';
import { cubicResidueTraces } from './cubic-residues';

/** The Euler factor of ζ_K/ζ at p is 1/(1 − trace·p⁻ˢ + determinant·p⁻²ˢ). */
export interface Splitting {
  trace: number;
  determinant: number;
  /** Of the primes above p. */
  degrees: number[];
}

const SEARCH_BELOW = 32;
const KEPT_BELOW = 100;

const SPLIT: Splitting = { trace: 2, determinant: 1, degrees: [1, 1, 1] };
const INERT: Splitting = { trace: -1, determinant: 1, degrees: [3] };
const MIXED: Splitting = { trace: 0, determinant: -1, degrees: [1, 2] };
const PARTLY_RAMIFIED: Splitting = { trace: 1, determinant: 0, degrees: [1, 1] };
const TOTALLY_RAMIFIED: Splitting = { trace: 0, determinant: 0, degrees: [1] };

/** How each prime splits. `traces` gives a batch's at once, if it has a quicker way. */
export interface SplittingRule {
  (p: number): Splitting;
  traces?(primes: Float64Array): Int8Array;
  /** Whether it is that of a Hecke character of ℚ(√−3), whose L-series has a smaller tail. */
  isHecke: boolean;
  secondsPerTerm: number;
}

function pureSplitting(m: number): SplittingRule {
  const rule = (p: number): Splitting => {
    if (p === 3) return m % 9 === 1 || m % 9 === 8 ? PARTLY_RAMIFIED : TOTALLY_RAMIFIED;
    if (p <= m && m === p * Math.floor(m / p)) return TOTALLY_RAMIFIED;
    const third = Math.floor(p / 3);
    if (p - 3 * third === 2) return MIXED;
    return centredPower(m, third, p) === 1 ? SPLIT : INERT;
  };
  const traces = (primes: Float64Array): Int8Array =>
    primes[0] > 3 && primes[primes.length - 1] < WHOLE_PRODUCTS
      ? cubicResidueTraces(m, primes)
      : tracesOneByOne(rule, primes);
  return Object.assign(rule, { traces, isHecke: true, secondsPerTerm: 2.2e-8 });
}

export function tracesOneByOne(rule: (p: number) => Splitting, primes: Float64Array): Int8Array {
  const traces = new Int8Array(primes.length);
  for (let i = 0; i < primes.length; i++) traces[i] = rule(primes[i]).trace;
  return traces;
}

/** The primes above p mirror the roots of the index form on the projective line, at every p (Delone and Faddeev). */
function generalSplitting(order: Order): SplittingRule {
  const form = indexForm(order);
  const [P, G] = seminvariants(form);
  const [a, b, c, d] = form;
  const [discriminantAt, leadAt, uAt, vAt] = [order.discriminant, a, -3n * P, G].map(residuesOf);
  const coefficients = reducible([d, c, b, a]);
  // The first primes are asked for twice: by the guess at L(1), and by its series.
  const known: (Splitting | undefined)[] = Array(KEPT_BELOW);
  const find = (p: number): Splitting => {
    const discriminant = discriminantAt(p);
    if (discriminant === 0) {
      // A triple root makes the Hessian vanish.
      const isCube = [P, b * c - 9n * a * d, c * c - 3n * b * d].every((x) => x % BigInt(p) === 0n);
      return isCube ? TOTALLY_RAMIFIED : PARTLY_RAMIFIED;
    }
    if (p < SEARCH_BELOW)
      return [INERT, MIXED, SPLIT, SPLIT][rootsBySearch(coefficients(p), p).length + Number(leadAt(p) === 0)];
    if ((p < 2 ** 31 ? splitting(discriminant, p) : centredPower(discriminant, (p - 1) / 2, p)) === -1)
      return MIXED;
    return leadAt(p) === 0 || splitsCompletely(centre(uAt(p), p, 1 / p), centre(vAt(p), p, 1 / p), p)
      ? SPLIT
      : INERT;
  };
  const rule = (p: number): Splitting => (p < KEPT_BELOW ? (known[p | 0] ??= find(p)) : find(p));
  rule.isHecke = false;
  rule.secondsPerTerm = 1e-7;
  return rule;
}

/** For the ring of integers of any cubic field. */
export function cubicSplitting(field: NumberField): SplittingRule {
  if (!field.pure) return generalSplitting(field);
  // ab² and a²b give the same field, and the smaller fits a double even where m does not.
  const { a, b } = field.pure;
  const least = a * b * (a < b ? a : b);
  return least < 2n ** 52n ? pureSplitting(Number(least)) : generalSplitting(field);
}

/** The prime ideals of degree one, by increasing norm: the kernels of the ring's maps onto 𝔽ₚ. */
export function* degreeOnePrimes({ table }: Order): Generator<Ideal> {
  // ω₁², ω₁ω₂ and ω₂², at 0, 3 and 6.
  const productsModulo = reducible(table[1][1].concat(table[1][2], table[2][2]));
  for (const p of allPrimes()) {
    const t = productsModulo(p);
    const holds = (at: number, value: number, r: number, s: number): boolean =>
      smallMod(t[at] + t[at + 1] * r + t[at + 2] * s - value, p) === 0;
    for (let r = 0; r < p; r++) {
      // Eliminating s from the first two equations leaves the polynomial of ω₁.
      const rest = smallMod(r * r - t[1] * r - t[0], p);
      if (smallMod(rest * (r - t[5]) - t[2] * smallMod(t[3] + t[4] * r, p), p) !== 0) continue;
      for (let s = 0; s < p; s++) {
        if (!holds(0, r * r, r, s) || !holds(3, r * s, r, s) || !holds(6, s * s, r, s)) continue;
        yield [
          [BigInt(p), 0n, 0n],
          [BigInt((p - r) % p), 1n, 0n],
          [BigInt((p - s) % p), 0n, 1n],
        ];
      }
    }
  }
}
