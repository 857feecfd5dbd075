// A family of orders ℤ[x]/(F), where F has coefficients in one parameter, as a survey's family is typed.
import { InputError, LimitError } from '../arithmetic/errors';
import { abs, mod } from '../arithmetic/integers';
import { LIMITS } from '../arithmetic/limits';
import {
  constant,
  degreeOf,
  integerAt,
  isConstant,
  leadingSign,
  overDenominator,
  plus,
  type RationalPolynomial,
  scaled,
  times,
} from '../arithmetic/rational-polynomial';
import { FamilyOrder } from '../reduction/families/family-order';
import { largeParameter } from '../reduction/families/fit';
import { familyOrder } from '../reduction/families/kinds';
import { evaluate, reduced } from './evaluate';
import { type Expression, namesIn, parseExpressions, substitute } from './expression';
import { ELEMENT_ORDER, POLYNOMIAL_ORDER } from './field';
import { quote } from './quote';
import { quotingOnly } from './typed-text';

/** With any further letters still in it, it is a pattern for an atlas. */
export interface FamilyPattern {
  expression: Expression;
  isDiscriminant: boolean;
  parameter: string;
  letters: string[];
}

export interface TypedFamily {
  order: FamilyOrder;
  parameter: string;
  /** The m of x³ − m or the D of x² − D, where F has that form. */
  radicand: RationalPolynomial | null;
}

/** Of several letters, the first of these that occurs is the parameter. */
const USUAL_PARAMETERS = ['k', 'n', 't'];

/** X is the variable of a polynomial that has no x and some other letter, as in X^3-k*X-1. Beside Y, or under a root, it is a parameter. */
export function withSmallX(family: string): string {
  const letters = family.replace(/^\s*(ZZ?|ℤ|QQ?|ℚ)\s*(?=[[(])/, '');
  const isVariable =
    !/[xY√∛∜]|\p{L}{3}|\^\s*\(\s*\d+\s*\//u.test(letters) && /(?!X)[\p{Ll}\p{Lu}]/u.test(letters);
  return isVariable ? family.replaceAll('X', 'x') : family;
}

export function parseFamilyPattern(text: string): FamilyPattern {
  const typed = withSmallX(text).trim().replace(/^ℤ/, 'Z');
  const discriminant = /^disc\s*(\(.*\))$/is.exec(typed)?.[1];
  const order =
    POLYNOMIAL_ORDER.exec(typed) ?? ELEMENT_ORDER.exec(typed) ?? /^(?:ℚ|QQ?)\s*(\(.*\))$/s.exec(typed);
  const [expression, ...others] = quotingOnly(text, () =>
    parseExpressions(discriminant ?? order?.[1] ?? typed),
  );
  if (others.length > 0)
    throw new InputError(`A theorem is about one family, and ${quote(text)} lists ${others.length + 1}.`);
  const names = namesIn(expression).filter((name) => name !== 'x');
  const parameter =
    USUAL_PARAMETERS.find((name) => names.includes(name)) ?? (names.length === 1 ? names[0] : undefined);
  if (!parameter)
    throw new InputError(`A family needs a parameter k besides x, as in k^3+1, sqrt(k^2+2) or x^3+k*x+1.`);
  return {
    expression,
    isDiscriminant: !!discriminant,
    parameter,
    letters: names.filter((name) => name !== parameter).sort(),
  };
}

/** xⁱkʲ is held as the power i·STRIDE + j of one variable. */
const STRIDE = 2 * LIMITS.familyDegree + 1;

/** The coefficients of 1, x, x², … */
function bivariate(node: Expression, parameter: string): RationalPolynomial[] {
  const refuse = (what: string) => (): never => {
    throw new InputError(
      `A family is a polynomial, or the square or cube root of one: it cannot have ${what}.`,
    );
  };
  const { coefficients, denominator } = evaluate(node, {
    name: (name) => reduced([...Array<bigint>(name === 'x' ? STRIDE : 1).fill(0n), 1n]),
    root: refuse('a root inside it'),
    invert: refuse('a letter in a denominator'),
    multiply(a, b) {
      const product = times(a, b);
      if (degreeOf(product) >= 4 * STRIDE)
        throw new LimitError('A family’s polynomial must be quadratic or cubic in x.');
      if (product.coefficients.some((c, i) => c !== 0n && i % STRIDE > LIMITS.familyDegree))
        throw new LimitError(`A family’s degree in ${parameter} can be ${LIMITS.familyDegree} at most.`);
      return reduced(product.coefficients, product.denominator);
    },
  });
  if ([denominator, ...coefficients].some((c) => abs(c) >= 10n ** BigInt(LIMITS.familyDigits)))
    throw new LimitError(`A family’s coefficients can have ${LIMITS.familyDigits} digits at most.`);
  return Array.from({ length: Math.max(1, Math.ceil(coefficients.length / STRIDE)) }, (_, i) =>
    overDenominator(coefficients.slice(i * STRIDE, (i + 1) * STRIDE), denominator),
  );
}

/** x² − Bx + (B² − D)/4, where B² ≡ D modulo 2 fixes B. */
function ofDiscriminant(d: RationalPolynomial): RationalPolynomial[] {
  const b = overDenominator(d.coefficients.filter((_, i) => i % 2 === 0).map((c) => mod(c, 2n)));
  return [scaled(plus(times(b, b), d, -1n), 1n, 4n), scaled(b, -1n), constant(1n)];
}

function polynomialOf({ expression, isDiscriminant, parameter }: FamilyPattern): RationalPolynomial[] {
  const isRoot = expression.kind === 'root';
  const coefficients = bivariate(isRoot ? expression.radicand : expression, parameter);
  if (coefficients.length > 1) {
    if (isRoot || isDiscriminant) throw new InputError('A radicand or a discriminant cannot hold x.');
    return coefficients.map((p) => scaled(p, BigInt(leadingSign(coefficients.at(-1)!))));
  }
  if (isDiscriminant && !isRoot) return ofDiscriminant(coefficients[0]);
  const zeros = Array<RationalPolynomial>((isRoot ? expression.degree : 3) - 1).fill(constant(0n));
  return [scaled(coefficients[0], -1n), ...zeros, constant(1n)];
}

/** The family with these values for the pattern's letters. */
export function familyOfPattern(pattern: FamilyPattern, values: bigint[] = []): TypedFamily {
  const { parameter, letters } = pattern;
  if (letters.length > values.length)
    throw new InputError(
      `A family has one parameter, and this has ${[parameter, ...letters].join(', ')}. The atlas takes further letters.`,
    );
  const expression = letters.reduce(
    (node, letter, i) => substitute(node, letter, values[i]),
    pattern.expression,
  );
  const polynomial = polynomialOf({ ...pattern, expression });
  if (polynomial.length < 3 || polynomial.length > 4)
    throw new InputError('A family’s polynomial must be quadratic or cubic in x.');
  if (!isConstant(polynomial.at(-1)!, 1n))
    throw new InputError('A family’s polynomial must be monic in x, so that ℤ[x] is an order.');
  for (let k = 0n; k <= LIMITS.familyDegree; k++) {
    if (polynomial.every((p) => integerAt(p, k) !== null)) continue;
    throw new InputError(
      pattern.isDiscriminant
        ? `No one polynomial has this discriminant for every ${parameter}. Put 2${parameter} or 2${parameter}+1 for ${parameter}.`
        : `At ${parameter} = ${k} a coefficient is not an integer.`,
    );
  }
  if (polynomial.every((p) => degreeOf(p) < 1))
    throw new InputError(`The polynomial does not depend on ${parameter}.`);
  const order = familyOrder(polynomial);
  if (BigInt(leadingSign(order.discriminant)) === -order.sign)
    throw new InputError(
      `For large ${parameter} these fields are ${order.otherwise}. A survey takes this family.`,
    );
  if (!order.hasCycleAt(largeParameter(order)))
    throw new InputError(`The polynomial is reducible for large ${parameter}, and gives no field.`);
  const isPure = polynomial.slice(1, -1).every((p) => degreeOf(p) < 0);
  return { order, parameter, radicand: isPure ? scaled(polynomial[0], -1n) : null };
}

export const parseFamilyOrder = (text: string): TypedFamily => familyOfPattern(parseFamilyPattern(text));
