// What the calculator, the `element` command and the function say about one element. It needs no class group.
import { minimalPolynomial } from '../../field/minimal-polynomial';
import type { Element } from '../../objects/element';
import { type ElementText, elementText } from '../../output/notation';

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

export function describeElement(element: Element): ElementReport {
  return {
    element: element.written(),
    norm: String(element.norm()),
    trace: String(element.trace()),
    minimalPolynomial: elementText(minimalPolynomial(element.order.core, element.core)),
    inverse: element.isZero() ? null : element.inverse().written(),
    integral: element.isIntegral(),
    unit: element.isUnit(),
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
