// The infrastructure's giant step: to any distance on the principal cycle, in about log₂(distance) squarings.
import { ensure } from '../../arithmetic/errors';
import { fixedLog } from '../../arithmetic/fixed-point';
import { abs, logAbs } from '../../arithmetic/integers';
import { type Ideal, idealLength, multiplyIdeals, scaledInverse, unitIdeal } from '../../field/ideal';
import { type Element, fromInteger } from '../../field/order';
import { divideByMinimum, type Geometry } from '../geometry';

export const LOG_BITS = 128n;
const ROUNDING = 1n << 64n;

export interface Landing {
  ideal: Ideal;
  /** In fixed point, with LOG_BITS bits after the point. Each squaring doubles the error of 2⁻¹⁰⁰. */
  distance: bigint;
}

/** `count` successive reduced ideals, from the last one at or before a fixed-point distance of either sign. */
export function jump(geometry: Geometry, target: bigint, count: number): Landing[] {
  const { order } = geometry;
  function logarithm(element: Element): bigint {
    const { mantissa, bits } = geometry.value(element);
    return fixedLog(mantissa, bits, Number(LOG_BITS));
  }
  function divided(ideal: Ideal, distance: bigint, minimum: Element, denominator: bigint): Landing {
    return {
      ideal: divideByMinimum(order, ideal, minimum),
      distance: distance + logarithm(minimum) - logarithm(fromInteger(order, denominator)),
    };
  }
  const next = ({ ideal, distance }: Landing): Landing =>
    divided(ideal, distance, geometry.nextMinimum(ideal), idealLength(ideal));
  // Reducing a square can move forward by about ln √|Δ|, so each half aims short.
  const margin = BigInt(Math.ceil(logAbs(order.discriminant) / 2) + 2) << LOG_BITS;

  /** If I/L(I) = O/μ, then L(I)·I⁻¹ = (μ) lies at the opposite distance. */
  function opposite({ ideal, distance }: Landing): Landing {
    const inverse = scaledInverse(order, ideal);
    return divided(inverse, -distance, geometry.minimumOf(inverse), 1n);
  }

  function lastBefore(goal: bigint): Landing {
    let landing: Landing = { ideal: unitIdeal(order), distance: 0n };
    if (goal < 0n) {
      for (let mirror = lastBefore(-goal); landing.distance > goal; mirror = next(mirror))
        landing = opposite(mirror);
    } else if (goal > 2n * margin) {
      const half = lastBefore((goal - margin) / 2n);
      const square = multiplyIdeals(order, half.ideal, half.ideal);
      landing = divided(
        square,
        2n * half.distance,
        geometry.minimumOf(square),
        idealLength(half.ideal) ** 2n,
      );
      ensure(landing.distance <= goal, 'a giant step lands short of its goal');
    }
    for (let ahead = next(landing); ahead.distance <= goal; ahead = next(ahead)) landing = ahead;
    return landing;
  }

  const landings = [lastBefore(target)];
  while (landings.length < count) landings.push(next(landings[landings.length - 1]));
  // A walk from behind comes back to the start with the rounding errors of its steps.
  return landings.map(({ ideal, distance }) => ({
    ideal,
    distance: abs(distance) < ROUNDING ? 0n : distance,
  }));
}
