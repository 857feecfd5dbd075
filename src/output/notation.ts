// Polynomials, elements, ideals and groups as text for GP, for reading and for TeX.

/** Σ coefficients[i]·xⁱ / denominator. Integers are decimal strings, since some have 10⁶ digits. */
export interface ElementText {
  coefficients: string[];
  denominator: string;
}

export interface Formula {
  plain: string;
  tex: string;
}

/** How to write the root of the polynomial, and how many digits of an integer to show. */
export interface Notation {
  symbol: Formula;
  maxDigits?: number;
}

export const X: Formula = { plain: 'x', tex: 'x' };

export const elementText = (coefficients: readonly bigint[], denominator = 1n): ElementText => ({
  coefficients: coefficients.map(String),
  denominator: String(denominator),
});

const inScript = (alphabet: string, n: number | bigint | string): string =>
  [...String(n)].map((digit) => (digit === '-' ? alphabet[10] : alphabet[Number(digit)])).join('');
export const superscript = (n: number | bigint | string): string => inScript('⁰¹²³⁴⁵⁶⁷⁸⁹⁻', n);
export const subscript = (n: number | bigint | string): string => inScript('₀₁₂₃₄₅₆₇₈₉₋', n);

/** A long integer by its ends and its digit count. */
export function shorten(integer: string, maxDigits = Infinity): Formula {
  const sign = integer.startsWith('-') ? 1 : 0;
  const digits = integer.length - sign;
  if (digits <= maxDigits) return { plain: integer.replace('-', '−'), tex: integer };
  const [head, tail] = [integer.slice(0, sign + 6), integer.slice(-4)];
  const count = digits.toLocaleString('en-US');
  return {
    plain: `${head.replace('-', '−')}…${tail} (${count} digits)`,
    tex: `\\underbrace{${head}\\ldots ${tail}}_{\\text{${count} digits}}`,
  };
}

interface Style {
  integer(digits: string): string;
  power(exponent: number): string;
  times: string;
  minus: string;
  descending: boolean;
}

function writeTerms(coefficients: string[], style: Style): string[] {
  const terms: string[] = [];
  for (let i = 0; i < coefficients.length; i++) {
    const exponent = style.descending ? coefficients.length - 1 - i : i;
    const coefficient = coefficients[exponent];
    if (coefficient === '0') continue;
    const negative = coefficient.startsWith('-');
    const digits = negative ? coefficient.slice(1) : coefficient;
    const factor = digits === '1' ? '' : style.integer(digits) + style.times;
    const term = exponent === 0 ? style.integer(digits) : factor + style.power(exponent);
    if (terms.length === 0) terms.push(negative ? style.minus + term : term);
    else terms.push(` ${negative ? style.minus : '+'} ${term}`);
  }
  return terms;
}

function withSlash(terms: string[], denominator: string): string {
  const sum = terms.join('') || '0';
  if (denominator === '1') return sum;
  return terms.length > 1 ? `(${sum})/${denominator}` : `${sum}/${denominator}`;
}

/** As GP, Sage and Magma read it: `(x^2 + x + 1)/3`. */
export function elementGp({ coefficients, denominator }: ElementText, variable = 'x'): string {
  const power = (k: number): string => (k === 1 ? variable : `${variable}^${k}`);
  const style = { integer: String, power, times: '*', minus: '-', descending: true };
  return withSlash(writeTerms(coefficients, style), denominator);
}

function formula(element: ElementText, { symbol, maxDigits }: Notation, descending: boolean): Formula {
  const plain = writeTerms(element.coefficients, {
    integer: (digits) => shorten(digits, maxDigits).plain,
    power: (k) => symbol.plain + (k === 1 ? '' : superscript(k)),
    times: '',
    minus: '−',
    descending,
  });
  const tex = writeTerms(element.coefficients, {
    integer: (digits) => shorten(digits, maxDigits).tex,
    power: (k) => symbol.tex + (k === 1 ? '' : `^{${k}}`),
    times: '',
    minus: '-',
    descending,
  }).join('');
  const denominator = shorten(element.denominator, maxDigits);
  return {
    plain: withSlash(plain, denominator.plain),
    tex: element.denominator === '1' ? tex || '0' : `\\frac{${tex}}{${denominator.tex}}`,
  };
}

/** Constant term first, as the papers write elements: 4 + 2α + α². */
export const elementFormula = (element: ElementText, notation: Notation): Formula =>
  formula(element, notation, false);

/** Leading term first: x³ − 7. */
export const polynomialFormula = (polynomial: ElementText, notation: Notation = { symbol: X }): Formula =>
  formula(polynomial, notation, true);

/** A ℤ-basis in square brackets. */
export function basisFormula(basis: ElementText[], notation: Notation): Formula {
  const parts = basis.map((element) => elementFormula(element, notation));
  return {
    plain: `[${parts.map(({ plain }) => plain).join(', ')}]`,
    tex: `\\left[${parts.map(({ tex }) => tex).join(',\\ ')}\\right]`,
  };
}

/** C₉ × C₃, or C₁ for the trivial group. */
export function groupFormula(invariants: readonly (string | bigint)[]): Formula {
  const orders = invariants.length > 0 ? invariants : ['1'];
  return {
    plain: orders.map((n) => `C${subscript(n)}`).join(' × '),
    tex: orders.map((n) => `C_{${n}}`).join(' \\times '),
  };
}

/** −3³ · 7², from primes and exponents. */
export function factorsFormula(factors: readonly [string | bigint, number][], negative = false): Formula {
  const write = (power: (e: number) => string, times: string): string =>
    factors.map(([p, e]) => `${p}${e === 1 ? '' : power(e)}`).join(times) || '1';
  return {
    plain: (negative ? '−' : '') + write(superscript, ' · '),
    tex: (negative ? '-' : '') + write((e) => `^{${e}}`, ' \\cdot '),
  };
}

/** A result's `proof` as a reader would have it. Any other word is left as it is. */
export const proofText = (proof: string): string => (proof === 'grh' ? 'assumes GRH' : proof);

/** g, or g₁, g₂, … where the class group has several generators. */
export const generatorFormula = (index: number, count: number): Formula =>
  count === 1 ? { plain: 'g', tex: 'g' } : { plain: `g${subscript(index + 1)}`, tex: `g_{${index + 1}}` };

/** g₁²g₂ from exponents on the generators; the principal class is 1. */
export function classFormula(exponents: string[]): Formula {
  const powers = exponents.flatMap((exponent, index) => {
    const { plain, tex } = generatorFormula(index, exponents.length);
    if (exponent === '0') return [];
    return exponent === '1'
      ? { plain, tex }
      : { plain: plain + superscript(exponent), tex: `${tex}^{${exponent}}` };
  });
  return {
    plain: powers.map(({ plain }) => plain).join('') || '1',
    tex: powers.map(({ tex }) => tex).join('') || '1',
  };
}

/** 1,234 fields */
export const counted = (count: number, noun: string): string =>
  `${count.toLocaleString('en-US')} ${noun}${count === 1 ? '' : 's'}`;
