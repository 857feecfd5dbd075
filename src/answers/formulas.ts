// A field's elements and ideals as a reader sees them.
import { fixedToNumber } from '../arithmetic/fixed-point';
import type { PowerProduct } from '../field/compact-element';
import type { Generator } from '../field/field-spec';
import { type Ideal, shownBasis } from '../field/ideal';
import type { NumberField } from '../field/number-field';
import type { Element } from '../field/order';
import { rootSymbol, writeElement } from '../objects/naming';
import { type Formula, math, power, product, sum } from '../output/formula/formula';
import { listed, type Prose, prose } from '../output/formula/prose';
import { idealFormula } from '../output/ideal-notation';
import { elementFormula, polynomialFormula } from '../output/notation';
import { writeGenerators } from './elements';

function approximately({ name, number }: Generator): Formula {
  const [re, im] = number.value(96).map((x) => Number(fixedToNumber(x, 96).toFixed(3)));
  return math`${name} ≈ ${sum([[String(re)], [String(im), math`i`]])}`;
}

/** "α = ∛19 + ζ₃", with the equations of generators that are named by letters. Null for a field without generators. */
export function typedRoot(field: NumberField): Prose | null {
  if (!field.given || rootSymbol(field).plain !== 'α') return null;
  const { root, equations, generators } = field.given;
  const definition = prose`$α = ${root.name}$`;
  if (equations.length === 0) return definition;
  // The roots of one polynomial are told apart by their values.
  const values = generators.filter(({ name }) => /^\p{L}$/u.test(name.plain) && !/[iφ]/.test(name.plain));
  const conditions = [...equations, ...(values.length > 1 ? values.map(approximately) : [])];
  return prose`${definition}, where ${listed(conditions)}`;
}

/** "Let α be a root of x³ − 7. ", unless the root's symbol says what it is. */
export function introduceRoot(field: NumberField): Prose {
  if (rootSymbol(field).plain !== 'α') return '';
  const [typed, polynomial] = [typedRoot(field), polynomialFormula(field.polynomial)];
  return typed
    ? prose`Let ${typed}. It is a root of $${polynomial}$. `
    : prose`Let $α$ be a root of $${polynomial}$. `;
}

export const showElement = (field: NumberField, element: Element, maxDigits?: number, over = 1n): Formula =>
  elementFormula(writeElement(field, element, over), { symbol: rootSymbol(field), maxDigits });

/** (1 + α)²(2 − α) */
export const showProduct = (field: NumberField, factors: PowerProduct, maxDigits?: number): Formula =>
  factors.length === 1 && factors[0].exponent === 1n
    ? showElement(field, factors[0].base, maxDigits)
    : product(
        factors.map(({ base, exponent }) => power(math`(${showElement(field, base, maxDigits)})`, exponent)),
      );

/** By generators, (5, 4 + √−34), which is how every prime and every generator of a class group is named. */
export const showIdeal = (field: NumberField, ideal: Ideal, maxDigits?: number): Formula =>
  idealFormula(writeGenerators(field, ideal), { symbol: rootSymbol(field), maxDigits });

/** By a ℤ-basis, [5, 4 + √−34], where it is the lattice that matters. Without an ideal, the order's. */
export const showBasis = (field: NumberField, ideal?: Ideal, maxDigits?: number): Formula =>
  math`[${shownBasis(field, ideal).map((element) => showElement(field, element, maxDigits))}]`;
