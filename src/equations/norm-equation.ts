// N(x) = n, from the generators of the ideals of norm |n| (Elber, 2.1.5 and 2.4.4).
import { ensure, LimitError } from '../arithmetic/errors';
import { abs, mod, sign } from '../arithmetic/integers';
import { inFull, LIMITS } from '../arithmetic/limits';
import { combine, isZero, scale } from '../arithmetic/matrix';
import type { Progress } from '../arithmetic/progress';
import type { ClassGroup } from '../classgroup/class-group';
import { asProduct, type CompactElement, estimatedDigits, type PowerProduct } from '../field/compact-element';
import { idealsOfNorm } from '../field/ideals-of-norm';
import { type NumberField, toPowerBasis } from '../field/number-field';
import { type Element, fromInteger, multiply, norm, power, shadow } from '../field/order';
import { leftToSolve } from './refusal';

const LONG_UNIT = `The unit has more than ${inFull(LIMITS.solutionDigits)} digits, and the solutions in this order need it in full.`;
/** A longer element stays a product of powers, if it has one. */
const WRITTEN_DIGITS = 3000;

function checkSize(
  digits: number,
  fault = `The solutions have more than ${inFull(LIMITS.solutionDigits)} digits in all.`,
): void {
  if (digits > LIMITS.solutionDigits) throw new LimitError(fault);
}

/** The element itself, if the product is just that. */
export const writtenOut = (product: PowerProduct): Element | null =>
  product.length === 1 && product[0].exponent === 1n ? product[0].base : null;

export interface NormSolutions {
  /** For each generator, its associate of norm n, or null if all of them have norm −n. */
  solutions: (PowerProduct | null)[];
  /** With the roots of unity of norm 1, these generate the units of norm 1. */
  units: PowerProduct[];
}

/** The units are fundamental, and each generator has norm ±n. With `inFull` nothing is left as a product. */
export function fixSigns(
  field: NumberField,
  n: bigint,
  generators: CompactElement[],
  units: CompactElement[],
  inFull: boolean,
  progress: Progress,
): NormSolutions {
  let digits = 0;
  function productOf(compact: CompactElement): PowerProduct {
    if (!inFull && compact.factors && estimatedDigits(compact) > WRITTEN_DIGITS) return compact.factors;
    checkSize((digits += estimatedDigits(compact)));
    return asProduct(compact.expand(progress));
  }
  const signOf = (product: PowerProduct): number =>
    product.reduce(
      (all, { base, exponent }) => (exponent % 2n === 0n ? all : all * sign(norm(field, base))),
      1,
    );
  function times(a: PowerProduct, b: PowerProduct): PowerProduct {
    const [x, y] = [a, b].map(writtenOut);
    return x && y ? asProduct(multiply(field, x, y)) : [...a, ...b];
  }
  const size = (product: PowerProduct): bigint =>
    writtenOut(product)?.reduce((sum, x) => sum + abs(x), 0n) ?? 0n;

  if (inFull) for (const unit of units) checkSize(estimatedDigits(unit), LONG_UNIT);
  const fundamental = units.map(productOf);
  const negative =
    field.degree % 2 === 1
      ? asProduct(fromInteger(field, -1n))
      : fundamental.find((unit) => signOf(unit) < 0);
  const solutions = generators.map(productOf).map((generator) => {
    if (signOf(generator) === sign(n)) return generator;
    if (!negative) return null;
    const unit = field.degree % 2 === 0 && writtenOut(negative);
    const [up, down] = [negative, unit ? asProduct(shadow(field, unit)) : negative].map((factor) =>
      times(generator, factor),
    );
    return size(down) < size(up) ? down : up;
  });
  return { solutions, units: fundamental.map((unit) => (signOf(unit) > 0 ? unit : times(unit, negative!))) };
}

/**
 * Where the units of norm 1 are ± the powers of one: its least power in a smaller order, and the products of
 * each element with the powers before that one which lie in the order. The order holds the multiples of `modulus`.
 */
export function restrictToOrder(
  field: NumberField,
  modulus: bigint,
  contains: (element: Element) => boolean,
  unit: Element,
  elements: Element[],
): { unitPower: number; elements: Element[][] } {
  const residues = (element: Element): Element => element.map((x) => mod(x, modulus));
  const digitsOf = (element: Element): number =>
    Math.max(...element.map((x) => x.toString(16).length)) * Math.log10(16);
  const unitDigits = digitsOf(unit);
  const powers = [fromInteger(field, 1n)];
  for (let next = residues(unit); !contains(next); next = residues(multiply(field, next, powers[1]))) {
    checkSize(powers.push(next) * unitDigits, LONG_UNIT);
  }
  let digits = 0;
  const restricted = elements.map((element) =>
    [...powers.keys()]
      .filter((k) => contains(multiply(field, residues(element), powers[k])))
      .map((k) => {
        checkSize((digits += k * unitDigits));
        return multiply(field, element, power(field, unit, BigInt(k)));
      }),
  );
  return { unitPower: powers.length, elements: restricted };
}

export interface PureNormSolutions {
  m: bigint;
  /** (x, y, z) of the least unit above 1 in ℤ[α], which is ε₀ to the power `unitPower`. Null if ε₀ is too long. */
  unit: bigint[] | null;
  unitPower: number;
  /** Of ε₀. */
  unitDigits: number;
  /** False if ε₀ is too long and some solutions may be as long. Then only the short ones are listed. */
  complete: boolean;
  /** Every solution is exactly one of these times a power of the unit. */
  solutions: bigint[][];
  /** How many ideals of the ring of integers have norm |n|, and how many of them are principal. */
  ideals: number;
  principalIdeals: number;
}

/** x³ + my³ + m²z³ − 3mxyz = n, which asks for the elements of ℤ[α] of norm n. */
export function solveNormEquation(
  field: NumberField,
  group: ClassGroup,
  n: bigint,
  progress: Progress,
): PureNormSolutions {
  const m = field.pure?.m;
  if (!m) throw leftToSolve('This norm equation is for pure cubic fields.', `N(x) = ${n} in any field`);
  if (n === 0n)
    throw leftToSolve('For n = 0 the only solution is (0, 0, 0), since m is not a cube.', 'N(x) = 0');
  const { rows, denominator } = field.basis;
  const contains = (element: Element): boolean => isZero(combine(element, rows).map((x) => x % denominator));
  function expandAll(elements: CompactElement[]): Element[] {
    checkSize(elements.reduce((digits, element) => digits + estimatedDigits(element), 0));
    return elements.map((element) => element.expand(progress));
  }
  const unitDigits = estimatedDigits(group.fundamentalUnits[0]);
  const [unit = null] = unitDigits > LIMITS.solutionDigits ? [] : expandAll(group.fundamentalUnits);
  const ideals = idealsOfNorm(field, abs(n));
  const generators = ideals.flatMap(({ ideal }) => group.generatorOf(ideal) ?? []);
  const short = generators.filter(
    (generator) => unit || Math.max(...generator.logs.map(Math.abs)) < WRITTEN_DIGITS,
  );
  const signed = expandAll(short).map((generator) => scale(generator, n / norm(field, generator)));
  const { unitPower, elements } = unit
    ? restrictToOrder(field, denominator, contains, unit, signed)
    : { unitPower: 1, elements: [signed.filter(contains)] };
  const coefficients = (element: Element, wanted: bigint): bigint[] => {
    const written = toPowerBasis(field, element);
    ensure(
      written.denominator === 1n && norm(field, element) === wanted,
      'the solution satisfies the equation',
    );
    return written.numerator;
  };
  return {
    m,
    unit: unit && coefficients(power(field, unit, BigInt(unitPower)), 1n),
    unitPower,
    unitDigits,
    complete: !!unit || generators.length === 0 || (denominator === 1n && short.length === generators.length),
    solutions: elements.flat().map((solution) => coefficients(solution, n)),
    ideals: ideals.length,
    principalIdeals: generators.length,
  };
}
