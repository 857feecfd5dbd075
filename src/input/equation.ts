// An equation as it is written, in two unknowns or as N(x) = n.
import { InputError, LimitError } from '../arithmetic/errors';
import { abs } from '../arithmetic/integers';
import { LIMITS } from '../arithmetic/limits';
import type { RationalPolynomial } from '../arithmetic/rational-polynomial';
import type { BinaryForm, Pair } from '../equations/binary-form';
import type { Conic } from '../equations/conics';
import { formFactors } from '../equations/split-forms';
import { listed } from '../output/formula/prose';
import { clearDenominators } from './denominators';
import { type Algebra, evaluatePolynomial, parseInteger, reduced } from './evaluate';
import { namesIn, nodesOf, parseExpression } from './expression';
import { parseField } from './field';
import { formInQuestion } from './prime-question';
import { quote } from './quote';
import { respell } from './spellings';
import { normaliseSpelling, withoutRepeatingDecimals } from './tokens';
import { Advice, quotingOnly } from './typed-text';

/** square·y² = cube·x³ + n, or the same with the unknowns `exchanged`. */
export interface MordellCurve {
  square: bigint;
  cube: bigint;
  n: bigint;
  exchanged: boolean;
}

export type Curve =
  | { kind: 'form'; form: BinaryForm; n: bigint }
  | ({ kind: 'conic' } & Conic)
  | ({ kind: 'mordell' } & MordellCurve);

/** What was cleared from an equation with unknowns in denominators: whether one of those vanishes at a point. */
export type PoleTest = (point: Pair) => boolean;

/** With ± it has two curves, or two norms. */
export type Equation =
  | { kind: 'curves'; curves: Curve[]; unknowns: [string, string]; isPole?: PoleTest }
  | { kind: 'norm'; norms: bigint[] };

const HINT = 'Type one such as 93x + 35y = 1, x^2 + 19y^2 = 23, y^2 = x^3 - 2 or N(x) = 109.';
const KINDS = `Minima solves any equation of degree 1 or 2 in two unknowns; Thue’s F(x, y) = n, whose terms have one degree up to ${LIMITS.thueDegree}; Mordell’s y² = x³ + k; and N(x) = n in a field.`;
const NORM = /^\s*(?:N|Nm|[nN]orm)\s*\(\s*\p{L}+\s*\)\s*$/u;
const PLUS_OR_MINUS = /[±∓]|(?<!\p{L})(?:pm|mp)(?!\p{L})|\+\s*\/\s*-|(?<==\s*)\+-/gu;

/** The form of a polynomial, as GP's `thue` takes it. */
function homogenised(text: string): string {
  const node = parseExpression(text);
  const names = namesIn(node).slice(0, 1);
  const { coefficients, denominator } = evaluatePolynomial(node, names);
  const degree = coefficients.length - 1;
  return `(${coefficients.map((c, i) => `(${c})*x^${i}*y^${degree - i}`).join('+')})/${denominator}`;
}

function weierstrass(coefficients: string[]): string {
  if (coefficients.length !== 2 && coefficients.length !== 5)
    throw new InputError('An elliptic curve is given by two coefficients, or by five.');
  const [a1, a2, a3, a4, a6] = ['0', '0', '0', ...coefficients].slice(-5);
  return `y^2+(${a1})xy+(${a3})y = x^3+(${a2})x^2+(${a4})x+(${a6})`;
}

const SPELLINGS: Parameters<typeof respell>[1] = [
  [/^(?:sage:|gp ?>|>>>|[?>])\s*|\s*;$/g, ''],
  // A curve's name, and an elliptic curve by its coefficients in Sage, Magma and GP
  [/^\p{L}\w*(?:_\{\w+\})?\s*(?::(?!=)|colon)\s*/u, ''],
  [
    /^(?:\w+\s*:?=\s*)?(?:EllipticCurve|elliptic_curve|ellinit)\(\s*(?:QQ\s*,\s*)?\[([^\]]*)\]\s*\)(?:\.integral_points\([^()]*\))?$/,
    (_, coefficients) => weierstrass(coefficients.split(',')),
  ],
  // GP
  [/^(\w+)\s*=\s*(thueinit\(.*\))\s*;\s*thue\(\s*\1\s*,/s, 'thue($2,'],
  [/^thue\(\s*thueinit\(([^,]*)(?:,\s*\d\s*)?\)\s*,(.*)\)$/s, 'thue($1,$2)'],
  [
    /^thue\(([^,]*),(.*?)(?:,\s*\[[^\]]*\]\s*)?\)$/s,
    (_, polynomial, n) => `${homogenised(polynomial)} = ${n}`,
  ],
  [
    /^qfbsolve\(\s*Qfb\(([^,]*),([^,]*),([^,]*)\)\s*,([^,]*)(?:,\s*\d\s*)?\)$/s,
    '($1)x^2+($2)xy+($3)y^2 = $4',
  ],
  // SymPy
  [/^diop\w*\((.*?)(?:,\s*(?:(?:param\s*=\s*)?\p{L}|permute\s*=\s*(?:True|False))\s*)*\)$/su, '$1'],
  [/^Eq\(([^,]*),([^,]*)\)$/s, '$1=$2'],
  [/^(?:\|([^|]*)\||[aA]bs\((.*)\))\s*=\s*(\d[^=+-]*)$/s, '$1$2 = ±$3'],
];

/** xⁱyʲ is kept at the index i + STRIDE·j. */
const STRIDE = LIMITS.equationDegree + 1;
const degreeAt = (index: number): number => (index % STRIDE) + Math.floor(index / STRIDE);
const termsOf = ({ coefficients }: RationalPolynomial): [number, bigint][] =>
  [...coefficients.entries()].filter(([, c]) => c !== 0n);
const tooHigh = (): LimitError => new LimitError(`The degree is too high. ${KINDS}`);

const valueAt = (f: RationalPolynomial, [x, y]: Pair): bigint =>
  termsOf(f).reduce(
    (sum, [i, c]) => sum + c * x ** BigInt(i % STRIDE) * y ** BigInt(Math.floor(i / STRIDE)),
    0n,
  );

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

export const isNormEquation = (typed: string): boolean =>
  typed.split('=').some((side) => NORM.test(side.replaceAll('|', '')));

/** The text in our own spelling with one “=”, once for each sign of a ±. */
function readings(typed: string): string[] {
  const { text } = respell(withoutRepeatingDecimals(typed), SPELLINGS);
  if (text === '') throw new InputError(`The equation is empty. ${HINT}`);
  if (text.split('=').length > 2) throw new Advice(`An equation has one “=”. ${HINT}`);
  const whole = text.includes('=') ? text : `${text} = 0`;
  const signs = whole.match(PLUS_OR_MINUS) ?? [];
  if (signs.length > 1)
    throw new InputError('An equation can have one ±: it is not clear whether two go together.');
  return signs.length > 0 ? ['+', '-'].map((sign) => whole.replace(PLUS_OR_MINUS, sign)) : [whole];
}

const isRootOfUnity = (name: string): boolean => name.startsWith('zeta_');

/** Text with no “=” is set to 0 only if it names no field: Q(i) is not Q·i = 0. Gives the refusal, or the limit on that field. */
function fieldReading(typed: string): InputError | null {
  if (!/\p{L}/u.test(typed) || respell(typed, SPELLINGS).text.includes('=')) return null;
  try {
    parseField(typed);
  } catch (error) {
    if (error instanceof LimitError) return error;
    if (!(error instanceof InputError)) throw error;
    // It may be written as a field, and give none.
    return /^(QQ?|\{Q\})\s*\(/.test(normaliseSpelling(typed)) ? error : null;
  }
  return new Advice(`${quote(typed)} is a field, and no equation in two unknowns: “field” describes it.`);
}

/** Whether it is meant for `parseEquation`, which may still refuse it. Throws an InputError for some that are not. */
export function looksLikeEquation(typed: string): boolean {
  if (isNormEquation(typed)) return true;
  if (/^\s*[mdD]\s*=/.test(typed)) return false;
  const names = namesIn(parseExpression(readings(typed)[0]));
  return names.length === 2 && !names.some(isRootOfUnity) && !fieldReading(typed);
}

function isPowerOfThueForm(form: BinaryForm): boolean {
  const [factor, another] = formFactors(form);
  return !another && factor.length - 1 <= LIMITS.thueDegree;
}

/** `difference` is that of the sides. */
function curveOf(difference: RationalPolynomial, side: bigint): Curve {
  const at = (i: number, j: number): bigint => side * (difference.coefficients[i + STRIDE * j] ?? 0n);
  const terms = termsOf(difference).filter(([index]) => index > 0);
  const degrees = [...new Set(terms.map(([index]) => degreeAt(index)))].sort((a, b) => b - a);
  const [[degree], n] = [degrees, -at(0, 0)];
  if (!degree) throw new InputError('The unknowns cancel, so there is nothing to solve.');
  const form = Array.from({ length: degree + 1 }, (_, j) => at(degree - j, j));
  if (degree > LIMITS.thueDegree && !(degrees.length === 1 && isPowerOfThueForm(form))) throw tooHigh();
  if (degrees.length === 1) return { kind: 'form', form, n };
  if (degree === 2) return { kind: 'conic', form: form as Conic['form'], linear: [at(1, 0), at(0, 1)], n };
  for (const [square, cube, exchanged] of [
    [at(0, 2), at(3, 0), false],
    [at(2, 0), at(0, 3), true],
  ] as const) {
    const sign = square < 0n ? -1n : 1n;
    if (terms.length === 2 && square && cube)
      return { kind: 'mordell', square: sign * square, cube: -sign * cube, n: sign * n, exchanged };
  }
  throw new InputError(`The equation has terms of degree ${listed(degrees.map(String))}. ${KINDS}`);
}

/** The integers that stand as factors in an equation that `parseEquation` takes, which spare a search for them. */
export const typedFactors = (typed: string): bigint[] =>
  readings(typed)[0]
    .split('=')
    .filter((side) => !NORM.test(side))
    .flatMap((side) => nodesOf(parseExpression(side)))
    .flatMap((node) => (node.kind === '*' ? [node.left, node.right] : []))
    .filter((node) => node.kind !== '*' && namesIn(node).length === 0)
    .map((node) => abs(evaluatePolynomial(node, []).coefficients[0] ?? 0n));

/** The unknown that comes first in the alphabet is x. */
export const parseEquation = (typed: string): Equation => quotingOnly(typed, () => readEquation(typed));

function readEquation(typed: string): Equation {
  const asField = fieldReading(typed);
  if (asField) throw asField;
  if (formInQuestion(typed))
    throw new Advice(
      'This asks which primes a form takes: “primes” answers it, and so does Quadratic forms.',
    );
  const texts = readings(typed);
  const sides = texts[0].split('=');
  const normSide = sides.findIndex((side) => NORM.test(side));
  if (normSide >= 0)
    return {
      kind: 'norm',
      norms: [...new Set(texts.map((text) => parseInteger(text.split('=')[1 - normSide])))],
    };
  const pointed = /(?<![\d.,])[1-9]\d{0,2}\.\d{3}(?![\d.])/.exec(texts[0])?.[0];
  if (pointed)
    throw new InputError(`The point in ${quote(pointed)} is ambiguous: write an integer or a fraction.`);

  const nodes = texts.map(parseExpression);
  const names = namesIn(nodes[0]).sort();
  if (names.length !== 2 || /N\s*\(/.test(texts[0])) {
    const found =
      ['no unknown', `only the unknown ${names[0]}`][names.length] ?? `the letters ${names.join(', ')}`;
    throw new InputError(
      `The equation has ${found}; it needs two unknowns, or N(x) alone on one side. ${KINDS}`,
    );
  }
  const constant = names.find(isRootOfUnity);
  if (constant) throw new InputError(`${quote(constant)} is a root of unity, and no unknown. ${KINDS}`);
  const refuse = (fault: string) => (): never => {
    throw new InputError(`${fault} ${KINDS}`);
  };
  if (nodesOf(nodes[0]).some((node) => node.kind === '^' && namesIn(node.right).length > 0))
    refuse('An unknown cannot stand in an exponent.')();
  const algebra: Algebra = {
    multiply,
    name: (name) => reduced([...new Array<bigint>(name === names[0] ? 1 : STRIDE).fill(0n), 1n]),
    root: refuse('A root cannot stand in the equation: its coefficients are integers or fractions.'),
    invert: refuse('An unknown cannot stand in this denominator.'),
  };
  const cleared = nodes.map((node) => clearDenominators(node, algebra));
  const [differences, poles] = [cleared.map(({ numerator }) => numerator), cleared.flatMap((c) => c.poles)];
  // With the unknowns on the right, the difference of the sides has the wrong sign.
  const side = /\p{L}/u.test(sides[0]) ? 1n : -1n;
  const distinct = new Map(differences.map((difference) => [difference.coefficients.join(), difference]));
  return {
    kind: 'curves',
    curves: [...distinct.values()].map((difference) => curveOf(difference, side)),
    unknowns: [names[0], names[1]],
    ...(poles.length > 0 && { isPole: (point) => poles.some((pole) => valueAt(pole, point) === 0n) }),
  };
}
