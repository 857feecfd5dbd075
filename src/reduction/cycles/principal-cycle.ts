// The minima of an order of unit rank 1, without a class group.
import { integerSqrt, mod } from '../../arithmetic/integers';
import { LIMITS } from '../../arithmetic/limits';
import { unitIdeal } from '../../field/ideal';
import { type ByKind, fieldKind } from '../../field/kinds';
import type { NumberField } from '../../field/number-field';
import type { Element } from '../../field/order';
import { CubicWalker } from '../complex-cubic/cubic-walker';
import { geometryOf } from '../geometries';
import { divideByMinimum, latticeIndex } from '../geometry';
import { type Surd, surdSteps } from '../quadratic/surd';

/** The reduced number among ω plus an integer. In each of its complete quotients, q/2 is the norm of a minimum. */
function principalSurd({ discriminant: d }: NumberField): Surd {
  const root = integerSqrt(d);
  return { p: root - ((root - d) & 1n), q: 2n, d };
}

function* exactNorms(field: NumberField): Generator<bigint, void> {
  const geometry = geometryOf(field);
  for (let ideal = unitIdeal(field); ; ideal = divideByMinimum(field, ideal, geometry.nextMinimum(ideal)))
    yield latticeIndex(ideal);
}

const QUICK_NORMS: ByKind<typeof exactNorms> = {
  *'real quadratic'(field) {
    for (const { q } of surdSteps(principalSurd(field))) yield q / 2n;
  },
  *'complex cubic'(field) {
    if (-field.discriminant > LIMITS.cubicWalk) yield* exactNorms(field);
    for (const walker = new CubicWalker(field); ; walker.step()) yield BigInt(walker.state[0]);
  },
};

/** In absolute value, from 1 and without end. Each period starts at a 1. */
export const normsOfMinima = (field: NumberField): Generator<bigint, void> =>
  (QUICK_NORMS[fieldKind(field)] ?? exactNorms)(field);

/** Over one period. Null if there are more than `most`. */
export function normSequence(field: NumberField, most: number): bigint[] | null {
  const norms: bigint[] = [];
  for (const norm of normsOfMinima(field)) {
    if (norm === 1n && norms.length > 0) return norms;
    if (norms.push(norm) > most) break;
  }
  return null;
}

/**
 * The fundamental unit ε > 1 of a real quadratic order, modulo n > 0; or null if the period has over `most` terms.
 * It is qξ + q′, for the last two denominators q and q′ of the convergents of ξ over one period.
 */
export function quadraticUnitModulo(field: NumberField, n: bigint, most: number): Element | null {
  const [surd, trace] = [principalSurd(field), field.table[1][1][1]];
  let [q, previous, steps] = [0n, 1n, 0];
  for (const step of surdSteps(surd)) {
    if (steps > 0 && step.q === 2n) return [mod((q * (surd.p - trace)) / 2n + previous, n), q];
    if (++steps > most) break;
    [q, previous] = [(step.term * q + previous) % n, q];
  }
  return null;
}
