// Quadratic fields and their orders. The basis is 1, ω with ω − ω′ = √D, for the discriminant D.
import { smallMod } from '../arithmetic/doubles';
import { InputError } from '../arithmetic/errors';
import { expandFactors, factor } from '../arithmetic/factor';
import { content, integerSqrt, isSquare, mod, sign } from '../arithmetic/integers';
import { divideExactly } from '../arithmetic/matrix';
import { primesUpTo } from '../arithmetic/sieve';
import type { NumberField } from './number-field';

const TRIAL_BOUND = 1 << 14;
let trialPrimes: Float64Array | undefined;

/** The square-free d with n = d·k², for n ≠ 0. */
function squareFreePart(n: bigint): bigint {
  let rest = Math.abs(Number(n));
  if (rest >= TRIAL_BOUND ** 3)
    return BigInt(sign(n)) * expandFactors(factor(n).map(([p, exponent]) => [p, exponent % 2]));
  // What has no prime below its cube root is a square or is square-free.
  const primes = (trialPrimes ??= primesUpTo(2 * TRIAL_BOUND));
  let part = sign(n);
  for (let i = 0, p = 2; p * p * p <= rest; p = primes[++i]) {
    if (smallMod(rest, p) !== 0) continue;
    while (smallMod(rest, p * p) === 0) rest /= p * p;
    if (smallMod(rest, p) === 0) [rest, part] = [rest / p, part * p];
  }
  return BigInt(Number.isInteger(Math.sqrt(rest)) ? part : part * rest);
}

const fundamentalDiscriminant = (d: bigint): bigint => (mod(d, 4n) === 1n ? d : 4n * d);

/** The order of the given conductor in ℚ(√d), written in a root of an irreducible ax² + bx + c with a > 0. */
function orderIn(d: bigint, polynomial: bigint[], conductor: bigint): NumberField {
  const [c, b, a] = polynomial;
  const fundamental = fundamentalDiscriminant(d);
  const discriminant = fundamental * conductor * conductor;
  const parity = discriminant & 1n;
  let [constant, linear, denominator] = [parity, conductor, 1n];
  if (a !== 1n || b !== 0n || c !== -d) {
    // √fundamental = (2ax + b)/excess, and ω = (D + √D)/2 up to an integer.
    const excess = integerSqrt((b * b - 4n * a * c) / fundamental);
    const omega = [mod(parity * excess + conductor * b, 2n * excess), 2n * a * conductor, 2n * excess];
    [constant, linear, denominator] = divideExactly(omega, content(omega));
  } else if (parity === 1n) denominator = 2n;
  else if (fundamental === d) linear = conductor / 2n;
  const trace = (2n * a * constant - b * linear) / (a * denominator);
  const [one, omega] = [
    [1n, 0n],
    [0n, 1n],
  ];
  return {
    degree: 2,
    table: [
      [one, omega],
      [omega, [(discriminant - trace * trace) / 4n, trace]],
    ],
    discriminant,
    polynomial,
    signature: d > 0n ? [2, 0] : [0, 1],
    basis: {
      rows: [
        [denominator, 0n],
        [constant, linear],
      ],
      denominator,
    },
    quadratic: { d, conductor },
  };
}

/** The order of the given conductor in the field of an irreducible ax² + bx + c with a > 0. */
export function quadraticOrder(polynomial: bigint[], conductor = 1n): NumberField {
  const [c, b, a] = polynomial;
  return orderIn(squareFreePart(b * b - 4n * a * c), polynomial, conductor);
}

export function quadraticField(given: bigint): NumberField {
  if (isSquare(given)) {
    throw new InputError(
      `${given} is the square of ${integerSqrt(given)}, so its square root is rational and gives no quadratic field.`,
    );
  }
  const d = squareFreePart(given);
  return orderIn(d, [-d, 0n, 1n], 1n);
}

export function checkDiscriminant(discriminant: bigint): void {
  if (mod(discriminant, 4n) > 1n) {
    throw new InputError(`${discriminant} is no discriminant: a discriminant is 0 or 1 modulo 4.`);
  }
  if (isSquare(discriminant))
    throw new InputError(`${discriminant} is a square, and so the discriminant of no quadratic order.`);
}

export function orderOfDiscriminant(discriminant: bigint): NumberField {
  checkDiscriminant(discriminant);
  const d = squareFreePart(discriminant);
  return orderIn(d, [-d, 0n, 1n], integerSqrt(discriminant / fundamentalDiscriminant(d)));
}
