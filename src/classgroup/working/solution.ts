// A class group worked out as a textbook would, for a field that is small enough. The computed group only guides it.
import { AbelianGroup } from '../../arithmetic/abelian-group';
import { ensure } from '../../arithmetic/errors';
import { factor } from '../../arithmetic/factor';
import { integersFrom, product } from '../../arithmetic/integers';
import { LIMITS } from '../../arithmetic/limits';
import { equalVectors, type Vector } from '../../arithmetic/matrix';
import { primesUpTo } from '../../arithmetic/sieve';
import { Divisors, primeNorm } from '../../field/divisors';
import { Embeddings } from '../../field/embeddings';
import { type Ideal, multiplyIdeals, unitIdeal } from '../../field/ideal';
import { type NumberField, unitRank } from '../../field/number-field';
import type { PrimeIdeal } from '../../field/prime-ideals';
import { greatestNorm, minkowskiBound } from '../analytic/minkowski-bound';
import type { ClassGroup } from '../class-group';
import { type CharacterTest, type Obstruction, Obstructions } from './obstructions';
import { type Relation, simpleRelations } from './relations';
import { type Splitting, splittingOf } from './splitting';

/** More subgroups of prime order than this are dealt with all at once. */
const MOST_SUBGROUPS = 7;

/** A product of the primes below the bound. */
export interface SmallIdeal {
  exponents: Vector;
  ideal: Ideal;
  norm: bigint;
  class: Vector;
}

export interface Solution {
  splittings: Splitting[];
  /** The primes of norm up to the bound, by increasing norm. */
  base: PrimeIdeal[];
  /** Of each, on the group's generators. */
  classes: Vector[];
  relations: Relation[];
  /** The least ideal in the class of each of the group's generators. */
  generators: SmallIdeal[];
  /** One ideal from each subgroup of prime order ℓ that `tests` leaves. */
  obstructions: { ell: bigint; member: SmallIdeal; why: Obstruction }[];
  tests: CharacterTest[];
  /** An imaginary quadratic field with many such subgroups has its reduced forms counted instead. */
  counted: boolean;
}

/** Every ideal of norm up to the bound, by increasing norm. */
function smallIdeals(
  field: NumberField,
  group: AbelianGroup,
  base: PrimeIdeal[],
  classes: Vector[],
  bound: number,
): SmallIdeal[] {
  const all: SmallIdeal[] = [
    { exponents: base.map(() => 0n), ideal: unitIdeal(field), norm: 1n, class: group.zero },
  ];
  base.forEach((prime, j) => {
    // The list grows as it is read, which brings in the prime's powers.
    for (const known of all) {
      if (known.norm * primeNorm(prime) > bound) continue;
      all.push({
        exponents: known.exponents.with(j, known.exponents[j] + 1n),
        ideal: multiplyIdeals(field, known.ideal, prime.ideal),
        norm: known.norm * primeNorm(prime),
        class: group.add(known.class, classes[j]),
      });
    }
  });
  return all.sort((a, b) => Number(a.norm - b.norm));
}

/** The ideals whose class has order ℓ, gathered by the subgroup that it generates. */
function subgroupsOfOrder(ideals: SmallIdeal[], group: AbelianGroup, ell: bigint): SmallIdeal[][] {
  const subgroups = new Map<string, SmallIdeal[]>();
  for (const member of ideals.filter((ideal) => group.orderOf(ideal.class) === ell)) {
    const multiples = integersFrom(1n, ell).map((k) => String(group.multiple(member.class, k)));
    const [key] = multiples.sort();
    subgroups.set(key, [...(subgroups.get(key) ?? []), member]);
  }
  return [...subgroups.values()];
}

/** For a ring of integers. Null if the bound is too large, or small elements give too few relations. */
export function solveByHand(field: NumberField, group: ClassGroup): Solution | null {
  const bound = greatestNorm(minkowskiBound(field));
  if (!(bound <= LIMITS.workedBound)) return null;
  const { invariants } = group;
  const [divisors, embeddings] = [new Divisors(field), new Embeddings(field)];
  const base = divisors.upTo(bound);
  const relations = simpleRelations(embeddings, divisors, base, product(invariants));
  if (!relations) return null;
  const classes = base.map(({ ideal }) => group.classOf(ideal));
  const abelian = new AbelianGroup(invariants);
  const ideals = smallIdeals(field, abelian, base, classes, bound);
  const classCount = new Set(ideals.map((ideal) => String(ideal.class))).size;
  ensure(BigInt(classCount) === abelian.order, 'every class has an ideal below Minkowski’s bound');
  const generators = abelian.basis.map((unit) => ideals.find((ideal) => equalVectors(ideal.class, unit))!);
  const splittings = Array.from(primesUpTo(bound), (p) => splittingOf(field, divisors, BigInt(p)));
  const solution: Solution = {
    splittings,
    base,
    classes,
    relations,
    generators,
    obstructions: [],
    tests: [],
    counted: false,
  };

  const finder = new Obstructions(embeddings, group);
  for (const [ell] of factor(product(invariants))) {
    const subgroups = subgroupsOfOrder(ideals, abelian, ell);
    if (subgroups.length > MOST_SUBGROUPS && unitRank(field) === 0)
      return { ...solution, obstructions: [], counted: true };
    const found =
      subgroups.length > MOST_SUBGROUPS ? [null] : subgroups.map((members) => finder.simplest(members));
    if (found.every((pair) => pair !== null)) {
      solution.obstructions.push(...found.map(([member, why]) => ({ ell, member, why })));
      continue;
    }
    const powers = generators
      .map(({ ideal }, i) => ({ ideal, exponent: invariants[i] }))
      .filter(({ exponent }) => exponent % ell === 0n);
    const test = finder.characterTest(powers, ell);
    ensure(test !== null, 'characters tell the classes apart');
    solution.tests.push(test);
  }
  return solution;
}
