// An element of a given field as typed: in the field's own root, or in roots such as √2, i and ζ₈ that lie in it.
import type { AlgebraicNumber } from '../arithmetic/algebraic-number';
import { InputError } from '../arithmetic/errors';
import { polynomialDiscriminant } from '../arithmetic/polynomial';
import type { RationalPolynomial } from '../arithmetic/rational-polynomial';
import { type Given, meaningOf } from '../field/field-spec';
import { elementWithValue, embeddingWith, knownRoots } from '../field/generators';
import { fromPowerBasis, type NumberField, toPowerBasis } from '../field/number-field';
import { divide, fromInteger, multiplyQuotients, type Quotient } from '../field/order';
import { maximalOrderOf } from '../field/suborders';
import { isConstant } from './complex-value';
import { type Algebra, evaluate, reduced } from './evaluate';
import { type Expression, namesIn, parseExpression, parseExpressions } from './expression';
import { parseField, rootLetters } from './field';
import { quote } from './quote';
import { numberOfRadicals, rationalRoot } from './radicals';
import { normaliseSpelling } from './tokens';
import { quotingOnly } from './typed-text';

/** Letters that stand for nothing else. Papers use β and ω for other elements of a basis, and θ too in a pure cubic field. */
const ROOT_NAMES = ['x', 'X', 'a', 'alpha', 't', 'T', 'y', 'Y'];

export const onBasis = (field: NumberField, { coefficients, denominator }: RationalPolynomial): Quotient =>
  fromPowerBasis(
    field,
    field.table.map((_, i) => coefficients[i] ?? 0n),
    denominator,
  );

function onPowers(field: NumberField, { numerator, denominator }: Quotient): RationalPolynomial {
  const written = toPowerBasis(field, numerator, denominator);
  return reduced(written.numerator, written.denominator);
}

/** The element with the value of a number, where x has the value that it was given with; or null. */
function locate(field: NumberField, number: AlgebraicNumber, given?: Given): RationalPolynomial | null {
  const { polynomial } = number;
  if (polynomial.length === 2) return reduced([-polynomial[0]], polynomial[1]);
  if (polynomial.length > field.degree + 1 || polynomialDiscriminant(polynomial) === 0n) return null;
  const roots = knownRoots(field, polynomial);
  // A field given by a polynomial has no embedding of its own, so a lone root is the one meant.
  const root =
    !given && roots.length === 1
      ? roots[0]
      : elementWithValue(field, given ? embeddingWith(field, given.root.number) : 0, number);
  return root && onPowers(field, root);
}

class OutsideField extends InputError {}

/** Reads expressions as polynomials in x. The letter of `fieldText`, the field as it was typed, also names the root. */
export function elementReader(
  field: NumberField,
  fieldText?: string,
): (node: Expression) => RationalPolynomial {
  const typed = fieldText ? meaningOf(parseField(fieldText)) : null;
  const letters = fieldText ? rootLetters(fieldText) : [];
  const isClosed = (node: Expression): boolean =>
    namesIn(node).every((name) => isConstant(name) && !letters.includes(name));
  const outside = (): never => {
    throw new OutsideField('That root was not found in this field: write the element with x or α.');
  };
  const given = typed?.given ?? field.given;
  const located = (node: Expression): RationalPolynomial =>
    locate(maximalOrderOf(field), numberOfRadicals(node), given) ?? outside();

  const algebra: Algebra = {
    root: (radicand, degree) => rationalRoot(radicand, degree) ?? outside(),
    name(name) {
      // The b of K.<b> = QuadraticField(12) is √12, though x is √3.
      if (letters.includes(name) && typed?.radical?.degree === 2) return located(parseExpression(typed.text));
      if (ROOT_NAMES.includes(name) || letters.includes(name) || (name === 'theta' && !field.pure))
        return reduced([0n, 1n]);
      const letter = given?.generators.find(
        (generator) => generator.name.plain === name.replace('beta', 'β'),
      );
      if (letter) return locate(field, letter.number, given) ?? outside();
      if (isConstant(name)) outside();
      throw new InputError(`${quote(name)} is unknown here: the root of the polynomial is x or α.`);
    },
    multiply(a, b) {
      return onPowers(field, multiplyQuotients(field, onBasis(field, a), onBasis(field, b)));
    },
    invert(a) {
      const { numerator, denominator } = onBasis(field, a);
      return onPowers(field, divide(field, fromInteger(field, denominator), numerator));
    },
  };
  // The smallest part that lies in the field is looked up: i√5 may, where neither factor does.
  return function read(node) {
    try {
      return evaluate(node, algebra, read);
    } catch (error) {
      if (error instanceof OutsideField && isClosed(node)) return located(node);
      throw error;
    }
  };
}

/** The text with each comma or semicolon that separates followed by a space, and without brackets round the whole. */
function listText(text: string): string {
  let depth = 0;
  const depths = [...text].map((c) => (depth += Number('([{'.includes(c)) - Number(')]}'.includes(c))));
  const enclosed = depths.slice(0, -1).every((level) => level > 0) && /[,;]/.test(text);
  return (enclosed ? text.slice(1, -1) : text).replace(/[,;]/g, ', ');
}

/** Two elements: `x, x^2 + x` or `(α/2, (1 + α²)/3)`. */
export const parsePair = (field: NumberField, text: string, fieldText: string): Quotient[] =>
  quotingOnly(text, () => {
    const nodes = parseExpressions(listText(normaliseSpelling(text)));
    if (nodes.length !== 2)
      throw new InputError('A pair is two elements with a comma between, such as x, x^2.');
    const read = elementReader(field, fieldText);
    return nodes.map((node) => onBasis(field, read(node)));
  });
