// Siegel's identity as linear forms in logarithms. The notation is that of docs/equations.md.
import { fixedAngle, fixedLog } from '../../arithmetic/fixed-point';
import { abs, bitLength, logAbs } from '../../arithmetic/integers';
import { addMultiple, subtract } from '../../arithmetic/matrix';
import type { PowerProduct } from '../../field/compact-element';
import type { Embeddings } from '../../field/embeddings';
import type { Element } from '../../field/order';

/** Every coefficient of a form is right to this many ulps. */
export const FORM_ERROR = 32n;

/** L = constants[orbit] + b₁·periods[0] + b₂·periods[1]. In a complex field the second period is 2π. */
export interface LinearForm {
  constants: bigint[];
  periods: bigint[];
}

/** The argument at the complex place, modulo π, within 4 ulps. */
function angleOf(embeddings: Embeddings, element: Element, bits: number): bigint {
  for (let working = bits + 48; ; working *= 2) {
    const [, re, im] = embeddings.values(element, working);
    if (bitLength(abs(re) + abs(im)) > bits + 4) return fixedAngle(re, im, bits);
  }
}

/** Σ exponent·measure(base), within 2 ulps where the measure is within 4. */
function additive(
  product: PowerProduct,
  bits: number,
  measure: (base: Element, bits: number) => bigint[],
): bigint[] {
  const guard = bitLength(product.reduce((sum, { exponent }) => sum + abs(exponent), 1n)) + 2;
  let sum = [0n, 0n, 0n];
  for (const { base, exponent } of product) {
    const values = measure(base, bits + guard);
    sum = addMultiple(sum.slice(0, values.length), values, exponent);
  }
  return sum.map((x) => x >> BigInt(guard));
}

/** ln |σ(product)| at each place, within 2 ulps. */
export const logsOf = (embeddings: Embeddings, product: PowerProduct, bits: number): bigint[] =>
  additive(product, bits, (base, working) => embeddings.logs(base, working));

/** The roots' differences: ξ₁ − ξ₂, ξ₂ − ξ₀ and ξ₀ − ξ₁, each with more than `bits` right bits. */
function differences(
  embeddings: Embeddings,
  root: Element,
  bits: number,
): { gaps: bigint[][]; scale: number } {
  for (let scale = bits + 48; ; scale *= 2) {
    const [u, v, w] = embeddings.values(root, scale);
    const roots =
      embeddings.weights.length === 3
        ? [
            [u, 0n],
            [v, 0n],
            [w, 0n],
          ]
        : [
            [u, 0n],
            [v, w],
            [v, -w],
          ];
    const gaps = roots.map((_, i) => subtract(roots[(i + 1) % 3], roots[(i + 2) % 3]));
    if (gaps.every(([re, im]) => bitLength(abs(re) + abs(im)) > bits + 6)) return { gaps, scale };
  }
}

/** The logarithms of the least and the greatest distance between two conjugates of the root. */
export function logSeparation(embeddings: Embeddings, root: Element): [least: number, greatest: number] {
  const { gaps, scale } = differences(embeddings, root, 64);
  const logs = gaps.map(([re, im]) => logAbs(re * re + im * im) / 2 - scale * Math.LN2);
  return [Math.min(...logs), Math.max(...logs)];
}

/** One form for each real place, which is small where β is small at that place. */
export function linearForms(
  embeddings: Embeddings,
  root: Element,
  generators: PowerProduct[],
  units: PowerProduct[],
  bits: number,
): LinearForm[] {
  const { gaps, scale } = differences(embeddings, root, bits);
  if (units.length === 1) {
    const turn = (product: PowerProduct): bigint =>
      2n * additive(product, bits, (base, working) => [angleOf(embeddings, base, working)])[0];
    const offset = 2n * fixedAngle(gaps[1][0], gaps[1][1], bits);
    return [
      {
        constants: generators.map((mu) => offset + turn(mu)),
        periods: [turn(units[0]), 4n * fixedAngle(0n, 1n, bits)],
      },
    ];
  }
  const gapLogs = gaps.map(([gap]) => fixedLog(abs(gap), scale, bits));
  const [generatorLogs, unitLogs] = [generators, units].map((list) =>
    list.map((product) => logsOf(embeddings, product, bits)),
  );
  return gaps.map((_, i) => {
    const across = (logs: bigint[]): bigint => logs[(i + 1) % 3] - logs[(i + 2) % 3];
    return {
      constants: generatorLogs.map((logs) => across(gapLogs) + across(logs)),
      periods: unitLogs.map(across),
    };
  });
}
