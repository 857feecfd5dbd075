// Everything that the calculator says about an ideal.
import { ensure, unlessTooHard } from '../../arithmetic/errors';
import { factor } from '../../arithmetic/factor';
import { valuation } from '../../arithmetic/integers';
import { isZero, type Matrix } from '../../arithmetic/matrix';
import { primesUpTo } from '../../arithmetic/sieve';
import { classOrder, listedClasses } from '../../classgroup/class-group';
import {
  canonicalCoefficients,
  idealContent,
  idealLength,
  idealNorm,
  primitivePart,
} from '../../field/ideal';
import { powerBasisRadicand } from '../../field/ideal-test';
import type { Element } from '../../field/order';
import { EXACT_DEGREE } from '../../field/short-elements';
import type { Ideal } from '../../objects/ideal';
import { writeElement } from '../../objects/naming';
import { rational } from '../../objects/rational';
import type { IdealPower } from '../../output/ideal-notation';
import { type ElementText, shorten } from '../../output/notation';
import type { CyclePlace } from '../../reduction/class-set';
import { geometryOf } from '../../reduction/geometries';
import { reduceIdeal } from '../../reduction/geometry';
import { jacobsWitness, lengthBounds } from '../../reduction/reduced-criterion';
import { type IdealText, reportElement, type UnitReport, writeGenerators, writeIdeal } from '../elements';
import type { FieldSession } from '../session';
import { type ClassAndPlace, classAndPlace } from './lists';

export interface PrimeFactor extends IdealPower, ClassAndPlace {
  p: string;
  ideal: IdealText;
}

export interface IdealReport {
  /** The ideal is numerator/denominator, and `text` reads back as it. */
  numerator: IdealText;
  /** Of the numerator. Null if the factors were not asked for. */
  generators: ElementText[] | null;
  denominator: string;
  text: string;
  /** An integer or a fraction. */
  norm: string;
  /** The largest integer that divides the numerator. */
  content: string;
  /** Of the part that factors. Null if they were not asked for. */
  factors: PrimeFactor[] | null;
  /** A sentence on each part that does not. */
  unfactored: string[];
  /** About the primitive part of the numerator. Null for an ideal that is not invertible, and above degree 8. */
  reduction: {
    reduced: boolean;
    /** An element that is smaller than the length at every place. */
    witness: ElementText | null;
    lengthBounds: [number, number];
    /** A reduced ideal of the same class, and where it is on the rings or the tori. */
    ideal: IdealText;
    place: CyclePlace | null;
  } | null;
  /** Null for an ideal that is not invertible. */
  class: { exponents: string[]; order: string; generator: UnitReport | null } | null;
}

/** Jacobs's test takes time in proportion to ∛m and more, so beyond this only the geometry answers. */
const JACOBS_UP_TO = 10n ** 7n;
const TRIAL_BOUND = 1 << 14;

/** The primes of n that can be found. */
function findPrimes(n: bigint): bigint[] {
  const small = Array.from(primesUpTo(TRIAL_BOUND), BigInt).filter((p) => n % p === 0n);
  const large = unlessTooHard(() => factor(without(n, small))) ?? [];
  return [...small, ...large.map(([p]) => p)];
}

const without = (n: bigint, primes: bigint[]): bigint =>
  primes.reduce((rest, p) => rest / p ** BigInt(valuation(rest, p)), n);

function reportFactors(session: FieldSession, ideal: Ideal): Pick<IdealReport, 'factors' | 'unfactored'> {
  const [{ field }, { numerator, denominator }] = [session, ideal.core];
  const primes = findPrimes(idealLength(numerator) * denominator);
  const singular = primes.filter((p) => ideal.order.index % p === 0n);
  const factors = primes
    .filter((p) => !singular.includes(p))
    .flatMap((p) => ideal.order.primesAbove(p))
    .flatMap((prime) => {
      const [exponent, rows] = [ideal.valuation(prime), prime.core.numerator];
      if (exponent === 0) return [];
      return {
        p: String(prime.p),
        ideal: writeIdeal(field, rows),
        generators: writeGenerators(field, rows),
        exponent,
        ...classAndPlace(session, rows),
      };
    });
  const norms = [idealNorm(numerator), denominator ** BigInt(field.degree)];
  const normText = ([top, bottom]: bigint[]): string =>
    String(rational(top, bottom)).replace(/\d+/g, (digits) => shorten(digits, 24).plain);
  const hard = norms.map((norm) => without(norm, primes));
  const unfactored = [
    singular.length > 0 &&
      `The part above ${singular.join(' and ')}, of norm ${normText(norms.map((norm) => norm / without(norm, singular)))}, meets the conductor, where an ideal need not be a product of primes.`,
    hard.some((norm) => norm > 1n) && `A part of norm ${normText(hard)} is too hard to factor.`,
  ];
  return { factors, unfactored: unfactored.filter((sentence) => sentence !== false) };
}

function reportReduction({ field, group }: FieldSession, ideal: Matrix): IdealReport['reduction'] {
  const geometry = geometryOf(field);
  const bounds = lengthBounds(field);
  let witness: Element | null = geometry.witness(ideal);
  const m = powerBasisRadicand(field);
  if (m && m < JACOBS_UP_TO && idealLength(ideal) <= bounds[1]) {
    const fromCriterion = jacobsWitness(field, m, ideal);
    ensure((fromCriterion === null) === (witness === null), 'the two tests for a reduced ideal agree');
    witness = fromCriterion;
  }
  const classes = listedClasses(group);
  const place = classes?.locate(ideal) ?? null;
  const listed = place && classes?.ideal(place);
  return {
    reduced: witness === null,
    witness: witness && writeElement(field, witness),
    lengthBounds: bounds,
    ideal: writeIdeal(field, listed ?? (witness ? reduceIdeal(geometry, ideal) : ideal)),
    place,
  };
}

/** A generator is written out, and so verified exactly, if it has at most `mostDigits` digits. */
export function reportIdeal(
  session: FieldSession,
  ideal: Ideal,
  mostDigits: number,
  factored: boolean,
): IdealReport {
  const { field, group, progress } = session;
  const { numerator, denominator } = ideal.core;
  const exponents = ideal.isInvertible() ? group.classOf(numerator, progress) : null;
  const generator = exponents && isZero(exponents) ? group.generatorOf(numerator, progress) : null;
  ensure(
    !exponents || isZero(exponents) === (generator !== null),
    'an ideal of the trivial class has a generator',
  );
  return {
    numerator: writeIdeal(field, numerator),
    generators: factored ? writeGenerators(field, numerator) : null,
    denominator: String(denominator),
    text: `[${canonicalCoefficients(field, numerator).join(', ')}]${denominator > 1n ? `/${denominator}` : ''}`,
    norm: String(ideal.norm()),
    content: String(idealContent(numerator)),
    reduction:
      exponents && field.degree <= EXACT_DEGREE ? reportReduction(session, primitivePart(numerator)) : null,
    class: exponents && {
      exponents: exponents.map(String),
      order: String(classOrder(group.invariants, exponents)),
      generator: generator && reportElement(session, generator, mostDigits, denominator),
    },
    ...(factored ? reportFactors(session, ideal) : { factors: null, unfactored: [] }),
  };
}
