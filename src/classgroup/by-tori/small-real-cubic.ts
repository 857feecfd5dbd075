// The group and the regulator of a small totally real cubic field, by the proof of `walkClasses` in doubles alone.
import { smallMod } from '../../arithmetic/doubles';
import { ensure } from '../../arithmetic/errors';
import { primesUpTo } from '../../arithmetic/sieve';
import { rootsBySearch } from '../../arithmetic/small-roots';
import type { NumberField } from '../../field/number-field';
import { orExactly } from '../../reduction/declined';
import { CubicSkeleton, type TileTimesPrime } from '../../reduction/tori/cubic-skeleton';
import { formFrame } from '../../reduction/tori/form-frame';
import { minkowskiBound } from '../analytic/minkowski-bound';
import type { ClassGroupFigures } from '../class-group';
import type { Route } from '../method';
import { Subgroup } from '../subgroup';

const LARGEST_DISCRIMINANT = 100_000_000n;

/** One for each root of the form on the projective line (Delone and Faddeev). */
function degreeOnePrimes([a, b, c, d]: number[], p: number): TileTimesPrime['prime'][] {
  const roots = rootsBySearch([smallMod(d, p), smallMod(c, p), smallMod(b, p), smallMod(a, p)], p);
  const primes: TileTimesPrime['prime'][] = a % p === 0 ? [[p, smallMod(-b, p), 0]] : [];
  for (const t of roots) primes.push([p, smallMod(a * t, p), smallMod((a * t + b) * t + c, p)]);
  return primes;
}

function prove(field: NumberField): ClassGroupFigures {
  const frame = formFrame(field);
  const skeleton = new CubicSkeleton(frame);
  const units = skeleton.periods.basis;
  const group = new Subgroup(skeleton);
  const bounded = primesUpTo(minkowskiBound(field));
  for (let i = 0; i < bounded.length; i++) {
    const primes = degreeOnePrimes(frame.form, bounded[i]);
    // A stored lattice of prime index is the inverse of one of these.
    if (primes.length === skeleton.table.countOfIndex(bounded[i])) continue;
    for (const prime of primes) group.adjoin({ tile: 0, prime });
  }
  ensure(skeleton.periods.basis === units, 'every class has the same units');
  return {
    invariants: group.invariants(),
    regulator: skeleton.periods.regulator,
    proof: 'proved',
    cycles: null,
  };
}

/** Null where doubles cannot decide. */
export const smallRealCubicFigures = (field: NumberField): ClassGroupFigures | null =>
  orExactly(
    () => prove(field),
    () => null,
  );

export const smallRealCubic: Route<ClassGroupFigures> = {
  serves: ({ degree, discriminant }) => degree === 3 && discriminant > 0n,
  yields: 'figures',
  proves: true,
  estimate: (field) => ({
    quick: field.discriminant <= LARGEST_DISCRIMINANT,
    run: () => smallRealCubicFigures(field),
  }),
};
