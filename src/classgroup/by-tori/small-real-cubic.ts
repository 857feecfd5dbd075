// The group and the regulator of a small totally real cubic field, by the proof of `walkClasses` in doubles alone.
import { smallMod } from '../../arithmetic/doubles';
import { primesUpTo } from '../../arithmetic/sieve';
import { rootsBySearch } from '../../arithmetic/small-roots';
import type { NumberField } from '../../field/number-field';
import { orExactly } from '../../reduction/declined';
import { CubicSkeleton, type TileTimesPrime } from '../../reduction/tori/cubic-skeleton';
import { formFrame } from '../../reduction/tori/form-frame';
import { classBound, greatestNorm } from '../analytic/minkowski-bound';
import type { Census, ClassGroupFigures } from '../class-group';
import type { Route } from '../method';
import { narrowByRelations } from '../signed-relations';
import { Subgroup } from '../subgroup';

const LARGEST_DISCRIMINANT = 100_000_000n;

/** One for each root of the form on the projective line (Delone and Faddeev). */
function degreeOnePrimes([a, b, c, d]: number[], p: number): TileTimesPrime['prime'][] {
  const roots = rootsBySearch([smallMod(d, p), smallMod(c, p), smallMod(b, p), smallMod(a, p)], p);
  const primes: TileTimesPrime['prime'][] = a % p === 0 ? [[p, smallMod(-b, p), 0]] : [];
  for (const t of roots) primes.push([p, smallMod(a * t, p), smallMod((a * t + b) * t + c, p)]);
  return primes;
}

/** The signs of a relation or a unit are three bits. */
function narrowInvariants(
  { relations, order }: Subgroup<TileTimesPrime>,
  signs: number[],
  unitSigns: Set<number>,
): bigint[] {
  const rows = [...signs, ...unitSigns].map((bits, i) =>
    [...relations.map((_, k) => relations[i]?.[k] ?? 0), bits, bits >> 1, bits >> 2].map(BigInt),
  );
  return narrowByRelations(rows, relations.length, 3, BigInt(order));
}

function prove(
  field: NumberField,
  whole: boolean,
): ClassGroupFigures & { idealCount: number; narrow(): bigint[] } {
  const frame = formFrame(field);
  const skeleton = new CubicSkeleton(frame, whole);
  const group = new Subgroup(skeleton);
  const signs: number[] = [];
  const bounded = primesUpTo(greatestNorm(classBound(field).bound));
  for (let i = 0; i < bounded.length; i++) {
    const primes = degreeOnePrimes(frame.form, bounded[i]);
    // A stored lattice of prime index is the inverse of one of these.
    if (primes.length === skeleton.table.countOfIndex(bounded[i])) continue;
    for (const prime of primes) if (group.adjoin({ tile: 0, prime })) signs.push(skeleton.foundSigns);
  }
  const narrow = (): bigint[] => narrowInvariants(group, signs, skeleton.unitSigns);
  return {
    invariants: group.invariants(),
    regulator: skeleton.regulator,
    proof: 'proved',
    cycles: null,
    idealCount: skeleton.table.count,
    narrow,
  };
}

/** Every tile is counted. Null where doubles cannot decide. */
export function smallRealCubicCensus(field: NumberField): Census | null {
  const counted =
    field.discriminant <= LARGEST_DISCRIMINANT &&
    orExactly(
      () => prove(field, true),
      () => null,
    );
  return counted ? { ...counted, rootsOfUnity: 2, narrowInvariants: counted.narrow() } : null;
}

/** Null where doubles cannot decide. */
export const smallRealCubicFigures = (field: NumberField): ClassGroupFigures | null =>
  orExactly(
    () => prove(field, false),
    () => null,
  );

export const smallRealCubic: Route<ClassGroupFigures> = {
  kinds: ['totally real cubic'],
  yields: 'figures',
  proves: true,
  estimate: (field) => ({
    quick: field.discriminant <= LARGEST_DISCRIMINANT,
    run: () => smallRealCubicFigures(field),
  }),
};
