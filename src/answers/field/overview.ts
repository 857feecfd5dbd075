// Everything that the Overview says about a field.
import { factor } from '../../arithmetic/factor';
import { product } from '../../arithmetic/integers';
import { primesUpTo } from '../../arithmetic/sieve';
import { listedClasses } from '../../classgroup/class-group';
import { offerProof, walkRefusal } from '../../classgroup/methods';
import { narrowClassGroup } from '../../classgroup/narrow-class-group';
import { commonIndexDivisor } from '../../field/common-index-divisor';
import { isInvertible } from '../../field/fractional-ideal';
import { type Ideal, shownBasis, unitIdeal } from '../../field/ideal';
import { canonicalPolynomial } from '../../field/identity/canonical-polynomial';
import { conductorOf, unitRank } from '../../field/number-field';
import { primesAbove } from '../../field/prime-ideals';
import { conductorIdeal } from '../../field/suborders';
import { Field } from '../../objects/field';
import { rootSymbol, writeElement } from '../../objects/naming';
import { elementText } from '../../output/notation';
import { lengthBounds } from '../../reduction/reduced-criterion';
import {
  type IdealText,
  QUICK_DIGITS,
  reportElement,
  type UnitReport,
  writeGenerators,
  writeIdeal,
} from '../elements';
import { typedRoot } from '../formulas';
import { type FieldSession, inSession, unwalkedReason } from '../session';
import { reportFactorisation } from './factorisation';
import { abilitiesOf, knownAs, previewField } from './preview';

export interface PrimeReport {
  p: string;
  /** Then (p) is no product of prime ideals: `factors` holds the primes above p, with no ramification index. */
  dividesConductor: boolean;
  factors: { ideal: IdealText; ramification: number | null; degree: number; class: string[] | null }[];
}

const SMALL_PRIME_BOUND = 30;

export function reportUnits(session: FieldSession, mostDigits: number): UnitReport[] {
  const { field, group } = session;
  // Each step of a continued fraction changes the sign of the norm.
  const byParity = group.cycles && abilitiesOf(field).continuedFraction ? (-1) ** group.cycles.size(0) : null;
  return group.fundamentalUnits.map((unit) => {
    const report = reportElement(session, unit, mostDigits);
    return { ...report, norm: report.norm ?? byParity };
  });
}

function reportPrime({ field, group, progress }: FieldSession, p: number): PrimeReport {
  const dividesConductor = conductorOf(field) % BigInt(p) === 0n;
  const factors = primesAbove(field, BigInt(p)).map(({ ideal, ramification, degree }) => ({
    ideal: writeIdeal(field, ideal),
    ramification: dividesConductor ? null : ramification,
    degree,
    class:
      !dividesConductor || isInvertible(field, ideal) ? group.classOf(ideal, progress).map(String) : null,
  }));
  return { p: String(p), dividesConductor, factors };
}

function sampleIdeal({ field, group }: FieldSession, smallPrimes: PrimeReport[]): Ideal {
  const primes = smallPrimes.flatMap(({ p, dividesConductor, factors }) =>
    dividesConductor ? [] : factors.map((factor, index) => ({ ...factor, p, index })),
  );
  const prime =
    primes.find((prime) => prime.class?.some((exponent) => exponent !== '0')) ??
    primes.find(({ degree }) => degree < field.degree);
  return prime
    ? primesAbove(field, BigInt(prime.p))[prime.index].ideal
    : (group.generators[0] ?? unitIdeal(field));
}

export type FieldReport = ReturnType<typeof reportField>;
export type CyclesReport = NonNullable<FieldReport['cycles']>;

export const reportField = inSession((session) => {
  const { K, field, group } = session;
  const { cycles, tori } = group;
  const galois = K.galoisGroup();
  const bounds = lengthBounds(field);
  const smallPrimes = Array.from(primesUpTo(SMALL_PRIME_BOUND), (p) => reportPrime(session, p));
  return {
    ...previewField(K),
    /** What elements call the root of the polynomial: α, √d. */
    symbol: rootSymbol(field),
    /** What the root stands for, in a field that was given by numbers. */
    typedRoot: typedRoot(field),
    polynomial: elementText(field.polynomial),
    canonicalPolynomial: elementText(canonicalPolynomial(field)),
    knownAs: knownAs(K),
    degree: field.degree,
    signature: field.signature,
    galoisGroup: galois && { label: galois.label, order: galois.order, name: galois.name },
    discriminant: String(field.discriminant),
    /** The index in the ring of integers: 1 unless this is a smaller order. */
    conductor: String(conductorOf(field)),
    /** For a smaller order: the ring of integers, and the largest ideal that the two share. */
    maximalOrder:
      conductorOf(field) === 1n
        ? null
        : {
            field: previewField(Field.ofPolynomial(field.polynomial)),
            conductor: writeIdeal(field, conductorIdeal(field)),
          },
    discriminantFactors: factor(field.discriminant).map(
      ([p, exponent]) => [String(p), exponent] as [string, number],
    ),
    integralBasis: shownBasis(field).map((element) => writeElement(field, element)),
    classNumber: String(product(group.invariants)),
    classGroup: group.invariants.map(String),
    narrowClassGroup: narrowClassGroup(field, group)?.map(String) ?? null,
    /** Null for a smaller order, and where it was not determined. */
    commonIndexDivisor: conductorOf(field) === 1n ? commonIndexDivisor(field) : null,
    /** Of a pure cubic field. */
    factorisation: reportFactorisation(session),
    generators: group.generators.map((ideal) => ({
      ...writeIdeal(field, ideal),
      generators: writeGenerators(field, ideal),
    })),
    regulator: group.regulator,
    rootsOfUnity: group.rootsOfUnity,
    units: reportUnits(session, QUICK_DIGITS),
    smallPrimes,
    /** Generators of an ideal to begin with: the first small prime that is not principal, if there is one. */
    sampleIdeal: writeGenerators(field, sampleIdeal(session, smallPrimes)),
    proof: group.proof,
    justification: group.justification,
    /** For a result that rests on GRH: what `method: 'proof'` would cost, or why it is out of reach. */
    proofOffer: group.proof === 'grh' ? offerProof(field, group) : null,
    /** Null if the cycles were not walked. */
    cycles: cycles && {
      count: cycles.count,
      period: cycles.size(0),
      reducedIdeals: cycles.idealCount,
      /** No term of the norm sequence exceeds this (Minkowski). */
      normBound: bounds[1],
      /** A primitive ideal shorter than the first is reduced; none longer than the second is. */
      lengthBounds: bounds,
    },
    /** The same in unit rank 2 and 3. */
    tori: tori ? { count: tori.count, reducedIdeals: tori.idealCount } : null,
    /** Why there are no cycles or tori to show, and whether `method: 'cycles'` and `jump` would work. */
    unwalked: listedClasses(group)
      ? null
      : { reason: unwalkedReason(field), walkable: !walkRefusal(field), jumpable: unitRank(field) === 1 },
  };
});
