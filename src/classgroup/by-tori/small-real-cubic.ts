// The group and the regulator of a small totally real cubic field, by the proof of `walkClasses` in doubles alone.
import { smallMod } from '../../arithmetic/doubles';
import { ensure } from '../../arithmetic/errors';
import { once, withRest } from '../../arithmetic/memo';
import type { Progress } from '../../arithmetic/progress';
import { primesUpTo } from '../../arithmetic/sieve';
import { rootsBySearch } from '../../arithmetic/small-roots';
import { abelianGroup } from '../../arithmetic/smith';
import type { NumberField } from '../../field/number-field';
import { orExactly } from '../../reduction/declined';
import { CubicSkeleton, type TileTimesPrime } from '../../reduction/tori/cubic-skeleton';
import { formFrame } from '../../reduction/tori/form-frame';
import type { TorusSet } from '../../reduction/tori/tiling';
import { minkowskiBound } from '../analytic/minkowski-bound';
import type { ClassGroup, ClassGroupFigures } from '../class-group';
import type { Route } from '../method';
import { Subgroup } from '../subgroup';
import { TorusClassGroup } from './torus-class-group';

const LARGEST_DISCRIMINANT = 100_000_000n;

/** One for each root of the form on the projective line (Delone and Faddeev). */
function degreeOnePrimes([a, b, c, d]: number[], p: number): TileTimesPrime['prime'][] {
  const roots = rootsBySearch([smallMod(d, p), smallMod(c, p), smallMod(b, p), smallMod(a, p)], p);
  const primes: TileTimesPrime['prime'][] = a % p === 0 ? [[p, smallMod(-b, p), 0]] : [];
  for (const t of roots) primes.push([p, smallMod(a * t, p), smallMod((a * t + b) * t + c, p)]);
  return primes;
}

function prove(
  field: NumberField,
  whole: boolean,
): ClassGroupFigures & { idealCount: number; narrow(): bigint[] } {
  const frame = formFrame(field);
  const skeleton = new CubicSkeleton(frame, whole);
  const units = skeleton.periods.basis;
  const group = new Subgroup(skeleton);
  const signs: number[] = [];
  const bounded = primesUpTo(minkowskiBound(field));
  for (let i = 0; i < bounded.length; i++) {
    const primes = degreeOnePrimes(frame.form, bounded[i]);
    // A stored lattice of prime index is the inverse of one of these.
    if (primes.length === skeleton.table.countOfIndex(bounded[i])) continue;
    for (const prime of primes) if (group.adjoin({ tile: 0, prime })) signs.push(skeleton.foundSigns);
  }
  ensure(skeleton.periods.basis === units, 'every class has the same units');
  /** Each relation gains the signs of its generator, in three more columns. */
  function narrow(): bigint[] {
    const { relations, order } = group;
    const row = (exponents: number[], bits: number): bigint[] =>
      [...relations.map((_, k) => exponents[k] ?? 0), ...[1, 2, 4].map((bit) => (bits & bit) / bit)].map(
        BigInt,
      );
    const rows = [
      ...relations.map((exponents, i) => row(exponents, signs[i])),
      ...[7, ...skeleton.unitSigns].map((bits) => row([], bits)),
      ...[1, 2, 4].map((bit) => row([], bit).map((x) => 2n * x)),
    ];
    return abelianGroup(rows, relations.length + 3, 2n * BigInt(order)).invariants;
  }
  const { regulator } = skeleton.periods;
  return {
    invariants: group.invariants(),
    regulator,
    proof: 'proved',
    cycles: null,
    idealCount: skeleton.table.count,
    narrow,
  };
}

/** Every tile is counted in doubles, which is all that a survey reads. The rest comes from the general walk, on demand. */
export function countedTori(field: NumberField, progress: Progress): ClassGroup | null {
  const counted =
    field.discriminant <= LARGEST_DISCRIMINANT &&
    orExactly(
      () => prove(field, true),
      () => null,
    );
  if (!counted) return null;
  const { invariants, regulator, proof, idealCount } = counted;
  const walked = once(() => new TorusClassGroup(field, progress));
  return withRest<ClassGroup>(
    {
      invariants,
      regulator,
      proof,
      cycles: null,
      rootsOfUnity: 2,
      narrowInvariants: counted.narrow(),
      tori: withRest<TorusSet>({ idealCount }, () => walked().tori!),
    },
    walked,
  );
}

/** Null where doubles cannot decide. */
export const smallRealCubicFigures = (field: NumberField): ClassGroupFigures | null =>
  orExactly(
    () => prove(field, false),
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
