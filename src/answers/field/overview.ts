// Everything that the Overview says about a field.
import { factor } from '../../arithmetic/factor';
import { product } from '../../arithmetic/integers';
import { identity } from '../../arithmetic/matrix';
import type { Progress } from '../../arithmetic/progress';
import { primesUpTo } from '../../arithmetic/sieve';
import { offerProof, walkRefusal } from '../../classgroup/methods';
import { lengthBounds } from '../../reduction/reduced-criterion';
import { type CompactElement, estimatedDigits, EXPANSION_DIGITS } from '../../field/compact-element';
import { galoisGroup } from '../../field/galois-group';
import { conductorOf, type NumberField, unitRank } from '../../field/number-field';
import { norm } from '../../field/order';
import { primesAbove } from '../../field/prime-ideals';
import { elementText } from '../../output/notation';
import { type FieldSession, unwalkedReason } from '../session';
import { previewField, rootSymbol, writeElement, writeIdeal } from './preview';
import type { FieldReport, PrimeReport, UnitReport } from '../elements';

/** An element this long is written out within milliseconds, so nobody has to ask for it. */
export const QUICK_DIGITS = 3000;
const SMALL_PRIME_BOUND = 30;

/** The element over `denominator`, written out if it has at most `mostDigits` digits. */
export function reportElement(
  field: NumberField,
  compact: CompactElement,
  mostDigits: number,
  progress: Progress,
  denominator = 1n,
): UnitReport {
  const digits = estimatedDigits(compact);
  const element = digits <= mostDigits ? compact.expand(progress) : null;
  const factors = compact.factors?.map(({ base, exponent }) => ({
    base: writeElement(field, base),
    exponent: String(exponent),
  }));
  if (denominator > 1n) factors?.push({ base: elementText([denominator]), exponent: '-1' });
  return {
    logs: compact.logs,
    digits,
    element: element && writeElement(field, element, denominator),
    expandable: digits <= EXPANSION_DIGITS,
    factors: factors ?? null,
    norm: element && (norm(field, element) < 0n ? -1 : 1),
  };
}

export function reportUnits(
  { field, group }: FieldSession,
  mostDigits: number,
  progress: Progress,
): UnitReport[] {
  // Each step of a real quadratic cycle changes the sign of the norm.
  const byParity = field.degree === 2 && group.cycles ? (-1) ** group.cycles.size(0) : null;
  return group.fundamentalUnits.map((unit) => {
    const report = reportElement(field, unit, mostDigits, progress);
    return { ...report, norm: report.norm ?? byParity };
  });
}

function reportPrime({ field, group }: FieldSession, p: number, progress: Progress): PrimeReport {
  const dividesConductor = conductorOf(field) % BigInt(p) === 0n;
  const factors = primesAbove(field, BigInt(p)).map(({ ideal, ramification, degree }) => ({
    ideal: writeIdeal(field, ideal),
    ramification: dividesConductor ? null : ramification,
    degree,
    class: dividesConductor ? null : group.classOf(ideal, progress).map(String),
  }));
  return { p: String(p), dividesConductor, factors };
}

export function reportField(session: FieldSession, progress: Progress): FieldReport {
  const { spec, field, group } = session;
  const { cycles } = group;
  const bounds = lengthBounds(field);
  return {
    ...previewField(spec, field),
    symbol: rootSymbol(field),
    polynomial: elementText(field.polynomial),
    degree: field.degree,
    signature: field.signature,
    galoisGroup: galoisGroup(field),
    discriminant: String(field.discriminant),
    conductor: String(conductorOf(field)),
    discriminantFactors: factor(field.discriminant).map(([p, exponent]) => [String(p), exponent]),
    integralBasis: identity(field.degree).map((element) => writeElement(field, element)),
    classNumber: String(product(group.invariants)),
    classGroup: group.invariants.map(String),
    narrowClassGroup: group.narrowInvariants?.map(String) ?? null,
    generators: group.generators.map((ideal) => writeIdeal(field, ideal)),
    regulator: group.regulator,
    rootsOfUnity: group.rootsOfUnity,
    units: reportUnits(session, QUICK_DIGITS, progress),
    smallPrimes: Array.from(primesUpTo(SMALL_PRIME_BOUND), (p) => reportPrime(session, p, progress)),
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
    unwalked: cycles
      ? null
      : {
          reason: unwalkedReason(field),
          walkable: !walkRefusal(field),
          jumpable: unitRank(field) === 1,
        },
  };
}
