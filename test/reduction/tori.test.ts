// reduced-ideals.jsonl was made with PARI/GP 2.15.2, by testing every ideal up to Minkowski's bound.
import { describe, expect, test } from 'vitest';
import { abs } from '../../src/arithmetic/integers';
import { primesUpTo } from '../../src/arithmetic/sieve';
import { listedClasses } from '../../src/classgroup/class-group';
import { computeClassGroup } from '../../src/classgroup/methods';
import { buildField } from '../../src/field/build-field';
import {
  contains,
  idealFromGenerators,
  idealNorm,
  multiplyIdeals,
  scaledInverse,
  unitIdeal,
  primitivePart,
} from '../../src/field/ideal';
import { norm } from '../../src/field/order';
import { primesAbove } from '../../src/field/prime-ideals';
import { classes, cycles, field as fieldResult, sequence } from '../../src/index';
import { minimumBetween } from '../../src/reduction/general/compact';
import { Frame } from '../../src/reduction/general/frame';
import { GeneralGeometry } from '../../src/reduction/general/general-geometry';
import { divideByMinimum } from '../../src/reduction/geometry';
import { lengthBounds } from '../../src/reduction/reduced-criterion';
import { patchAroundOne } from '../../src/reduction/tori/patch';
import { tileOutline } from '../../src/reduction/tori/tile-shape';
import { TileStore } from '../../src/reduction/tori/tile-store';
import { tilesInView } from '../../src/reduction/tori/tiles-in-view';
import { spaceCoordinates } from '../../src/reduction/tori/tiling';
import { fieldOf, fixtureLines, range } from '../support/fields';
import { irreducibles, seededIntegers } from '../support/polynomials';

const quiet = () => {};
const allIdeals = (set) =>
  range(0, set.count - 1).flatMap((cycle) =>
    range(0, set.size(cycle) - 1).map((position) => set.ideal({ cycle, position })),
  );

function seededFields(signature, count, height, largest) {
  const random = seededIntegers(1000 * signature[0] + signature[1]);
  const degree = signature[0] + 2 * signature[1];
  return irreducibles(40 * count, () => [...range(1, degree).map(() => random(-height, height)), 1n]).reduce(
    (found, coefficients) => {
      if (found.length === count) return found;
      const field = buildField({ kind: 'polynomial', coefficients });
      return field.signature[0] === signature[0] && abs(field.discriminant) < largest
        ? [...found, field]
        : found;
    },
    [],
  );
}

test('`classes` agrees with the reference lists', () => {
  const references = fixtureLines('reduced-ideals.jsonl').map((line) => JSON.parse(line));
  expect(references.length).toBeGreaterThan(100);
  const sorted = (lists) => [lists[0], ...lists.slice(1).sort()];
  for (const { polynomial, classGroup, regulator, lengthsAndNorms } of references) {
    const found = [...classes(polynomial)].map(({ ideals }) =>
      JSON.stringify(
        ideals.map((ideal) => [+ideal.length, +ideal.norm]).sort((a, b) => a[0] - b[0] || a[1] - b[1]),
      ),
    );
    expect([polynomial, sorted(found)]).toEqual([
      polynomial,
      sorted(lengthsAndNorms.map((list) => JSON.stringify(list))),
    ]);
    const result = fieldResult(polynomial, { method: 'cycles' });
    expect(result).toMatchObject({
      classGroup: classGroup.map(String),
      proof: 'proved',
      reducedIdeals: lengthsAndNorms.flat().length,
    });
    expect(result.regulator / regulator).toBeCloseTo(1, 10);
  }
});

/** The inverses of all ideals up to Minkowski's bound, where they are reduced. */
function bruteForce(field) {
  const bound = lengthBounds(field)[1];
  let ideals = [unitIdeal(field)];
  for (const p of primesUpTo(bound)) {
    for (const { ideal: prime } of primesAbove(field, BigInt(p))) {
      for (let last = ideals; last.length > 0; ideals = [...ideals, ...last]) {
        last = last
          .filter((ideal) => idealNorm(ideal) * idealNorm(prime) <= bound)
          .map((ideal) => multiplyIdeals(field, ideal, prime));
      }
    }
  }
  const geometry = new GeneralGeometry(field);
  const inverses = ideals.map((ideal) => primitivePart(scaledInverse(field, ideal)));
  return [...new Set(inverses.filter((ideal) => geometry.witness(ideal) === null).map(String))].sort();
}

describe.each([
  { signature: [3, 0], height: 25, largest: 2e5 },
  { signature: [0, 2], height: 12, largest: 1e6 },
  { signature: [2, 1], height: 9, largest: 3e5 },
  { signature: [4, 0], height: 9, largest: 3e5 },
])('signature $signature', ({ signature, height, largest }) => {
  const fields = seededFields(signature, 5, height, largest);

  test('seeded fields agree with a brute-force list, and with relations', () => {
    expect(fields).toHaveLength(5);
    for (const field of fields) {
      const [walked, relations] = [computeClassGroup(field, 'cycles'), computeClassGroup(field, 'relations')];
      expect(allIdeals(listedClasses(walked)).map(String).sort()).toEqual(bruteForce(field));
      expect(walked.invariants).toEqual(relations.invariants);
      expect(walked.regulator / relations.regulator).toBeCloseTo(1, 10);
      expect(walked.fundamentalUnits.map((unit) => abs(norm(field, unit.expand())))).toEqual(
        relations.fundamentalUnits.map(() => 1n),
      );
    }
  });

  test('doubles and BigInt find the same ideals', () => {
    const [fast, exact] = [false, true].map(
      (exactOnly) => new TileStore(new Frame(fields[0]), 1e4, { exactOnly }),
    );
    const lists = [fast, exact].map((store) => {
      store.walk(unitIdeal(fields[0]));
      return range(0, store.count - 1)
        .map((tile) => String(store.ideal(tile)))
        .sort();
    });
    expect(lists[0]).toEqual(lists[1]);
    expect([fast.fallbacks, exact.fallbacks]).toEqual([0, exact.count + 1]);
  });
});

test.each(['x^3-x^2-50x+7', 'x^3-100x-1', 'x^4-17', 'x^4+41', 'x^4-82'])(
  '%s: classes multiply, and principal ideals have generators',
  (text) => {
    const field = fieldOf(text);
    const group = computeClassGroup(field, 'cycles');
    group.generators.forEach((ideal, i) =>
      expect(group.classOf(ideal)).toEqual(group.invariants.map((_, j) => BigInt(i === j))),
    );
    const primes = [2n, 3n, 5n, 7n].flatMap((p) => primesAbove(field, p)).map(({ ideal }) => ideal);
    for (const a of primes) {
      for (const b of primes.slice(0, 3)) {
        const product = multiplyIdeals(field, a, b);
        const sum = group.classOf(a).map((x, i) => (x + group.classOf(b)[i]) % group.invariants[i]);
        expect(group.classOf(product)).toEqual(sum);
        const generator = group.generatorOf(product);
        expect(generator && idealFromGenerators(field, [generator.expand()])).toEqual(
          sum.some(Boolean) ? null : product,
        );
      }
    }
  },
);

const area = (corners) =>
  Math.abs(
    range(0, corners.length / 2 - 1).reduce((sum, i) => {
      const next = (2 * i + 2) % corners.length;
      return sum + corners[2 * i] * corners[next + 1] - corners[next] * corners[2 * i + 1];
    }, 0) / 2,
  );

function holds(corners, x, y) {
  let inside = false;
  for (let i = 0, j = corners.length - 2; i < corners.length; j = i, i += 2) {
    const [ax, ay, bx, by] = [corners[i], corners[i + 1], corners[j], corners[j + 1]];
    if (ay > y !== by > y && x < ax + ((y - ay) * (bx - ax)) / (by - ay)) inside = !inside;
  }
  return inside;
}

function coverCounts(tiling, view, points) {
  const { offsets, corners, omittedPast } = tilesInView(tiling, view, 1e5, quiet);
  expect(omittedPast).toBeNull();
  const polygons = range(0, offsets.length - 2).map((i) => corners.subarray(offsets[i], offsets[i + 1]));
  const random = seededIntegers(7);
  const within = (low, high) => low + ((high - low) * Number(random(0, 1e9))) / 1e9;
  return new Set(
    range(1, points).map(() => {
      const [x, y] = [within(view.left, view.right), within(view.bottom, view.top)];
      return polygons.filter((polygon) => holds(polygon, x, y)).length;
    }),
  );
}

describe('the tiles cover the torus', () => {
  // The quartics have Salem numbers, which tie at the complex place.
  test.each(['x^3-4x-1', 'x^3-x^2-50x+7', 'x^3-100x-1', 'x^4-17', 'x^4-3', 'x^4+13x+13'])(
    '%s: the areas add up, and each point is in one tile',
    (text) => {
      const { tori } = computeClassGroup(fieldOf(text), 'cycles');
      for (const cycle of range(0, tori.count - 1)) {
        const tiling = tori.tiling(cycle);
        const [u, v] = tiling.units.map(spaceCoordinates);
        const total = range(0, tiling.size - 1).reduce(
          (sum, tile) => sum + area(tileOutline(tiling.steps(tile))),
          0,
        );
        expect(total / Math.abs(u[0] * v[1] - u[1] * v[0])).toBeCloseTo(1, 7);
        expect(coverCounts(tiling, { left: 93, right: 107, bottom: -56, top: -44, level: 0 }, 300)).toEqual(
          new Set([1]),
        );
      }
    },
  );

  test.each(['x^4-9x^2-3x+7', 'x^4-10x^2+20'])('%s: each point of each slice is in one tile', (text) => {
    const tiling = computeClassGroup(fieldOf(text), 'cycles').tori.tiling(0);
    for (const level of [0, 0.3, -1.7, 12.5])
      expect(coverCounts(tiling, { left: -4, right: 4, bottom: -3, top: 3, level }, 300)).toEqual(
        new Set([1]),
      );
  });

  test('past the limit, a patch covers the neighbourhood of the ring of integers', () => {
    const field = fieldOf('x^3-10000019x-7654321');
    expect(() => computeClassGroup(field, 'cycles')).toThrow(/too many to list/);
    const patch = patchAroundOne(new GeneralGeometry(field), quiet);
    expect(coverCounts(patch, { left: -3, right: 3, bottom: -3, top: 3, level: 0 }, 300)).toEqual(
      new Set([1]),
    );
  });
});

test('a tile’s position is that of an exact minimum which leads to it', () => {
  const field = fieldOf('x^3-100x-1');
  const { tori } = computeClassGroup(field, 'cycles');
  const [tiling, geometry] = [tori.tiling(tori.count - 1), new GeneralGeometry(field)];
  for (const tile of range(0, tiling.size - 1)) {
    const minimum = minimumBetween(
      geometry.embeddings,
      tiling.ideal(0),
      tiling.ideal(tile),
      tiling.position(tile),
    ).expand();
    expect(contains(tiling.ideal(0), minimum)).toBe(true);
    expect(divideByMinimum(field, tiling.ideal(0), minimum)).toEqual(tiling.ideal(tile));
  }
});

describe('totally complex quartics', () => {
  test('x⁴ + x + 1 has period 1', () => {
    expect(fieldResult('x^4+x+1')).toMatchObject({ period: 1, reducedIdeals: 1 });
    expect(sequence('x^4+x+1', { terms: 3 }).norms).toEqual(['1', '1', '1']);
  });

  test.each(['x^4+41', 'x^4+9x+31', 'x^4+13x^2+13'])(
    '%s: distances rise to R, and the minima lead to the ideals',
    (text) => {
      const field = fieldOf(text);
      const { cycles: set, regulator } = computeClassGroup(field, 'cycles');
      for (const cycle of new Set([0, set.count - 1])) {
        const entries = set.entries(cycle, 0, Infinity);
        const distances = [...entries.map(({ distance }) => distance), regulator - 1e-6];
        expect(distances).toEqual(distances.toSorted((a, b) => a - b));
        const reached = set
          .minima(cycle, 1, entries.length)
          .map((minimum) => divideByMinimum(field, entries[0].ideal, minimum));
        expect(reached).toEqual([...entries.slice(1), entries[0]].map(({ ideal }) => ideal));
        expect([...set.marks(cycle, 0, Infinity, Infinity).distances]).toEqual(distances.slice(0, -1));
      }
    },
  );
});

test('`cycles` sends a field of unit rank 2 to `classes`, which also lists cycles', () => {
  expect(() => [...cycles('x^3-4x-1')]).toThrow(/torus.*classes/);
  const [principal] = classes(7);
  expect(principal.ideals[1].position).toEqual([
    expect.closeTo(Math.log(10.485168075568), 9),
    expect.closeTo(Math.log(0.756463411406), 9),
  ]);
});
