// The group and the regulator of a small totally real cubic field, by the proof of `walkClasses` in doubles alone.
import { smallMod } from '../../arithmetic/doubles';
import { ensure } from '../../arithmetic/errors';
import { primesUpTo } from '../../arithmetic/sieve';
import { rootsBySearch } from '../../arithmetic/small-roots';
import type { NumberField } from '../../field/number-field';
import { CubicSkeleton, type TileTimesPrime } from '../../reduction/tori/cubic-skeleton';
import { formFrame } from '../../reduction/tori/form-frame';
import { DECLINED } from '../../reduction/tori/lattice-cursor';
import { minkowskiBound } from '../analytic/minkowski-bound';
import type { ClassGroupFigures } from '../class-group';
import { Cosets } from './cosets';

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
  const cosets = new Cosets(skeleton);
  const bounded = primesUpTo(minkowskiBound(field));
  for (let i = 0; i < bounded.length; i++) {
    const primes = degreeOnePrimes(frame.form, bounded[i]);
    // A stored lattice of prime index is the inverse of one of these.
    if (primes.length === skeleton.countOfIndex(bounded[i])) continue;
    for (const prime of primes)
      if (skeleton.find({ tile: 0, prime }) < 0)
        cosets.adjoin({ tile: 0, prime }, (tile) => ({ tile, prime }));
  }
  ensure(skeleton.periods.basis === units, 'every class has the same units');
  const { invariants } = cosets.structure();
  return { invariants, regulator: skeleton.periods.regulator, proof: 'proved', cycles: null };
}

/** Null for any other field, and where doubles cannot decide. */
export function smallRealCubicFigures(field: NumberField): ClassGroupFigures | null {
  if (field.signature[0] !== 3 || field.degree !== 3 || field.discriminant > LARGEST_DISCRIMINANT)
    return null;
  try {
    return prove(field);
  } catch (error) {
    if (error === DECLINED) return null;
    throw error;
  }
}
