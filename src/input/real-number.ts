// A real number as typed: 93/35, (1+sqrt(5))/2, cbrt(2), pi, log(2), [1; (2)], or a polynomial, for one of its real roots.
import { type ContinuedNumber, numberOfTerms, rootOfQuadratic } from '../approximation/continued-fraction';
import { noSuchRoot } from '../approximation/cubic-pair';
import { InputError, LimitError, unlessTooHard } from '../arithmetic/errors';
import { withEnoughBits } from '../arithmetic/fixed-point';
import { bitLength, roundDivide, sign } from '../arithmetic/integers';
import { inFull, LIMITS } from '../arithmetic/limits';
import { type Polynomial, primitivePolynomial } from '../arithmetic/polynomial';
import { factorPolynomial } from '../arithmetic/polynomial-factor';
import {
  combineReals,
  EULER,
  PI,
  rational,
  realLog,
  type RealNumber,
  realPower,
  realRoot,
} from '../arithmetic/real-number';
import { realRoots } from '../arithmetic/real-roots';
import { checkedExponent, evaluatePolynomial, integerValue, tooLarge } from './evaluate';
import { type Expression, namesIn, nodesOf, parseExpression } from './expression';
import { parseFractionTerms } from './fraction-terms';
import { quote } from './quote';
import { numberOfRadicals } from './radicals';
import { CONSTANT_SPELLINGS, respell } from './spellings';
import { closingAt, withoutRepeatingDecimals } from './tokens';
import { quotingOnly } from './typed-text';

type Constants = Record<string, RealNumber | undefined>;
const CONSTANTS: Constants = { e: EULER, pi: PI };

const UNKNOWNS = /^[xyztXYZT]$/;

const unknownConstant = (name: string): InputError =>
  new InputError(`${quote(name)} is not a real number that Minima knows; e, pi and phi are.`);

function checkSize(bits: number): void {
  if (bits > LIMITS.digits * Math.log2(10)) throw tooLarge();
}

function realOf(node: Expression, constants: Constants): RealNumber {
  const inner = (child: Expression): RealNumber => realOf(child, constants);
  if (node.kind === 'number') return rational(node.numerator, node.denominator);
  if (node.kind === 'negate') return combineReals('-', rational(0n, 1n), inner(node.operand));
  if (node.kind === 'root') return realRoot(inner(node.radicand), node.degree);
  if (node.kind === 'name') {
    const constant = constants[node.name];
    if (constant) return constant;
    throw unknownConstant(node.name);
  }
  if (node.kind !== '^') return combineReals(node.kind, inner(node.left), inner(node.right));
  const exponent = namesIn(node.right).length > 0 ? null : integerValue(evaluatePolynomial(node.right, []));
  return realPower(inner(node.left), checkedExponent(exponent), checkSize);
}

/** The last of log(2), ln 2, Log[2], log10(2) and log_2(3), up to its argument. A base needs a bracket after it. */
const LOGARITHM = /^(.*)(?<!\p{L})(?:ln|log(?:_?\{?(\d+)\}?(?=\s*[([{]))?)\s*(?=[\d([{])/isu;
/** The expression's reader knows no functions, so each logarithm is handed to it as a letter from here on. */
const FIRST_STAND_IN = 0x4e00;

/** Of the number, or the part in brackets, with which the text begins. */
function argumentLength(text: string): number {
  const number = /^\d+(\.\d+)?(?![\d.]|\s*\^)/.exec(text);
  if (number) return number[0].length;
  const end = /^\d/.test(text) ? -1 : closingAt(text);
  if (end >= 0) return end + 1;
  throw new InputError('A logarithm needs its argument in brackets, as in log(2).');
}

function withLogarithms(text: string, constants: Constants): RealNumber {
  const found = LOGARITHM.exec(text);
  if (!found) return realOf(parseExpression(text), constants);
  const count = Object.keys(constants).length - Object.keys(CONSTANTS).length;
  if (count >= LIMITS.logarithms)
    throw new LimitError(`A number can have ${LIMITS.logarithms} logarithms at most.`);
  const [{ length }, before, base] = found;
  const end = length + argumentLength(text.slice(length));
  const natural = realLog(withLogarithms(text.slice(length, end), constants));
  const value = base ? combineReals('/', natural, realLog(rational(BigInt(base), 1n))) : natural;
  const letter = String.fromCodePoint(FIRST_STAND_IN + count);
  return withLogarithms(`${before}(${letter})${text.slice(end)}`, { ...constants, [letter]: value });
}

/** A root of a polynomial of degree at most 4, in exact form if it is rational or quadratic. */
function exactForm(polynomial: Polynomial, value: RealNumber): ContinuedNumber {
  let candidates = factorPolynomial(polynomial)
    .filter((factor, i, all) => all.findIndex((other) => other.join() === factor.join()) === i)
    .flatMap((factor) => realRoots(factor).map((root, index) => ({ factor, root, index })));
  const found = withEnoughBits(64, (bits) => {
    const bounds = value(bits);
    if (bounds)
      candidates = candidates.filter(({ root }) => root(bits)[0] <= bounds[1] && bounds[0] <= root(bits)[1]);
    return candidates.length > 1 && bits < 2 ** 16 ? null : candidates;
  });
  if (found.length !== 1) return { kind: 'real', value };
  const [{ factor, root, index }] = found;
  if (factor.length === 2) return { kind: 'rational', numerator: -factor[0], denominator: factor[1] };
  if (factor.length > 3) return { kind: 'real', value: root };
  return { kind: 'quadratic', surd: rootOfQuadratic(factor, index > 0) };
}

function rootOfPolynomial(coefficients: Polynomial, which: number | undefined): ContinuedNumber {
  if (coefficients.length < 2) throw new InputError('The polynomial is constant, so it has no root.');
  const f = primitivePolynomial(coefficients);
  if (f.length * Math.max(...f.map(bitLength)) > LIMITS.rootPolynomialBits) {
    throw new LimitError(
      `The polynomial is too large: its degree times its digits may be about ${inFull(0.3 * LIMITS.rootPolynomialBits)}.`,
    );
  }
  const roots = realRoots(f);
  if (roots.length === 0) throw new InputError('The polynomial has no real root.');
  const root = roots[(which ?? roots.length) - 1];
  if (!root) throw noSuchRoot(roots.length, which!);
  if (f.length <= 5) return exactForm(f, root);
  // The denominator of a rational root divides the leading coefficient.
  const lead = f[f.length - 1];
  const bits = bitLength(lead) + 8;
  const numerator = roundDivide(root(bits)[0] * lead, 1n << BigInt(bits));
  const value = f.reduceRight((sum, c, i) => sum * numerator + c * lead ** BigInt(f.length - 1 - i), 0n);
  const finer = 4 * LIMITS.rootPolynomialBits;
  const isThisRoot = (): boolean =>
    sign(root(finer)[0] * lead - (numerator << BigInt(finer))) *
      sign(root(finer)[1] * lead - (numerator << BigInt(finer))) <=
    0;
  return value === 0n && isThisRoot()
    ? { kind: 'rational', numerator, denominator: lead }
    : { kind: 'real', value: root };
}

/** `which` counts the real roots of a polynomial from the least; by default the greatest is taken. */
export const parseRealNumber = (typed: string, which?: number): ContinuedNumber =>
  quotingOnly(typed, () => readRealNumber(typed, which));

function readRealNumber(typed: string, which?: number): ContinuedNumber {
  const terms = parseFractionTerms(typed);
  if (terms) {
    checkSize([...terms.preperiod, ...terms.period].reduce((bits, term) => bits + bitLength(term) / 2, 0));
    return numberOfTerms(terms.preperiod, terms.period);
  }
  const { text } = respell(withoutRepeatingDecimals(typed), CONSTANT_SPELLINGS);
  if (text === '')
    throw new InputError('The number is empty. Type one such as 93/35, sqrt(19), cbrt(2) or pi.');
  if (LOGARITHM.test(text)) return { kind: 'real', value: withLogarithms(text, CONSTANTS) };
  if (/^\s*\p{L}{3,}\s*$/u.test(text))
    throw new InputError(`${quote(text)} is not a number. Type one such as 93/35, sqrt(19) or pi.`);
  // A typed fraction keeps its common factor, so that Bézout's identity is about the two integers.
  const fraction = /^\s*(-?\d{1,1000})\s*\/\s*(0*[1-9]\d{0,999})\s*$/.exec(text);
  if (fraction) return { kind: 'rational', numerator: BigInt(fraction[1]), denominator: BigInt(fraction[2]) };

  const node = parseExpression(text);
  const names = namesIn(node);
  const hasRoot = nodesOf(node).some(({ kind }) => kind === 'root');
  if (!hasRoot && names.length === 1 && !CONSTANTS[names[0]] && !/^[iI]$/.test(names[0])) {
    const { coefficients } = evaluatePolynomial(node, names);
    // γ, 2γ + 1 and γ² speak of a constant: nobody asks for their roots.
    const isValue = coefficients.length <= 2 || coefficients.filter(Boolean).length === 1;
    if (isValue && !text.includes('=') && !UNKNOWNS.test(names[0])) throw unknownConstant(names[0]);
    return rootOfPolynomial(coefficients, which);
  }
  if (!hasRoot && names.length === 0) {
    const { coefficients, denominator } = evaluatePolynomial(node, []);
    return { kind: 'rational', numerator: coefficients[0] ?? 0n, denominator };
  }
  const value = realOf(node, CONSTANTS);
  if (names.length > 0) return { kind: 'real', value };
  value(64);
  // Past degree 4 there is no polynomial, but the bounds still certify terms.
  return unlessTooHard(() => exactForm(numberOfRadicals(node).polynomial, value)) ?? { kind: 'real', value };
}
