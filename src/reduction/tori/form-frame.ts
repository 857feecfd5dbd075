// A small totally real cubic field on the basis 1, ω₁ = aθ, ω₂ = −d/θ of its reduced form, in doubles.
import { abs } from '../../arithmetic/integers';
import { type CubicForm, indexForm, translated } from '../../field/cubic-forms/cubic-form';
import type { Order } from '../../field/order';
import { DECLINED } from '../declined';
import { reductionSteps } from '../quadratic/forms';

/** With this, every entry of the multiplication table is below 2²². */
const LARGEST_ENTRY = 1n << 22n;

export interface FormFrame {
  /** ω₁² = −ac − bω₁ + aω₂, ω₁ω₂ = −ad and ω₂² = −bd − dω₁ + cω₂. */
  form: number[];
  /** The conjugates of ω₁ and of ω₂, each within 2⁻⁵⁰ of itself. */
  first: number[];
  second: number[];
}

/** Gauss's reduction of the Hessian, which is positive definite. */
function reducedForm(given: CubicForm): CubicForm {
  const [a, b, c, d] = given;
  return reductionSteps([b * b - 3n * a * c, b * c - 9n * a * d, c * c - 3n * b * d], 0n).reduce(
    (form: CubicForm, { flip, shift }) =>
      translated(flip ? [form[3], -form[2], form[1], -form[0]] : form, shift),
    given,
  );
}

/** The roots of x³ + bx² + cx + d: by Viète's formula, and then a Newton step on the exact residue. */
function realRoots(b: bigint, c: bigint, d: bigint): number[] {
  const P = Number(b * b - 3n * c);
  const angle = Math.acos(Number(9n * b * c - 2n * b * b * b - 27n * d) / (2 * P * Math.sqrt(P)));
  const rough = [0, 1, 2].map(
    (k) => (2 * Math.sqrt(P) * Math.cos((angle + 2 * Math.PI * k) / 3) - Number(b)) / 3,
  );
  return rough.map((root, k) => {
    const x = BigInt(Math.round(root * 2 ** 80));
    const residue = Number(((x + (b << 80n)) * x + (c << 160n)) * x + (d << 240n)) * 2 ** -240;
    const slope = Number((3n * x + (b << 81n)) * x + (c << 160n)) * 2 ** -160;
    const room = Math.min(
      Math.abs(root),
      Math.abs(root - rough[(k + 1) % 3]),
      Math.abs(root - rough[(k + 2) % 3]),
    );
    // A root lies within three steps of each, so they are distinct; and the step leaves an error below 3·step²/room.
    if (!(Math.abs(residue / slope) < 2 ** -28 * room)) throw DECLINED;
    return Number(x) * 2 ** -80 - residue / slope;
  });
}

export function formFrame(order: Order): FormFrame {
  const [a, b, c, d] = reducedForm(indexForm(order));
  if ((abs(a) + abs(b)) * (abs(c) + abs(d)) >= LARGEST_ENTRY) throw DECLINED;
  const first = realRoots(b, a * c, a * a * d);
  return { form: [a, b, c, d].map(Number), first, second: first.map((x) => -Number(a * d) / x) };
}
