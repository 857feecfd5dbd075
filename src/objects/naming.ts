// What a field, its root and its elements are called.
import { perObject } from '../arithmetic/memo';
import type { FieldSpec } from '../field/field-spec';
import { productBasis } from '../field/generators';
import { conductorOf, type NumberField, toPowerBasis } from '../field/number-field';
import type { Element } from '../field/order';
import { fieldSpecText } from '../input/field';
import { powerOf, productOf } from '../input/number-name';
import { cyclotomicPolynomial } from '../input/radicals';
import { math, root, shorten } from '../output/formula/formula';
import { guarded, written } from '../output/formula/tree';
import {
  elementText,
  type ElementText,
  type Formula,
  polynomialFormula,
  polynomialGp,
} from '../output/notation';

/** The number that x stands for, what elements call it unless that is α, and text for its field. */
function spelling({ radical, given }: NumberField): {
  formula?: Formula;
  symbol?: Formula | null;
  text?: string;
} {
  const formula = given?.root.name;
  return (
    radical ?? { formula, symbol: /^ζ[₀-₉]+$/.test(formula?.plain ?? '') ? formula : null, text: given?.text }
  );
}

/** The number that x stands for, where the field was given by one. */
export const rootName = (field: NumberField): Formula | null => spelling(field).formula ?? null;

/** √d, a root of unity that was typed, or α. */
export const rootSymbol = (field: NumberField): Formula => spelling(field).symbol ?? math`α`;

/** ⁵√11 or ∛10, if that is the root of the polynomial. */
export function radical({ degree, polynomial: [constant, ...rest] }: NumberField): Formula | null {
  return constant < 0n && /^(0,)+1$/.test(rest.join()) ? root(shorten(-constant), degree) : null;
}

/** The order of the root of the polynomial, if that is a root of unity. */
export function cyclotomicOrder({ degree, polynomial }: NumberField): number | null {
  for (let n = degree + 1; polynomial[0] === 1n && n < 5 * degree; n++)
    if (cyclotomicPolynomial(n).join() === polynomial.join()) return n;
  return null;
}

function rootOfUnity(field: NumberField): Formula | null {
  const n = cyclotomicOrder(field);
  return n === null ? null : math`ζ_${n}`;
}

export function nameOf(field: NumberField): Formula {
  if (field.given) return field.given.name;
  const polynomial = polynomialFormula(field.polynomial);
  if (conductorOf(field) > 1n) {
    const [{ discriminant, within }, generator] = [field, radical(field)];
    if (!within) return { plain: `O(${shorten(discriminant).plain})`, tex: `\\mathcal{O}_{${discriminant}}` };
    const { multiple, maximal } = within;
    if (multiple) return math`ℤ + ${multiple}O(${nameOf(maximal)})`;
    return generator ? math`ℤ[${generator}]` : math`ℤ[x]/(${polynomial})`;
  }
  // In a low degree, only √d and ∛m are better known than their polynomials.
  const generator = field.degree > 4 ? (radical(field) ?? rootOfUnity(field)) : rootName(field);
  return generator ? math`ℚ(${generator})` : math`ℚ[x]/(${polynomial})`;
}

/** Text that names the same field again, with the same x, and is equal for equal readings. */
export const canonicalText = (spec: FieldSpec, field: NumberField): string =>
  conductorOf(field) > 1n ? fieldSpecText(spec) : (spelling(field).text ?? polynomialGp(field.polynomial));

const productNames = perObject((field: NumberField): Formula[][] =>
  productBasis(field)!.monomials.map((monomial) => {
    const powers = monomial.map(({ generator, exponent }) => powerOf(guarded(generator.name, 1), exponent));
    return powers.length > 0 ? [written(powers.reduce(productOf))] : [];
  }),
);

export function writeElement(field: NumberField, element: Element, denominator = 1n): ElementText {
  const powers = toPowerBasis(field, element, denominator);
  const text = elementText(powers.numerator, powers.denominator);
  const products = productBasis(field)?.coordinates({ numerator: element, denominator });
  if (!products) return text;
  const terms = products.numerator.flatMap((c, i): [string, ...Formula[]][] =>
    c === 0n ? [] : [[String(c), ...productNames(field)[i]]],
  );
  return { ...text, named: { terms, denominator: String(products.denominator) } };
}
