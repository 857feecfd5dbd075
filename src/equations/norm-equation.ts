// x³ + my³ + m²z³ − 3mxyz = n, which asks for the elements of ℤ[α] of norm n (Elber, 2.1.5 and 2.4.4).
import { ensure, InputError, LimitError } from '../arithmetic/errors';
import { abs, mod } from '../arithmetic/integers';
import { combine, isZero, scale } from '../arithmetic/matrix';
import type { Progress } from '../arithmetic/progress';
import type { ClassGroup } from '../classgroup/class-group';
import { estimatedDigits } from '../field/compact-element';
import { idealsOfNorm } from '../field/ideals-of-norm';
import { type NumberField, toPowerBasis } from '../field/number-field';
import { type Element, fromInteger, multiply, norm, power } from '../field/order';

export interface NormSolutions {
  /** (x, y, z) of the least unit above 1 in ℤ[α], which is ε₀ to the power `unitPower`. */
  unit: bigint[];
  unitPower: number;
  /** Every solution is exactly one of these times a power of the unit. */
  solutions: bigint[][];
  /** How many ideals of the ring of integers have norm |n|, and how many of them are principal. */
  ideals: number;
  principalIdeals: number;
}

const MOST_DIGITS = 2e6;

export function solveNormEquation(
  field: NumberField,
  group: ClassGroup,
  n: bigint,
  progress: Progress,
): NormSolutions {
  if (!field.pure) throw new InputError('The norm equation is for pure cubic fields.');
  if (n === 0n) throw new InputError('For n = 0 the only solution is (0, 0, 0), since m is not a cube.');
  const { rows, denominator } = field.basis;
  const residues = (element: Element): Element => element.map((x) => mod(x, denominator));
  const inPowerOrder = (element: Element): boolean => isZero(residues(combine(element, rows)));
  const checkSize = (digits: number): void => {
    if (digits > MOST_DIGITS) throw new LimitError('The solutions have more than 2,000,000 digits in all.');
  };

  const [compactUnit] = group.fundamentalUnits;
  checkSize(estimatedDigits(compactUnit));
  const unit = compactUnit.expand(progress);
  // Powers of ε₀ modulo the denominator, up to the first that lies in ℤ[α].
  const powers = [fromInteger(field, 1n)];
  for (let next = residues(unit); !inPowerOrder(next); next = residues(multiply(field, next, powers[1]))) {
    checkSize(powers.push(next) * estimatedDigits(compactUnit));
  }

  const ideals = idealsOfNorm(field, abs(n));
  const generators = ideals.flatMap(({ ideal }) => group.generatorOf(ideal) ?? []);
  let digits = 0;
  const solutions = generators.flatMap((compact, i) => {
    progress('Finding generators', i / generators.length);
    checkSize((digits += estimatedDigits(compact)));
    const expanded = compact.expand(progress);
    const generator = scale(expanded, n / norm(field, expanded));
    return [...powers.keys()]
      .filter((k) => inPowerOrder(multiply(field, residues(generator), powers[k])))
      .map((k) => {
        checkSize((digits += k * estimatedDigits(compactUnit)));
        return multiply(field, generator, power(field, unit, BigInt(k)));
      });
  });
  const coefficients = (element: Element, wanted: bigint): bigint[] => {
    const written = toPowerBasis(field, element);
    ensure(
      written.denominator === 1n && norm(field, element) === wanted,
      'the solution satisfies the equation',
    );
    return written.numerator;
  };
  return {
    unit: coefficients(power(field, unit, BigInt(powers.length)), 1n),
    unitPower: powers.length,
    solutions: solutions.map((solution) => coefficients(solution, n)),
    ideals: ideals.length,
    principalIdeals: generators.length,
  };
}
