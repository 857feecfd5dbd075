// An ideal as typed: generators `2, 1+x`, a ℤ-basis `[6, 6α, 1+α+α²]`, or canonical coefficients `[6,0,6,1,1,1]`.
import { InputError } from '../arithmetic/errors';
import { abs } from '../arithmetic/integers';
import { determinant, hermiteForm, type Matrix } from '../arithmetic/matrix';
import { fractionalIdeal, fractionalPower, multiplyFractional } from '../field/fractional-ideal';
import { fromShown, idealFromGenerators } from '../field/ideal';
import type { NumberField } from '../field/number-field';
import { commonDenominator, type Quotient } from '../field/order';
import { elementReader, onBasis } from './element';
import { integerValue, parseInteger } from './evaluate';
import { parseExpression, parseExpressions } from './expression';
import { quote } from './quote';
import { IDEAL_SPELLINGS, respell } from './spellings';
import { closingAt } from './tokens';
import { quotingOnly } from './typed-text';

/** A lattice in Hermite form over a denominator. It is an ideal for certain only if it was given by generators. */
export interface TypedModule {
  rows: Matrix;
  denominator: bigint;
  byGenerators: boolean;
  /** Set if one generator was typed. */
  element?: Quotient;
}

type Reader = ReturnType<typeof elementReader>;

function canonicalRows(degree: number, coefficients: bigint[]): Matrix {
  const rows = Array.from({ length: degree }, (_, i) =>
    Array.from({ length: degree }, (_, j) => (j <= i ? coefficients[(i * (i + 1)) / 2 + j] : 0n)),
  );
  if (rows.some((row, i) => row[i] <= 0n)) {
    throw new InputError(
      `In canonical coefficients, ${degree > 4 ? 'the diagonal entries' : [...'acfj'.slice(0, degree)].join(', ')} must be positive.`,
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

function singleModule(field: NumberField, text: string, read: Reader): TypedModule {
  const bracketed = /^\[(.*)\](?:\s*\/([^\]]*))?$/s.exec(text.trim());
  const list = bracketed ? bracketed[1] : unwrapped(text.trim());
  if (list.trim() === '') throw new InputError('The ideal is empty. Type generators such as 2, 1+x.');
  const outer = bracketed?.[2] === undefined ? 1n : abs(parseInteger(bracketed[2]));
  if (outer === 0n) throw new InputError('The expression divides by zero.');
  // Here a comma always separates; it never groups digits.
  const values = parseExpressions(list.replaceAll(',', ', ')).map((node) => read(node));

  const { degree } = field;
  const integers = values.map(integerValue).filter((value) => value !== null);
  const canonical =
    integers.length === values.length &&
    values.length === (degree * (degree + 1)) / 2 &&
    (bracketed || degree > 2);
  const elements = values.map((value) => onBasis(field, value));
  const { rows: numerators, denominator } = commonDenominator(elements);
  const rows = canonical ? fromShown(field, canonicalRows(degree, integers)) : numerators;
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
    const end = closingAt(rest, ['(', ')']);
    if (end < 0) return null;
    const power = EXPONENT.exec(rest.slice(end + 1));
    factors.push([rest.slice(1, end), BigInt(power?.[1] ?? power?.[2] ?? 1) * (start[1] === '/' ? -1n : 1n)]);
    rest = rest.slice(end + 1 + (power?.[0].length ?? 0)).trim();
  }
  return factors;
}

function productModule(field: NumberField, text: string, read: Reader, depth = 0): TypedModule {
  const factors = text.includes(',') && depth < 3 ? factorsOf(text) : null;
  if (!factors) return singleModule(field, text, read);
  if (factors.length === 1 && factors[0][1] === 1n)
    return productModule(field, factors[0][0], read, depth + 1);
  const { numerator, denominator } = factors
    .map(([factor, exponent]) => {
      const { rows, denominator, byGenerators } = productModule(field, factor, read, depth + 1);
      if (!byGenerators) throw new InputError('In a product, give each ideal by its generators.');
      return fractionalPower(field, fractionalIdeal(rows, denominator), exponent);
    })
    .reduce((left, right) => multiplyFractional(field, left, right));
  return { rows: numerator, denominator, byGenerators: true };
}

/** The letter of `fieldText`, the field as it was typed, also names the root. */
export const parseModule = (field: NumberField, text: string, fieldText?: string): TypedModule =>
  quotingOnly(text, () =>
    productModule(field, respell(text, IDEAL_SPELLINGS).text, elementReader(field, fieldText)),
  );

export function parseElement(field: NumberField, text: string, fieldText?: string): Quotient {
  const source = respell(text, IDEAL_SPELLINGS).text;
  if (source === '') throw new InputError('The element is empty. Type one such as 1+x.');
  if (source.includes(',')) throw new InputError(`${quote(text)} is a list. Type one element, such as 1+x.`);
  return quotingOnly(text, () => onBasis(field, elementReader(field, fieldText)(parseExpression(source))));
}
