// The Jacobi–Perron expansion of a pair, exactly: (a, b) has the digits ⌊a⌋, ⌊b⌋ and goes to ((b − ⌊b⌋)/(a − ⌊a⌋), 1/(a − ⌊a⌋)).
import { abs, bitLength, content, floorDivide, logAbs } from '../arithmetic/integers';
import {
  addMultiple,
  determinant,
  equalVectors,
  identity,
  type Matrix,
  type Vector,
} from '../arithmetic/matrix';
import type { Progress } from '../arithmetic/progress';
import { divide, type Element, multiply, type Quotient, shadowAndNorm } from '../field/order';
import type { CubicPair } from './cubic-pair';

export type Digits = [bigint, bigint];

export interface JacobiPerron {
  /** Every digit that was found, if no period shows. */
  preperiod: Digits[];
  period: Digits[] | null;
  /** The unit above 1 by which one period multiplies the denominators. */
  unit: Quotient | null;
  /** After each step, three elements w with the pair (w₁/w₀, w₂/w₀). */
  triples: Matrix[];
}

/** Pairs are looked up by so many bits after the point, and compared exactly if those agree. */
const KEY_BITS = 40n;
/** By so many bits each value exceeds its error, besides the bits of the quotients. */
const MARGIN = 48;

/** An element, followed by its value in fixed point. */
type Valued = Vector;
const elementOf = (valued: Valued): Element => valued.slice(0, 3);

/** Takes at most `steps` steps, and stops at the first pair that has occurred before. */
export function jacobiPerron(pair: CubicPair, steps: number, progress: Progress): JacobiPerron {
  const { field, embeddings, place } = pair;
  let bits = 128;
  // A value is that of a combination of the order's basis, so it is within 2 ulps times the sum of the coefficients.
  function valued(elements: Matrix): Valued[] {
    const units = identity(3).map((unit) => embeddings.values(unit, bits)[place]);
    return elements.map(([u, v, w]) => [u, v, w, u * units[0] + v * units[1] + w * units[2]]);
  }
  const errorBits = ([u, v, w]: Valued): number => bitLength(abs(u) + abs(v) + abs(w)) + 1;
  const isPositive = (w: Valued): boolean => w[3] > 0n && bitLength(w[3]) > errorBits(w) + 1;

  /** Null if the values are too rough to be sure of the digits and the key. */
  function advance([w0, w1, w2]: Valued[]): { digits: Digits; key: bigint; next: Valued[] } | null {
    if (!isPositive(w0)) return null;
    const digits: Digits = [floorDivide(w1[3], w0[3]), floorDivide(w2[3], w0[3])];
    const rests = [w1, w2].map((w, i) => addMultiple(w, w0, -digits[i]));
    const sure =
      rests.every((rest) => isPositive(rest) && isPositive(addMultiple(w0, rest, -1n))) &&
      bitLength(w0[3]) > MARGIN + Math.max(errorBits(w0), errorBits(rests[0]));
    return sure ? { digits, key: (rests[0][3] << KEY_BITS) / w0[3], next: [...rests, w0] } : null;
  }
  const samePair = (v: Matrix, w: Matrix): boolean =>
    [1, 2].every((i) => equalVectors(multiply(field, v[i], w[0]), multiply(field, w[i], v[0])));

  const digits: Digits[] = [];
  const triples: Matrix[] = [];
  const seen = new Map<bigint, number[]>();
  for (let current = valued(pair.basis); ;) {
    const step = advance(current);
    if (!step) {
      bits *= 2;
      current = valued(current);
      continue;
    }
    const triple = current.map(elementOf);
    const start = [-1n, 0n, 1n]
      .flatMap((offset) => seen.get(step.key + offset) ?? [])
      .find((earlier) => samePair(triples[earlier], triple));
    triples.push(triple);
    if (start !== undefined) {
      const unit = divide(field, triples[start][0], triple[0]);
      return { preperiod: digits.slice(0, start), period: digits.slice(start), unit, triples };
    }
    if (digits.length === steps) return { preperiod: digits, period: null, unit: null, triples };
    seen.set(step.key, [...(seen.get(step.key) ?? []), digits.length]);
    if (digits.push(step.digits) % 64 === 0) progress('Expanding', (digits.length / steps) ** 2);
    current = step.next;
  }
}

/** log₁₀ of the largest integer that is needed to write a pair on the order's basis, over one denominator. */
export function pairHeight({ field, basis }: CubicPair, [w0, w1, w2]: Matrix): number {
  const [cofactor, denominator] = shadowAndNorm(field, w0);
  const integers = [denominator, ...multiply(field, w1, cofactor), ...multiply(field, w2, cofactor)];
  // The common factor lies above the primes of the lattice's index, which spares a gcd of long numbers.
  const common = content([determinant(basis) ** 3n, ...integers]);
  return (Math.max(...integers.map(logAbs)) - logAbs(common)) / Math.LN10;
}

/** ln |σ(unit)| at each place. */
export const unitLogs = ({ embeddings }: CubicPair, { numerator, denominator }: Quotient): number[] =>
  embeddings.logs(numerator, 64).map((log) => Number(log) / 2 ** 64 - logAbs(denominator));
