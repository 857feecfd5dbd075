// The manual's table of limits against the constants that enforce them.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { limitText } from '../../src/classgroup/bound-text';
import { LIMITS, ONE_FIELD, SIEVE_FROM, SURVEY } from '../../src/classgroup/limits';

const read = (path) => readFileSync(new URL(`../../${path}`, import.meta.url), 'utf8');
const rows = new Map(
  read('docs/limits.md')
    .split('\n')
    .map((line) => line.split(/ *(?<!\\)\| */).slice(1, 3)),
);

/** Most of these constants are private to the file that enforces them. */
function constant(place) {
  const [file, name] = place.split(' ');
  const [, expression] = new RegExp(`const ${name} = (.*);`).exec(read(`src/${file}.ts`));
  return Number(Function(`return ${expression}`)());
}

const spellings = (x) => [
  x.toLocaleString('en-US'),
  `${x / 2 ** 20} MB`,
  ...(x >= 1e5 ? [limitText(x)] : []),
];

test.each([
  ['Under GRH', [2, 3, 4, 8].map(LIMITS.relationDigits)],
  ['Effort under GRH', [LIMITS.factorBases, LIMITS.rounds]],
  ['Proved, quadratic', [LIMITS.quadraticProof]],
  ['Proved, complex cubic', [LIMITS.cubicProof]],
  [
    'Proved, other fields',
    [LIMITS.minkowskiBound, LIMITS.unitIndex, ONE_FIELD.certifyUpTo, SURVEY.certifyUpTo],
  ],
  ['Cycles, quadratic', [LIMITS.quadraticWalk, SIEVE_FROM]],
  ['Cycles, complex cubic', [LIMITS.cubicWalk, LIMITS.cycles, ONE_FIELD.walkUpTo, SURVEY.walkUpTo]],
  ['Tori', [LIMITS.tiles / 2, LIMITS.tilingSeconds, ONE_FIELD.tilingSeconds, SURVEY.tilingSeconds]],
  ['Degree', ['field/number-field MAX_FIELD_DEGREE']],
  ["A coefficient of a field's polynomial", ['field/integral-basis/ring-of-integers COEFFICIENT_DIGITS']],
  [
    'Cubic fields by discriminant',
    [
      'field/cubic-forms/belabas LARGEST_DISCRIMINANT',
      'cli/commands/identity WIDEST_RANGE',
      'input/label LARGEST_CUBIC',
    ],
  ],
  ['A unit or generator, written out', ['field/compact-element EXPANSION_DIGITS']],
  [
    'A certificate',
    [
      'classgroup/certificate/bounds MOST_CERTIFIED_NORM',
      'classgroup/certificate/bounds MOST_CERTIFIED_INDEX',
    ],
  ],
  ['Prime ideals in a list', ['answers/ideals/lists LARGEST_PRIME']],
  ['Ideals of one norm', ['field/ideals-of-norm MOST_IDEALS', 'field/ideals-of-norm MOST_DIGITS']],
  ['A norm sequence', ['answers/cycles/result MOST_TERMS', 'answers/cycles/requests MOST_MINIMA_DIGITS']],
  ['A jump', ['answers/cycles/requests LONGEST_JUMP', 'answers/cycles/requests MOST_LANDINGS']],
  [
    "A family's coefficients",
    ['reduction/families/limits MOST_FAMILY_DEGREE', 'reduction/families/limits MOST_FAMILY_DIGITS'],
  ],
  ["A family's period", ['reduction/families/limits MOST_FAMILY_PERIOD']],
  [
    'Residue classes of k',
    ['reduction/families/limits MOST_FAMILY_MODULUS', 'reduction/families/limits ATLAS_MODULUS'],
  ],
  ['Small cycles walked for a proof', ['reduction/families/limits MOST_SMALL_WALKS']],
  ['An atlas', ['reduction/families/limits MOST_ATLAS_FAMILIES']],
  [
    'A quadratic form',
    ['equations/quadratic-equation MOST_CANDIDATES', 'arithmetic/square-roots MOST_ROOTS'],
  ],
  ['A form with a linear factor', ['equations/split-forms MOST_DIVISORS']],
  ['Solutions that are written', ['answers/equations/requests MOST_LISTED', 'equations/orbits MOST_DIGITS']],
  [
    'A continued fraction',
    ['answers/tools/fraction-tool MOST_TERMS', 'answers/tools/fraction-tool MOST_ROWS'],
  ],
  ['Reduced forms in a list', ['answers/tools/reduced-forms MOST_FORMS']],
  [
    'Approximations',
    ['answers/approximation/approximants MAX_TERMS', 'answers/approximation/subject MAX_COEFFICIENT'],
  ],
  ['A parabola', ['equations/conics MOST_FAMILIES']],
  ["Mordell's equation", ['equations/mordell LARGEST_K']],
  [
    'The least norms of a pair',
    ['approximation/least-norms MOST_CELLS', 'approximation/least-norms MOST_POINTS'],
  ],
  ['Approximation by class', ['answers/approximation/by-class MOST_CLASSES']],
  ['The search for pairs', ['answers/approximation/search MOST_HEIGHT']],
  ['Jacobi–Perron', ['answers/approximation/approximants MAX_TERMS']],
  ['Typed text', ['input/limits MAX_CHARACTERS', 'input/limits MAX_TOKENS', 'input/limits MAX_NESTING']],
  ['A number, typed or met on the way', ['input/limits MAX_DIGITS']],
  ['A power of the variable', ['input/limits MAX_POWER']],
  ['Different roots in one number', ['input/limits MAX_ROOT_DEGREE']],
  [
    'A list',
    [
      'input/lists/limits MAX_LIST_BYTES',
      'input/lists/limits MAX_LIST_ENTRIES',
      'input/lists/limits MAX_CELLS',
    ],
  ],
  ['A survey', ['survey/source MAX_POSITIONS', 'survey/saved MAX_ROWS']],
  ['A workspace', ['workspace/limits MAX_FILE_BYTES', 'workspace/workspace-file MAX_NESTING']],
])('%s', (what, limits) => {
  const stated = rows.get(what).match(/\d(?:[\d,.·]*\d)?[⁰¹²³⁴-⁹]*(?: MB)?/g);
  for (const limit of limits) {
    const value = typeof limit === 'string' ? constant(limit) : limit;
    expect(
      stated.filter((figure) => spellings(value).includes(figure)),
      `${limit} is ${value}`,
    ).not.toEqual([]);
  }
});
