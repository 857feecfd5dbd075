// What the calculator, the `element` command and the function say about one element. It needs no class group.
import { isZero } from '../../arithmetic/matrix';
import { buildField } from '../../field/build-field';
import { minimalPolynomial } from '../../field/minimal-polynomial';
import type { NumberField } from '../../field/number-field';
import { divide, fromInteger, lowestTerms, norm, type Quotient, trace } from '../../field/order';
import { parseField } from '../../input/field';
import { parseElement } from '../../input/ideal';
import { elementGp, type ElementText, elementText } from '../../output/notation';
import { writeElement } from '../elements';
import { previewField } from '../field/preview';

export interface ElementReport {
  element: ElementText;
  /** Integers or fractions. */
  norm: string;
  trace: string;
  minimalPolynomial: ElementText;
  /** Null for 0. */
  inverse: ElementText | null;
  /** It lies in the ring of integers, or in the order if that is smaller. */
  integral: boolean;
  unit: boolean;
}

export function fractionText(top: bigint, bottom: bigint): string {
  const { numerator, denominator } = lowestTerms([top], bottom);
  return denominator > 1n ? `${numerator[0]}/${denominator}` : `${numerator[0]}`;
}

export function describeElement(field: NumberField, given: Quotient): ElementReport {
  const { numerator, denominator } = lowestTerms(given.numerator, given.denominator);
  const inverse = isZero(numerator) ? null : divide(field, fromInteger(field, denominator), numerator);
  return {
    element: writeElement(field, numerator, denominator),
    norm: fractionText(norm(field, numerator), denominator ** BigInt(field.degree)),
    trace: fractionText(trace(field, numerator), denominator),
    minimalPolynomial: elementText(minimalPolynomial(field, { numerator, denominator })),
    inverse: inverse && writeElement(field, inverse.numerator, inverse.denominator),
    integral: denominator === 1n,
    unit: denominator === 1n && inverse?.denominator === 1n,
  };
}

/** With elements and polynomials as GP reads them. */
export interface ElementResult extends Pick<ElementReport, 'norm' | 'trace' | 'integral' | 'unit'> {
  element: string;
  minimalPolynomial: string;
  inverse: string | null;
  /** x is a root of this. */
  polynomial: string;
  subject: string;
  /** How m or d was normalised. */
  note?: string;
}

export function elementResult(fieldText: string, text: string): ElementResult {
  const spec = parseField(fieldText);
  const field = buildField(spec);
  const report = describeElement(field, parseElement(field, text, fieldText));
  const { name, note } = previewField(spec, field);
  return {
    ...report,
    element: elementGp(report.element),
    minimalPolynomial: elementGp(report.minimalPolynomial),
    inverse: report.inverse && elementGp(report.inverse),
    polynomial: elementGp(elementText(field.polynomial)),
    subject: name.plain,
    ...(note && { note }),
  };
}
