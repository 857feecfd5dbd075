import fc from 'fast-check';
import { expect, test } from 'vitest';
import { drawRing, markNear } from '../../renderer/views/cycles/rings/drawing';
import {
  classesInView,
  frameInGrid,
  gridFor,
  largestZoom,
  magnifiedFrame,
  pointAt,
  rangesInView,
  wrap,
} from '../../renderer/views/cycles/rings/geometry';

const size = fc.record({
  width: fc.integer({ min: 300, max: 1600 }),
  height: fc.integer({ min: 180, max: 600 }),
});
const group = fc
  .tuple(fc.integer({ min: 1, max: 300 }), fc.constantFrom([], [2], [3], [2, 2], [3, 3], [6, 3, 3]))
  .map(([multiple, rest]) => [multiple * (rest[0] ?? 1), ...rest]);
const share = fc.double({ min: 0, max: 1, maxExcluded: true, noNaN: true });

test('every ring that shows in the viewport is among those asked for, and they are few', () => {
  fc.assert(
    fc.property(group, size, share, (invariants, viewport, down) => {
      const count = invariants.reduce((order, d) => order * d);
      const grid = gridFor(invariants, viewport);
      const scrolled = down * Math.max(0, grid.height - viewport.height);
      const asked = classesInView(grid, scrolled, viewport.height);
      const showing = [...Array(count).keys()].filter((cycle) => {
        const { centre, radius } = frameInGrid(grid, cycle, 1, scrolled);
        return centre.y + radius > 0 && centre.y - radius < viewport.height;
      });
      expect(asked).toEqual(expect.arrayContaining(showing));
      expect(asked.length).toBeLessThan(130);
    }),
    { seed: 1 },
  );
});

test('at any zoom, every distance that lands in the picture is in a range asked for', () => {
  fc.assert(
    fc.property(size, fc.integer({ min: 3, max: 1e7 }), share, share, (viewport, regulator, depth, turn) => {
      const view = { zoom: largestZoom(viewport, regulator) ** depth, at: turn * regulator };
      const frame = magnifiedFrame(viewport, regulator, view);
      const ranges = rangesInView(frame);
      for (let step = -29.5; step < 30; step++) {
        const distance = wrap(frame.top + (step / 10) * frame.reach, regulator);
        const { x, y } = pointAt(frame, distance);
        if (x < 0 || x > viewport.width || y < 0 || y > viewport.height) continue;
        expect(ranges.some(({ from, to }) => from <= distance && distance <= to)).toBe(true);
      }
    }),
    { seed: 2 },
  );
});

test('ideals lie clockwise from the top by distance, and a click finds the nearest', () => {
  const frame = magnifiedFrame({ width: 400, height: 400 }, 8, { zoom: 1, at: 0 });
  const marks = { positions: [0, 1, 2], distances: [0, 2, 4], norms: [1, 6, 5], sampled: false };
  const ring = drawRing(frame, { summary: { cycle: 0, size: 3, class: ['0'] }, parts: [marks] }, 20);
  const directions = ring.marks.map(({ x, y }) =>
    [x, y].map((value) => Math.round((value - 200) / frame.radius) + 0),
  );
  expect(directions).toEqual([
    [0, -1],
    [1, 0],
    [0, 1],
  ]);
  expect(ring.labels.map(({ text }) => text)).toEqual(['1', '6', '5']);
  expect(markNear([ring], { x: 340, y: 210 }).mark.position).toBe(1);
  expect(markNear([ring], { x: 0, y: 0 })).toBeNull();
});
