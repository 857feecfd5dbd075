import { expect, test } from 'vitest';
import { drawRing, halfWidthOf, LABEL_SIZE } from '../../renderer/views/cycles/rings/drawing';
import { frameInGrid, gridFor } from '../../renderer/views/cycles/rings/geometry';
import { requests } from '../../src/answers/requests';
import { silent } from '../../src/arithmetic/progress';

const gap = (box, size, { x, y }) =>
  Math.hypot(
    Math.max(0, Math.abs(x - box.x) - size * halfWidthOf(box.text)),
    Math.max(0, Math.abs(y - box.y) - 0.4 * size),
  );

test.each(['7', '105', '182', '1001', '1721', '100003'])(
  'in ℚ(∛%s) no label touches a dot or a spoke',
  (text) => {
    const field = { text };
    const { classGroup, regulator, cycles } = requests.field({ field }, silent);
    const rings = requests.rings(
      { field, classes: [...Array(Math.min(27, cycles.count)).keys()], limit: 400 },
      silent,
    );
    for (const size of [
      { width: 460, height: 260 },
      { width: 680, height: 368 },
      { width: 1100, height: 560 },
    ]) {
      const grid = gridFor(classGroup.map(Number), size);
      for (const ring of rings) {
        const { title, labels, marks, dotRadius } = drawRing(
          frameInGrid(grid, ring.summary.index, regulator),
          ring,
          cycles.normBound,
        );
        const least = (box, boxSize, points) => Math.min(...points.map((point) => gap(box, boxSize, point)));
        for (const line of title)
          expect(
            least(
              line,
              line.size,
              marks.map(({ foot }) => foot),
            ),
          ).toBeGreaterThan(1);
        for (const label of labels) expect(least(label, LABEL_SIZE, marks)).toBeGreaterThan(dotRadius + 3);
      }
    }
  },
);
