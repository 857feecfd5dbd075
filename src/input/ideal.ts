// An ideal as typed: generators `2, 1+x`, a ℤ-basis `[6, 6α, 1+α+α²]`, or canonical coefficients `[6,0,6,1,1,1]`.
import { InputError } from '../arithmetic/errors';
import { abs, lcm } from '../arithmetic/integers';
import { determinant, hermiteForm, type Matrix, scale } from '../arithmetic/matrix';
import { fractionalIdeal, fractionalPower, multiplyFractional } from '../field/fractional-ideal';
import { idealFromGenerators } from '../field/ideal';
import { fromPowerBasis, type NumberField, toPowerBasis } from '../field/number-field';
import { divide, fromInteger, multiply, type Quotient } from '../field/order';
import {
  type Algebra,
  evaluate,
  integerValue,
  parseInteger,
  type RationalPolynomial,
  reduced,
} from './evaluate';
import { parseExpression, parseExpressions } from './expression';
import { parseField, rootLetters } from './field';
import { quote } from './limits';
import { rationalRoot } from './radicals';
import { IDEAL_SPELLINGS, respell } from './spellings';

/** A lattice in Hermite form over a denominator. It is an ideal for certain only if it was given by generators. */
export interface TypedModule {
  rows: Matrix;
  denominator: bigint;
  byGenerators: boolean;
  /** Set if one generator was typed. */
  element?: Quotient;
}

const onBasis = (field: NumberField, { coefficients, denominator }: RationalPolynomial): Quotient =>
  fromPowerBasis(
    field,
    field.table.map((_, i) => coefficients[i] ?? 0n),
    denominator,
  );

/** Letters that stand for nothing else. Papers use β, θ and ω for other elements of a basis. */
const ROOT_NAMES = ['x', 'X', 'a', 'alpha', 't', 'T', 'y', 'Y'];

/** A root of a rational as a rational multiple of a power of x, or in degree 2 of 2ax + b = √(b² − 4ac). */
function rootInField(
  polynomial: bigint[],
  radicand: RationalPolynomial,
  degree: number,
): RationalPolynomial | null {
  const n = polynomial.length - 1;
  const [constant, lead] = [polynomial[0], polynomial[n]];
  if (radicand.coefficients.length !== 1 || n % degree !== 0) return null;
  /** If `element` to the power `degree` is top/bottom. */
  const multipleOf = (element: bigint[], top: bigint, bottom: bigint): RationalPolynomial | null => {
    const factor = rationalRoot(
      {
        coefficients: [radicand.coefficients[0] * bottom * top ** BigInt(degree - 1)],
        denominator: radicand.denominator,
      },
      degree,
    );
    return (
      factor &&
      reduced(scale(element, factor.coefficients[0]), factor.denominator * (degree % 2 ? top : abs(top)))
    );
  };
  if (n === 2) return multipleOf([polynomial[1], 2n * lead], polynomial[1] ** 2n - 4n * lead * constant, 1n);
  if (polynomial.slice(1, n).some(Boolean)) return null;
  // Higher powers of a fourth root of a negative number are not principal roots.
  const powers = n === 4 && constant > 0n ? 2 : degree;
  for (let k = 1; k < powers; k++) {
    const element = [...new Array<bigint>((k * n) / degree).fill(0n), 1n];
    const found = multipleOf(element, (-constant) ** BigInt(k), lead ** BigInt(k));
    if (found) return found;
  }
  return null;
}

function fieldAlgebra(field: NumberField, fieldText?: string): Algebra {
  const typed = fieldText ? { spec: parseField(fieldText), letters: rootLetters(fieldText) } : null;
  const onPowers = (numerator: bigint[], denominator: bigint): RationalPolynomial => {
    const written = toPowerBasis(field, numerator, denominator);
    return reduced(written.numerator, written.denominator);
  };
  const root: Algebra['root'] = (radicand, degree) => {
    const found = rationalRoot(radicand, degree) ?? rootInField(field.polynomial, radicand, degree);
    if (found) return found;
    throw new InputError(
      'That root is not a multiple of a power of the generator: write the element with x or α.',
    );
  };
  return {
    root,
    name(name) {
      // The b of K.<b> = QuadraticField(12) is √12, though x is √3.
      if (typed?.letters.includes(name) && typed.spec.kind === 'quadratic')
        return root(reduced([typed.spec.d]), 2);
      if (ROOT_NAMES.includes(name) || typed?.letters.includes(name)) return reduced([0n, 1n]);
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

function singleModule(field: NumberField, text: string, algebra: Algebra): TypedModule {
  const bracketed = /^\[(.*)\](?:\s*\/([^\]]*))?$/s.exec(text.trim());
  const list = bracketed ? bracketed[1] : unwrapped(text.trim());
  if (list.trim() === '') throw new InputError('The ideal is empty. Type generators such as 2, 1+x.');
  const outer = bracketed?.[2] === undefined ? 1n : abs(parseInteger(bracketed[2]));
  if (outer === 0n) throw new InputError('The expression divides by zero.');
  // Here a comma always separates; it never groups digits.
  const values = parseExpressions(list.replaceAll(',', ', ')).map((node) => evaluate(node, algebra));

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
    return {
      rows: idealFromGenerators(field, rows),
      denominator,
      byGenerators: true,
      ...(elements.length === 1 && { element: elements[0] }),
    };

  const volume = rows.length === degree ? abs(determinant(rows)) : 0n;
  if (volume === 0n) {
    throw new InputError(
      `Square brackets hold ${degree} independent elements or ${(degree * (degree + 1)) / 2} canonical coefficients. Type generators without them.`,
    );
  }
  return { rows: hermiteForm(rows, volume), denominator: denominator * outer, byGenerators: false };
}

const FACTOR_START = /^\s*([*/]?)\s*(?=\()/;
const EXPONENT = /^\s*\^\s*(?:(-?\d+)|[({]\s*(-?\d+)\s*[)}])/;

/** The factors of `(2, x)(3, 1+x)^2`, each with its exponent, or null if the text is no such product. */
function factorsOf(text: string): [text: string, exponent: bigint][] | null {
  const factors: [string, bigint][] = [];
  for (let rest = text.replace(/^\d+(?=\s*\*?\s*\()/, '($&)'); rest !== '';) {
    const start = FACTOR_START.exec(rest);
    if (!start) return null;
    rest = rest.slice(start[0].length);
    let depth = 0;
    const end = rest.split('').findIndex((c) => (depth += c === '(' ? 1 : c === ')' ? -1 : 0) === 0);
    if (end < 0) return null;
    const power = EXPONENT.exec(rest.slice(end + 1));
    factors.push([rest.slice(1, end), BigInt(power?.[1] ?? power?.[2] ?? 1) * (start[1] === '/' ? -1n : 1n)]);
    rest = rest.slice(end + 1 + (power?.[0].length ?? 0)).trim();
  }
  return factors;
}

function productModule(field: NumberField, text: string, algebra: Algebra, depth = 0): TypedModule {
  const factors = text.includes(',') && depth < 3 ? factorsOf(text) : null;
  if (!factors) return singleModule(field, text, algebra);
  if (factors.length === 1 && factors[0][1] === 1n)
    return productModule(field, factors[0][0], algebra, depth + 1);
  const { numerator, denominator } = factors
    .map(([factor, exponent]) => {
      const { rows, denominator, byGenerators } = productModule(field, factor, algebra, depth + 1);
      if (!byGenerators) throw new InputError('In a product, give each ideal by its generators.');
      return fractionalPower(field, fractionalIdeal(rows, denominator), exponent);
    })
    .reduce((left, right) => multiplyFractional(field, left, right));
  return { rows: numerator, denominator, byGenerators: true };
}

/** The letter of `fieldText`, the field as it was typed, also names the root. */
export const parseModule = (field: NumberField, text: string, fieldText?: string): TypedModule =>
  productModule(field, respell(text, IDEAL_SPELLINGS).text, fieldAlgebra(field, fieldText));

export function parseElement(field: NumberField, text: string, fieldText?: string): Quotient {
  const source = respell(text, IDEAL_SPELLINGS).text;
  if (source === '') throw new InputError('The element is empty. Type one such as 1+x.');
  if (source.includes(',')) throw new InputError(`${quote(text)} is a list. Type one element, such as 1+x.`);
  return onBasis(field, evaluate(parseExpression(source), fieldAlgebra(field, fieldText)));
}
