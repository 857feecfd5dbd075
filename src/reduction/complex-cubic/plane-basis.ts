// A reduced basis of a complex cubic order modulo 1, from its index form. The coordinates are ξ = β − Re β′ and η = Im β′.
import { ensure } from '../../arithmetic/errors';
import {
  type CubicForm,
  indexForm,
  reversed,
  seminvariants,
  translated,
} from '../../field/cubic-forms/cubic-form';
import type { Order } from '../../field/order';

/** The element yω₁ + zω₂. With u = 2⁻⁵³, ξ is within 5u|ξ|, and η is within 24u|η| and within 8u(|ξ| + |η|). */
export interface PlanePoint {
  y: bigint;
  z: bigint;
  xi: number;
  eta: number;
}

/**
 * The images of the element at which the form takes its first coefficient. They come from exact integers by formulas that
 * cancel nothing, however skew the basis is. `orientation` is −1 if the form has been reversed an odd number of times.
 */
function pointOf(form: CubicForm, orientation: number, y: bigint, z: bigint, root: number): PlanePoint {
  const invariants = seminvariants(form);
  const index = Number(form[0]);
  const P = Number(invariants[0]);
  const G = orientation * Number(invariants[1]);
  // 2ξ is the real root of t³ − 3Pt + G. Cardano's formula proposes it, and Newton's step has the slope 18(ξ² + η²).
  const square = Math.cbrt((Math.abs(G) + Math.abs(index) * Math.sqrt(27) * root) / 2) ** 2;
  const rough = -G / (2 * (square - P + P * (P / square)));
  const step = ((8 * rough * rough - 6 * P) * rough + G) / (24 * rough * rough - 6 * P);
  ensure(Math.abs(step) < 2 ** -32 * Math.abs(rough), 'Cardano’s root is close');
  const xi = rough - step;
  // The element's discriminant is index²·Δ, and also −4η²(ξ² + η²)².
  return { y, z, xi, eta: (1.5 * index * root) / (4 * xi * xi - P) };
}

const inner = (p: PlanePoint, q: PlanePoint): number => p.xi * q.xi + p.eta * q.eta;

/** Gauss's reduction, which stops within a thousandth of his conditions. The shorter is first. */
export function shortPlaneBasis(order: Order): [PlanePoint, PlanePoint] {
  const root = Math.sqrt(-Number(order.discriminant));
  let form = indexForm(order);
  let orientation = 1;
  let a = pointOf(form, 1, 1n, 0n, root);
  let b = pointOf(reversed(form), -1, 0n, 1n, root);
  for (;;) {
    const skew = inner(b, b) / inner(a, a);
    if (skew < 0.999) {
      [a, b, form, orientation] = [b, a, reversed(form), -orientation];
      continue;
    }
    const along = inner(a, b) / inner(a, a);
    if (Math.abs(along) < 0.5005 + 2 ** -46 * Math.sqrt(skew)) return [a, b];
    const k = BigInt(-Math.round(along));
    form = translated(form, k);
    b = pointOf(reversed(form), -orientation, b.y + k * a.y, b.z + k * a.z, root);
  }
}
