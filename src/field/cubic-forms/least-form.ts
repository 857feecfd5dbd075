// The least generator of a cubic ring, found in doubles. `leastGenerators` is the exact way, which decides ties.
import { type CubicForm, reversed, seminvariants, translated } from './cubic-form';

/** A size is a few roundings of sums and products of positive numbers, so its relative error is far below this. */
const MARGIN = 1e-12;
const MOST_STEPS = 200;

/** 3·T₂ of the part of aθ with trace 0. By Cardano's formula, in the arrangement that cancels nothing. */
function sizeBy(a: number, P: number, G: number, discriminant: number): number {
  if (discriminant > 0) return 2 * P;
  const u = Math.cbrt((Math.abs(G) + Math.abs(a) * Math.sqrt(-27 * discriminant)) / 2);
  return u * u + (P / u) ** 2;
}

function sizeOf(form: CubicForm, discriminant: number): number {
  const [P, G] = seminvariants(form);
  return sizeBy(Number(form[0]), Number(P), Number(G), discriminant);
}

/** Any element independent of this one has size at least 3|Δ|/size, and a trace adds at most 1. */
const isPlainlyLeast = (size: number, discriminant: number): boolean =>
  (3 * Math.abs(discriminant)) / size > (size + 1) * (1 + MARGIN);

/** The canonical polynomial of a form's ring, if its aθ is plainly the least generator. It is that of `ringOfForm`, in doubles. */
export function plainPolynomial(
  a: number,
  b: number,
  c: number,
  d: number,
  discriminant: number,
): number[] | null {
  // Then every integer below is exact.
  if (!(Math.abs(a) + Math.abs(b) + Math.abs(c) < 2 ** 15 && a * a * Math.abs(d) < 2 ** 45)) return null;
  const P = b * b - 3 * a * c;
  const G = 2 * b * P - 3 * a * (b * c - 9 * a * d);
  if (!isPlainlyLeast(sizeBy(a, P, G, discriminant), discriminant)) return null;
  const residue = b - 3 * Math.floor(b / 3);
  const [sign, trace] = [(residue === 0 ? G < 0 : residue === 2) ? 1 : -1, residue === 0 ? 0 : 1];
  // 3x − trace is a root of t³ − 3Pt ± G.
  return [(sign * G + 3 * P * trace - trace) / 27, (trace - P) / 3, 0 - trace, 1];
}

/** F(x, kx + y) */
const sheared = (form: CubicForm, k: bigint): CubicForm => reversed(translated(reversed(form), k));

/** The equivalent form whose aθ has the least T₂ after a translation, or null if doubles cannot tell which. */
export function leastForm(given: CubicForm, ringDiscriminant: bigint): CubicForm | null {
  const discriminant = Number(ringDiscriminant);
  let form = given;
  let first = sizeOf(form, discriminant);
  for (let step = 0; step < MOST_STEPS && Number.isFinite(first + discriminant); step++) {
    if (isPlainlyLeast(first, discriminant)) return form;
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
