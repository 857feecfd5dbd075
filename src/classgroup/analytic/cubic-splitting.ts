// How primes split in a complex cubic field, fast enough for the millions that the L-series needs.
import { centre, centredPower, centredProduct, exactDouble } from '../../arithmetic/doubles';
import { mod } from '../../arithmetic/integers';
import { combine } from '../../arithmetic/matrix';
import { allPrimes } from '../../arithmetic/sieve';
import { splitsCompletely } from '../../arithmetic/small-roots';
import type { Ideal } from '../../field/ideal';
import type { NumberField } from '../../field/number-field';
import { multiply, type Order } from '../../field/order';
import { primesAbove } from '../../field/prime-ideals';
import type { CubicFrame } from '../../reduction/complex-cubic/cubic-frame';

/** The Euler factor of ζ_K/ζ at p is 1/(1 − trace·p⁻ˢ + determinant·p⁻²ˢ). */
export interface Splitting {
  trace: number;
  determinant: number;
}

const SPLIT: Splitting = { trace: 2, determinant: 1 };
const INERT: Splitting = { trace: -1, determinant: 1 };
const MIXED: Splitting = { trace: 0, determinant: -1 };
const PARTLY_RAMIFIED: Splitting = { trace: 1, determinant: 0 };
const TOTALLY_RAMIFIED: Splitting = { trace: 0, determinant: 0 };

function pureSplitting(m: number): (p: number) => Splitting {
  return (p) => {
    if (p === 3) return m % 9 === 1 || m % 9 === 8 ? PARTLY_RAMIFIED : TOTALLY_RAMIFIED;
    if (p <= m && m === p * Math.floor(m / p)) return TOTALLY_RAMIFIED;
    const third = Math.floor(p / 3);
    if (p - 3 * third === 2) return MIXED;
    return centredPower(m, third, p) === 1 ? SPLIT : INERT;
  };
}

function generalSplitting(order: Order, frame: CubicFrame): (p: number) => Splitting {
  // ω₁ of the frame has a small polynomial, and generates the ring at each prime that does not divide it.
  const omega = frame.toOrder[1];
  const square = multiply(order, omega, omega);
  const [s0, s1, s2] = combine(square, frame.fromOrder);
  const [c0, c1, c2] = combine(multiply(order, square, omega), frame.fromOrder);
  // ω³ = e₁ω² − e₂ω + e₃, and t = 3ω − e₁ is a root of t³ + ut + v.
  const e1 = c2 / s2;
  const [e2, e3] = [e1 * s1 - c1, c0 - e1 * s0];
  const coefficients = [9n * e2 - 3n * e1 * e1, 9n * e1 * e2 - 2n * e1 ** 3n - 27n * e3];
  const [smallU, smallV] = coefficients.map(Number);
  const small = Math.abs(smallU) + Math.abs(smallV) < 2 ** 52;
  return (p) => {
    const inverse = 1 / p;
    const u = centre(small ? smallU : Number(coefficients[0] % BigInt(p)), p, inverse);
    const v = centre(small ? smallV : Number(coefficients[1] % BigInt(p)), p, inverse);
    const discriminant =
      -4 * centredProduct(centredProduct(u, u, p, inverse), u, p, inverse) -
      27 * centredProduct(v, v, p, inverse);
    const symbol = p > 3 ? centredPower(discriminant, (p - 1) / 2, p) : 0;
    if (symbol === -1) return MIXED;
    if (symbol === 1) return splitsCompletely(u, v, p) ? SPLIT : INERT;
    const primes = primesAbove(order, BigInt(p));
    const ramified = primes.some(({ ramification }) => ramification > 1);
    return (ramified ? [TOTALLY_RAMIFIED, PARTLY_RAMIFIED] : [INERT, MIXED, SPLIT])[primes.length - 1];
  };
}

export function cubicSplitting(field: NumberField, frame: CubicFrame): (p: number) => Splitting {
  if (!field.pure) return generalSplitting(field, frame);
  // ab² and a²b give the same field, and the smaller fits a double even where m does not.
  const { a, b } = field.pure;
  return pureSplitting(exactDouble(a * b * (a < b ? a : b)));
}

/** The prime ideals of degree one, by increasing norm: the kernels of the ring's maps onto 𝔽ₚ. */
export function* degreeOnePrimes({ table }: Order): Generator<Ideal> {
  for (const p of allPrimes()) {
    const modulus = BigInt(p);
    const [first, mixed, second] = [table[1][1], table[1][2], table[2][2]].map((entry) =>
      entry.map((x) => Number(mod(x, modulus))),
    );
    const holds = (entry: number[], value: number, r: number, s: number): boolean =>
      (entry[0] + entry[1] * r + entry[2] * s - value) % p === 0;
    for (let r = 0; r < p; r++) {
      // Eliminating s from the first two equations leaves the polynomial of ω₁.
      const rest = (r * r - first[1] * r - first[0]) % p;
      if ((rest * (r - mixed[2]) - first[2] * ((mixed[0] + mixed[1] * r) % p)) % p !== 0) continue;
      for (let s = 0; s < p; s++) {
        if (!holds(first, r * r, r, s) || !holds(mixed, r * s, r, s) || !holds(second, s * s, r, s)) continue;
        yield [
          [modulus, 0n, 0n],
          [BigInt((p - r) % p), 1n, 0n],
          [BigInt((p - s) % p), 0n, 1n],
        ];
      }
    }
  }
}
