// A certificate with the keys of its format, or the reason why a field has none.
import { InputError, LimitError } from '../../arithmetic/errors';
import { LIMITS } from '../../arithmetic/limits';
import { monicTransform } from '../../arithmetic/polynomial';
import { minkowskiBound, normBoundText } from '../../classgroup/analytic/minkowski-bound';
import { certify, mostIndex } from '../../classgroup/certificate/certify';
import { computeClassGroup } from '../../classgroup/methods';
import { estimatedDigits, type PowerProduct } from '../../field/compact-element';
import { conductorOf, type NumberField, toPowerBasis } from '../../field/number-field';
import { type Element, lowestTerms } from '../../field/order';
import { elementGp, elementText, polynomialGp, superscript } from '../../output/notation';
import type { FieldSession } from '../session';

export type ProductText = [element: string, exponent: string][];

export interface CertificateRecord {
  polynomial: string;
  classGroup: string[];
  regulator: number;
  generators: { ideal: string[]; power: ProductText }[];
  units: ProductText[];
  primes: { ideal: string[]; class: string[]; element: ProductText }[];
}

/** A walk gives units written out. Longer ones are found again by relations, as products. */
const MOST_WRITTEN_DIGITS = 500;
/** Rough costs of one prime ideal, and of one exponent ℓ, for making and checking together. */
const [PRIME_BYTES, PRIME_SECONDS, EXPONENT_SECONDS] = [80, 3e-4, 3e-3];

function rounded(n: number): string {
  const [mantissa, exponent] = n.toExponential(1).split('e');
  return n < 1e7
    ? Number(n.toPrecision(2)).toLocaleString('en-US')
    : `${mantissa}·10${superscript(Number(exponent))}`;
}

function inLargestUnit(amount: number, units: [size: number, name: string][]): string {
  const [size, name] = units.findLast(([least]) => 2 * least <= amount) ?? units[0];
  return `${rounded(amount / size)} ${name}`;
}

const duration = (seconds: number): string =>
  inLargestUnit(seconds, [
    [1, 'seconds'],
    [60, 'minutes'],
    [3600, 'hours'],
    [86400, 'days'],
    [3.156e7, 'years'],
  ]);

/** Without the regulator, it judges by the field alone. */
export function certificateRefusal(field: NumberField, regulator?: number): InputError | null {
  if (conductorOf(field) !== 1n)
    return new InputError('A certificate is for the ring of integers, and this order is smaller.');
  const bound = minkowskiBound(field);
  if (!(bound <= LIMITS.certifiedNorm)) {
    const primes = bound / Math.log(bound);
    const size = inLargestUnit(primes * PRIME_BYTES, [
      [1e6, 'MB'],
      [1e9, 'GB'],
      [1e12, 'TB'],
    ]);
    return new LimitError(
      `Minkowski’s bound is ${normBoundText(bound)}, and a certificate’s limit is ${rounded(LIMITS.certifiedNorm)}. It would list about ${rounded(primes)} primes in ${size}, and take roughly ${duration(primes * PRIME_SECONDS)} to make and check.`,
    );
  }
  const index = regulator === undefined ? 1 : mostIndex(field, regulator);
  if (index <= LIMITS.certifiedIndex) return null;
  return new LimitError(
    `The regulator calls for a test of each prime exponent up to ${rounded(index)}, and a certificate’s limit is ${rounded(LIMITS.certifiedIndex)}. It would take roughly ${duration((index / Math.log(index)) * EXPONENT_SECONDS)} to make and check.`,
  );
}

export function certificateRecord({ field, group, progress }: FieldSession): CertificateRecord {
  const refusal = certificateRefusal(field, group.regulator);
  if (refusal) throw refusal;
  const isLong =
    group.proof === 'proved' &&
    group.fundamentalUnits.some((unit) => !unit.factors && estimatedDigits(unit) > MOST_WRITTEN_DIGITS);
  const { invariants, regulator, generators, units, primes } = certify(
    field,
    isLong ? computeClassGroup(field, 'relations', progress) : group,
    progress,
  );

  // GP wants a monic polynomial, so x is the leading coefficient times the field's own root.
  const lead = field.polynomial[field.degree];
  function write(element: Element): string {
    const { numerator, denominator } = toPowerBasis(field, element);
    const top = field.degree - 1;
    const scaled = lowestTerms(
      numerator.map((c, i) => c * lead ** BigInt(top - i)),
      denominator * lead ** BigInt(top),
    );
    return elementGp(elementText(scaled.numerator, scaled.denominator));
  }
  const writeProduct = (factors: PowerProduct): ProductText =>
    factors.length === 0
      ? [['1', '1']]
      : factors.map(({ base, exponent }) => [write(base), String(exponent)]);
  return {
    polynomial: polynomialGp(monicTransform(field.polynomial)),
    classGroup: invariants.map(String),
    regulator,
    generators: generators.map(({ ideal, power }) => ({
      ideal: ideal.map(write),
      power: writeProduct(power),
    })),
    units: units.map(writeProduct),
    primes: primes.map((prime) => ({
      ideal: prime.ideal.map(write),
      class: prime.class.map(String),
      element: writeProduct(prime.element),
    })),
  };
}
