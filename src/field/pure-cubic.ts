// Pure cubic fields ℚ(∛m) and Dedekind's integral basis.
import { InputError } from '../arithmetic/errors';
import { expandFactors, factor, type Factorisation } from '../arithmetic/factor';
import { abs, integerRoot, mod, product } from '../arithmetic/integers';
import { fieldOnBasis, type NumberField } from './number-field';

/** A given integer as ±cubeRoot³·m, with m = ab² cube-free and a, b square-free. */
export interface Radicand {
  m: bigint;
  a: bigint;
  b: bigint;
  cubeRoot: bigint;
  /** Of m. */
  factors: Factorisation;
}

export function normaliseRadicand(given: bigint): Radicand {
  if (given === 0n) throw new InputError('m = 0 gives no cubic field: its cube root is 0.');
  const root = integerRoot(abs(given), 3) * (given < 0n ? -1n : 1n);
  if (root ** 3n === given) {
    throw new InputError(
      `${given} is the cube of ${root}, so its cube root is rational and gives no cubic field.`,
    );
  }
  const all = factor(given);
  const factors: Factorisation = all.filter(([, e]) => e % 3 > 0).map(([p, e]) => [p, e % 3]);
  const part = (exponent: number): bigint =>
    product(factors.filter(([, e]) => e === exponent).map(([p]) => p));
  const [a, b] = [part(1), part(2)];
  const cubeRoot = expandFactors(all.map(([p, e]) => [p, Math.floor(e / 3)]));
  return { m: a * b * b, a, b, cubeRoot, factors };
}

/** Type II is m ≡ ±1 (mod 9), where 3 is not totally ramified. */
export const dedekindType = (m: bigint): 'I' | 'II' => ((m * m) % 9n === 1n ? 'II' : 'I');

/** The basis is 1, α and α²/b for type I; for type II its last element is (b² ± b²α + α²)/3b, reduced. */
export function pureCubicField({ m, a, b }: Radicand): NumberField {
  const second = dedekindType(m) === 'II';
  const denominator = second ? 3n * b : b;
  const last = second ? [mod(b * b, denominator), mod(m * b * b, denominator), 1n] : [0n, 0n, 1n];
  const rows = [[denominator, 0n, 0n], [0n, denominator, 0n], last];
  return { ...fieldOnBasis([-m, 0n, 0n, 1n], { rows, denominator }, [1, 1]), pure: { m, a, b } };
}
