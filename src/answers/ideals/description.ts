// Everything that the calculator says about an ideal.
import { ensure, LimitError } from '../../arithmetic/errors';
import { gcd } from '../../arithmetic/integers';
import { isZero } from '../../arithmetic/matrix';
import type { Progress } from '../../arithmetic/progress';
import { classOrder, listedClasses } from '../../classgroup/class-group';
import { type FractionalIdeal, isInvertible } from '../../field/fractional-ideal';
import {
  canonicalCoefficients,
  type Ideal,
  idealContent,
  idealFromGenerators,
  idealLength,
  idealNorm,
  primitivePart,
} from '../../field/ideal';
import { hasPowerBasis } from '../../field/ideal-test';
import { conductorOf } from '../../field/number-field';
import { type Element, fromInteger } from '../../field/order';
import { factorIdeal, type PrimeIdeal } from '../../field/prime-ideals';
import type { IdealPower } from '../../output/ideal-notation';
import type { ElementText } from '../../output/notation';
import type { CyclePlace } from '../../reduction/class-set';
import { geometryOf } from '../../reduction/geometries';
import { reduceIdeal } from '../../reduction/geometry';
import { jacobsWitness, lengthBounds } from '../../reduction/reduced-criterion';
import { type IdealText, reportElement, type UnitReport, writeElement, writeIdeal } from '../elements';
import type { FieldSession } from '../session';
import { fractionText } from './element';
import { type ClassAndPlace, classAndPlace, writeGenerators } from './lists';

export interface PrimeFactor extends IdealPower, ClassAndPlace {
  p: string;
  ideal: IdealText;
}

export interface IdealReport {
  /** The ideal is numerator/denominator, and `text` reads back as it. */
  numerator: IdealText;
  denominator: string;
  text: string;
  /** An integer or a fraction. */
  norm: string;
  /** The largest integer that divides the numerator. */
  content: string;
  /** Null if they were not asked for, the norm could not be factored, or the order is not maximal at it. */
  factors: PrimeFactor[] | null;
  /** About the primitive part of the numerator. Null for an ideal that is not invertible. */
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

function reportFactors(
  session: FieldSession,
  { numerator, denominator }: FractionalIdeal,
  progress: Progress,
): PrimeFactor[] | null {
  const { field } = session;
  if (gcd(idealNorm(numerator) * denominator, conductorOf(field)) > 1n) return null;
  const exponents = new Map<string, [PrimeIdeal, number]>();
  const count = (ideal: Ideal, sign: number): void => {
    for (const [prime, exponent] of factorIdeal(field, ideal)) {
      const key = prime.ideal.join();
      exponents.set(key, [prime, (exponents.get(key)?.[1] ?? 0) + sign * exponent]);
    }
  };
  try {
    count(numerator, 1);
    count(idealFromGenerators(field, [fromInteger(field, denominator)]), -1);
  } catch (error) {
    if (error instanceof LimitError) return null;
    throw error;
  }
  return [...exponents.values()]
    .filter(([, exponent]) => exponent !== 0)
    .map(([{ p, ideal }, exponent]) => ({
      p: String(p),
      ideal: writeIdeal(field, ideal),
      generators: writeGenerators(field, ideal),
      exponent,
      ...classAndPlace(session, ideal, progress),
    }));
}

function reportReduction({ field, group }: FieldSession, ideal: Ideal): IdealReport['reduction'] {
  const geometry = geometryOf(field);
  const bounds = lengthBounds(field);
  let witness: Element | null = geometry.witness(ideal);
  if (field.pure && hasPowerBasis(field) && field.pure.m < JACOBS_UP_TO && idealLength(ideal) <= bounds[1]) {
    const fromCriterion = jacobsWitness(field, field.pure.m, ideal);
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
  ideal: FractionalIdeal,
  { mostDigits, factored }: { mostDigits: number; factored: boolean },
  progress: Progress,
): IdealReport {
  const { field, group } = session;
  const { numerator, denominator } = ideal;
  const exponents = isInvertible(field, numerator) ? group.classOf(numerator, progress) : null;
  const generator = exponents && isZero(exponents) ? group.generatorOf(numerator, progress) : null;
  ensure(
    !exponents || isZero(exponents) === (generator !== null),
    'an ideal of the trivial class has a generator',
  );
  return {
    numerator: writeIdeal(field, numerator),
    denominator: String(denominator),
    text: `[${canonicalCoefficients(numerator).join(', ')}]${denominator > 1n ? `/${denominator}` : ''}`,
    norm: fractionText(idealNorm(numerator), denominator ** BigInt(field.degree)),
    content: String(idealContent(numerator)),
    reduction: exponents && reportReduction(session, primitivePart(numerator)),
    class: exponents && {
      exponents: exponents.map(String),
      order: String(classOrder(group.invariants, exponents)),
      generator: generator && reportElement(field, generator, mostDigits, progress, denominator),
    },
    factors: factored ? reportFactors(session, ideal, progress) : null,
  };
}
