// Elements and ideals as every answer carries them. Integers that may pass 2⁵³ are decimal strings.
import { LimitError } from '../arithmetic/errors';
import { LIMITS } from '../arithmetic/limits';
import { type CompactElement, estimatedDigits, type PowerProduct } from '../field/compact-element';
import { canonicalCoefficients, type Ideal, idealLength, idealNorm, shownBasis } from '../field/ideal';
import { fewGenerators } from '../field/ideal-generators';
import type { NumberField } from '../field/number-field';
import { norm } from '../field/order';
import { writeElement } from '../objects/naming';
import { elementGp, type ElementText, elementText } from '../output/notation';
import type { FieldSession } from './session';

export interface IdealText {
  canonical: string[];
  basis: ElementText[];
  length: string;
  norm: string;
}

export interface UnitReport {
  /** ln |σ(ε)| at each place. */
  logs: number[];
  digits: number;
  /** Null when it was too long to compute at once; the `units` request writes it out. */
  element: ElementText | null;
  /** Whether the `units` request can write it out. */
  expandable: boolean;
  factors: { base: ElementText; exponent: string }[] | null;
  /** ±1, where the element is known. */
  norm: number | null;
}

/** An element this long is written out within milliseconds, so nobody has to ask for it. */
export const QUICK_DIGITS = 3000;

export const writeGenerators = (field: NumberField, ideal: Ideal): ElementText[] =>
  fewGenerators(field, ideal).map((element) => writeElement(field, element));

export const idealFigures = (field: NumberField, ideal: Ideal): Omit<IdealText, 'basis'> => ({
  canonical: canonicalCoefficients(field, ideal).map(String),
  length: String(idealLength(ideal)),
  norm: String(idealNorm(ideal)),
});

export const writeIdeal = (field: NumberField, ideal: Ideal): IdealText => ({
  ...idealFigures(field, ideal),
  basis: shownBasis(field, ideal).map((row) => writeElement(field, row)),
});

export const writeFactors = (field: NumberField, factors: PowerProduct): NonNullable<UnitReport['factors']> =>
  factors.map(({ base, exponent }) => ({ base: writeElement(field, base), exponent: String(exponent) }));

export const factorsGp = (factors: NonNullable<UnitReport['factors']>): string =>
  factors.map(({ base, exponent }) => `(${elementGp(base)})^(${exponent})`).join(' * ');

/** The element over `denominator`, written out if it has at most `mostDigits` digits. */
export function reportElement(
  { field, progress }: Pick<FieldSession, 'field' | 'progress'>,
  compact: CompactElement,
  mostDigits: number,
  denominator = 1n,
): UnitReport {
  const digits = estimatedDigits(compact);
  const element = digits <= mostDigits ? compact.expand(progress) : null;
  const factors = compact.factors && writeFactors(field, compact.factors);
  if (denominator > 1n) factors?.push({ base: elementText([denominator]), exponent: '-1' });
  return {
    logs: compact.logs,
    digits,
    element: element && writeElement(field, element, denominator),
    expandable: digits <= LIMITS.elementDigits,
    factors,
    norm: element && (norm(field, element) < 0n ? -1 : 1),
  };
}

/** As GP reads it: written out, or else as a product of powers. */
export function compactGp({ element, factors, digits }: UnitReport): string {
  if (element) return elementGp(element);
  if (factors) return factorsGp(factors);
  throw new LimitError(
    `The element has about ${digits} digits, too many to write out. The method “relations” gives it as a product.`,
  );
}
