import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseField } from '../../src/input/field';
import { plainSpec } from '../../src/input/plain-field';

const outcome = (text) => {
  try {
    return parseField(text);
  } catch (error) {
    return error.message;
  }
};

test('whatever is read without the parser means what the parser makes of it', () => {
  const piece = fc.constantFrom(
    'x',
    'x^2',
    'x^3',
    'x^4',
    '^',
    '*',
    '+',
    '-',
    ' + ',
    ' - ',
    ' ',
    '0',
    '1',
    '7',
    '12',
    'sqrt(',
    'disc(',
    ')',
  );
  const term = fc.tuple(
    fc.constantFrom('+', '-', ' - ', ' + ', ' -'),
    fc.constantFrom('', '0', '2', '6*', '04'),
    fc.constantFrom('', 'x', 'x^2', 'x^3', 'x^4'),
  );
  const sums = fc.array(term, { minLength: 1, maxLength: 5 }).map((terms) =>
    terms
      .flat()
      .join('')
      .replace(/^ ?\+ ?/, ''),
  );
  const texts = fc.sample(
    fc.oneof(
      sums,
      fc.array(piece, { maxLength: 5 }).map((pieces) => pieces.join('')),
    ),
    { seed: 1, numRuns: 6000 },
  );
  const plain = [...texts, 'sqrt(-23)', 'disc(-12)', 'sqrt(0)'].filter((text) => plainSpec(text));
  expect(plain.length).toBeGreaterThan(1000);
  // A space at the end sends the text to the parser.
  for (const text of plain) {
    expect(plainSpec(`${text} `)).toBeNull();
    expect([text, outcome(text)]).toEqual([text, outcome(`${text} `)]);
  }
});
