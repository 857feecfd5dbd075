// The number or the pair that a question is about, as it was typed: ∛16 and ∛2 give one field, but are approximated differently well.
import { rootOfQuadratic } from '../../approximation/continued-fraction';
import { cubicPair, type CubicPair, type RealCubic, realCubic } from '../../approximation/cubic-pair';
import { surdPolynomial } from '../../approximation/quadratic';
import type { AlgebraicNumber } from '../../arithmetic/algebraic-number';
import { InputError, LimitError, unlessRefused } from '../../arithmetic/errors';
import { abs, isSquare } from '../../arithmetic/integers';
import { LIMITS } from '../../arithmetic/limits';
import { lastFew } from '../../arithmetic/memo';
import type { Polynomial } from '../../arithmetic/polynomial';
import { buildField } from '../../field/build-field';
import { meaningOf, type Meaning } from '../../field/field-spec';
import { embeddingWith } from '../../field/generators';
import { irreduciblePolynomial } from '../../field/integral-basis/ring-of-integers';
import { parsePair } from '../../input/element';
import { parseField } from '../../input/field';
import { quote } from '../../input/quote';
import { parseRealNumber } from '../../input/real-number';
import type { Surd } from '../../reduction/quadratic/surd';
import { optionalCount } from '../tools/answer';
import { cubicSubject, quadraticSubject, type Subject } from './subjects';

/** As typed. The pair is x, x² by default, and the root, counted upwards, is the greatest. */
export interface NumberQuestion {
  text: string;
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
  if (irreducible.length === 3 && rootOfQuadratic(irreducible).d < 0n) throw notReal();
  return irreducible;
}

/** A quadratic irrational as the continued fractions read it, which keeps the sign in (1 − √5)/2 and knows [1; (2)]. */
function typedSurd(text: string): Surd | null {
  const spec = unlessRefused(() => parseField(text));
  if (spec && (spec.kind !== 'polynomial' || spec.coefficients.length > 3)) return null;
  const number = unlessRefused(() => parseRealNumber(text));
  return number?.kind === 'quadratic' ? number.surd : null;
}

function readPair(cubic: RealCubic, text: string, typedPair: string): CubicPair {
  const pair = cubicPair(cubic, typedPair ? parsePair(cubic.field, typedPair, text) : undefined);
  if (typedPair && pair.basis.flat().some((c) => abs(c) >= 10n ** BigInt(LIMITS.pairDigits)))
    throw new LimitError(`The coefficients of a pair stop at ${LIMITS.pairDigits} digits.`);
  return pair;
}

function readSubject({ text, pair = '', root: rootText, discriminant }: NumberQuestion): Subject {
  let root = optionalCount(rootText, 'number of the root', Infinity);
  const surd = typedSurd(text);
  const typed = surd ? null : meaningOf(parseField(text));
  const polynomial = checked(typed ? polynomialOf(typed) : surdPolynomial(surd!)[0]);
  if (
    discriminant &&
    !(polynomial.length === 3 && isSquare(rootOfQuadratic(polynomial).d * BigInt(discriminant)))
  )
    throw new InputError(
      `${quote(text)} gives a number of another field. Type it in the Field box to open that one.`,
    );
  if (typed?.given) root ??= typedRoot(typed.given.root.number);
  if (polynomial.length === 4) return cubicSubject(readPair(realCubic(polynomial, root), text, pair.trim()));
  if (pair.trim())
    throw new InputError('A pair needs a cubic field: a quadratic irrational is approximated alone.');
  return quadraticSubject(polynomial, root ?? (surd && surd.q < 0n ? 1 : 2));
}

const lastSubject = lastFew<Subject>(1);

/** The last one is kept, so that whatever was found about it can be kept too. */
export function subjectOf(question: NumberQuestion): Subject {
  const { text, pair, root, discriminant } = question;
  return lastSubject(JSON.stringify([text, pair, root, discriminant]), () => readSubject(question));
}
