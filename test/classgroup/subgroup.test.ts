import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Subgroup } from '../../src/classgroup/subgroup';

/** ℤ/36 × ℤ/6, in a store with room for this many classes. */
function storeWith(room) {
  const stored = [[0, 0]];
  const times = ([a, b], [c, d]) => [(a + c) % 36, (b + d) % 6];
  return {
    lookUps: 0,
    times,
    find(given) {
      this.lookUps++;
      return stored.findIndex((other) => String(other) === String(given));
    },
    add: (given) => stored.push(given),
    next: (number, generator) => times(stored[number], generator),
    hasRoom: (classes) => classes <= room,
  };
}

test('a guess at an order changes no relation, whether it is right or wrong', () => {
  const step = fc.tuple(fc.tuple(fc.nat(35), fc.nat(5)), fc.nat(80));
  const agrees = (room, steps) => {
    const [plain, guided] = [new Subgroup(storeWith(room)), new Subgroup(storeWith(room))];
    for (const [element, guess] of steps) expect(guided.adjoin(element, guess)).toBe(plain.adjoin(element));
    expect(guided.relations).toEqual(plain.relations);
  };
  fc.assert(fc.property(fc.constantFrom(1, 3, 12), fc.array(step, { maxLength: 4 }), agrees), {
    seed: 1,
    numRuns: 300,
  });
});

test('a right guess leaves one look-up for each of its divisors', () => {
  const store = storeWith(1);
  const group = new Subgroup(store);
  group.adjoin([1, 0], 36);
  expect([group.order, store.lookUps]).toEqual([36, 9]);
});
