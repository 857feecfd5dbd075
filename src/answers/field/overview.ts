// Everything that the Overview says about a field.
import { factor } from '../../arithmetic/factor';
import { product } from '../../arithmetic/integers';
import { primesUpTo } from '../../arithmetic/sieve';
import { listedClasses, type Proof } from '../../classgroup/class-group';
import { offerProof, walkRefusal } from '../../classgroup/methods';
import { narrowClassGroup } from '../../classgroup/narrow-class-group';
import { commonIndexDivisor } from '../../field/common-index-divisor';
import { isInvertible } from '../../field/fractional-ideal';
import type { GaloisGroup } from '../../field/galois/galois-group';
import { type Ideal, shownBasis, unitIdeal } from '../../field/ideal';
import { canonicalPolynomial } from '../../field/identity/canonical-polynomial';
import { conductorOf, type NumberField, unitRank } from '../../field/number-field';
import { primesAbove } from '../../field/prime-ideals';
import { conductorIdeal } from '../../field/suborders';
import { Field } from '../../objects/field';
import { rootSymbol, writeElement } from '../../objects/naming';
import type { Prose } from '../../output/formula/prose';
import { elementText, type ElementText, type Formula } from '../../output/notation';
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
import { type FieldSession, unwalkedReason } from '../session';
import { type FactorisationReport, reportFactorisation } from './factorisation';
import { abilitiesOf, type FieldPreview, type KnownAs, knownAs, previewField } from './preview';

export interface PrimeReport {
  p: string;
  /** Then (p) is no product of prime ideals: `factors` holds the primes above p, with no ramification index. */
  dividesConductor: boolean;
  factors: { ideal: IdealText; ramification: number | null; degree: number; class: string[] | null }[];
}

export interface FieldReport extends FieldPreview {
  /** What elements call the root of the polynomial: α, √d. */
  symbol: Formula;
  /** What the root stands for, in a field that was given by numbers. */
  typedRoot: Prose | null;
  polynomial: ElementText;
  canonicalPolynomial: ElementText;
  knownAs: KnownAs | null;
  degree: number;
  signature: [number, number];
  /** Null above degree 4. */
  galoisGroup: Omit<GaloisGroup, 'group'> | null;
  discriminant: string;
  /** The index in the ring of integers: 1 unless this is a smaller order. */
  conductor: string;
  /** For a smaller order: the ring of integers, and the largest ideal that the two share. */
  maximalOrder: { field: FieldPreview; conductor: IdealText } | null;
  discriminantFactors: [string, number][];
  integralBasis: ElementText[];
  classNumber: string;
  classGroup: string[];
  narrowClassGroup: string[] | null;
  /** Null for a smaller order, and where it was not determined. */
  commonIndexDivisor: number | null;
  /** Of a pure cubic field. */
  factorisation: FactorisationReport | null;
  generators: (IdealText & { generators: ElementText[] })[];
  regulator: number;
  rootsOfUnity: number;
  units: UnitReport[];
  smallPrimes: PrimeReport[];
  /** Generators of an ideal to begin with: the first small prime that is not principal, if there is one. */
  sampleIdeal: ElementText[];
  proof: Proof;
  justification: string;
  /** For a result that rests on GRH: what `method: 'proof'` would cost, or why it is out of reach. */
  proofOffer: { seconds: number } | { reason: string } | null;
  /** Null if the cycles were not walked. */
  cycles: CyclesReport | null;
  /** The same in unit rank 2 and 3. */
  tori: { count: number; reducedIdeals: number } | null;
  /** Why there are no cycles or tori to show, and whether `method: 'cycles'` and `jump` would work. */
  unwalked: { reason: string; walkable: boolean; jumpable: boolean } | null;
}

export interface CyclesReport {
  count: number;
  period: number;
  reducedIdeals: number;
  /** No term of the norm sequence exceeds this (Minkowski). */
  normBound: number;
  /** A primitive ideal shorter than the first is reduced; none longer than the second is. */
  lengthBounds: [number, number] | null;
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

function reportMaximalOrder(order: NumberField): FieldReport['maximalOrder'] {
  if (conductorOf(order) === 1n) return null;
  return {
    field: previewField(Field.ofPolynomial(order.polynomial)),
    conductor: writeIdeal(order, conductorIdeal(order)),
  };
}

export function reportField(session: FieldSession): FieldReport {
  const { K, field, group } = session;
  const { cycles, tori } = group;
  const galois = K.galoisGroup();
  const bounds = lengthBounds(field);
  const smallPrimes = Array.from(primesUpTo(SMALL_PRIME_BOUND), (p) => reportPrime(session, p));
  return {
    ...previewField(K),
    symbol: rootSymbol(field),
    typedRoot: typedRoot(field),
    polynomial: elementText(field.polynomial),
    canonicalPolynomial: elementText(canonicalPolynomial(field)),
    knownAs: knownAs(K),
    degree: field.degree,
    signature: field.signature,
    galoisGroup: galois && { label: galois.label, order: galois.order, name: galois.name },
    discriminant: String(field.discriminant),
    conductor: String(conductorOf(field)),
    maximalOrder: reportMaximalOrder(field),
    discriminantFactors: factor(field.discriminant).map(([p, exponent]) => [String(p), exponent]),
    integralBasis: shownBasis(field).map((element) => writeElement(field, element)),
    classNumber: String(product(group.invariants)),
    classGroup: group.invariants.map(String),
    narrowClassGroup: narrowClassGroup(field, group)?.map(String) ?? null,
    commonIndexDivisor: conductorOf(field) === 1n ? commonIndexDivisor(field) : null,
    factorisation: reportFactorisation(session),
    generators: group.generators.map((ideal) => ({
      ...writeIdeal(field, ideal),
      generators: writeGenerators(field, ideal),
    })),
    regulator: group.regulator,
    rootsOfUnity: group.rootsOfUnity,
    units: reportUnits(session, QUICK_DIGITS),
    smallPrimes,
    sampleIdeal: writeGenerators(field, sampleIdeal(session, smallPrimes)),
    proof: group.proof,
    justification: group.justification,
    proofOffer: group.proof === 'grh' ? offerProof(field, group) : null,
    cycles: cycles && {
      count: cycles.count,
      period: cycles.size(0),
      reducedIdeals: cycles.idealCount,
      normBound: bounds[1],
      lengthBounds: bounds,
    },
    tori: tori ? { count: tori.count, reducedIdeals: tori.idealCount } : null,
    unwalked: listedClasses(group)
      ? null
      : {
          reason: unwalkedReason(field),
          walkable: !walkRefusal(field),
          jumpable: unitRank(field) === 1,
        },
  };
}
