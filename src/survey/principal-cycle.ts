// The minima of a real quadratic or a complex cubic order over one period, without a class group.
import { LimitError } from '../arithmetic/errors';
import { integerSqrt, mod } from '../arithmetic/integers';
import { combine, divideExactly, identity, scale, solveTriangular } from '../arithmetic/matrix';
import { idealLength } from '../field/ideal';
import type { NumberField } from '../field/number-field';
import { type Element, multiply } from '../field/order';
import { CubicWalker } from '../reduction/complex-cubic/cubic-walker';

/** Each takes some seconds. */
const [MOST_QUOTIENTS, MOST_STEPS] = [30_000_000, 300_000];

/** (P + √Δ)/2 is the reduced number among ω plus an integer. */
function firstNumerator({ discriminant }: NumberField): bigint {
  const root = integerSqrt(discriminant);
  return root - ((root - discriminant) & 1n);
}

/** One period of its continued fraction. The complete quotient is (P + √Δ)/Q, and Q/2 is the norm of a minimum. */
function* quotients(field: NumberField): Generator<{ quotient: bigint; norm: bigint }> {
  const root = integerSqrt(field.discriminant);
  let [P, Q] = [firstNumerator(field), 2n];
  do {
    const quotient = (P + root) / Q;
    yield { quotient, norm: Q / 2n };
    P = quotient * Q - P;
    Q = (field.discriminant - P * P) / Q;
  } while (Q !== 2n);
}

function* cubicNorms(field: NumberField): Generator<{ norm: number }> {
  const walker = new CubicWalker(field);
  do {
    yield { norm: walker.state[0] };
    walker.step();
  } while (walker.state[0] !== 1);
}

/** In absolute value, from 1. Null if there are more than `most`. */
export function normSequence(field: NumberField, most: number): bigint[] | null {
  const norms: bigint[] = [];
  for (const { norm } of field.degree === 2 ? quotients(field) : cubicNorms(field))
    if (norms.push(BigInt(norm)) > most) return null;
  return norms;
}

const tooLong = (): LimitError => new LimitError('The period is too long to walk.');

/** ε = qξ + q′, for the last two denominators q and q′ of the convergents of ξ over one period. */
function quadraticUnitModulo(field: NumberField, n: bigint): Element {
  let [q, previous, steps] = [0n, 1n, 0];
  for (const { quotient } of quotients(field)) {
    if (++steps > MOST_QUOTIENTS) throw tooLong();
    [q, previous] = [(quotient * q + previous) % n, q];
  }
  const trace = field.table[1][1][1];
  return [mod((q * (firstNumerator(field) - trace)) / 2n + previous, n), q];
}

/**
 * At a minimum μ the walker holds J = O/μ, so μ times a basis of J is a basis of O. Each step changes that basis by an
 * integer matrix, and nothing is divided modulo n. The first vector of the basis is μ itself.
 */
function cubicUnitModulo(field: NumberField, n: bigint): Element {
  const walker = new CubicWalker(field);
  let [ideal, basis] = [walker.ideal(), identity(3)];
  for (let steps = 0; steps === 0 || walker.state[0] !== 1; steps++) {
    if (steps > MOST_STEPS) throw tooLong();
    const index = BigInt(walker.state[0]);
    const step = scale(walker.stepExactly(), idealLength(ideal));
    const next = walker.ideal();
    const [from, before] = [ideal, basis];
    basis = next.map((row) => {
      const inIdeal = divideExactly(multiply(field, step, row), index * idealLength(next));
      return combine(solveTriangular(from, inIdeal)!, before).map((x) => mod(x, n));
    });
    ideal = next;
  }
  return basis[0];
}

/** The coordinates of the fundamental unit ε > 1 on the order's basis, modulo n > 0. */
export const unitModulo = (field: NumberField, n: bigint): Element =>
  (field.degree === 2 ? quadraticUnitModulo : cubicUnitModulo)(field, n);
