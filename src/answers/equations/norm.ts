// N(x) = n in a field or an order.
import { ensure, InputError } from '../../arithmetic/errors';
import { factorPatiently } from '../../arithmetic/factor';
import { abs } from '../../arithmetic/integers';
import { scale } from '../../arithmetic/matrix';
import type { Progress } from '../../arithmetic/progress';
import { findGenerators } from '../../equations/generators';
import { fixSigns, type NormSolutions, restrictToOrder, writtenOut } from '../../equations/norm-equation';
import { asProduct, type PowerProduct } from '../../field/compact-element';
import { idealsOfNorm } from '../../field/ideals-of-norm';
import { fieldKind } from '../../field/kinds';
import {
  conductorOf,
  fromPowerBasis,
  type NumberField,
  toPowerBasis,
  unitRank,
} from '../../field/number-field';
import { type Element, fromInteger, multiply, norm, power, trace } from '../../field/order';
import { Field } from '../../objects/field';
import { writeElement } from '../../objects/naming';
import { type Formula, math, words } from '../../output/formula/formula';
import { elementGp, polynomialGp, subscript } from '../../output/notation';
import { textColumn } from '../../output/table';
import { factorsGp, writeFactors } from '../elements';
import { previewField } from '../field/preview';
import { introduceRoot, showElement, showProduct } from '../formulas';
import { type FieldRef, openSession } from '../session';
import {
  factorStep,
  groupStep,
  idealCount,
  idealTable,
  type Obstruction,
  solutionList,
  type SolveAnswer,
  withProof,
} from './answer';
import { step } from './notation';

const HEADLINE_SOLUTIONS = 4;
const COLUMNS = [textColumn('role', 'Element'), textColumn('x', 'x')];

/** A root of unity of an imaginary quadratic field whose powers are all of them. */
function primitiveRoot(field: NumberField): Element {
  if (field.discriminant < -4n) return fromInteger(field, -1n);
  // The one of trace 0 or 1.
  return [(-(field.discriminant % 2n) - trace(field, [0n, 1n])) / 2n, 1n];
}

/** From the solutions in the ring of integers to those in a smaller order, where the unit rank is at most 1. */
function inOrder(
  field: NumberField,
  order: NumberField,
  found: NormSolutions,
): { solutions: PowerProduct[][]; units: PowerProduct[] } {
  const contains = (element: Element): boolean => {
    const { numerator, denominator } = toPowerBasis(field, element);
    return fromPowerBasis(order, numerator, denominator).denominator === 1n;
  };
  const unit = found.units.length > 0 ? writtenOut(found.units[0])! : primitiveRoot(field);
  const present = found.solutions.flatMap((solution) => (solution ? [writtenOut(solution)!] : []));
  const { unitPower, elements } = restrictToOrder(field, conductorOf(order), contains, unit, present);
  return {
    solutions: found.solutions.map((solution) => (solution ? elements.shift()!.map(asProduct) : [])),
    units: found.units.map(() => asProduct(power(field, unit, BigInt(unitPower)))),
  };
}

export function whyNone(
  ideals: number,
  principal: number,
  signed: boolean,
  order = 'the order',
): [Obstruction, string] {
  if (ideals === 0) return [{ kind: 'ideal' }, 'no ideal has this norm'];
  if (principal === 0) return [{ kind: 'class' }, 'no ideal of this norm is principal'];
  if (!signed)
    return [{ kind: 'sign' }, 'the norm of each generator has the other sign, and no unit has norm −1'];
  return [{ kind: 'other' }, `the integers of this norm lie outside ${order}`];
}

/** `norms` is n alone, or n and −n. */
export function answerNormEquation(ref: FieldRef, norms: bigint[], progress: Progress): SolveAnswer {
  const n = norms.length > 1 ? abs(norms[0]) : norms[0];
  const both = norms.length > 1 ? '±' : '';
  const K = Field.of(ref.text);
  const order = K.order.core;
  const maximal = conductorOf(order) === 1n;
  if (order.within && fieldKind(order) !== 'complex cubic')
    throw new InputError(
      'In a smaller order, norm equations are solved only if it is quadratic or complex cubic.',
    );
  const polynomial = polynomialGp(order.polynomial);
  const { name } = previewField(K);
  const equation = math`N(x) = ${both}${n}${words(' in ')}${name}`;
  const record = {
    subject: `N(x) = ${both}${String(n).replace('-', '−')} in ${name.plain}`,
    kind: 'norm',
    polynomial,
  } as const;
  if (n === 0n) {
    return {
      record: { ...record, solutions: ['0'], finite: true, proof: 'proved', map: null, obstruction: null },
      headline: [equation, math`0`],
      remarks: ['Only 0 has norm 0.'],
      tables: [{ title: 'All solutions', columns: COLUMNS, rows: [['solution 1', '0']] }],
      figures: [],
    };
  }

  const factors = factorPatiently(n, progress);
  const session = openSession(maximal ? ref : { ...ref, text: polynomial }, progress);
  const { field, group } = session;
  const { tried, units: fundamental } = findGenerators(
    field,
    group,
    idealsOfNorm(field, abs(n), undefined, factors),
    progress,
  );
  const principal = tried.filter(({ generator }) => generator);
  const generators = principal.map(({ generator }) => generator!);
  const bySign = norms.map((target) => fixSigns(field, target, generators, fundamental, !maximal, progress));
  const kept = bySign.map((found) =>
    maximal || principal.length === 0
      ? { solutions: found.solutions.map((solution) => (solution ? [solution] : [])), units: found.units }
      : inOrder(field, order, found),
  );
  const signed = principal.map((_, i) => bySign.some(({ solutions }) => solutions[i]));
  const byIdeal = principal.map((_, i) => kept.flatMap(({ solutions }) => solutions[i]));
  const [{ units }] = kept;

  const rank = unitRank(field);
  // Only those of norm 1 count, and −1 has the norm −1 in an odd degree.
  const rootsOfUnity = norm(field, fromInteger(field, -1n)) < 0n ? 1 : maximal ? group.rootsOfUnity : 2;
  const associates = (element: Element): Element[] =>
    rootsOfUnity === 2
      ? [element, scale(element, -1n)]
      : Array.from({ length: rootsOfUnity }, (_, k) =>
          multiply(field, element, power(field, primitiveRoot(field), BigInt(k))),
        );
  const solutions = byIdeal
    .flat()
    .flatMap((product) => (rank > 0 ? [product] : associates(writtenOut(product)!).map(asProduct)));
  for (const element of solutions.map(writtenOut))
    ensure(!element || norms.includes(norm(field, element)), 'the solution satisfies the equation');

  const gp = (product: PowerProduct): string =>
    writtenOut(product)
      ? elementGp(writeElement(field, product[0].base))
      : factorsGp(writeFactors(field, product));
  const plain = (product: PowerProduct): string => showProduct(field, product).plain;
  const brief = (product: PowerProduct): Formula =>
    writtenOut(product)
      ? showElement(field, product[0].base, 14)
      : words(`a product of ${product.length} powers`);

  const finite = rank === 0 || solutions.length === 0;
  const proof = tried.length === 0 ? 'proved' : group.proof;
  const [obstruction, why] =
    solutions.length > 0 ? [null] : whyNone(tried.length, principal.length, signed.includes(true));
  const finding = why
    ? `There is no solution in integers of ${name.plain}: ${why}.`
    : finite
      ? `There are ${solutions.length} solutions in integers.`
      : `Every solution in integers is ${solutions.length === 1 ? 'this one' : `exactly one of these ${solutions.length}`} times a unit of norm 1.`;
  const outcomes = byIdeal.map(
    (own, i) => own.map(plain).join(', ') || (signed[i] ? 'outside the order' : 'the other sign'),
  );
  return {
    record: {
      ...record,
      solutions: solutions.map(gp),
      finite,
      proof,
      map: finite ? null : { kind: 'units', units: units.map(gp), rootsOfUnity },
      obstruction,
    },
    headline: [equation, solutionList(solutions.slice(0, HEADLINE_SOLUTIONS).map(brief), solutions.length)],
    remarks: [withProof(finding, Boolean(why), proof)],
    steps: [
      groupStep(session, introduceRoot(field)),
      ...factorStep(n, factors),
      step`A solution generates an ideal of norm $${abs(n)}$. ${idealCount(tried.length, principal.length)}`,
      ...(maximal
        ? []
        : [
            step`The order has index $${conductorOf(order)}$. Each generator is multiplied by the units of the field, up to the first that lies in the order.`,
          ]),
    ],
    tables: [
      {
        title: finite
          ? 'All solutions'
          : `The solutions, and the units of norm 1${rootsOfUnity > 1 ? ' up to roots of unity' : ''}`,
        columns: COLUMNS,
        rows: [
          ...solutions.map((product, i) => [`solution ${i + 1}`, plain(product)]),
          ...(finite
            ? []
            : units.map((product, i) => [`unit${rank > 1 ? ` u${subscript(i + 1)}` : ''}`, plain(product)])),
        ],
      },
      idealTable(session, n, tried, ['Class', textColumn('solution', 'Solution')], outcomes, 'not principal'),
    ],
    figures: [],
  };
}
