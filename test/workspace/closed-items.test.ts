import fc from 'fast-check';
import { expect, test } from 'vitest';
import { z } from 'zod';
import {
  isOpenIn,
  joinedNotes,
  KEPT,
  readClosedItems,
  withClosed,
  writeClosedItems,
} from '../../src/workspace/closed-items';
import { fieldSchema } from '../../src/workspace/schema';

const field = (text, notes = '') => ({ place: 0, field: fieldSchema.parse({ id: 'a', text, notes }) });
const survey = (id, rows) => ({
  place: 1,
  document: { id, kind: 'survey', state: { rows }, notes: '', settings: {} },
});
const closeAll = (items, limits) => items.reduce((list, item) => withClosed(list, item, limits), []);
const schemas = new Map([['survey', z.object({ rows: z.array(z.string()) })]]);

test('closing many bare fields pushes no survey or note off the list', () => {
  const work = [survey('s', ['2']), field('7', 'Three rings')];
  const bare = Array.from({ length: 100 }, (_, i) => field(`${100 + i}`));
  expect(closeAll([...work, ...bare])).toEqual([...work, ...bare.slice(-KEPT.bareFields)].reverse());
});

test('the oldest work goes first, and the newest is kept whatever its size', () => {
  const surveys = Array.from({ length: 25 }, (_, i) => survey(`${i}`, []));
  expect(closeAll(surveys)).toEqual(surveys.slice(-KEPT.withWork).reverse());
  const large = survey('large', ['x'.repeat(2000)]);
  expect(closeAll([surveys[0], large], { ...KEPT, characters: 1000 })).toEqual([large]);
});

test('an item closed twice is listed once, unless the earlier one held something else', () => {
  expect(closeAll([field('7', 'a'), field('7', 'a b')])).toEqual([field('7', 'a b')]);
  expect(closeAll([field('7', 'a'), field('7')])).toHaveLength(2);
  expect(closeAll([survey('s', ['2']), survey('s', ['2'])])).toHaveLength(1);
  expect(closeAll([survey('s', ['2', '3']), survey('s', ['2'])])).toHaveLength(2);
});

test('an item counts as open only where nothing of it is missing', () => {
  const open = { fields: [field('7', 'a b').field], documents: [survey('s', ['2']).document] };
  const closed = [field('7', 'b'), survey('s', ['2']), field('7', 'c'), field('5'), survey('s', ['2', '3'])];
  expect(closed.map((item) => isOpenIn(open, item))).toEqual([true, true, false, false, false]);
});

test('joined notes hold both texts, and joining again adds nothing', () => {
  fc.assert(
    fc.property(fc.string(), fc.string(), (open, closed) => {
      const joined = joinedNotes(open, closed);
      expect([joined.includes(open), joined.includes(closed)]).toEqual([true, true]);
      expect(joinedNotes(joined, closed)).toBe(joined);
    }),
    { seed: 1 },
  );
});

test('the list is read as it was written, and a damaged item costs no other', () => {
  const items = [field('7', '"\n\u2028∛'), survey('s', ['2,1'])];
  expect(readClosedItems(writeClosedItems(items), schemas)).toEqual({ items, unreadable: 0 });
  expect(readClosedItems(writeClosedItems([]), schemas).items).toEqual([]);
  const damaged = writeClosedItems([survey('t', 3), ...items, { place: 0 }]);
  expect(readClosedItems(damaged, schemas)).toEqual({ items, unreadable: 2 });
});
