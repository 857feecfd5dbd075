// The complex roots of a monic integer polynomial, in fixed point, to any precision.
import { ensure } from './errors';
import { abs, bitLength, roundDivide } from './integers';
import { type Polynomial, rootBits, translated } from './polynomial';
import { scratchDoubles } from './scratch';

export type Complex = [re: bigint, im: bigint];

export const multiplyComplex = (z: Complex, w: Complex, bits: bigint): Complex => [
  (z[0] * w[0] - z[1] * w[1]) >> bits,
  (z[0] * w[1] + z[1] * w[0]) >> bits,
];

/** Weierstrass's correction f(zᵢ)/∏(zᵢ − zⱼ), and that divisor's squared size. */
function correction(f: Polynomial, roots: Complex[], i: number, bits: bigint): [...Complex, bigint] {
  const [z, last] = [roots[i], roots.length - 1];
  let value: Complex = [z[0] + (f[last] << bits), z[1]];
  let divisor: Complex | null = null;
  for (let j = last - 1; j >= 0; j--) {
    value = multiplyComplex(value, z, bits);
    value[0] += f[j] << bits;
    const other = roots[j < i ? j : j + 1];
    const gap: Complex = [z[0] - other[0], z[1] - other[1]];
    divisor = divisor ? multiplyComplex(divisor, gap, bits) : gap;
  }
  divisor ??= [1n << bits, 0n];
  const size = divisor[0] * divisor[0] + divisor[1] * divisor[1];
  const [re, im] = multiplyComplex(value, [divisor[0], -divisor[1]], 0n);
  return size === 0n ? [0n, 0n, 0n] : [(re << bits) / size, (im << bits) / size, size];
}

/** The same iteration in doubles, from a start with no symmetry. `nearest` is 0 unless it settles on roots that lie well apart. */
function roughRoots(f: Polynomial, radius: number): { roots: number[][]; nearest: number } {
  const degree = f.length - 1;
  const [coefficients, re, im] = [scratchDoubles(degree), scratchDoubles(degree), scratchDoubles(degree)];
  for (let k = 0; k < degree; k++) {
    coefficients[k] = Number(f[k]);
    re[k] = (1 + k / 22) * radius * Math.cos(0.7 + (6.1 * k) / degree);
    im[k] = (1 + k / 22) * radius * Math.sin(0.7 + (6.1 * k) / degree);
  }
  const found = (nearest: number): ReturnType<typeof roughRoots> => ({
    roots: Array.from(re, (x, i) => [x, im[i]]),
    nearest,
  });
  for (let round = 0; round < Math.max(60, (f.length * f.length) / 2); round++) {
    let moved = 0;
    let nearest = Infinity;
    for (let i = 0; i < re.length; i++) {
      let a = 1;
      let b = 0;
      let c = 1;
      let d = 0;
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
    if (moved < 1e-9 * nearest) return found(nearest > 1e-9 * radius ? nearest : 0);
  }
  return found(0);
}

/** Points of about the roots' sizes, which are the slopes of Newton's polygon. A start with symmetry would keep it. */
function polygonStart(f: Polynomial, bits: number): Complex[] {
  const heights = f.map(bitLength);
  const start: Complex[] = [];
  for (let from = 0; from < f.length - 1; from = start.length) {
    const slope = (to: number): number => (heights[to] - heights[from]) / (to - from);
    const end = heights.reduce(
      (best, _, to) => (to > best && slope(to) >= slope(best) ? to : best),
      from + 1,
    );
    const twos = Math.max(-slope(end), -32);
    const scaled = (x: number): bigint =>
      BigInt(Math.round(x * 2 ** (20 + twos - Math.floor(twos)))) << BigInt(bits + Math.floor(twos) - 20);
    for (let k = from; k < end; k++) {
      const [angle, radius] = [0.7 + from + (6.2 * (k - from)) / (end - from), 1 + k / 200];
      start.push([scaled(radius * Math.cos(angle)), scaled(radius * Math.sin(angle))]);
    }
  }
  return start;
}

/** Every root within 2 ulps, always in one order. Any two differ by more than 2^−apart. */
export type ComplexRoots = ((bits: number) => Complex[]) & { apart: number };

/** For a square-free f. Each call refines the last answer. */
export function complexRoots(f: Polynomial): ComplexRoots {
  const degree = f.length - 1;
  const size = rootBits(f) + 1;
  const rough = size < 100 ? roughRoots(f, 2 ** (size - 3)) : { roots: [[NaN]], nearest: 0 };
  if (rough.nearest === 0) {
    // Roots that huddle far from 0 are found from their centre.
    const centre = roundDivide(-f[degree - 1], BigInt(degree));
    const centred = translated(f, centre);
    if (rootBits(centred) < size - 2) {
      const near = complexRoots(centred);
      const moved = (bits: number): Complex[] =>
        near(bits).map(([re, im]) => [re + (centre << BigInt(bits)), im]);
      return Object.assign(moved, { apart: near.apart });
    }
  }
  // |f′| ≥ 2^−flatness at each root. It is a guess, which `refine` confirms or raises.
  let flatness = 8 + Math.ceil(Math.max(0, -(degree - 1) * Math.log2((rough.nearest || 2) / 2)));
  const guard = (): number => flatness + size * degree + 32;
  let working = 32 + guard();
  let roots = rough.roots.flat().every((x) => Math.abs(x) < 2 ** size)
    ? rough.roots.map((z) => z.map((x) => BigInt(Math.round(x * 2 ** 64)) << BigInt(working - 64)) as Complex)
    : polygonStart(f, working);

  // A root whose conjugate comes earlier is that one's mirror image, and needs no work of its own.
  const twins = rough.roots.map(([re, im], i) =>
    rough.roots.findIndex((z, j) => j < i && Math.abs(z[0] - re) + Math.abs(z[1] + im) < rough.nearest / 4),
  );

  /** Durand and Kerner's iteration. The discs of radius degree·|correction| hold one root each. */
  function refine(bits: number): void {
    for (let round = 0, settled = false; !settled; round++) {
      ensure(round < 500 + 4 * guard(), 'the iteration for the roots converges');
      // Past `guard` bits the discs are disjoint.
      const lift = Math.max(bits, guard()) + guard() - working;
      if (lift > 0) roots = roots.map(([re, im]) => [re << BigInt(lift), im << BigInt(lift)]);
      working += Math.max(lift, 0);
      const tolerance = 1n << BigInt(guard() - 8);
      let isSteep = (settled = true);
      for (let i = 0; i < degree; i++) {
        if (twins[i] >= 0) {
          roots[i] = [roots[twins[i]][0], -roots[twins[i]][1]];
          continue;
        }
        const [re, im, slope] = correction(f, roots, i, BigInt(working));
        roots[i] = [roots[i][0] - re, roots[i][1] - im];
        isSteep &&= slope >> BigInt(2 * (working - flatness)) > 0n;
        settled &&= isSteep && abs(re) + abs(im) < tolerance;
      }
      if (!isSteep) flatness += 16 + (flatness >> 3);
    }
    known = working - guard();
  }

  let known = -1;
  const at = (bits: number): Complex[] => {
    if (bits > known) refine(bits);
    const excess = BigInt(working - bits);
    return roots.map(([re, im]) => [re >> excess, im >> excess]);
  };
  if (rough.nearest === 0) at(0);
  return Object.assign(at, { apart: guard() - 24 });
}

/** ∏(x − zᵢ), if its coefficients are integers to this many places. */
export function polynomialWithRoots(
  roots: Complex[],
  bits: bigint,
  places = bits - bits / 2n,
): Polynomial | null {
  const rounded = (x: bigint): bigint => (x + (1n << (bits - 1n))) >> bits;
  const isWhole = ([re, im]: Complex): boolean =>
    (abs(re - (rounded(re) << bits)) + abs(im)) >> (bits - places) === 0n;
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
