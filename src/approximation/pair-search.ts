// The pairs of one lattice that are worst approximated. A pair is given by two vectors u, v of a basis of the dual lattice.
import { smallGcd } from '../arithmetic/doubles';
import { extendedGcd, floorDivide, ratio } from '../arithmetic/integers';
import { type Matrix, multiplyMatrices } from '../arithmetic/matrix';
import type { Progress } from '../arithmetic/progress';
import { fromPowerBasis, toPowerBasis } from '../field/number-field';
import { divide, type Quotient } from '../field/order';
import { reducedBasis } from '../field/short-elements';
import { type NormedLattice, type RealCubic, scaledDiscriminant, traceDual } from './cubic-pair';
import type { LeastNorms } from './least-norms';

export interface PairSearch {
  /** With different c₀², the greatest first. The height is the largest coordinate of u and v on a reduced basis. */
  best: { height: number; square: number; pair: Quotient[] }[];
  /** The greatest c₀² up to each height from 1 on. */
  records: number[];
}

/** One of ±c for each primitive c, by increasing height. */
function primitiveVectors(most: number): number[][] {
  const found: number[][] = [];
  for (let a = 0; a <= most; a++) {
    for (let b = a ? -most : 0; b <= most; b++) {
      for (let c = a || b ? -most : 1; c <= most; c++)
        if (smallGcd(smallGcd(a, b), c) === 1) found.push([a, b, c, Math.max(a, Math.abs(b), Math.abs(c))]);
    }
  }
  return found.sort((u, v) => u[3] - v[3]);
}

const minors = (u: number[], v: number[]): number[] =>
  [0, 1, 2].map((i) => u[(i + 1) % 3] * v[(i + 2) % 3] - u[(i + 2) % 3] * v[(i + 1) % 3]);

/** The greatest value of ax² + bxy + cy² on the square |x|, |y| ≤ 1. */
function greatestOnSquare(a: number, b: number, c: number): number {
  const edge = (top: number, side: number): number =>
    Math.abs(b) < -2 * side ? top - (b * b) / (4 * side) : -Infinity;
  return Math.max(a + c + Math.abs(b), edge(a, c), edge(c, a));
}

/** The pair whose dual basis ends in u and v, each number with its constant term in [0, 1). */
function pairOf({ field }: RealCubic, basis: Matrix, u: number[], v: number[]): Quotient[] {
  const [p, q, r] = minors(u, v).map(BigInt);
  const [common, s, t] = extendedGcd(p, q);
  const [, k, last] = extendedGcd(common, r);
  const rows = [[k * s, k * t, last], ...[u, v].map((w) => w.slice(0, 3).map(BigInt))];
  const [[one, ...others]] = traceDual(field, multiplyMatrices(rows, basis));
  return others.map((other) => {
    const quotient = divide(field, other, one);
    const { numerator, denominator } = toPowerBasis(field, quotient.numerator, quotient.denominator);
    // Neither a sign nor an integer added changes c₀.
    const signed = numerator.map((c) => (numerator.findLast(Boolean)! < 0n ? -c : c));
    signed[0] -= denominator * floorDivide(signed[0], denominator);
    return fromPowerBasis(field, signed, denominator);
  });
}

/** Tries every basis up to the height, in doubles. The least norms are those of the dual lattice. */
export function searchPairs(
  cubic: RealCubic,
  dual: NormedLattice,
  norms: LeastNorms,
  { height, count }: { height: number; count: number },
  progress: Progress,
): PairSearch {
  const { field, embeddings, place } = cubic;
  const real = field.signature[0] === 3;
  const basis = reducedBasis(embeddings, dual.rows);
  const plane = basis.map((row) => embeddings.values(row, 128).filter((_, i) => i !== place));
  const unit = plane.flat().reduce((most, x) => (x * x > most * most ? x : most));
  const points = primitiveVectors(height);
  const [s, t] = [0, 1].map((i) => {
    const values = plane.map((row) => ratio(row[i], unit));
    return Float64Array.from(points, ([a, b, c]) => a * values[0] + b * values[1] + c * values[2]);
  });
  const volume = Math.sqrt(Math.abs(Number(scaledDiscriminant(field, dual))));
  const [positive, negative] = norms.map((n) => Number(n ?? 0) / volume);
  const most = Math.max(positive, negative);

  const best: { square: number; i: number; j: number }[] = [];
  const records = Array<number>(height).fill(0);
  let threshold = 0;
  for (let i = 0; i < points.length; i++) {
    if (i % 256 === 0) progress('Trying the bases', (i / points.length) ** 2);
    const [us, ut] = [s[i], t[i]];
    const a = real ? us * ut : us * us + ut * ut;
    for (let j = 0; j < i; j++) {
      // The product of the conjugates of xu + yv is ax² + bxy + cy², whose discriminant is ±root².
      const root = (real ? 1 : 2) * Math.abs(us * t[j] - ut * s[j]);
      const b = real ? us * t[j] + ut * s[j] : 2 * (us * s[j] + ut * t[j]);
      const c = real ? s[j] * t[j] : s[j] * s[j] + t[j] * t[j];
      if (root * most <= threshold * Math.max(Math.abs(a + c) + Math.abs(b), Math.abs(a), Math.abs(c)))
        continue;
      const square =
        root *
        Math.min(
          positive / greatestOnSquare(a, b, c),
          real ? negative / greatestOnSquare(-a, b, -c) : Infinity,
        );
      if (square <= threshold || minors(points[i], points[j]).reduce(smallGcd) !== 1) continue;
      if (best.some((other) => Math.abs(other.square - square) < 1e-11 * square)) continue;
      best.splice(best.findLastIndex((other) => other.square > square) + 1, 0, { square, i, j });
      if (best.length > count) threshold = best.pop()!.square;
      records.fill(best[0].square, points[i][3] - 1);
    }
  }
  return {
    best: best.map(({ square, i, j }) => ({
      height: points[i][3],
      square,
      pair: pairOf(cubic, basis, points[j], points[i]),
    })),
    records,
  };
}
