// How a piece of working writes the elements and ideals of its field, in TeX.
import { abs } from '../../arithmetic/integers';
import type { Vector } from '../../arithmetic/matrix';
import type { Polynomial } from '../../arithmetic/polynomial';
import type { PowerProduct } from '../../field/compact-element';
import type { Ideal } from '../../field/ideal';
import { fewGenerators } from '../../field/ideal-generators';
import type { NumberField } from '../../field/number-field';
import type { Element } from '../../field/order';
import type { PrimeIdeal } from '../../field/prime-ideals';
import { type Link, tex } from '../../output/argument/argument';
import { plainMath } from '../../output/argument/plain-math';
import {
  classFormula,
  elementFormula,
  elementGp,
  elementText,
  type Formula,
  polynomialFormula,
} from '../../output/notation';
import type { Form } from '../../reduction/quadratic/forms';
import { writeElement } from '../elements';
import { previewField, rootSymbol } from '../field/preview';
import type { FieldSession } from '../session';

/** The primes above one p take these letters in turn. */
const LETTERS = 'pqrstuvw';
const MOST_FACTORS = 6;

export const polynomialTex = (f: Polynomial): string => polynomialFormula(elementText(f)).tex;
export const classTex = (exponents: Vector): string => classFormula(exponents.map(String)).tex;
export const powerTex = (base: string, exponent: bigint | number): string =>
  Number(exponent) === 1 ? base : `${base}^{${exponent}}`;

/** Σ c·monomial, without the terms that are 0. */
export const sumTex = (terms: [coefficient: bigint, monomial: string][]): string =>
  terms
    .filter(([c]) => c !== 0n)
    .map(
      ([c, monomial], i) =>
        `${c < 0n ? (i ? ' - ' : '-') : i ? ' + ' : ''}${abs(c) === 1n ? '' : abs(c)}${monomial}`,
    )
    .join('');

export const formTex = ([a, b, c]: Form, middle = ''): string =>
  sumTex([
    [a, 'x^2'],
    [b, 'xy'],
    [c, 'y^2'],
  ]).replace(/^(.*?) [+-] (\d*xy)/, (all, first, term) => (middle ? `${first} ${middle} ${term}` : all));

export class Writer {
  readonly field: NumberField;
  readonly name: Formula;
  readonly symbol: Formula;
  private readonly text: string;
  private readonly primeNames = new Map<PrimeIdeal, string>();

  constructor({ spec, field }: Pick<FieldSession, 'spec' | 'field'>) {
    const preview = previewField(spec, field);
    [this.field, this.name, this.text, this.symbol] = [
      field,
      preview.name,
      preview.canonicalText,
      rootSymbol(field),
    ];
  }

  element(element: Element): string {
    return elementFormula(writeElement(this.field, element), { symbol: this.symbol, maxDigits: 45 }).tex;
  }

  /** Null if it is too long to be of use on a page. */
  product(factors: PowerProduct): string | null {
    if (factors.length > MOST_FACTORS) return null;
    if (factors.length === 1 && factors[0].exponent === 1n) return this.element(factors[0].base);
    return factors.map(({ base, exponent }) => powerTex(`(${this.element(base)})`, exponent)).join('') || '1';
  }

  generated(generators: Element[]): string {
    return `(${generators.map((element) => this.element(element)).join(',\\ ')})`;
  }

  ideal(ideal: Ideal): string {
    return this.generated(fewGenerators(this.field, ideal));
  }

  basis(rows: Element[]): string {
    return `[${rows.map((element) => this.element(element)).join(',\\ ')}]`;
  }

  /** Give all the primes above one p. */
  namePrimes(primes: PrimeIdeal[]): void {
    primes.forEach((prime, i) => this.primeNames.set(prime, tex`\mathfrak{${LETTERS[i]}}_{${prime.p}}`));
  }

  prime(prime: PrimeIdeal): string {
    return this.primeNames.get(prime)!;
  }

  /** 1 for the empty product. */
  primePowers(primes: PrimeIdeal[], exponents: Vector): string {
    return (
      primes
        .map((prime, i) => (exponents[i] === 0n ? '' : powerTex(this.prime(prime), exponents[i])))
        .join('') || '1'
    );
  }

  link(label: string, tab: string, ideal?: Ideal): Link {
    const generators =
      ideal &&
      fewGenerators(this.field, ideal).map((element) => elementGp(writeElement(this.field, element)));
    return { label, field: this.text, tab, ...(generators && { ideal: generators.join(', ') }) };
  }

  primeLink(prime: PrimeIdeal): Link {
    return this.link(plainMath(this.prime(prime)), 'ideals', prime.ideal);
  }
}
