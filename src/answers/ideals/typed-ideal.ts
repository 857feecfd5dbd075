// An ideal as it was typed. A ℤ-module is tested first, and the test is set out so that it can be followed.
import { InputError } from '../../arithmetic/errors';
import { shownBasis } from '../../field/ideal';
import { closureProducts, holds, jacobsConditions, powerBasisRadicand } from '../../field/ideal-test';
import type { NumberField } from '../../field/number-field';
import type { Element, Quotient } from '../../field/order';
import { parseModule } from '../../input/ideal';
import { Ideal } from '../../objects/ideal';
import type { Order } from '../../objects/order';
import { dotted, type Formula, SHOWN_DIGITS } from '../../output/formula/formula';
import { listed } from '../../output/formula/prose';
import { formulaColumn, integerColumn, type Table, tableOf, textColumn } from '../../output/table';
import { showElement } from '../formulas';

type Test = Table & { failure: string | null };
const yesOrNo = (isSo: boolean): string => (isSo ? 'yes' : 'no');

function jacobsTest(title: string, m: bigint, rows: Element[]): Test {
  const conditions = jacobsConditions(m, rows);
  const failed = conditions.find((condition) => !holds(condition));
  return {
    ...tableOf(title, conditions, [
      [textColumn('condition', 'Condition'), ({ statement }) => statement],
      integerColumn('divisor', 'Divisor'),
      integerColumn('dividend', 'Dividend'),
      [textColumn('holds', 'Holds'), (condition) => yesOrNo(holds(condition))],
    ]),
    failure: failed
      ? `The condition ${failed.statement} fails: ${failed.divisor} does not divide ${failed.dividend}.`
      : null,
  };
}

function closureTest(title: string, field: NumberField, rows: Element[], denominator: bigint): Test {
  const show = (element: Element, below = denominator): Formula =>
    showElement(field, element, SHOWN_DIGITS, below);
  const products = closureProducts(field, rows);
  const failed = products.find(({ isInside }) => !isInside);
  const basis = shownBasis(field, rows).map((row) => show(row).plain);
  return {
    ...tableOf(title, products, [
      [formulaColumn('multiplier', 'Multiplier'), ({ multiplier }) => show(multiplier, 1n)],
      [formulaColumn('element', 'Element'), ({ element }) => show(element)],
      [formulaColumn('product', 'Product'), ({ product }) => show(product)],
      [textColumn('holds', 'In the module'), ({ isInside }) => yesOrNo(isInside)],
    ]),
    failure: failed
      ? `An ideal holds every multiple of its elements, but ${dotted([show(failed.multiplier, 1n), show(failed.element)]).plain} = ${show(failed.product).plain} is no integer combination of ${listed(basis)}.`
      : null,
  };
}

export interface TypedIdeal {
  /** It is only a module if there is a `failure`. */
  ideal: Ideal;
  /** The ideal test, if a ℤ-module was typed. */
  conditions: Table | null;
  /** Why the module is no ideal. */
  failure: string | null;
  /** If one generator was typed. */
  element?: Quotient;
}

export function readIdeal(order: Order, text: string, fieldText: string): TypedIdeal {
  const field = order.core;
  const { rows, denominator, byGenerators, element } = parseModule(field, text, fieldText);
  const ideal = new Ideal(order, rows, denominator);
  if (byGenerators) return { ideal, conditions: null, failure: null, element };
  const [m, title] = [powerBasisRadicand(field), `The ideal test for ${text}`];
  const { failure, ...table } = m ? jacobsTest(title, m, rows) : closureTest(title, field, rows, denominator);
  return { ideal, conditions: { ...table, about: { proof: undefined } }, failure, element };
}

/** Refuses a module that is no ideal. */
export function readProperIdeal(order: Order, text: string, fieldText: string, name = 'This'): Ideal {
  const { ideal, failure } = readIdeal(order, text, fieldText);
  if (failure) throw new InputError(`${name} module is not an ideal. ${failure}`);
  return ideal;
}
