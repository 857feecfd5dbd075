// An ideal as typed: generators `2, 1+x`, a ℤ-basis `[6, 6α, 1+α+α²]`, or canonical coefficients `[6,0,6,1,1,1]`.
import { InputError } from '../../arithmetic/errors';
import { abs, lcm } from '../../arithmetic/integers';
import { determinant, hermiteForm, type Matrix, scale } from '../../arithmetic/matrix';
import { idealFromGenerators } from '../../field/ideal';
import { fromPowerBasis, type NumberField, toPowerBasis } from '../../field/number-field';
import { divide, fromInteger, multiply, type Quotient } from '../../field/order';
import {
  type Algebra,
  evaluate,
  integerValue,
  parseInteger,
  type RationalPolynomial,
  reduced,
} from './evaluate';
import { parseExpressions } from './expression';
import { quote } from './limits';

/** A lattice in Hermite form over a denominator. It is an ideal for certain only if it was given by generators. */
export interface TypedModule {
  rows: Matrix;
  denominator: bigint;
  byGenerators: boolean;
}

const onBasis = (field: NumberField, { coefficients, denominator }: RationalPolynomial): Quotient =>
  fromPowerBasis(
    field,
    field.table.map((_, i) => coefficients[i] ?? 0n),
    denominator,
  );

function fieldAlgebra(field: NumberField): Algebra {
  const onPowers = (numerator: bigint[], denominator: bigint): RationalPolynomial => {
    const written = toPowerBasis(field, numerator, denominator);
    return reduced(written.numerator, written.denominator);
  };
  const root: Algebra['root'] = (radicand, degree) => {
    const [constant, ...rest] = field.polynomial;
    const isPure = degree === field.degree && rest.every((c, i) => c === (i === degree - 1 ? 1n : 0n));
    const value = integerValue(radicand);
    if (isPure && value === -constant) return reduced([0n, 1n]);
    if (isPure && degree === 3 && value === constant * constant) return reduced([0n, 0n, 1n]);
    throw new InputError('That root is not the generator of this field: write the element with x or α.');
  };
  return {
    root,
    name(name) {
      if (['x', 'X', 'a', 'alpha'].includes(name)) return reduced([0n, 1n]);
      if (/^[iI]$/.test(name)) return root(reduced([-1n]), 2);
      throw new InputError(`${quote(name)} is unknown here: the root of the polynomial is x or α.`);
    },
    multiply(a, b) {
      const [p, q] = [onBasis(field, a), onBasis(field, b)];
      return onPowers(multiply(field, p.numerator, q.numerator), p.denominator * q.denominator);
    },
    invert(a) {
      const { numerator, denominator } = onBasis(field, a);
      const inverse = divide(field, fromInteger(field, denominator), numerator);
      return onPowers(inverse.numerator, inverse.denominator);
    },
  };
}

function canonicalRows(degree: number, coefficients: bigint[]): Matrix {
  const rows = Array.from({ length: degree }, (_, i) =>
    Array.from({ length: degree }, (_, j) => (j <= i ? coefficients[(i * (i + 1)) / 2 + j] : 0n)),
  );
  if (rows.some((row, i) => row[i] <= 0n)) {
    throw new InputError(
      `In canonical coefficients, ${[...'acfj'.slice(0, degree)].join(', ')} must be positive.`,
    );
  }
  return rows;
}

/** The text inside one pair of round brackets that encloses everything, or the text itself. */
function unwrapped(text: string): string {
  let depth = 0;
  const closesEarly = [...text.slice(0, -1)].some((c) => (depth += c === '(' ? 1 : c === ')' ? -1 : 0) === 0);
  return text.startsWith('(') && text.endsWith(')') && !closesEarly ? text.slice(1, -1) : text;
}

export function parseModule(field: NumberField, text: string): TypedModule {
  const bracketed = /^\[(.*)\](?:\s*\/([^\]]*))?$/s.exec(text.trim());
  const list = bracketed ? bracketed[1] : unwrapped(text.trim());
  if (list.trim() === '') throw new InputError('The ideal is empty. Type generators such as 2, 1+x.');
  const outer = bracketed?.[2] === undefined ? 1n : abs(parseInteger(bracketed[2]));
  if (outer === 0n) throw new InputError('The expression divides by zero.');
  // Here a comma always separates; it never groups digits.
  const values = parseExpressions(list.replaceAll(',', ', ')).map((node) =>
    evaluate(node, fieldAlgebra(field)),
  );

  const { degree } = field;
  const integers = values.map(integerValue).filter((value) => value !== null);
  const canonical =
    integers.length === values.length &&
    values.length === (degree * (degree + 1)) / 2 &&
    (bracketed || degree > 2);
  const elements = values.map((value) => onBasis(field, value));
  const denominator = elements.reduce((common, element) => lcm(common, element.denominator), 1n);
  const rows = canonical
    ? canonicalRows(degree, integers)
    : elements.map((element) => scale(element.numerator, denominator / element.denominator));
  if (!canonical && !bracketed)
    return { rows: idealFromGenerators(field, rows), denominator, byGenerators: true };

  const volume = rows.length === degree ? abs(determinant(rows)) : 0n;
  if (volume === 0n) {
    throw new InputError(
      `Square brackets hold ${degree} independent elements or ${(degree * (degree + 1)) / 2} canonical coefficients. Type generators without them.`,
    );
  }
  return { rows: hermiteForm(rows, volume), denominator: denominator * outer, byGenerators: false };
}
