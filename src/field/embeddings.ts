// The real and complex values of elements, in fixed point, to any precision.
import { type Complex, type ComplexRoots, complexRoots, multiplyComplex } from '../arithmetic/complex-roots';
import { ensure } from '../arithmetic/errors';
import { fixedLog, fixedToNumber, withEnoughBits } from '../arithmetic/fixed-point';
import { abs, bitLength, compareIntegers, ratio } from '../arithmetic/integers';
import { combine, type Matrix } from '../arithmetic/matrix';
import { perObject } from '../arithmetic/memo';
import { monicTransform, rootBits } from '../arithmetic/polynomial';
import { type NumberField, placeWeights, workingRoot } from './number-field';
import type { Element } from './order';

/** The bits of the sum of the absolute values. */
const heightBits = (values: bigint[]): number => bitLength(values.reduce((sum, x) => sum + abs(x), 0n));

/** Enough for doubles, which is all that many fields need. */
const FIRST_BITS = 120;

export type Value = [re: number, im: number];
export type Places = Pick<NumberField, 'degree' | 'polynomial' | 'basis' | 'signature' | 'reduced'>;

/** The real roots, largest first, and then those in the upper half plane, from the left. */
function inOrder(roots: Complex[], [real, complex]: Places['signature']): number[] {
  const byHeight = [...roots.keys()].sort((i, j) => compareIntegers(roots[j][1], roots[i][1]));
  const byValue = (i: number, j: number): number => compareIntegers(roots[i][0], roots[j][0]);
  const reals = byHeight.slice(complex, complex + real).sort(byValue);
  return [...reals.reverse(), ...byHeight.slice(0, complex).sort(byValue)];
}

/** The root nearest to a value, which is known far better than the roots lie apart. */
function nearest(roots: Complex[], bits: number, [re, im]: Value): number {
  const gaps = roots.map(([x, y]) => Math.hypot(fixedToNumber(x, bits) - re, fixedToNumber(y, bits) - im));
  const [least, next] = gaps.slice().sort((a, b) => a - b);
  ensure(1000 * least < next, 'each place has one value of the small root');
  return gaps.indexOf(least);
}

/** The places are in the order of x's values: the real ones from the largest, then those in the upper half plane from the left. */
export class Embeddings<Field extends Places = NumberField> {
  /** 1 for each real place and 2 for each complex one. */
  readonly weights: number[];
  /** Of the monic transform of the working root's polynomial. */
  readonly roots: ComplexRoots;
  private readonly guard: number;
  /** Which root is each place: fixed once, as refining the roots keeps their order. */
  private readonly places: number[];
  private known = { bits: 0, rows: [] as Matrix };

  constructor(readonly field: Field) {
    const { polynomial, basis } = workingRoot(field);
    const monic = monicTransform(polynomial);
    this.weights = placeWeights(field);
    this.roots = complexRoots(monic);
    this.guard = heightBits(basis.rows.flat()) + field.degree * rootBits(monic) + 8;
    const bits = Math.max(this.roots.apart + 4, FIRST_BITS + this.guard);
    const roots = this.roots(bits);
    this.places =
      field.reduced?.values.map((z) => nearest(roots, bits, z)) ?? inOrder(roots, field.signature);
  }

  /** Row i holds the values of ωᵢ within 2 ulps, at `bits` or more. */
  private basis(bits: number): typeof this.known {
    if (this.known.bits >= bits) return this.known;
    const [{ polynomial, basis }, { degree }] = [workingRoot(this.field), this.field];
    const kept = bits <= FIRST_BITS ? FIRST_BITS : bits + (bits >> 1);
    const working = BigInt(kept + this.guard);
    const roots = this.roots(Number(working));
    const powers: Matrix = basis.rows.map(() => []);
    this.places.forEach((index, place) => {
      const x: Complex = [roots[index][0] / polynomial[degree], roots[index][1] / polynomial[degree]];
      let power: Complex = [1n << working, 0n];
      for (const row of powers) {
        row.push(...power.slice(0, this.weights[place]));
        power = multiplyComplex(power, x, working);
      }
    });
    const divisor = basis.denominator << BigInt(this.guard);
    this.known = { bits: kept, rows: basis.rows.map((row) => combine(row, powers).map((x) => x / divisor)) };
    return this.known;
  }

  /** The value at each real place, then the real and imaginary parts at each complex one, within 2 ulps. */
  values(element: Element, bits: number): bigint[] {
    const basis = this.basis(bits + heightBits(element) + 1);
    const excess = BigInt(basis.bits - bits);
    return combine(element, basis.rows).map((x) => x >> excess);
  }

  /** The same, as one complex number for each place. */
  atPlaces(element: Element, bits: number): Complex[] {
    const [values, [real]] = [this.values(element, bits), this.field.signature];
    return this.weights.map((_, i) =>
      i < real ? [values[i], 0n] : [values[2 * i - real], values[2 * i - real + 1]],
    );
  }

  /** 2^(2·bits)·|σ(element)|² at each place. */
  squares(element: Element, bits: number): bigint[] {
    const [values, [real]] = [this.values(element, bits), this.field.signature];
    return this.weights.map((_, i) =>
      i < real ? values[i] ** 2n : values[2 * i - real] ** 2n + values[2 * i - real + 1] ** 2n,
    );
  }

  /** The sign of a non-zero element at a real place. */
  signAt(element: Element, place: number): number {
    return withEnoughBits(64, (bits) => {
      const value = this.values(element, bits)[place];
      return abs(value) > 2n ? Math.sign(Number(value)) : null;
    });
  }

  /** ln |σ(element)| at the first `count` places, within 4 ulps, for a non-zero element. */
  logs(element: Element, bits: number, count = this.weights.length): bigint[] {
    return withEnoughBits(bits + 48, (working) => {
      const squares = this.squares(element, working).slice(0, count);
      // A value that has cancelled is known to too few bits.
      const least = 1n << BigInt(2 * bits + 8);
      return squares.every((x) => x > least)
        ? squares.map((x) => fixedLog(x, 2 * working, bits) >> 1n)
        : null;
    });
  }
}

export const embeddingsOf = perObject((field: NumberField) => new Embeddings(field));

/** The value at each place, in doubles. */
export const placeValues = (embeddings: Embeddings<Places>, element: Element): Value[] =>
  embeddings.atPlaces(element, 96).map(([re, im]) => [ratio(re, 1n << 96n), ratio(im, 1n << 96n)]);
