// The number or the pair that a question is about, as it was typed: ∛16 and ∛2 give one field, but are approximated differently well.
import { cubicPair, realCubic, realValue } from '../../approximation/cubic-pair';
import { greatestRoot, surdPolynomial } from '../../approximation/quadratic';
import type { AlgebraicNumber } from '../../arithmetic/algebraic-number';
import { InputError, LimitError, unlessRefused } from '../../arithmetic/errors';
import { abs, isSquare } from '../../arithmetic/integers';
import { LIMITS } from '../../arithmetic/limits';
import type { Polynomial } from '../../arithmetic/polynomial';
import { buildField } from '../../field/build-field';
import { meaningOf, type Meaning } from '../../field/field-spec';
import { embeddingWith } from '../../field/generators';
import { irreduciblePolynomial } from '../../field/integral-basis/ring-of-integers';
import { fromPowerBasis } from '../../field/number-field';
import { parseField } from '../../input/field';
import { parsePair } from '../../input/pair';
import { quote } from '../../input/quote';
import { parseRealNumber } from '../../input/real-number';
import { math, shorten, words } from '../../output/formula/formula';
import { elementFormula, polynomialFormula } from '../../output/notation';
import type { Surd } from '../../reduction/quadratic/surd';
import { writeElement } from '../elements';
import { optionalCount } from '../tools/answer';
import { closedForm } from '../tools/fraction-tool';
import { ALPHA, CubicSubject, QuadraticSubject, type Subject } from './subjects';

/** As typed. The pair is x, x² by default, and the root, counted upwards, is the greatest. */
export interface Choice {
  pair?: string;
  root?: string;
  /** Of the quadratic field that the number must lie in. */
  discriminant?: string;
}

function polynomialOf({ radical, polynomial }: Meaning): Polynomial {
  if (!radical?.isRational) return polynomial();
  const { radicand, power } = radical;
  throw new InputError(
    `${radicand} is a ${power}, so its ${power} root is rational and needs no approximation.`,
  );
}

const notReal = (): InputError => new InputError('This number is not real, so no fractions approach it.');

/** Which real root of its polynomial the number is, counted upwards. */
function typedRoot(number: AlgebraicNumber): number {
  const field = buildField({ kind: 'polynomial', coefficients: number.polynomial });
  const upwards = field.signature[0] - embeddingWith(field, number);
  if (upwards < 1) throw notReal();
  return upwards;
}

function checked(polynomial: Polynomial): Polynomial {
  if (polynomial.some((c) => abs(c) >= 10n ** BigInt(LIMITS.approximationDigits)))
    throw new LimitError(`Approximation stops at ${LIMITS.approximationDigits} digits.`);
  if (polynomial.length > 4)
    throw new InputError('Approximation takes a quadratic irrational, or a pair in a cubic field.');
  const irreducible = irreduciblePolynomial(polynomial);
  if (irreducible.length === 3 && greatestRoot(irreducible).d < 0n) throw notReal();
  return irreducible;
}

/** A quadratic irrational as the continued fractions read it, which keeps the sign in (1 − √5)/2 and knows [1; (2)]. */
function typedSurd(text: string): Surd | null {
  const spec = unlessRefused(() => parseField(text));
  if (spec && (spec.kind !== 'polynomial' || spec.coefficients.length > 3)) return null;
  const number = unlessRefused(() => parseRealNumber(text));
  return number?.kind === 'quadratic' ? number.surd : null;
}

function quadraticSubject(polynomial: Polynomial, root: number): Subject {
  if (root > 2) throw new InputError(`The polynomial has 2 real roots, so no root number ${root}.`);
  const { p, q, d } = greatestRoot(polynomial);
  const [half, side] = [p % 2n === 0n ? 2n : 1n, root === 2 ? 1n : -1n];
  const surd = { p: (side * p) / half, q: (side * q) / half, d: d / (half * half) };
  const heading = closedForm({ kind: 'quadratic', surd }).formula;
  return new QuadraticSubject(polynomial, root, heading, surd);
}

function cubicSubject(polynomial: Polynomial, text: string, typedPair: string, given?: number): Subject {
  const cubic = realCubic(polynomial, given);
  const { field } = cubic;
  const pair = cubicPair(cubic, typedPair ? parsePair(field, typedPair, text) : undefined);
  if (typedPair && pair.basis.flat().some((c) => abs(c) >= 10n ** BigInt(LIMITS.pairDigits)))
    throw new LimitError(`The coefficients of a pair stop at ${LIMITS.pairDigits} digits.`);
  const numbers = pair.basis.slice(1).map((row) => writeElement(field, row, pair.basis[0][0]));
  const [a, b] = numbers.map((number) => elementFormula(number, ALPHA));
  const x = fromPowerBasis(field, [0n, 1n, 0n]);
  const value = realValue(cubic, x.numerator, x.denominator).toPrecision(6);
  const alpha =
    polynomial[0] < 0n && polynomial.slice(1).join() === '0,0,1'
      ? math`∛${-polynomial[0]}`
      : math`${words('the root ')}${shorten(value)}${words(' of ')}${polynomialFormula(polynomial)}`;
  const heading = math`(${a}, ${b})${words(' for ')}α = ${alpha}`;
  const name = `${a.plain} ${b.plain}` === 'α α²' ? alpha.plain : heading.plain;
  return new CubicSubject(polynomial, heading, name, pair, numbers);
}

function readSubject(text: string, { pair = '', root: rootText, discriminant }: Choice): Subject {
  let root = optionalCount(rootText, 'number of the root', Infinity);
  const surd = typedSurd(text);
  const typed = surd ? null : meaningOf(parseField(text));
  const polynomial = checked(typed ? polynomialOf(typed) : surdPolynomial(surd!)[0]);
  if (
    discriminant &&
    !(polynomial.length === 3 && isSquare(greatestRoot(polynomial).d * BigInt(discriminant)))
  )
    throw new InputError(
      `${quote(text)} gives a number of another field. Type it in the Field box to open that one.`,
    );
  if (typed?.given) root ??= typedRoot(typed.given.root.number);
  if (polynomial.length === 4) return cubicSubject(polynomial, text, pair.trim(), root);
  if (pair.trim())
    throw new InputError('A pair needs a cubic field: a quadratic irrational is approximated alone.');
  return quadraticSubject(polynomial, root ?? (surd && surd.q < 0n ? 1 : 2));
}

let last: { key: string; subject: Subject } | undefined;

/** The last one is kept, so that whatever was found about it can be kept too. */
export function subjectOf(text: string, choice: Choice): Subject {
  const key = JSON.stringify([text, choice.pair, choice.root, choice.discriminant]);
  if (last?.key !== key) last = { key, subject: readSubject(text, choice) };
  return last.subject;
}
