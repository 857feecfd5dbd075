import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { readWorkspace, writeWorkspace } from '../../src/workspace/workspace-file';
import { piecewiseWriter } from '../../src/workspace/workspace-pieces';
import { readOrRefused } from '../support/refusal';

const fixture = readFileSync(new URL('../fixtures/version-1.minima', import.meta.url), 'utf8');
const withKeys = (keys) => JSON.stringify({ format: 'minima-workspace', version: 1, fields: [], ...keys });

test('the version 1 fixture opens, and is written back as it is', () => {
  const workspace = readWorkspace(fixture);
  expect(workspace.fields.map(({ text, result }) => [text, result.classGroup, result.proof])).toEqual([
    ['7', ['3'], 'proved'],
    ['1000000000039', ['15'], 'grh'],
    ['sqrt(-3299)', ['9', '3'], 'proved'],
  ]);
  expect(workspace.documents.map(({ kind }) => kind)).toEqual(['survey']);
  expect(JSON.parse(writeWorkspace(workspace))).toEqual(JSON.parse(fixture));
});

test('the pieces of a workspace join to its text, with each long string apart', () => {
  const writePieces = piecewiseWriter();
  const long = fc.string({ unit: 'binary', minLength: 1 }).map((text) => `"${text}\n`.repeat(6000));
  fc.assert(
    fc.property(fc.array(long, { maxLength: 3 }), fc.string(), (texts, short) => {
      const fields = [short, ...texts, ...texts].map((notes, i) => ({ id: `${i}`, text: '7', notes }));
      const workspace = readWorkspace(withKeys({ fields }));
      const pieces = writePieces(workspace);
      expect(pieces.join('')).toBe(writeWorkspace(workspace));
      expect(pieces.filter((_, i) => i % 2 === 1).map((piece) => JSON.parse(piece))).toEqual([
        ...texts,
        ...texts,
      ]);
    }),
    { seed: 1, numRuns: 25 },
  );
});

test('a byte-order mark and CRLF, as an editor may leave them, do no harm', () => {
  const edited = new TextEncoder().encode(`\ufeff${fixture.replaceAll('\n', '\r\n')}`);
  expect(readWorkspace(edited)).toEqual(readWorkspace(fixture));
});

test('any notes, and any settings of a view that is not known, survive a save', () => {
  fc.assert(
    fc.property(fc.string({ unit: 'binary' }), fc.jsonValue({ maxDepth: 4 }), (notes, value) => {
      const saved = withKeys({ fields: [{ id: 'a', text: '7', notes, settings: { 'later.view': value } }] });
      const [field] = readWorkspace(new TextEncoder().encode(writeWorkspace(readWorkspace(saved)))).fields;
      expect(field.notes).toBe(notes);
      expect(JSON.stringify(field.settings['later.view'])).toBe(JSON.stringify(value));
    }),
    { seed: 1 },
  );
});

test.each([
  ['nothing', '', /empty/],
  ['a list', 'm\n2\n3', /not a Minima workspace/],
  ['other JSON', 'null', /not a Minima workspace/],
  ['half a file', fixture.slice(0, 100), /cut short/],
  ['bytes that are no text', new Uint8Array([0x7b, 0xff, 0xfe]), /not UTF-8/],
  ['a newer format', withKeys({ version: 2, fields: 'anything' }), /newer Minima, in format 2/],
  ['a wrong type', withKeys({ fields: [{ id: 'a', text: 7 }] }), /at fields\.0\.text/],
  ['a repeated id', withKeys({ tools: [{ id: 'a' }, { id: 'a' }] }), /same id/],
  [
    '20,000 brackets',
    withKeys({ x: 0 }).replace('"x":0', `"x":${'['.repeat(2e4)}${']'.repeat(2e4)}`),
    /nests/,
  ],
  [
    'a kind that is not known',
    withKeys({ documents: [{ id: 'a', kind: 'atlas', state: 1 }] }),
    /“atlas”.*newer/,
  ],
  [
    'a damaged survey',
    withKeys({ documents: [{ id: 'a', kind: 'survey', state: { to: '9' } }] }),
    /documents\.0\.state\.to/,
  ],
])('%s is refused with its cause', (_, source, cause) => {
  expect(() => readWorkspace(source, new Map([['survey', z.object({ to: z.number() })]]))).toThrow(cause);
});

describe('fuzzing', () => {
  function opensOrIsRefused(source) {
    const workspace = readOrRefused(() => readWorkspace(source), /^.{1,250}$/);
    if (workspace === null) return;
    const written = writeWorkspace(workspace);
    expect(writeWorkspace(readWorkspace(written))).toBe(written);
  }

  test('with changed, dropped and repeated bytes', () => {
    const edit = fc.tuple(fc.nat(), fc.nat(8), fc.uint8Array({ maxLength: 4 }));
    fc.assert(
      fc.property(fc.array(edit, { minLength: 1, maxLength: 3 }), (edits) => {
        const bytes = [...new TextEncoder().encode(fixture)];
        for (const [at, dropped, added] of edits) bytes.splice(at % bytes.length, dropped, ...added);
        opensOrIsRefused(new Uint8Array(bytes));
      }),
      { seed: 2, numRuns: 1500 },
    );
  });

  test('with any value, or none, in any place', () => {
    const places = (value, depth) =>
      typeof value === 'object' && value !== null && depth > 0
        ? Object.keys(value).flatMap((key) => [[value, key], ...places(value[key], depth - 1)])
        : [];
    fc.assert(
      fc.property(fc.nat(), fc.option(fc.jsonValue(), { nil: undefined }), (choice, replacement) => {
        const json = JSON.parse(fixture);
        const all = places(json, 4);
        const [parent, key] = all[choice % all.length];
        parent[key] = replacement;
        opensOrIsRefused(JSON.stringify(json));
      }),
      { seed: 3, numRuns: 1500 },
    );
  });
});

test('a large file is decoded whole, wherever a character falls across two parts', () => {
  for (const padding of ['', 'a', 'ab']) {
    const notes = padding + '∛'.repeat(400_000);
    const bytes = new TextEncoder().encode(withKeys({ fields: [{ id: 'a', text: '7', notes }] }));
    expect(readWorkspace(bytes).fields[0].notes === notes).toBe(true);
    expect(() => readWorkspace(Uint8Array.from([...bytes, 0xe2, 0x88]))).toThrow(/not UTF-8/);
  }
});
