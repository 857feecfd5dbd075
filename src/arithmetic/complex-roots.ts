// The complex roots of a monic integer polynomial, in fixed point, to any precision.
import { ensure } from './errors';
import { abs } from './integers';
import { type Polynomial, rootBits } from './polynomial';

export type Complex = [re: bigint, im: bigint];

export const multiplyComplex = ([a, b]: Complex, [c, d]: Complex, bits: bigint): Complex => [
  (a * c - b * d) >> bits,
  (a * d + b * c) >> bits,
];

/** Weierstrass's correction f(zᵢ)/∏(zᵢ − zⱼ), and that divisor's squared size. */
function correction(f: Polynomial, roots: Complex[], i: number, bits: bigint): [...Complex, bigint] {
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
  return [(re << bits) / size, (im << bits) / size, size];
}

/** The same iteration in doubles, from a start with no symmetry. Null unless it settles on roots that lie well apart. */
function roughRoots(f: Polynomial, radius: number): { roots: number[][]; nearest: number } | null {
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
    if (moved < 1e-9 * nearest)
      return nearest > 1e-9 * radius ? { roots: re.map((x, i) => [x, im[i]]), nearest } : null;
  }
  return null;
}

/** Every root within 2 ulps, always in one order. Any two differ by more than 2^−apart. */
export type ComplexRoots = ((bits: number) => Complex[]) & { apart: number };

/** For a square-free f. Each call refines the last answer. */
export function complexRoots(f: Polynomial): ComplexRoots {
  const degree = f.length - 1;
  const size = rootBits(f) + 1;
  const rough = size < 100 ? roughRoots(f, 2 ** (size - 3)) : null;
  // |f′| ≥ 2^−flatness at each root: as the rough roots suggest, and `refine` confirms; or as the discriminant is at least 1.
  const flatness = rough
    ? 8 + Math.ceil(Math.max(0, -(degree - 1) * Math.log2(rough.nearest / 2)))
    : size * degree * (degree - 1);
  const guard = flatness + size * degree + 32;
  let working = 32 + guard;
  let roots = Array.from({ length: degree }, (_, k): Complex => {
    if (rough)
      return rough.roots[k].map((x) => BigInt(Math.round(x * 2 ** 64)) << BigInt(working - 64)) as Complex;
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
        const [re, im, slope] = correction(f, roots, i, BigInt(working));
        roots[i] = [roots[i][0] - re, roots[i][1] - im];
        settled &&= abs(re) + abs(im) < tolerance && slope >> BigInt(2 * (working - flatness)) > 0n;
      }
    }
  }

  const at = (bits: number): Complex[] => {
    // Past `guard` bits the discs are disjoint.
    if (bits + guard > working) refine(Math.max(bits, guard));
    const excess = BigInt(working - bits);
    return roots.map(([re, im]) => [re >> excess, im >> excess]);
  };
  return Object.assign(at, { apart: guard - 24 });
}

/** ∏(x − zᵢ), if its coefficients are integers to half of the precision. */
export function polynomialWithRoots(roots: Complex[], bits: bigint): Polynomial | null {
  const rounded = (x: bigint): bigint => (x + (1n << (bits - 1n))) >> bits;
  const isWhole = ([re, im]: Complex): boolean =>
    (abs(re - (rounded(re) << bits)) + abs(im)) >> (bits / 2n) === 0n;
  // The trace settles most cases.
  if (!isWhole(roots.reduce(([a, b], [c, d]) => [a + c, b + d]))) return null;
  let product: Complex[] = [[1n << bits, 0n]];
  for (const root of roots) {
    product = [[0n, 0n] as Complex, ...product].map(([a, b], i) => {
      const [c, d] = multiplyComplex(product[i] ?? [0n, 0n], root, bits);
      return [a - c, b - d];
    });
  }
  return product.every(isWhole) ? product.map(([re]) => rounded(re)) : null;
}
