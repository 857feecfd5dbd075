// Multiplication drawn over two tori: the one of J, and the one that it is carried onto.
import type { TorusProduct } from '../../../../src/answers/tori/product';
import { arrowHead } from '../../../../src/output/diagram';
import {
  type Figure,
  rectangle,
  type Series,
  through,
  throughEach,
} from '../../../../src/output/figures/figure';
import type { PlaneView } from '../../../../src/reduction/tori/tiles-in-view';
import { spaceCoordinates } from '../../../../src/reduction/tori/tiling';
import { nearestCopy } from './plane';

/** Points are in the plane of the logarithms, with a level in rank 3. */
export interface TorusMarks {
  flags: { at: number[]; text: string }[];
  arrow?: { from: number[]; to: number[]; dashed: boolean };
}

const plus = (a: number[], b: number[]): number[] => a.map((x, k) => x + b[k]);

/** `here` is the copy of J that is marked, and `shift` moves the first picture onto the second. */
export function productMarks(
  { multiplier, chosen, offset, reduction }: TorusProduct,
  units: number[][],
  here: number[],
): { shift: number[]; source: TorusMarks; image: TorusMarks; landing: number[] } {
  const whole = spaceCoordinates(plus(multiplier.logs, offset));
  const shift = nearestCopy(units, whole, [0, 0, 0]);
  const carried = plus(here, shift);
  const landing = plus(carried, spaceCoordinates(reduction));
  const sameClass = multiplier.cycle === chosen.cycle;
  const same = sameClass && multiplier.position === chosen.position;
  const other =
    sameClass && !same
      ? [{ at: nearestCopy(units, spaceCoordinates(multiplier.logs), here), text: 'I' }]
      : [];
  return {
    shift,
    landing,
    source: {
      flags: [...other, { at: here, text: same ? 'I = J' : 'J' }],
      arrow: { from: here, to: carried, dashed: false },
    },
    image: { flags: [{ at: landing, text: 'IJ' }], arrow: { from: carried, to: landing, dashed: true } },
  };
}

const BARB_PIXELS = 9;

/** The shaft and the head, at `scale` pixels for a unit. None if it would be shorter than its head. */
export function arrowLines({ arrow }: TorusMarks, scale: number): number[][][] {
  if (!arrow) return [];
  const shaft = [arrow.from, arrow.to];
  const length = Math.hypot(arrow.to[0] - arrow.from[0], arrow.to[1] - arrow.from[1]);
  return length * scale < BARB_PIXELS ? [] : [shaft, arrowHead(shaft, BARB_PIXELS / scale, 0.45)];
}

/** The view, widened where a flag lies outside it or at its edge. */
export function holdingFlags(view: PlaneView, { flags }: TorusMarks): PlaneView {
  const margin = 0.08 * Math.max(view.right - view.left, view.top - view.bottom);
  const [xs, ys] = [0, 1].map((i) => flags.flatMap(({ at }) => [at[i] - margin, at[i] + margin]));
  return {
    ...view,
    left: Math.min(view.left, ...xs),
    right: Math.max(view.right, ...xs),
    bottom: Math.min(view.bottom, ...ys),
    top: Math.max(view.top, ...ys),
  };
}

export function withMarks(figure: Figure, marks: TorusMarks, scale: number): Figure {
  const lines = arrowLines(marks, scale).map((line, i): Series => ({
    kind: 'line',
    colour: 'ink',
    size: 2,
    dashed: i === 0 && marks.arrow?.dashed,
    ...through(line),
  }));
  const names = marks.flags.map(({ at: [x, y], text }) => ({ x, y: y + 16 / scale, text, scale: 1.3 }));
  // A letter has a white plate, since a tile may be as dark as the ink, and the norms under it give way.
  const plates = names.map(({ x, y, text }) => ({
    x,
    y,
    across: (5 + 4 * text.length) / scale,
    up: 9 / scale,
  }));
  const corners = plates.map(({ x, y, across, up }) => rectangle([x - across, x + across], [y - up, y + up]));
  const clear = (figure.labels ?? []).filter((label) =>
    plates.every(
      ({ x, y, across, up }) => Math.abs(label.x - x) > 2 * across || Math.abs(label.y - y) > 2 * up,
    ),
  );
  return {
    ...figure,
    series: [
      ...figure.series,
      ...lines,
      { kind: 'areas', colour: '#ffffff', ...throughEach(corners) },
      { kind: 'points', colour: 'ink', size: 4.5, ...through(marks.flags.map(({ at }) => at)) },
    ],
    labels: [...clear, ...names],
  };
}
