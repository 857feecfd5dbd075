// The least generator of a cubic ring, found in doubles. `leastGenerators` is the exact way, which decides ties.
import { type CubicForm, reversed, seminvariants, translated } from './cubic-form';

/** A size is a few roundings of sums and products of positive numbers, so its relative error is far below this. */
const MARGIN = 1e-12;
const MOST_STEPS = 200;

/** 3·T₂ of the part of aθ with trace 0. By Cardano's formula, in the arrangement that cancels nothing. */
function sizeOf(form: CubicForm, discriminant: number): number {
  const [P, G] = seminvariants(form);
  if (discriminant > 0) return 2 * Number(P);
  const u = Math.cbrt((Math.abs(Number(G)) + Math.abs(Number(form[0])) * Math.sqrt(-27 * discriminant)) / 2);
  return u * u + (Number(P) / u) ** 2;
}

/** F(x, kx + y) */
const sheared = (form: CubicForm, k: bigint): CubicForm => reversed(translated(reversed(form), k));

/** The equivalent form whose aθ has the least T₂ after a translation, or null if doubles cannot tell which. */
export function leastForm(given: CubicForm, ringDiscriminant: bigint): CubicForm | null {
  const discriminant = Number(ringDiscriminant);
  // Of the size, as a quadratic form on O/ℤ.
  const determinant = 3 * Math.abs(discriminant);
  let form = given;
  let first = sizeOf(form, discriminant);
  for (let step = 0; step < MOST_STEPS && Number.isFinite(first + determinant); step++) {
    // Any element independent of the first has size at least determinant/first, and a trace adds at most 1.
    if (determinant / first > (first + 1) * (1 + MARGIN)) return form;
    // Gauss's reduction. It needs no accuracy until the two sizes are alike, and then it has it.
    const second = sizeOf(reversed(form), discriminant);
    if (second < first * (1 - MARGIN)) {
      [form, first] = [reversed(form), second];
      continue;
    }
    // With the second element scaled down to the first, their inner product survives rounding.
    const scale = Math.ceil(Math.sqrt(second / first));
    if (!Number.isFinite(scale)) return null;
    const sum = sizeOf(reversed(translated(form, BigInt(scale))), discriminant);
    const shift = (sum - second - scale * scale * first) / (2 * scale * first);
    if (!Number.isFinite(shift)) return null;
    if (Math.abs(shift) <= 0.51) return leastOfReduced(form, discriminant);
    form = translated(form, BigInt(-Math.round(shift)));
  }
  return null;
}

/** On a reduced basis, any other element is over twice the size of the first, which is at least 8. */
function leastOfReduced(form: CubicForm, discriminant: number): CubicForm | null {
  const [best, next] = [form, reversed(form), sheared(form, 1n), sheared(form, -1n)]
    .map((other) => ({ other, size: sizeOf(other, discriminant) + (other[1] % 3n === 0n ? 0 : 1) }))
    .sort((a, b) => a.size - b.size);
  return next.size > best.size * (1 + MARGIN) ? best.other : null;
}
