// The values are PARI/GP's.
import { expect, test } from 'vitest';
import { element, extension, Field, field, LimitError, same } from '../../src';
import { claimOf, withKeptProof } from '../../src/answers/field/kept-proof';
import { altered } from '../support/fields';

test.each([
  ['Q(zeta_11)', -(11n ** 9n), [], 26.1711060094, 'proved'],
  ['Q(zeta_23)', -(23n ** 21n), [3n], 1038656.82438, 'grh'],
  ['Q(zeta_39)', 3n ** 12n * 13n ** 22n, [2n], 2851634.01895, 'grh'],
  ['x^9-7', 3n ** 18n * 7n ** 8n, [3n], 10421.0785465, 'grh'],
  ['x^11-23', -(11n ** 11n) * 23n ** 10n, [11n], 31387561.5926, 'grh'],
  ['x^16-x-1', -227n * 246027323n * 338142271n, [], 1344.887246, 'proved'],
  ['Q(i, sqrt(2), sqrt(3), sqrt(5))', 2n ** 32n * 3n ** 8n * 5n ** 8n, [2n], 7598.71222803, 'proved'],
  ['splitting field of x^5-11', 5n ** 23n * 11n ** 16n, [5n, 5n], 45480082.9022, 'grh'],
  ['splitting field of x^4-x-1', 283n ** 12n, [2n], 29447.6342654, 'grh'],
  ['Q(sqrt(-5417), x^3+5x-28)', -(21668n ** 3n), [216n, 9n], null, 'grh'],
])('%s', (text, discriminant, invariants, regulator, proof) => {
  const K = Field.of(text);
  const group = K.classGroup();
  expect([K.discriminant, group.invariants, group.proof]).toEqual([discriminant, invariants, proof]);
  if (regulator) expect(group.regulator / regulator).toBeCloseTo(1, 10);
});

test('in Kummer’s field the primes above 2 are not principal, and their cubes are', () => {
  const primes = Field.of('Q(zeta_23)').primesAbove(2);
  expect(primes.map((P) => [P.f, P.generator()])).toEqual([
    [11, null],
    [11, null],
  ]);
  expect(primes[0].pow(3).generator().norm()).toBe(2n ** 33n);
});

test('a field past the limits is refused by its degree or its discriminant, and keeps what needs no class group', () => {
  expect(() => field('Q(zeta_29)')).toThrow('The field has degree 28, and class groups stop at degree 24.');
  expect(() => field('x^24-101')).toThrow(/has 72 digits, and in degree 24 the relation method stops at 56/);
  expect(() => Field.of('x^49-2')).toThrow(LimitError);
  expect(element('x^48-2', '1+x').norm).toBe('-1');
  expect(same('Q(zeta_29)', 'Q(zeta_58)').isomorphic).toBe(true);
});

test.each([
  [
    'x^5 - 10532892230*x^3 - 4661010433170970*x^2 - 583537418769655326170*x - 20719725487932385487115798',
    '50000',
  ],
  [
    'x^6 + 1083352*x^5 + 1173651555904*x^4 + 1063630381814046208*x^3 + 1089494328343243324739584*x^2 + 1180294720480340827294390779904*x + 1284840260494591167655223122468274176',
    '-16807',
  ],
  ['x^5 - 2*3^250', '50000'],
  ['(x+10^12)^8 - (x+10^12) - 1', '-17600759'],
])('a small field with a large polynomial answers in the x that was typed: %s', (text, discriminant) => {
  const result = field(text, { unit: true });
  expect(result).toMatchObject({ discriminant, classNumber: '1', proof: 'proved' });
  const K = Field.of(text);
  expect(result.fundamentalUnits.every((unit) => K.element(unit).isUnit())).toBe(true);
});

test('a coefficient may have 1,000 digits', () => {
  expect(field('x^5 - 2*7^1180')).toMatchObject({ discriminant: '50000', canonicalPolynomial: 'x^5 - 2' });
});

test('an extension, with its maps on class groups', () => {
  expect(extension('sqrt(3)', 'sqrt(3)+sqrt(5)').embeddings).toEqual(['(x^3 - 14*x)/4', '(-x^3 + 14*x)/4']);
  expect(extension('sqrt(2)', 'sqrt(3)+sqrt(5)')).toMatchObject({
    embeddings: [],
    capitulation: null,
    normIndex: null,
  });
  expect(extension('sqrt(-5)', 'x^4+3x^2+1')).toMatchObject({
    capitulation: ['2'],
    normIndex: '2',
    ambiguousClasses: [],
    proof: 'proved',
  });
  expect(extension('sqrt(-23)', 'Q(zeta_23)')).toMatchObject({
    capitulation: [],
    normIndex: '1',
    ambiguousClasses: ['3'],
    proof: 'grh',
  });
  expect(extension('sqrt(29)', 'Q(zeta_29)')).toMatchObject({ degree: 14, capitulation: null, proof: null });
});

test.each([
  ['sqrt(-21)', [4n]],
  ['sqrt(34)', [2n]],
  ['sqrt(21)', [1n]],
  ['x^3-21x-35', [3n, 3n]],
  ['Q(sqrt(-14), sqrt(5))', null],
  ['Q(cbrt(182), zeta_3)', null],
  ['x^4-82', null],
  ['x^4-68x^2+578', null],
  ['x^8+14', null],
])('Chevalley’s formula counts the classes that each automorphism of %s fixes', (text, counts) => {
  const K = Field.of(text);
  const classes = [...K.classGroup().classes()];
  const found = K.automorphisms()
    .slice(1)
    .map((map) => {
      const fixed = classes.filter((c) => K.classGroup().classOf(map.extend(c.ideal())).equals(c));
      expect(map.ambiguousClasses().count).toBe(BigInt(fixed.length));
      return BigInt(fixed.length);
    });
  expect(found).toEqual(counts ?? expect.arrayContaining([expect.any(BigInt)]));
});

test('a kept proof holds for a later search that chose other generators, and for no other claim', () => {
  const K = Field.of('x^6+27*182^2');
  const [{ core }, G] = [K.order, K.classGroup({ method: 'relations' })];
  const others = G.generators.map((ideal) => ideal.pow(2).core.numerator);
  const kept = (group) => ({
    claim: claimOf(core, altered(G.core, group)),
    regulator: G.regulator,
    justification: '',
  });
  const proofWith = (proof) => withKeptProof(core, G.core, proof).proof;
  expect(proofWith(kept({ generators: others }))).toBe('proved');
  expect(proofWith(kept({ generators: others.slice(1) }))).toBe('grh');
  expect(proofWith(kept({ generators: others, invariants: [3n] }))).toBe('grh');
  expect(proofWith(kept({ generators: others.map((rows) => rows.with(0, rows[0].with(0, 1009n))) }))).toBe(
    'grh',
  );
});
