// An equation as it is written: F(x, y) = n for a form F of degree 1, 2 or 3, or N(x) = n.
import { InputError, LimitError } from '../arithmetic/errors';
import type { BinaryForm } from '../equations/binary-form';
import { evaluate, parseInteger, type RationalPolynomial, reduced } from './evaluate';
import { namesIn, parseExpression } from './expression';
import { quote } from './limits';
import { normaliseSpelling } from './tokens';

export type Equation =
  { kind: 'form'; form: BinaryForm; n: bigint; unknowns: [string, string] } | { kind: 'norm'; n: bigint };

const HINT = 'Type one such as 93x + 35y = 1, x^2 + 19y^2 = 23, x^3 - 2y^3 = 10 or N(x) = 109.';
const NORM = /^\s*(?:N|Nm|[nN]orm)\s*\(\s*\p{L}+\s*\)\s*$/u;

/** xⁱyʲ is kept at the index i + STRIDE·j. */
const STRIDE = 13;
const degreeAt = (index: number): number => (index % STRIDE) + Math.floor(index / STRIDE);
const termsOf = ({ coefficients }: RationalPolynomial): [number, bigint][] =>
  [...coefficients.entries()].filter(([, c]) => c !== 0n);
const tooHigh = (): LimitError =>
  new LimitError('The degree is too high: Minima solves equations of degree 1, 2 and 3.');

function multiply(a: RationalPolynomial, b: RationalPolynomial): RationalPolynomial {
  const coefficients = new Array<bigint>(a.coefficients.length + b.coefficients.length).fill(0n);
  for (const [i, x] of termsOf(a)) {
    for (const [j, y] of termsOf(b)) {
      if (degreeAt(i) + degreeAt(j) >= STRIDE) throw tooHigh();
      coefficients[i + j] += x * y;
    }
  }
  return reduced(coefficients, a.denominator * b.denominator);
}

export const isNormEquation = (typed: string): boolean => typed.split('=').some((side) => NORM.test(side));

/** Whether it is meant for `parseEquation`, which may still refuse it. Throws an InputError for some that are not. */
export const looksLikeEquation = (typed: string): boolean =>
  typed.includes('=') &&
  (isNormEquation(typed) || namesIn(parseExpression(typed.replace(/^\s*[mdD]\s*=/, ''))).length === 2);

/** The unknown that comes first in the alphabet is x. */
export function parseEquation(typed: string): Equation {
  const text = normaliseSpelling(typed);
  if (text === '') throw new InputError(`The equation is empty. ${HINT}`);
  const sides = text.split('=');
  if (sides.length !== 2) throw new InputError(`An equation has one “=”. ${HINT}`);
  const normSide = sides.findIndex((side) => NORM.test(side));
  if (normSide >= 0) return { kind: 'norm', n: parseInteger(sides[1 - normSide]) };
  const pointed = /(?<![\d.,])[1-9]\d{0,2}\.\d{3}(?![\d.])/.exec(text)?.[0];
  if (pointed)
    throw new InputError(`The point in ${quote(pointed)} is ambiguous: write an integer or a fraction.`);

  const node = parseExpression(text);
  const names = namesIn(node).sort();
  if (names.length !== 2 || /N\s*\(/.test(text)) {
    const found =
      ['no unknown', `only the unknown ${names[0]}`][names.length] ?? `the letters ${names.join(', ')}`;
    throw new InputError(
      `The equation has ${found}; it needs two unknowns, or N(x) alone on one side. ${HINT}`,
    );
  }
  const difference = evaluate(node, {
    multiply,
    name: (name) => reduced([...new Array<bigint>(name === names[0] ? 1 : STRIDE).fill(0n), 1n]),
    root() {
      throw new InputError(
        'A root cannot stand in the equation: its coefficients are integers or fractions.',
      );
    },
    invert() {
      throw new InputError('An unknown cannot stand in a denominator.');
    },
  });
  const degrees = [...new Set(termsOf(difference).map(([index]) => degreeAt(index)))]
    .filter(Boolean)
    .sort((a, b) => b - a);
  const [degree] = degrees;
  if (!degree) throw new InputError('The unknowns cancel, so there is nothing to solve.');
  if (degree > 3) throw tooHigh();
  if (degrees.length > 1) {
    throw new InputError(
      `The equation has terms of degree ${degrees.join(' and ')}. Minima solves those in which every term but the constant has the same degree.`,
    );
  }
  const at = (index: number): bigint => difference.coefficients[index] ?? 0n;
  // With the unknowns on the right, the difference of the sides has the wrong sign.
  const side = /\p{L}/u.test(sides[0]) ? 1n : -1n;
  const form = Array.from({ length: degree + 1 }, (_, j) => side * at(degree - j + STRIDE * j));
  return { kind: 'form', form, n: -side * at(0), unknowns: [names[0], names[1]] };
}
