// The complex roots of a monic integer polynomial, in fixed point, to any precision.
import { ensure } from './errors';
import { abs } from './integers';
import { type Polynomial, rootBits } from './polynomial';

export type Complex = [re: bigint, im: bigint];

export const multiplyComplex = ([a, b]: Complex, [c, d]: Complex, bits: bigint): Complex => [
  (a * c - b * d) >> bits,
  (a * d + b * c) >> bits,
];

/** Weierstrass's correction f(zᵢ)/∏(zᵢ − zⱼ). */
function correction(f: Polynomial, roots: Complex[], i: number, bits: bigint): Complex {
  const z = roots[i];
  let value: Complex = [1n << bits, 0n];
  let divisor: Complex = [1n << bits, 0n];
  for (let j = roots.length - 1; j >= 0; j--) {
    value = multiplyComplex(value, z, bits);
    value[0] += f[j] << bits;
    if (j !== i) divisor = multiplyComplex(divisor, [z[0] - roots[j][0], z[1] - roots[j][1]], bits);
  }
  const size = divisor[0] ** 2n + divisor[1] ** 2n;
  const [re, im] = multiplyComplex(value, [divisor[0], -divisor[1]], 0n);
  return [(re << bits) / size, (im << bits) / size];
}

/** The same iteration in doubles, from a start with no symmetry. Null unless it settles on roots that lie well apart. */
function roughRoots(f: Polynomial, radius: number): [re: number, im: number][] | null {
  const coefficients = f.map(Number);
  const re = coefficients
    .slice(1)
    .map((_, k) => (1 + k / 22) * radius * Math.cos(0.7 + (6.1 * k) / (f.length - 1)));
  const im = re.map((_, k) => (1 + k / 22) * radius * Math.sin(0.7 + (6.1 * k) / (f.length - 1)));
  for (let round = 0; round < 60; round++) {
    let moved = 0;
    let nearest = Infinity;
    for (let i = 0; i < re.length; i++) {
      let [a, b, c, d] = [1, 0, 1, 0];
      for (let j = re.length - 1; j >= 0; j--) {
        const value = a * re[i] - b * im[i] + coefficients[j];
        b = a * im[i] + b * re[i];
        a = value;
        if (j === i) continue;
        const across = re[i] - re[j];
        const up = im[i] - im[j];
        const divisor = c * across - d * up;
        d = c * up + d * across;
        c = divisor;
        nearest = Math.min(nearest, Math.abs(across) + Math.abs(up));
      }
      const stepRe = (a * c + b * d) / (c * c + d * d);
      const stepIm = (b * c - a * d) / (c * c + d * d);
      re[i] -= stepRe;
      im[i] -= stepIm;
      moved += Math.abs(stepRe) + Math.abs(stepIm);
    }
    if (moved < 1e-9 * nearest) return nearest > 1e-9 * radius ? re.map((x, i) => [x, im[i]]) : null;
  }
  return null;
}

/** For a square-free f. The function returned gives every root within 2 ulps, and refines its last answer. */
export function complexRoots(f: Polynomial): (bits: number) => Complex[] {
  const degree = f.length - 1;
  const size = rootBits(f) + 1;
  // The discriminant is at least 1, so |f′| ≥ 2^(−size·degree²) at each root: the guard covers that division.
  const guard = size * degree * degree + 32;
  let working = 32 + guard;
  const rough = size < 100 ? roughRoots(f, 2 ** (size - 3)) : null;
  let roots = Array.from({ length: degree }, (_, k): Complex => {
    if (rough) return rough[k].map((x) => BigInt(Math.round(x * 2 ** 64)) << BigInt(working - 64)) as Complex;
    // A start with no symmetry, since the iteration would keep it.
    const angle = 0.7 + (6.1 * k) / degree;
    const scaled = (x: number): bigint =>
      BigInt(Math.round(x * (200 + 9 * k))) << BigInt(working + size - 10);
    return [scaled(Math.cos(angle)), scaled(Math.sin(angle))];
  });

  /** Durand and Kerner's iteration. The discs of radius degree·|correction| hold one root each. */
  function refine(bits: number): void {
    const lift = BigInt(bits + guard - working);
    roots = roots.map(([re, im]) => [re << lift, im << lift]);
    working = bits + guard;
    const tolerance = 1n << BigInt(guard - 8);
    for (let round = 0, settled = false; !settled; round++) {
      ensure(round < 500 + 4 * guard, 'the iteration for the roots converges');
      settled = true;
      for (let i = 0; i < degree; i++) {
        const [re, im] = correction(f, roots, i, BigInt(working));
        roots[i] = [roots[i][0] - re, roots[i][1] - im];
        settled &&= abs(re) + abs(im) < tolerance;
      }
    }
  }

  return (bits) => {
    // Past `guard` bits the discs are disjoint.
    if (bits + guard > working) refine(Math.max(bits, guard));
    const excess = BigInt(working - bits);
    return roots.map(([re, im]) => [re >> excess, im >> excess]);
  };
}
