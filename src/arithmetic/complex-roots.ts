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

/** For a square-free f. The function returned gives every root within 2 ulps, and refines its last answer. */
export function complexRoots(f: Polynomial): (bits: number) => Complex[] {
  const degree = f.length - 1;
  const size = rootBits(f) + 1;
  // The discriminant is at least 1, so |f′| ≥ 2^(−size·degree²) at each root: the guard covers that division.
  const guard = size * degree * degree + 32;
  let working = 10 + guard;
  // A start with no symmetry, since the iteration would keep it.
  let roots = Array.from({ length: degree }, (_, k): Complex => {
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
