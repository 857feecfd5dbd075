// Tornheim, "Minimal basis and inessential discriminant divisors for a cubic field" (1955).
import { ensure } from '../../arithmetic/errors';
import { factor, type Factorisation } from '../../arithmetic/factor';
import {
  abs,
  compareIntegers,
  integerSqrt,
  mod,
  modInverse,
  product,
  valuation,
} from '../../arithmetic/integers';
import type { Quotient } from '../order';
import { chineseRemainder, type RootAlgebra } from './root-algebra';

export type TornheimCase = '1' | '2' | '3' | '4' | '5' | '6a' | '6b' | '6c';

export interface TornheimStep {
  /** A prime; or, if `block` is set, a product of primes that all fall under this case and need not be found. */
  p: bigint;
  block: boolean;
  case: TornheimCase;
  /** p^2s is the largest even power of p in Δ, and pᵉ is the power in D. */
  s: number;
  e: number;
  /** B modulo pᵉ. */
  residue: bigint;
}

export interface TornheimWorking {
  method: 'tornheim';
  /** θ³ + aθ² + b = 0, with θ on the powers of x. */
  theta: Quotient;
  a: bigint;
  b: bigint;
  /** Δ = −b(4a³ + 27b) */
  discriminant: bigint;
  steps: TornheimStep[];
  B: bigint;
  D: bigint;
  /** F of Theorem 2. */
  inessentialDivisor: bigint;
}

/** The normal form brings in square factors that the field does not have. Larger ones stay unfactored. */
const LARGEST_SPLIT_BLOCK = 10n ** 15n;

const discriminantOf = (a: bigint, b: bigint): bigint => -b * (4n * a ** 3n + 27n * b);

type NormalForm = Pick<TornheimWorking, 'theta' | 'a' | 'b'>;

/** Theorem 1 leaves out one case at 3. */
const isAllowed = ({ a, b }: NormalForm): boolean =>
  a % 3n !== 0n || a % 9n === 0n || b % 3n === 0n || discriminantOf(a, b) % 81n !== 0n;

/** Lemma 1. A prime that divides both a and b is among `primes`. */
function normalForm(algebra: RootAlgebra, primes: bigint[]): NormalForm {
  function scaledDown(element: Quotient): NormalForm {
    let [b, , a] = algebra.polynomialOf(element);
    let divisor = 1n;
    for (const p of primes) {
      while (a % p === 0n && b % p ** 3n === 0n) [a, b, divisor] = [a / p, b / p ** 3n, divisor * p];
    }
    return { theta: algebra.polynomialAt([0n, 1n], element, divisor), a, b };
  }
  function formFrom(start: Quotient): NormalForm {
    const [, startLinear, startSquare] = algebra.polynomialOf(start);
    if (startLinear === 0n) return scaledDown(start);
    const traceless = algebra.polynomialAt([startSquare, 3n], start);
    const [constant, linear] = algebra.polynomialOf(traceless);
    return scaledDown(linear === 0n ? traceless : algebra.over(algebra.sum([constant], []), traceless));
  }
  const first = formFrom(algebra.root);
  if (isAllowed(first)) return first;
  // The lemma's way out of that case lengthens the numbers, to 37 digits for Dedekind's cubic. Another start may avoid it.
  const { theta, a, b } = first;
  const size = (form: NormalForm): bigint => abs(discriminantOf(form.a, form.b));
  return [0n, 1n, -1n]
    .map((k) => formFrom(algebra.polynomialAt([0n, k, 1n], algebra.root)))
    .filter(isAllowed)
    .reduce(
      (best, form) => (size(form) < size(best) ? form : best),
      scaledDown(algebra.polynomialAt([a * b, -3n * b, a * a], theta)),
    );
}

/** Theorem 1 at p, with cases 1, 2 and 6c as its proof gives them. F is the part of Theorem 2 at p. */
function stepAt(p: bigint, s: number, a: bigint, b: bigint): Omit<TornheimStep, 'block'> & { F: bigint } {
  const step = (name: TornheimCase, e: number, B: bigint, F = 1n): ReturnType<typeof stepAt> => ({
    p,
    case: name,
    s,
    e,
    residue: mod(B, p ** BigInt(e)),
    F,
  });
  const third = (n: bigint): bigint => n * modInverse(3n, p ** BigInt(s));
  if ((3n * b) % p !== 0n) return step('1', s, third(-2n * a));
  if (a % p === 0n && b % p === 0n) return b % (p * p) === 0n ? step('3', 1, 0n) : step('2', 0, 0n);
  if ((2n * a) % p !== 0n) return step('4', s, 0n);
  if (p === 3n) return step('5', (a + b) ** 2n % 9n === 1n ? 1 : 0, -b);
  const [t, half] = [valuation(b, 2n), 1n << BigInt(s - 1)];
  if (t % 2 === 1) return step('6a', s - 1, 0n);
  const H = (4n * a ** 3n + 27n * b) / (half * half);
  const [name, B, full, common]: [TornheimCase, bigint, bigint, bigint] =
    t === 2
      ? ['6b', third(half - 2n * a), H + a, H - 3n * a + half]
      : ['6c', half, a + (b >> BigInt(t)), a + (b >> BigInt(t)) + half];
  return full % 4n === 0n ? step(name, s, B, common % 8n === 0n ? 2n : 1n) : step(name, s - 1, B);
}

/** `primes` includes those that divide the discriminant of the algebra's monic polynomial. */
export function tornheimBasis(
  algebra: RootAlgebra,
  primes: bigint[],
): { elements: Quotient[]; working: TornheimWorking } {
  const known = [...new Set([2n, 3n, ...primes])];
  const { theta, a, b } = normalForm(algebra, known);
  const discriminant = discriminantOf(a, b);
  const found = known
    .filter((p) => discriminant % (p * p) === 0n)
    .map((p) => ({ ...stepAt(p, valuation(discriminant, p) >> 1, a, b), block: false }));
  for (const part of [b, discriminant / b]) {
    const rest = known.reduce((n, p) => n / p ** BigInt(valuation(n, p)), abs(part));
    const root = integerSqrt(rest);
    ensure(root * root === rest, 'only ramified primes divide Δ to an odd power');
    const block = root > LARGEST_SPLIT_BLOCK;
    const factors: Factorisation = block ? [[root, 1]] : factor(root);
    found.push(...factors.map(([p, s]) => ({ ...stepAt(p, s, a, b), block })));
  }
  const steps = found.sort((x, y) => compareIntegers(x.p, y.p));
  const [B, D] = chineseRemainder(steps);
  const inessentialDivisor = product(steps.map(({ F }) => F));
  return {
    elements: [theta, algebra.polynomialAt([B * B + a * B, B + a, 1n], theta, D)],
    working: {
      method: 'tornheim',
      theta: algebra.inRoot(theta),
      a,
      b,
      discriminant,
      steps,
      B,
      D,
      inessentialDivisor,
    },
  };
}
