// No working state is shared between computations, and no check in a proof passes on NaN.
import { expect, test } from 'vitest';
import { silent } from '../../src/arithmetic/progress';
import { primesUpTo } from '../../src/arithmetic/sieve';
import { classBound, greatestNorm, minkowskiBound } from '../../src/classgroup/analytic/minkowski-bound';
import { ClassBound } from '../../src/classgroup/by-forms/class-bound';
import { FormStore } from '../../src/classgroup/by-forms/form-store';
import { relationClassGroup } from '../../src/classgroup/by-relations';
import { proofOffer, proveRelationClassGroup } from '../../src/classgroup/by-relations/proof';
import { regulatorLowerBound } from '../../src/classgroup/by-relations/regulator-bound';
import { computeClassGroup } from '../../src/classgroup/methods';
import { isSafeStride, Subgroup } from '../../src/classgroup/subgroup';
import { primesAbove } from '../../src/field/prime-ideals';
import { CubicWalker } from '../../src/reduction/complex-cubic/cubic-walker';
import { Frame } from '../../src/reduction/general/frame';
import { SmallLattice, squareMatrix } from '../../src/reduction/general/small-lattice';
import { CubicSkeleton } from '../../src/reduction/tori/cubic-skeleton';
import { formFrame } from '../../src/reduction/tori/form-frame';
import { fieldOf, range, altered } from '../support/fields';

/** The answers of two objects that take turns are those of each alone. */
function expectIndependent(inputs, make, ask, turns = 12) {
  const alone = inputs.map((input) => {
    const made = make(input);
    return range(1, turns).map((turn) => ask(made, turn));
  });
  const both = inputs.map(make);
  const together = range(1, turns).map((turn) => both.map((made) => ask(made, turn)));
  expect(both.map((_, i) => together.map((answers) => answers[i]))).toEqual(alone);
  expect(alone[0]).not.toEqual(alone[1]);
}

test('two skeletons are alive at once', () => {
  const ask = (skeleton, turn) => {
    const prime = { tile: turn % skeleton.table.count, prime: skeleton.prime };
    return [skeleton.find(prime), skeleton.table.countOfIndex(turn)];
  };
  function make(text) {
    const frame = formFrame(fieldOf(text));
    const [a, b, c, d] = frame.form;
    const [p, t] = [5, 7, 11, 13]
      .flatMap((p) => range(0, p - 1).map((t) => [p, t]))
      .find(([p, t]) => (((a * t + b) * t + c) * t + d) % p === 0);
    const residue = (x) => ((x % p) + p) % p;
    return Object.assign(new CubicSkeleton(frame), {
      prime: [p, residue(a * t), residue((a * t + b) * t + c)],
    });
  }
  expectIndependent(['x^3-x^2-50x+7', 'x^3-61x+13'], make, ask);
});

test('so are two stores of forms', () =>
  expectIndependent(
    [-3299, -999999999 * 8 + 1],
    (D) => ({ store: new FormStore(D, 1e4), D }),
    (made, turn) => {
      made.group ??= new Subgroup(made.store);
      const a = (turn * 2 + 1) ** 2 - made.D;
      const p = [...primesUpTo(50)].findLast((p) => a % (4 * p) === 0) ?? 1;
      made.group.adjoin(made.store.reduce(p, turn * 2 + 1));
      return made.group.invariants();
    },
  ));

test('two class bounds', () =>
  expectIndependent(
    [-(10 ** 9) - 7, 10 ** 9 + 9],
    (D) => new ClassBound(D, 1),
    (bound, turn) => bound.upTo(200 * turn),
  ));

test('two walks', () =>
  expectIndependent(
    [199109, 1721],
    (m) => new CubicWalker(fieldOf(m)),
    (walker) => walker.stepExactly(),
  ));

test.each([[['x^3-x^2-50x+7', 'x^4-82']], [['sqrt(-10^14-3)', 'sqrt(10^20+5)']], [['x^5-11', 'x^6+147']]])(
  'and the class groups of %j',
  (texts) =>
    expectIndependent(
      texts,
      (text) => ({ field: fieldOf(text), group: computeClassGroup(fieldOf(text)) }),
      ({ field, group }, turn) => group.classOf(primesAbove(field, BigInt(primesUpTo(50)[turn]))[0].ideal),
      8,
    ),
);

test('Minkowski’s bound is a number in every degree, and Davenport’s constant serves cubic fields alone', () => {
  // n!/nⁿ·(4/π)^r₂·√|Δ|, rounded down.
  expect(
    ['x^3-x^2-50x+7', 'x^5-x-1', 'x^5-4x+2', 'x^8-17'].map((text) =>
      greatestNorm(classBound(fieldOf(text)).bound),
    ),
  ).toEqual([101, 3, 22, 3215]);
  expect(() =>
    greatestNorm(minkowskiBound({ degree: NaN, signature: [NaN, NaN], discriminant: 5n })),
  ).toThrow('is at least 1');
});

test('no range of primes and no ball of points is empty because of NaN', () => {
  expect(() => primesUpTo(NaN)).toThrow('is a number');
  for (const [entry, radius] of [
    [NaN, 4],
    [1, NaN],
  ]) {
    const lattice = new SmallLattice(
      2,
      squareMatrix(
        [
          [1, 0],
          [0, entry],
        ],
        4,
      ),
    );
    lattice.reset();
    lattice.reduce();
    lattice.enumerateBall(radius, () => false);
    expect(lattice.isExact).toBe(false);
  }
});

test('a proof fails on NaN, and takes Friedman’s bound where Hermite’s constant is not known', () => {
  const field = fieldOf('x^5-11');
  const group = relationClassGroup(field);
  expect(proofOffer(field, altered(group, { regulator: NaN }))).toHaveProperty('reason');
  expect(() => proveRelationClassGroup(field, altered(group, { regulator: NaN }))).toThrow();
  const frame = Object.create(new Frame(field), { embeddings: { value: { weights: Array(10).fill(1) } } });
  expect(regulatorLowerBound(frame, 100, silent)).toBe(0.2052);
});

test('a giant step counts only with room to spare on both sides', () => {
  expect(isSafeStride(50, 100)).toBe(true);
  const doubtful = [
    [100 - 1e-9, 100],
    [1e-9, 100],
    [NaN, 100],
    [50, NaN],
    [99.9, 100, 1e14],
  ];
  expect(doubtful.map((figures) => isSafeStride(...figures))).toEqual(doubtful.map(() => false));
});
