// Ideals with their classes: the prime ideals up to a bound, or every ideal of one norm.
import { InputError, LimitError } from '../../arithmetic/errors';
import { inFull, LIMITS } from '../../arithmetic/limits';
import { lastFew, perObject } from '../../arithmetic/memo';
import { primesUpTo } from '../../arithmetic/sieve';
import { classOrder, listedClasses } from '../../classgroup/class-group';
import { isInvertible } from '../../field/fractional-ideal';
import { canonicalCoefficients, type Ideal, idealNorm } from '../../field/ideal';
import { type FactoredIdeal, idealsOfNorm } from '../../field/ideals-of-norm';
import { conductorOf, type NumberField } from '../../field/number-field';
import { primesAbove } from '../../field/prime-ideals';
import { parseInteger } from '../../input/evaluate';
import type { IdealPower } from '../../output/ideal-notation';
import type { CyclePlace } from '../../reduction/class-set';
import { writeGenerators } from '../elements';
import type { FieldSession, Page } from '../session';

/** All null for an ideal that is not invertible. */
export interface ClassAndPlace {
  class: string[] | null;
  classOrder: string | null;
  /** Of an equivalent reduced ideal, if they were listed. */
  place: CyclePlace | null;
}

export interface ListedIdeal extends ClassAndPlace {
  canonical: string[];
  norm: string;
  factors: IdealPower[];
}

export interface IdealSelection {
  /** `primes` lists the prime ideals above every p ≤ n, and `norm` the ideals of norm n. */
  kind: 'primes' | 'norm';
  n: string;
}

export function classAndPlace({ field, group, progress }: FieldSession, ideal: Ideal): ClassAndPlace {
  if (conductorOf(field) > 1n && !isInvertible(field, ideal))
    return { class: null, classOrder: null, place: null };
  const classes = listedClasses(group);
  const place = classes?.locate(ideal) ?? null;
  const exponents = classes && place ? classes.classOfCycle(place.cycle) : group.classOf(ideal, progress);
  return { class: exponents.map(String), classOrder: String(classOrder(group.invariants, exponents)), place };
}

function selectIdeals({ field, progress }: FieldSession, { kind, n: text }: IdealSelection): FactoredIdeal[] {
  const n = parseInteger(text);
  if (n < 1n)
    throw new InputError(
      `The ${kind === 'norm' ? 'norm of an ideal' : 'bound on the primes'} must be positive.`,
    );
  if (kind === 'norm') return idealsOfNorm(field, n);
  if (n > LIMITS.listedPrime)
    throw new LimitError(
      `The table of primes stops at ${inFull(LIMITS.listedPrime)}. For a larger prime, list the ideals of its norm.`,
    );
  return Array.from(primesUpTo(Number(n))).flatMap((p) => {
    progress('Splitting the primes', p / Number(n));
    return primesAbove(field, BigInt(p)).map((prime): FactoredIdeal => ({
      ideal: prime.ideal,
      factors: [[prime, 1]],
    }));
  });
}

/** A table asks for its list a page at a time. */
const lastSelected = perObject<NumberField, ReturnType<typeof lastFew<FactoredIdeal[]>>>(() => lastFew(1));

export function listIdeals(
  session: FieldSession,
  { from, count, ...selection }: IdealSelection & Page,
): { total: number; ideals: ListedIdeal[] } {
  const { field, progress } = session;
  const all = lastSelected(field)(`${selection.kind} ${selection.n}`, () => selectIdeals(session, selection));
  const ideals = all.slice(from, from + count).map(({ ideal, factors }, i, page) => {
    progress('Finding the classes', i / page.length);
    return {
      canonical: canonicalCoefficients(field, ideal).map(String),
      norm: String(idealNorm(ideal)),
      factors: factors.map(([prime, exponent]) => ({
        generators: writeGenerators(field, prime.ideal),
        exponent,
      })),
      ...classAndPlace(session, ideal),
    };
  });
  return { total: all.length, ideals };
}
