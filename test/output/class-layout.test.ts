import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  cellOf,
  classAt,
  classColour,
  classesBetween,
  classIndex,
  extentOf,
  layOutClasses,
  layoutLegend,
} from '../../src/output/class-layout';

const invariants = fc
  .array(fc.integer({ min: 1, max: 5 }), { maxLength: 2 })
  .chain((steps) => fc.tuple(fc.constant(steps), fc.constantFrom(2, 3, 11)))
  .map(([steps, last]) => steps.reduce((all, step) => [step * all[0], ...all], [last]))
  .filter((group) => group.reduce((a, b) => a * b) < 3000);
const box = fc.record({
  width: fc.integer({ min: 200, max: 1500 }),
  height: fc.integer({ min: 150, max: 600 }),
});

test('C₃ × C₃ × C₃ is three square blocks side by side', () => {
  const { layout, fits } = layOutClasses([3, 3, 3], { width: 780, height: 450 }, 72);
  expect(fits).toBe(true);
  expect(cellOf(layout, classIndex([3, 3, 3], ['2', '1', '1']))).toEqual({ column: 5.25, row: 1 });
  expect(layoutLegend(layout)).toBe(
    'The rows are the cosets of ⟨g₁⟩, blocks those of ⟨g₁, g₂⟩, colours those of ⟨g₂, g₃⟩.',
  );
});

test('each class has a cell of its own, and is found between the heights that it reaches', () => {
  fc.assert(
    fc.property(invariants, box, fc.integer({ min: -20, max: 300 }), (group, size, tenths) => {
      const { layout } = layOutClasses(group, size, 72, 120);
      const all = [...Array(group.reduce((a, b) => a * b)).keys()];
      const cells = all.map((index) => cellOf(layout, index));
      const extent = extentOf(layout);
      expect(all.map((index) => classIndex(group, classAt(group, index)))).toEqual(all);
      expect(new Set(cells.map(({ column, row }) => `${column} ${row}`)).size).toBe(all.length);
      expect(cells.every(({ column, row }) => column + 1 <= extent.column && row + 1 <= extent.row)).toBe(
        true,
      );
      expect(size.width / extent.column).toBeGreaterThanOrEqual(72);
      const [top, bottom] = [tenths / 10, tenths / 10 + 3];
      expect(classesBetween(layout, top, bottom)).toEqual(
        all.filter((index) => cells[index].row + 1 > top && cells[index].row < bottom),
      );
    }),
    { seed: 1, numRuns: 60 },
  );
});

test.each([[[12]], [[3, 3, 3]], [[4, 2, 2]], [[22, 2]]])(
  'in %j, multiplication permutes the colours',
  (group) => {
    const all = Array.from({ length: group.reduce((a, b) => a * b) }, (_, index) => classAt(group, index));
    const colours = new Set(all.map((a) => classColour(group, a)));
    expect(colours.size).toBeGreaterThan(2);
    for (const b of all) {
      const times = (a) => a.map((x, i) => (x + b[i]) % group[i]);
      expect(new Set(all.map((a) => `${classColour(group, a)} ${classColour(group, times(a))}`)).size).toBe(
        colours.size,
      );
    }
  },
);
