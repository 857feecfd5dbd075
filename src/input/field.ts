// What the Field box, the command line and lists accept as the name of a field.
import { InputError, LimitError, unlessRefused } from '../arithmetic/errors';
import { LIMITS } from '../arithmetic/limits';
import { lastFew } from '../arithmetic/memo';
import { primitivePolynomial } from '../arithmetic/polynomial';
import type { RationalPolynomial } from '../arithmetic/rational-polynomial';
import { buildField } from '../field/build-field';
import { type FieldSpec, type Given, meaningOf } from '../field/field-spec';
import { periodPolynomial } from '../field/gaussian-periods';
import { conductorOf } from '../field/number-field';
import { polynomialGp } from '../output/notation';
import { isConstant } from './complex-value';
import { type Adjoined, compositum, splittingField } from './compositum';
import { evaluatePolynomial, integerValue, parseInteger } from './evaluate';
import { type Expression, namesIn, nodesOf, parseExpression, parseExpressions } from './expression';
import { fieldOfLabel, isLabel } from './label';
import { numberName } from './number-name';
import { plainNumber, plainSpec } from './plain-field';
import { quote } from './quote';
import { numberOfRadicals } from './radicals';
import { FIELD_SPELLINGS, polynomialOfVector, respell } from './spellings';
import { tokenise } from './tokens';
import { Advice, quotingOnly } from './typed-text';

const HINT = 'Type an integer such as 7, a root such as sqrt(-23), or a polynomial such as x^3-x-1.';

/** ℤ[θ] and ℤ[x]/(f), after `normaliseSpelling`. */
export const ELEMENT_ORDER = /^(?:ZZ?|\{Z\})\s*\[(.*)\]$/s;
export const POLYNOMIAL_ORDER =
  /^(?:ZZ?|\{Z\})\s*\[\s*\p{L}+\s*\]\s*\/\s*(?:[(<⟨]|langle)(.*)(?:[)>⟩]|rangle)$/su;

/** ℤ + f·O(field) */
const CONDUCTOR_ORDER = /^(?:ZZ?|\{Z\})\s*\+([^O]*?)\*?\s*O(?:_?K)?\s*(?:\((.*)\))?$/s;

const isImaginaryUnit = (node: Expression): boolean => node.kind === 'name' && /^[iI]$/.test(node.name);
const hasRoot = (node: Expression): boolean => nodesOf(node).some(({ kind }) => kind === 'root');
const isRational = (node: Expression): boolean => !hasRoot(node) && namesIn(node).length === 0;

function checkDegree(coefficients: bigint[]): void {
  const degree = coefficients.length - 1;
  if (degree > LIMITS.degree) {
    throw new LimitError(`The polynomial has degree ${degree}, and Minima stops at degree ${LIMITS.degree}.`);
  }
  if (degree < 1) throw new InputError('The polynomial is constant, so it has no root to adjoin.');
  if (degree === 1)
    throw new InputError(
      `A polynomial of degree 1 gives only ℚ: the degree must be from 2 to ${LIMITS.degree}.`,
    );
}

function polynomialSpec(coefficients: bigint[]): FieldSpec & { kind: 'polynomial' } {
  checkDegree(coefficients);
  return { kind: 'polynomial', coefficients: primitivePolynomial(coefficients) };
}

const givenSpec = (given: Given): FieldSpec => ({ ...polynomialSpec(given.root.number.polynomial), given });

const named = (node: Expression): Adjoined => ({ number: numberOfRadicals(node), name: numberName(node) });

function radicalSpec(node: Expression): FieldSpec {
  if (isImaginaryUnit(node)) return { kind: 'quadratic', d: -1n };
  if (node.kind === 'root' && node.degree <= 3 && isRational(node.radicand)) {
    const value = integerValue(evaluatePolynomial(node.radicand, []));
    if (value !== null)
      return node.degree === 3 ? { kind: 'pure', m: value } : { kind: 'quadratic', d: value };
  }
  return givenSpec(compositum([named(node)]));
}

/** In 1 + i the letter is √−1; in i³ − 2 it is a variable. So it is with φ. */
function isNumber(node: Expression): boolean {
  const names = namesIn(node);
  const raised = nodesOf(node).some((part) => part.kind === '^' && part.left.kind === 'name');
  return (
    hasRoot(node) || (names.length > 0 && names.every(isConstant) && (!raised || /zeta/.test(names.join())))
  );
}

function polynomialIn(node: Expression): RationalPolynomial {
  const names = namesIn(node);
  if (names.length < 2) return evaluatePolynomial(node, names);
  throw new InputError(
    `A polynomial must have one variable, but this has ${names.slice(0, 2).join(' and ')}.`,
  );
}

/** An integer stands for ℚ(∛m), a number with roots for the field it generates, a polynomial for a root of it. */
export function fieldOfExpression(node: Expression): FieldSpec {
  if (isNumber(node)) return radicalSpec(node);
  const value = polynomialIn(node);
  if (!isRational(node)) return polynomialSpec(value.coefficients);
  const m = integerValue(value);
  if (m === null) throw new InputError('The value is a fraction, and m must be an integer.');
  return { kind: 'pure', m };
}

const ADJOINED = /^(?:QQ?|\{Q\})\s*(?:\((.*)\)|\[(.*)\])$/s;

const SPLITTING = /^splitting field of (.*)$/s;
const SUBCYCLOTOMIC = /^polsubcyclo\(([^,]*),([^,]*)(?:,\s*'?x)?\)$/s;

/** What stands inside ℚ( ). */
function adjoined(text: string): FieldSpec {
  const nodes = parseExpressions(text);
  if (nodes.every(isRational)) {
    throw new InputError(`Adjoining ${quote(text)} gives only ℚ: put it under a root, with cbrt or sqrt.`);
  }
  if (nodes.length === 1) return fieldOfExpression(nodes[0]);
  const isPolynomial = (node: Expression): boolean => !hasRoot(node) && !namesIn(node).every(isConstant);
  return givenSpec(
    compositum(nodes.map((node) => (isPolynomial(node) ? polynomialIn(node).coefficients : named(node)))),
  );
}

function splittingSpec(text: string): FieldSpec {
  const { coefficients } = polynomialIn(parseExpression(text));
  checkDegree(coefficients);
  return givenSpec(splittingField(primitivePolynomial(coefficients)));
}

/** ℤ[θ] for an algebraic integer θ. In degree 2 it is the order with the discriminant of θ's polynomial. */
export function orderOfElement(node: Expression): FieldSpec {
  const coefficients = numberOfRadicals(node).polynomial;
  if (coefficients.length === 2) throw new InputError('This number is rational, so it generates no order.');
  if (coefficients.at(-1) !== 1n)
    throw new InputError('This number is not an algebraic integer, so it generates no order.');
  const [c, b] = coefficients;
  return coefficients.length === 3
    ? { kind: 'order', discriminant: b * b - 4n * c }
    : { kind: 'generated', coefficients };
}

/** ℤ[x]/(f) */
export function orderOfPolynomial(node: Expression): FieldSpec {
  const names = namesIn(node);
  if (names.length !== 1 || hasRoot(node))
    throw new InputError('ℤ[x]/(…) takes a polynomial in one variable, such as x^3-10.');
  const { coefficients, denominator } = evaluatePolynomial(node, names);
  checkDegree(coefficients);
  const lead = coefficients[coefficients.length - 1];
  if (denominator !== 1n || (lead !== 1n && lead !== -1n)) {
    throw new InputError('ℤ[x]/(f) is an order only if f is monic, with integer coefficients.');
  }
  return { kind: 'generated', coefficients: coefficients.map((c) => c * lead) };
}

function orderOfConductor(multipleText: string, fieldText = ''): FieldSpec {
  if (!multipleText.trim() || !fieldText.trim())
    throw new Advice('Give both f and the field, as in Z + 3*O(x^3-2).');
  const multiple = parseInteger(multipleText);
  if (multiple < 1n) throw new InputError('In ℤ + f·O, f must be a positive integer.');
  const field = buildField(parseField(fieldText));
  if (conductorOf(field) > 1n)
    throw new InputError('In ℤ + f·O(K), K must be a field, and this is a smaller order.');
  return { kind: 'generated', coefficients: field.polynomial, multiple };
}

function refuseVector(vector: string): never {
  const [ascending, descending] = [false, true].map((order) => {
    const { coefficients } = evaluatePolynomial(parseExpression(polynomialOfVector(vector, order)), ['x']);
    return quote(polynomialGp(coefficients));
  });
  throw new Advice(
    `Type the polynomial: ${ascending} if the constant term is first, or ${descending} if it is last.`,
  );
}

/** Reading a splitting field is real work, and every request about a field reads its text. */
const lastRead = lastFew<FieldSpec>(4);

export const parseField = (text: string): FieldSpec =>
  plainSpec(text) ?? lastRead(text, () => quotingOnly(text, () => readField(text)));

function readField(text: string): FieldSpec {
  if (isLabel(text)) return fieldOfLabel(text);
  const source = respell(text, FIELD_SPELLINGS).text;
  if (source === '') throw new InputError(`The field is empty. ${HINT}`);
  if (/^\p{L}{2}[\p{L}\s-]*$/u.test(source)) throw new InputError(`${quote(text)} is not a number. ${HINT}`);

  const discriminant = /^(?:(?:D|Δ|[dD]isc(?:riminant)?)\s*=|[dD]isc(?:riminant)?\b)(.*)$/s.exec(source);
  if (discriminant) return { kind: 'order', discriminant: parseInteger(discriminant[1]) };
  const radicand = /^([md])\s*=(.*)$/s.exec(source);
  if (radicand?.[1] === 'm') return { kind: 'pure', m: parseInteger(radicand[2]) };
  if (radicand) return { kind: 'quadratic', d: parseInteger(radicand[2]) };
  const extension = ADJOINED.exec(source);
  if (extension) return adjoined(extension[1] ?? extension[2]);
  const split = SPLITTING.exec(source);
  if (split) return splittingSpec(split[1]);
  const period = SUBCYCLOTOMIC.exec(source);
  if (period) return polynomialSpec(periodPolynomial(parseInteger(period[1]), parseInteger(period[2])));
  const quotient = POLYNOMIAL_ORDER.exec(source);
  if (quotient) return orderOfPolynomial(parseExpression(quotient[1]));
  const conductor = CONDUCTOR_ORDER.exec(source);
  if (conductor) return orderOfConductor(conductor[1], conductor[2]);
  const ring = ELEMENT_ORDER.exec(source);
  if (ring) return orderOfElement(parseExpression(ring[1]));
  if (/^\[\s*-?\d+(\s*,\s*-?\d+){2,}\s*\]$/.test(source)) refuseVector(source);

  const node = parseExpression(source);
  if (source.includes('=') && namesIn(node).length === 2) {
    throw new Advice(
      `${quote(text)} is an equation in two unknowns, not a field: “solve” finds its integer solutions.`,
    );
  }
  if (!isRational(node)) return fieldOfExpression(node);
  if (source.includes('=')) throw new InputError(`${quote(text)} is an equation with no unknown.`);
  return { kind: 'pure', m: parseInteger(source) };
}

/** The names that a field's text gives to its root: b and t in `K.<b> = NumberField(t^3-2)`. */
export function rootLetters(fieldText: string): string[] {
  // Every request asks this, and a plain number has no letter: respelling it would slow start-up.
  if (isLabel(fieldText) || plainNumber(fieldText)) return [];
  const { text, letter = '' } = respell(fieldText, FIELD_SPELLINGS);
  const names = (source: string): string[] =>
    (unlessRefused(() => tokenise(source)) ?? []).flatMap((token) =>
      token.kind === 'name' ? [token.text] : [],
    );
  const spec = parseField(fieldText);
  const isPolynomial = spec.kind === 'polynomial' ? !spec.given : POLYNOMIAL_ORDER.test(text);
  const variable = isPolynomial
    ? names(text.replace(POLYNOMIAL_ORDER, '$1')).filter((name) => !/^[QiI]$/.test(name))
    : [];
  // In ℚ(ζ₇)⁺ the root is ζ + 1/ζ.
  const named = /^(zeta|ζ)$/.test(letter) && /\+|plus/.test(fieldText) ? [] : names(letter);
  return [...variable, ...(named.length === 1 ? named : [])];
}

/** Text that `parseField` reads back as the same specification. */
export const fieldSpecText = (spec: FieldSpec): string => meaningOf(spec).text;
