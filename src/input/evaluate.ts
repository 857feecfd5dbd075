// The exact value of an expression: an integer, a polynomial over ℚ, or an element of a given algebra.
import { InputError, LimitError } from '../arithmetic/errors';
import { abs, powerBy } from '../arithmetic/integers';
import { LIMITS } from '../arithmetic/limits';
import { overDenominator, plus, type RationalPolynomial, times } from '../arithmetic/rational-polynomial';
import { type Expression, parseExpression } from './expression';
import { quote } from './quote';
import { normaliseSpelling } from './tokens';
import { quotingOnly } from './typed-text';

/** Gives meaning to what is not linear. Its elements are coordinates on a basis that starts with 1. */
export interface Algebra {
  name(name: string): RationalPolynomial;
  root(radicand: RationalPolynomial, degree: number): RationalPolynomial;
  multiply(a: RationalPolynomial, b: RationalPolynomial): RationalPolynomial;
  /** Of an element that is not rational. */
  invert(a: RationalPolynomial): RationalPolynomial;
}

const TOO_LARGE = 10n ** BigInt(LIMITS.digits);
export const tooLarge = (): LimitError =>
  new LimitError(`A number is too large: the limit is ${LIMITS.digits} digits.`);

function withinLimits(value: RationalPolynomial): RationalPolynomial {
  if (value.denominator >= TOO_LARGE || value.coefficients.some((c) => abs(c) >= TOO_LARGE)) throw tooLarge();
  return value;
}

export const reduced = (coefficients: bigint[], denominator = 1n): RationalPolynomial =>
  withinLimits(overDenominator(coefficients, denominator));

export const sum = (a: RationalPolynomial, b: RationalPolynomial, sign = 1n): RationalPolynomial =>
  withinLimits(plus(a, b, sign));

export const integerValue = ({ coefficients, denominator }: RationalPolynomial): bigint | null =>
  coefficients.length <= 1 && denominator === 1n ? (coefficients[0] ?? 0n) : null;

export function checkedExponent(exponent: bigint | null): bigint {
  if (exponent === null) throw new InputError('An exponent must be an integer, or a fraction such as 1/3.');
  if (abs(exponent) >= 2n ** 32n) throw new LimitError('An exponent is too large.');
  return exponent;
}

/** `part` gives the value of each operand. */
export function evaluate(
  node: Expression,
  algebra: Algebra,
  part = (child: Expression): RationalPolynomial => evaluate(child, algebra),
): RationalPolynomial {
  const invert = (a: RationalPolynomial): RationalPolynomial => {
    if (a.coefficients.length === 0) throw new InputError('The expression divides by zero.');
    return a.coefficients.length === 1 ? reduced([a.denominator], a.coefficients[0]) : algebra.invert(a);
  };
  if (node.kind === 'number') return reduced([node.numerator], node.denominator);
  if (node.kind === 'name') return algebra.name(node.name);
  if (node.kind === 'negate') return sum(reduced([]), part(node.operand), -1n);
  if (node.kind === 'root') return algebra.root(part(node.radicand), node.degree);
  const [left, right] = [part(node.left), part(node.right)];
  if (node.kind === '+' || node.kind === '-') return sum(left, right, node.kind === '+' ? 1n : -1n);
  if (node.kind !== '^') return algebra.multiply(left, node.kind === '*' ? right : invert(right));
  const exponent = checkedExponent(integerValue(right));
  // Each square is checked against the limits, so a huge power fails after a few steps.
  return powerBy(exponent < 0n ? invert(left) : left, abs(exponent), reduced([1n]), algebra.multiply);
}

function multiplyPolynomials(a: RationalPolynomial, b: RationalPolynomial): RationalPolynomial {
  const length = Math.max(0, a.coefficients.length + b.coefficients.length - 1);
  if (length > LIMITS.power + 1) {
    throw new LimitError(`The degree is too large: powers of the variable stop at ${LIMITS.power}.`);
  }
  return withinLimits(times(a, b));
}

/** Each of `variables` is a name for the one variable. With none, the result is a rational number. */
export function evaluatePolynomial(node: Expression, variables: readonly string[]): RationalPolynomial {
  const wanted = variables.length > 0 ? `a polynomial in ${variables[0]}` : 'a rational number';
  return evaluate(node, {
    multiply: multiplyPolynomials,
    name(name) {
      if (variables.includes(name)) return reduced([0n, 1n]);
      throw new InputError(`${quote(name)} cannot stand in ${wanted}.`);
    },
    root() {
      throw new InputError(`A root cannot stand in ${wanted}.`);
    },
    invert() {
      throw new InputError('A polynomial cannot have its variable in a denominator.');
    },
  });
}

/** `10^6+3`, `1,000,003`, `65.0`. */
export function parseInteger(text: string): bigint {
  const node = parseExpression(text);
  const pointed = /^\s*([+−-]?[1-9]\d{0,2})\.(\d{3})\s*$/.exec(text);
  if (pointed) {
    const grouped = pointed[1] + pointed[2];
    throw new InputError(`The point in ${quote(text)} is ambiguous: if it groups digits, write ${grouped}.`);
  }
  const value = integerValue(quotingOnly(text, () => evaluatePolynomial(node, [])));
  if (value === null) throw new InputError(`${quote(text)} is not an integer.`);
  return value;
}

/** An integer in a box of its own, which may carry its name: `-1520`, `D = -1520` or `disc(-1520)`. */
export function parseNamedInteger(text: string): bigint {
  const value = /^(?:\p{L}+\s*:?=|[dD]isc(?:riminant)?\b)(.+)$/su.exec(normaliseSpelling(text))?.[1];
  return quotingOnly(text, () => parseInteger(value ?? text));
}
