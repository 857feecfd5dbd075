import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readGrid } from '../../src/input/lists/grid';
import { plainRows } from '../../src/survey/plain-rows';
import { gridReader } from '../../src/survey/result-files';
import { ROW_KEYS } from '../../src/survey/row';

const general = (block) => readGrid(block, ',').map(gridReader(ROW_KEYS));

const { documents } = JSON.parse(
  readFileSync(new URL('../fixtures/every-view.minima', import.meta.url), 'utf8'),
);
const QUADRATIC =
  ',x^2 - 4607,"[2, 0]",18428,8,[8],6.99025565260117,proved,4,48,4607,17*271,,0.007366494996593582,sqrt(4607),4607,,x^2 - 4607,C2,2,"[8, 2]",1,,\n';
const block = documents[0].state.results[0] + QUADRATIC;

test('the rows that a survey saves are read as the general reader reads them', () =>
  expect(plainRows(block)).toStrictEqual(general(block)));

test('a damaged line is left to the general reader, or read as it reads it', () => {
  const edit = fc.tuple(fc.nat(), fc.nat(2), fc.constantFrom('', ...'019,"[] -.e*^x#\n', '000000000000000'));
  const agrees = (line, edits) => {
    const changed = edits.reduce(
      (text, [at, length, sign]) =>
        text.slice(0, at % text.length) + sign + text.slice((at % text.length) + length),
      line,
    );
    const rows = plainRows(changed);
    if (rows) expect(rows).toStrictEqual(general(changed));
  };
  const lines = block.match(/.*\n/g).slice(-12);
  fc.assert(fc.property(fc.constantFrom(...lines), fc.array(edit, { minLength: 1, maxLength: 2 }), agrees), {
    seed: 1,
    numRuns: 5000,
  });
});
