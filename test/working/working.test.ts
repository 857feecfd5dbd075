import { expect, test } from 'vitest';
import { glossary } from '../../renderer/glossary';
import { SPELLINGS, withTerms } from '../../renderer/glossary/in-prose';
import { requests } from '../../src/answers/requests';
import { openSession } from '../../src/answers/session';
import { abs } from '../../src/arithmetic/integers';
import { silent } from '../../src/arithmetic/progress';
import { certify } from '../../src/classgroup/certificate/certify';
import { emptyBox } from '../../src/classgroup/working/box';
import { unitIdeal } from '../../src/field/ideal';
import { norm } from '../../src/field/order';
import { smallCombinations } from '../../src/field/small-elements';
import { certificate, Field, ideal, working } from '../../src/index';
import { writeArgument } from '../../src/output/argument/write-argument';
import { printed } from '../support/command-line';
import { altered } from '../support/fields';

const step = (text, title) => working(text).steps.find((found) => found.title === title).text;
const why = (text, generators) => working(text, { ideal: generators }).steps[0].text;

test('∛11 is worked with five relations, from a bound of 16.17', () => {
  const { minkowskiBound, steps, complete, proof } = working(11);
  expect([minkowskiBound.toFixed(2), complete, proof]).toEqual(['16.17', true, 'proved']);
  expect(steps.map(({ title }) => title)).toEqual([
    'The ring of integers',
    'Minkowski’s bound',
    'The small primes',
    'Relations',
    'The group that is left',
    'Nothing more is principal',
    'Conclusion',
    'The primes in each class',
  ]);
  expect(steps[3].text.match(/^ +\S.*∼ .*$/gm).map((row) => row.trim().split(/ {3,}/))).toEqual([
    ['2 − α', '−3', '𝔭₃', '𝔭₃ ∼ 1'],
    ['1 + α', '12 = 2² · 3', '𝔭₂²𝔭₃', '𝔭₂² ∼ 1'],
    ['2', '2³', '𝔭₂𝔮₂', '𝔮₂ ∼ 𝔭₂'],
    ['1 − α', '−10 = −2 · 5', '𝔭₂𝔭₅', '𝔭₅ ∼ 𝔭₂'],
    ['α', '11', '𝔭₁₁', '𝔭₁₁ ∼ 1'],
  ]);
});

test.each([
  ['sqrt(-5)', 'x² + 5y² = 2. The form is at least 5y²'],
  ['sqrt(10)', 'Modulo 5, which divides the discriminant, every norm is a square, and neither 2 nor −2 is.'],
  ['7', 'every norm is a cube modulo 7'],
  ['sqrt(-1365)', 'So there are 16 classes.'],
  ['sqrt(223)', '226         220\nNone of these is a square'],
  ['sqrt(229)', 'x² = 229y² ± 12'],
  ['11', '|a| ≤ 8, |b| ≤ 3, |c| ≤ 1.'],
  ['15', 'is not in the principal cycle'],
  ['x^3-x^2-9x+10', 'invertible modulo 2'],
])('in %s nothing more is principal, since: %s', (text, reason) =>
  expect(step(text, 'Nothing more is principal')).toContain(reason),
);

test('a prime that divides the index is not read off the polynomial', () => {
  expect(step('sqrt(-23)', 'The small primes')).toContain('for 2 we factor its polynomial, x² − x + 6');
  expect(step('x^3-x^2-2x-8', 'The small primes')).toContain(
    'there are 3 primes of degree 1, and only 2 monic',
  );
});

test('x² + 5y² has congruence conditions, and x² + 27y² has none', () => {
  const five = step('sqrt(-5)', 'The primes in each class');
  expect(five).toMatch(/x² \+ 5y² +29, 41, 61, 89, 101, 109 +p ≡ 1, 9 \(mod 20\)/);
  expect(five).toContain('each condition is exact');
  const gauss = step('disc(-108)', 'The primes in each class');
  expect(gauss).toMatch(/x² \+ 27y² +31, 43, 109, 127, 157, 223/);
  expect(gauss).toContain('no congruence on p tells them apart');
});

test('a larger field gets an outline that says why it stops, and keeps its label', () => {
  expect(working(1009)).toMatchObject({ complete: false, proof: 'proved' });
  expect(step(1009, 'Why the working stops')).toContain('when M is at most 100');
  expect(step('sqrt(-10^17-3)', 'The result, by machine')).toContain('This assumes GRH.');
});

test.each([
  ['11', '3, 1+x', /It is principal. The element γ = .* Its norm is −?3,/],
  ['11', '5, x-1', /not in the principal cycle. So 𝔞 is not principal/],
  ['sqrt(-5)', '3/7, (1+x)/7', /x² \+ 5y² = 3/],
  ['sqrt(-23)', '101, x+49', /It is principal/],
  ['x^3-x^2-9x+10', '2, x', /invertible modulo 2/],
  ['Z[cbrt(10)]', '2, x', /norm 2\./],
])('in %s, the ideal (%s) has its reason', (text, generators, reason) => {
  expect(why(text, generators)).toMatch(reason);
  expect(why(text, generators).includes('It is principal')).toBe(ideal(text, generators).principal);
});

test('the links of a working open the ideals that it names', () => {
  const { argument } = requests.working({ field: { text: 'x^3-x^2-2x-8' } }, silent);
  const { links } = argument.sections[0].steps[2];
  expect(
    links.map(({ label, field: text, ideal: generators }) => [label, ideal(text, generators).norm]),
  ).toEqual([
    ['𝔭₂', '2'],
    ['𝔮₂', '2'],
    ['𝔯₂', '2'],
    ['𝔭₅', '5'],
  ]);
});

test('a certificate has the keys of its format, and past the limit its cost is given', () => {
  const record = certificate(11);
  expect(Object.keys(record)).toEqual([
    'polynomial',
    'classGroup',
    'regulator',
    'generators',
    'units',
    'primes',
  ]);
  expect([record.classGroup, record.primes.length, Object.keys(record.primes[0]).sort()]).toEqual([
    ['2'],
    5,
    ['class', 'element', 'ideal'],
  ]);
  expect(() => certificate('10^12+39')).toThrow(
    /about 5.2·10¹⁰ primes in [\d.]+ TB, and take roughly \d+ days/,
  );
  expect(() => certificate('disc(-108)')).toThrow('ring of integers');
});

test('a certificate proves a result that rested on GRH', () => {
  const ref = { text: '182', method: 'relations' };
  expect(openSession(ref, silent).group.proof).toBe('grh');
  const { proved } = requests.certificate({ field: ref }, silent);
  expect(openSession({ ...ref, proved }, silent).group).toMatchObject({
    proof: 'proved',
    justification: expect.stringContaining('A certificate'),
  });
});

test('a wrong group gets no certificate', () => {
  const { field: cubic, group } = openSession({ text: '7' }, silent);
  const [unit] = group.fundamentalUnits;
  const square = { ...unit, logs: [200], factors: [{ base: unit.expand(), exponent: 2n }] };
  const changed = (change) => () => certify(cubic, altered(group, change), silent);
  expect(changed({})().invariants).toEqual([3n]);
  expect(
    changed({
      invariants: [6n],
      classOf: (ideal) => group.classOf(ideal),
      generatorOf: (ideal) => group.generatorOf(ideal),
    }),
  ).toThrow('exponent 2');
  expect(changed({ fundamentalUnits: [square], regulator: 2 * group.regulator })).toThrow('exponent 2');
  expect(changed({ regulator: 2 * group.regulator })).toThrow('regulator');
  expect(changed({ invariants: [], generators: [], classOf: () => [], generatorOf: () => unit })).toThrow(
    'lies in the class',
  );
});

test('a box is never called empty of a norm that some element has', () => {
  let [empty, occupied] = [0, 0];
  for (const text of [
    'sqrt(79)',
    'sqrt(82)',
    'sqrt(229)',
    'sqrt(7)',
    '7',
    '11',
    '10',
    'x^3+4x-1',
    'x^3-x^2+4x-8',
  ]) {
    const K = Field.of(text);
    const { core } = K.order;
    const norms = new Set(
      Array.from(smallCombinations(unitIdeal(core), 4000), (element) => abs(norm(core, element))),
    );
    for (let n = 2n; n < 40n; n++) {
      const box = emptyBox(core, K.classGroup().core, n);
      if (norms.has(n)) expect(box, `${n} in ${text}`).toBeNull();
      [empty, occupied] = [empty + Number(!!box), occupied + Number(norms.has(n))];
    }
  }
  expect(Math.min(empty, occupied)).toBeGreaterThan(60);
});

test('with one class, nothing is listed by class, and no number is said to equal itself', async () => {
  const text = await printed('working', 'sqrt(-3)');
  expect(text).toMatch(/Δ = −3\.\n.*The primes that are norms/s);
  expect(text).not.toMatch(/(−?\d+) = \1[.\s](?!·)|Class/);
  expect(await printed('ideal', 'sqrt(-3)', '7')).not.toMatch(/In classes|\[\]/);
});

test('every term of a working has its definition, and is linked where it first occurs', () => {
  const fields = [
    'sqrt(223)',
    '11',
    '15',
    'sqrt(-19)',
    'sqrt(-1365)',
    'x^3-x^2-9x+10',
    'x^4-17',
    'sqrt(3+2*sqrt(7))',
    'sqrt(-10^17-3)',
  ];
  const texts = [
    ...fields.map((text) => requests.working({ field: { text } }, silent)),
    requests.factor({ field: { text: '7' }, text: '30' }, silent),
  ];
  const seen = new Set();
  for (const { argument } of texts) withTerms(writeArgument(argument, 'text'), seen);
  expect(SPELLINGS.map(([term]) => term).filter((term) => !seen.has(term) || !glossary[term])).toEqual([]);
  expect(withTerms('A prime ideal, a residue class, prime ideals.', new Set())).toEqual([
    'A ',
    { term: 'prime ideal', words: 'prime ideal' },
    ', a residue class, prime ideals.',
  ]);
});

test('a field that was given by numbers says what its α is', () =>
  expect(step('Q(sqrt(2), sqrt(-5))', 'The ring of integers')).toContain('where α = √2 + √−5 is a root'));
