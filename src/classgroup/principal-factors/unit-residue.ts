// The fundamental unit of a pure cubic field modulo a totally ramified prime, without writing the unit out.
import { centre, centredProduct } from '../../arithmetic/doubles';
import { ensure } from '../../arithmetic/errors';
import { mod, modInverse, modPow } from '../../arithmetic/integers';
import { combine, divideExactly, type Matrix } from '../../arithmetic/matrix';
import type { NumberField } from '../../field/number-field';
import { type Element, fromInteger } from '../../field/order';
import { loweringMatrix } from '../../field/prime-ideals';
import { CubicWalker } from '../../reduction/complex-cubic/cubic-walker';
import { voronoiStep } from '../../reduction/complex-cubic/voronoi-step';
import type { ClassGroup } from '../class-group';
import { primeAbove, type RamifiedPrime } from './principal-factors';

type LeadingDigit = (element: Element) => bigint;

/** x ↦ x/π^v(x) modulo 𝔭, for a fixed π of valuation 1. It is multiplicative, so a unit's factors may lie in 𝔭. */
function leadingDigit(field: NumberField, prime: RamifiedPrime): LeadingDigit {
  let lowering: Matrix | undefined;
  return (element) => {
    for (;;) {
      const residue = prime.residue(element);
      if (residue !== 0n) return residue;
      lowering ??= loweringMatrix(field, prime);
      element = divideExactly(combine(element, lowering), prime.p);
    }
  };
}

/** ε is the product of the steps (x + yω₁ + zω₂)/n of one period. A walked field has p < 2³⁵, so doubles are exact. */
function walkedResidue(
  field: NumberField,
  period: number,
  prime: RamifiedPrime,
  digit: LeadingDigit,
): bigint {
  const walker = new CubicWalker(field);
  const { frame, state } = walker;
  const p = Number(prime.p);
  const inverse = 1 / p;
  const times = (a: number, b: number): number =>
    centredProduct(centre(a, p, inverse), centre(b, p, inverse), p, inverse);
  const [, first, second] = frame.toOrder.map((omega) => Number(prime.residue(omega)));
  const step = new Float64Array(5);
  let [numerator, denominator] = [1, 1];
  for (let k = 0; k < period; k++) {
    const n = state[0];
    denominator = times(denominator, n % p || Number(digit(fromInteger(field, BigInt(n)))));
    if (voronoiStep(frame, state, step)) {
      const residue = centre(
        (step[1] % p) + times(step[2] % p, first) + times(step[3] % p, second),
        p,
        inverse,
      );
      numerator = times(numerator, residue || Number(digit(frame.elementAt(step[1], step[2], step[3]))));
    } else numerator = times(numerator, Number(digit(walker.stepExactly())));
  }
  return mod(BigInt(numerator) * modInverse(mod(BigInt(denominator), prime.p), prime.p), prime.p);
}

/** ε modulo the prime above p, for the fundamental unit ε > 1. */
export function unitResidue(field: NumberField, group: ClassGroup, p: bigint): bigint {
  const prime = primeAbove(field, p);
  const digit = leadingDigit(field, prime);
  const residue = group.cycles
    ? walkedResidue(field, group.cycles.size(0), prime, digit)
    : group.fundamentalUnits[0].factors!.reduce(
        (all, { base, exponent }) => (all * modPow(digit(base), mod(exponent, p - 1n), p)) % p,
        1n,
      );
  ensure(residue ** 3n % p === 1n, 'the unit is a cube root of its norm modulo a totally ramified prime');
  return residue;
}
