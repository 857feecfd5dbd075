// The logarithms of ax − ξy, less their mean, depend on w = ax/y alone, and so lie on a curve. Boxes cover it.
import type { Complex } from '../../arithmetic/complex-roots';
import { ratio } from '../../arithmetic/integers';

/** A range for each exponent. */
export type Box = [low: number, high: number][];

/** Far more than the rounding of the logarithms, relative to the terms of a sum. */
const MARGIN = 1e-9;
/** A complex root is as good as reached, and the roots as good as equal, at this logarithm of the ratio of distances. */
const FAR = 12;

/**
 * `roots` are ξ at each place, over 2^scale, and exponent k is Σ weights[l][k]·ln |w − ξₗ|. Only w within e^logNear of a real root
 * is left out. Each |w − ξₗ| is monotonic between the real parts of the roots, so a box follows from the ends of an interval.
 */
export function coverCurve(roots: Complex[], scale: number, weights: number[][], logNear: number): Box[] {
  const toNumber = (x: bigint): number => ratio(x, 1n << BigInt(scale));
  const heights = roots.map(([, im]) => toNumber(im));
  // A wider box would hold too many points in a high rank.
  const widest = weights[0].length <= 2 ? 3 : 1;
  const boxOf = (from: number[], to: number[]): Box =>
    weights[0].map((_, k) => {
      let [low, high] = [0, 0];
      weights.forEach((row, l) => {
        const [a, b] = [row[k] * from[l], row[k] * to[l]];
        const margin = MARGIN * (Math.abs(a) + Math.abs(b) + Math.abs(row[k]));
        [low, high] = [low + Math.min(a, b) - margin, high + Math.max(a, b) + margin];
      });
      return [low, high];
    });

  const boxes: Box[] = [];
  // w = Re ξ ± e^σ, as far as half way to the next real part, so that no digits cancel.
  for (const [own, [centre]] of roots.entries()) {
    const offsets = roots.map(([re]) => toNumber(re - centre));
    // A real root with the same real part covers these intervals.
    if (heights[own] !== 0 && offsets.some((offset, l) => offset === 0 && heights[l] === 0)) continue;
    for (const side of [1, -1]) {
      const logsAt = (sigma: number): number[] =>
        offsets.map((offset, l) =>
          l === own && heights[l] === 0
            ? sigma
            : Math.log(Math.hypot(side * Math.exp(sigma) - offset, heights[l])),
        );
      const cover = (low: number, high: number, from: number[], to: number[]): void => {
        const box = boxOf(from, to);
        if (box.every(([least, most]) => most - least <= widest)) return void boxes.push(box);
        const middle = (low + high) / 2;
        const between = logsAt(middle);
        cover(low, middle, from, between);
        cover(middle, high, between, to);
      };
      const next = Math.min(...offsets.map((offset) => side * offset).filter((offset) => offset > 0));
      const reach = Math.max(...offsets.map(Math.abs), ...heights);
      const end = next < Infinity ? Math.log(next / 2) : Math.log(reach) + FAR;
      const start = Math.min(end, heights[own] === 0 ? logNear : logNear - FAR);
      if (heights[own] !== 0) boxes.push(boxOf(logsAt(-Infinity), logsAt(start)));
      cover(start, end, logsAt(start), logsAt(end));
    }
  }
  // Far away, and for y = 0, the logarithms differ by less than 2·e^−FAR.
  const tiny = 2 * Math.exp(-FAR);
  return [
    ...boxes,
    boxOf(
      roots.map(() => -tiny),
      roots.map(() => tiny),
    ),
  ];
}

/** The integer points of box − offset. */
export function pointsOfBox(box: Box, offset: Box): number[][] {
  let points: number[][] = [[]];
  for (const [k, [low, high]] of box.entries()) {
    const [first, last] = [Math.ceil(low - offset[k][1]), Math.floor(high - offset[k][0])];
    if (first > last) return [];
    points = points.flatMap((point) =>
      Array.from({ length: last - first + 1 }, (_, i) => [...point, first + i]),
    );
  }
  return points;
}
