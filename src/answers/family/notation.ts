// Polynomials in k, and elements with such coefficients, for people and for GP.
import { lcm } from '../../arithmetic/integers';
import {
  degreeOf,
  isConstant,
  leadingSign,
  overDenominator,
  type RationalPolynomial,
  scaled,
} from '../../arithmetic/rational-polynomial';
import type { TypedFamily } from '../../input/family';
import { tex } from '../../output/argument/argument';
import { plainMath } from '../../output/argument/plain-math';
import { elementGp, elementText, type Formula, polynomialFormula } from '../../output/notation';
import type { FamilyElement, ResidueClass } from '../../reduction/families/family-order';

const K = { symbol: { plain: 'k', tex: 'k' } };

export const formulaOf = (source: string): Formula => ({ tex: source, plain: plainMath(source) });

export const inK = ({ coefficients, denominator }: RationalPolynomial): Formula =>
  polynomialFormula(elementText(coefficients, denominator), K);

export const inKGp = ({ coefficients, denominator }: RationalPolynomial): string =>
  elementGp(elementText(coefficients, denominator), 'k');

const termCount = ({ coefficients }: RationalPolynomial): number =>
  coefficients.filter((c) => c !== 0n).length;

/** A long polynomial by its first terms. */
export function leadingTerms(p: RationalPolynomial, most = 3): string {
  if (termCount(p) <= most + 1) return inK(p).tex;
  const last = p.coefficients.flatMap((c, i) => (c === 0n ? [] : i)).at(-most)!;
  return tex`${inK(
    overDenominator(
      p.coefficients.map((c, i) => (i < last ? 0n : c)),
      p.denominator,
    ),
  )} + \cdots`;
}

/** Σ pᵢ·powerᵢ in the order given, with brackets only where they are needed. */
function sumOfTerms(
  terms: [RationalPolynomial, power: string][],
  write: (p: RationalPolynomial) => string,
  times: string,
): string {
  const pieces = terms
    .filter(([p]) => degreeOf(p) >= 0)
    .map(([p, power]) => {
      if (!power) return write(p).replace(/^(?!-)/, '+');
      const size = scaled(p, BigInt(leadingSign(p)));
      const factor = isConstant(size, 1n)
        ? ''
        : (termCount(p) > 1 ? `(${write(size)})` : write(size)) + times;
      return (leadingSign(p) < 0 ? '-' : '+') + factor + power;
    });
  return (
    pieces
      .map((piece, i) => (i === 0 ? piece.replace(/^\+/, '') : ` ${piece[0]} ${piece.slice(1)}`))
      .join('') || '0'
  );
}

const powerOf = (symbol: string, i: number): string => (i === 0 ? '' : i === 1 ? symbol : `${symbol}^${i}`);

/** Constant term first, over one denominator. */
export function elementTex(element: FamilyElement): string {
  const denominator = element.reduce((all, p) => lcm(all, p.denominator), 1n);
  const terms = element.map((p, i): [RationalPolynomial, string] => [
    scaled(p, denominator),
    powerOf('\\alpha', i),
  ]);
  const sum = sumOfTerms(terms, (p) => inK(p).tex, '');
  return denominator === 1n ? sum : tex`\bigl(${sum}\bigr)/${denominator}`;
}

const descending = (element: FamilyElement): [RationalPolynomial, string][] =>
  element.map((p, i): [RationalPolynomial, string] => [p, powerOf('x', i)]).reverse();

export const inKAndXGp = (element: FamilyElement): string => sumOfTerms(descending(element), inKGp, '*');
export const polynomialTex = (polynomial: FamilyElement): string =>
  sumOfTerms(descending(polynomial), (p) => inK(p).tex, '');

/** ∛(k³ + 1), or the polynomial where its root is no radical. */
export function familyName({ order, radicand }: TypedFamily): Formula {
  if (!radicand) return formulaOf(polynomialTex(order.polynomial));
  return formulaOf(tex`\sqrt${order.degree === 3 ? '[3]' : ''}{${inK(radicand)}}`);
}

/** "even $k$", "$k \equiv 1 \pmod 3$"; with `from`, "every even $k \ge 2$". */
export function classProse({ modulus, residue }: ResidueClass, from?: bigint): string {
  const k = from === undefined ? '$k$' : tex`$k \ge ${from}$`;
  const every = from === undefined ? '' : 'every ';
  if (modulus === 1n) return `every ${k}`;
  if (modulus === 2n) return `${every}${residue === 0n ? 'even' : 'odd'} ${k}`;
  const congruence = tex`$k \equiv ${residue} \pmod{${modulus}}$`;
  return from === undefined ? congruence : `every ${k} with ${congruence}`;
}
