// Prime ideals of small norm as linear conditions on the frame's coordinates, in doubles.
import { reducible, smallEvaluate, smallInverse, smallMod } from '../arithmetic/doubles';
import { kronecker } from '../arithmetic/integers';
import { combine, hermiteForm, multiplyMatrices } from '../arithmetic/matrix';
import { SMALL_MODULUS, smallRootCount, smallRoots } from '../arithmetic/small-roots';
import type { Ideal } from '../field/ideal';
import { loweringMatrix, type PrimeIdeal, primesAbove } from '../field/prime-ideals';
import type { Frame } from '../reduction/general/frame';
import type { Point } from '../reduction/general/small-lattice';
import { cubicSplitting, type SplittingRule } from './analytic/cubic-splitting';

export interface SmallPrime {
  p: number;
  norm: number;
  degree: number;
  ramification: number;
  /** A point lies in the prime when its product with each form is 0 modulo p. The first form starts with 1. */
  forms: number[][];
  /** A root of the polynomial modulo p, or the ideal where there is no such description. */
  origin: number | PrimeIdeal;
}

/** A lower bound for the valuation of a point of the prime, exact unless p to that power is near 2²⁵. */
export type Valuation = (point: Point) => number;

export function formValue(form: number[], point: Point, modulus: number): number {
  let sum = 0;
  for (let i = 0; i < form.length; i++) {
    const x = point[i];
    sum += form[i] * (Math.abs(x) < SMALL_MODULUS ? x : smallMod(x, modulus));
  }
  return smallMod(sum, modulus);
}

export class SmallPrimes {
  private readonly polynomial: (m: number) => number[];
  private readonly obstruction: (m: number) => number[];
  /** The frame on the powers of x, and its denominator. */
  private readonly powerRows: ((m: number) => number[])[];
  private readonly denominator: (m: number) => number[];
  private readonly cubicRule: SplittingRule | null;
  private readonly decomposed = new Map<number, PrimeIdeal[]>();

  constructor(private readonly frame: Frame) {
    const { polynomial, basis, degree } = frame.field;
    this.polynomial = reducible(polynomial);
    this.obstruction = reducible([polynomial[degree], basis.denominator]);
    this.cubicRule = degree === 3 ? cubicSplitting(frame.field) : null;
    this.powerRows = multiplyMatrices(frame.rows, basis.rows).map(reducible);
    this.denominator = reducible([basis.denominator]);
  }

  /** At such a p the primes mirror the factors of the polynomial (Dedekind and Kummer). */
  private isRegular(p: number): boolean {
    return !this.obstruction(p).includes(0);
  }

  /** The multiplicity of a root modulo p. */
  private multiplicity(root: number, p: number): number {
    const f = this.polynomial(p);
    for (let count = 0; ; count++) {
      for (let i = f.length - 2; i >= count; i--) f[i] = smallMod(f[i] + root * f[i + 1], p);
      if (f[count] !== 0) return count;
    }
  }

  /** The degrees of the other factors of the polynomial, when its roots take up `linear` of its degree. */
  private otherDegrees(p: number, linear: number): number[] {
    const rest = this.frame.degree - linear;
    if (rest < 4) return rest === 0 ? [] : [rest];
    // Stickelberger: a quartic without roots is two quadratics exactly when its discriminant is a square.
    return [[4], [2], [2, 2]][1 + kronecker(this.frame.field.discriminant, BigInt(p))];
  }

  private decompose(p: number): PrimeIdeal[] {
    if (!this.decomposed.has(p)) this.decomposed.set(p, primesAbove(this.frame.field, BigInt(p)));
    return this.decomposed.get(p)!;
  }

  /** The norms of the primes above p. Those beyond `bound` may be left out. */
  norms(p: number, bound: number): number[] {
    if (this.cubicRule) return this.cubicRule(p).degrees.map((degree) => p ** degree);
    if (!this.isRegular(p)) return this.decompose(p).map(({ degree }) => p ** degree);
    if (p * p > bound) return Array<number>(smallRootCount(this.polynomial(p), p)).fill(p);
    const roots = smallRoots(this.polynomial(p), p);
    const linear = roots.reduce((sum, root) => sum + this.multiplicity(root, p), 0);
    return [...roots.map(() => p), ...this.otherDegrees(p, linear).map((degree) => p ** degree)];
  }

  /** The primes above p of norm up to `bound`, except one that is p divided by others of smaller norm. */
  above(p: number, bound: number): SmallPrime[] {
    if (this.isRegular(p)) {
      const roots = smallRoots(this.polynomial(p), p);
      if (p * p > bound || roots.length > 0 || this.otherDegrees(p, 0)[0] === this.frame.degree) {
        return roots.map((root) => ({
          p,
          norm: p,
          degree: 1,
          ramification: this.multiplicity(root, p),
          forms: [this.residues(root, p)],
          origin: root,
        }));
      }
    }
    return this.decompose(p)
      .filter(({ degree }) => degree < this.frame.degree && p ** degree <= bound)
      .map((prime) => {
        const { degree, ramification } = prime;
        return { p, norm: p ** degree, degree, ramification, forms: this.formsOf(prime), origin: prime };
      });
  }

  /** The images of the frame under x ↦ root. */
  private residues(root: number, modulus: number): number[] {
    const inverse = smallInverse(this.denominator(modulus)[0], modulus);
    return this.powerRows.map((row) =>
      smallMod(smallEvaluate(row(modulus), root, modulus) * inverse, modulus),
    );
  }

  /** One form for each p on the diagonal of the Hermite basis. */
  private formsOf({ p, ideal }: PrimeIdeal): number[][] {
    const form = hermiteForm(
      ideal.map((row) => this.frame.coordinates(row)),
      p,
    );
    return [...form.keys()]
      .filter((i) => form[i][i] === p)
      .map((i) => form.map((row, j) => (j === i ? 1 : Number((p - row[i]) % p))));
  }

  idealOf({ p, forms, origin }: SmallPrime): Ideal {
    if (typeof origin !== 'number') return origin.ideal;
    const rows = this.frame.rows.map((row, i) => row.with(0, row[0] - BigInt(forms[0][i])));
    return hermiteForm(rows, BigInt(p));
  }

  valuationAt(prime: SmallPrime): Valuation {
    const { p, origin, ramification } = prime;
    let modulus = p;
    while (modulus * p < SMALL_MODULUS) modulus *= p;
    return typeof origin === 'number' && ramification === 1
      ? this.byLiftedRoot(origin, p, modulus)
      : this.byLowering({ p: BigInt(p), ideal: this.idealOf(prime) }, modulus);
  }

  /** Hensel's lemma gives the map to ℤ/modulus. */
  private byLiftedRoot(start: number, p: number, modulus: number): Valuation {
    const f = this.polynomial(modulus);
    const slope = f.slice(1).map((c, i) => c * (i + 1));
    const step = smallInverse(smallEvaluate(slope, start, p), p);
    let root = start;
    for (let known = p; known < modulus; known *= p)
      root = smallMod(root - smallEvaluate(f, root, modulus) * step, modulus);
    const form = this.residues(root, modulus);
    return (point) => {
      let exponent = 0;
      for (
        let value = (formValue(form, point, modulus) || modulus) | 0;
        value % p === 0;
        value = (value / p) | 0
      )
        exponent++;
      return exponent;
    };
  }

  private byLowering(prime: Pick<PrimeIdeal, 'p' | 'ideal'>, start: number): Valuation {
    const lowering = loweringMatrix(this.frame.field, prime);
    const images = this.frame.rows.map((row) =>
      reducible(this.frame.coordinates(combine(row, lowering)))(start),
    );
    const columns = images.map((_, j) => images.map((image) => image[j]));
    const p = Number(prime.p);
    const [current, next] = [new Float64Array(4), new Float64Array(4)];
    return (point) => {
      let exponent = 0;
      for (let modulus = start, from = point; modulus > 1; modulus /= p, from = current, exponent++) {
        for (let j = 0; j < columns.length; j++) {
          next[j] = formValue(columns[j], from, modulus) / p;
          if (!Number.isInteger(next[j])) return exponent;
        }
        current.set(next);
      }
      return exponent;
    };
  }
}
