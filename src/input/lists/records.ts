// Lists whose lines name their own parts: the OEIS's internal format, and objects in JSON.
import { atLine, type GridRow } from './grid';
import { JsonObjects } from './json-objects';
import type { Sheet } from './sheet';

/** The terms are on the lines %S, %T and %U. Older entries give them again with their signs, on %V, %W and %X. */
export function oeisSheet(text: string): Sheet | null {
  if (!/^%S A\d{6} /m.test(text)) return null;
  const terms = /^%V A\d{6} /m.test(text) ? /^%[VWX] A\d{6} (.*)/ : /^%[STU] A\d{6} (.*)/;
  const lines = text.split('\n');
  const starts = [...lines.keys()].filter((i) => /^%S A\d{6} /.test(lines[i]));
  if (starts.length > 1) throw atLine(starts[1] + 1, 'a second sequence starts here. Give one at a time.');
  const rows = lines.flatMap((line, i) =>
    (terms.exec(line)?.[1].match(/[^,\s]+/g) ?? []).map((term): GridRow => ({ line: i + 1, cells: [term] })),
  );
  return { header: null, rows, delimiter: '\t' };
}

const cellOf = (value: unknown): string =>
  Array.isArray(value) ? `[${value.map(cellOf).join(', ')}]` : String(value ?? '').trim();

/** A list of objects, or one to a line, as `survey` writes them. Their keys are the columns. */
export function jsonSheet(text: string): Sheet | null {
  if (!/^(\s*[#/`].*\n)*\s*(\[\s*)?\{\s*"[^"]*"\s*:/.test(text)) return null;
  // An integer past 2⁵³ would be rounded as it is parsed, so long ones become strings first.
  const exact = text.replace(/"(?:[^"\\\n]|\\.)*"|(?<![\d.eE+-])(-?\d{16,})(?![\d.eE])/g, (found, digits) =>
    digits ? `"${digits}"` : found,
  );
  const reader = new JsonObjects();
  const objects = reader.read(exact);
  if (reader.isOpen) throw atLine(reader.line, 'the JSON is cut short.');
  const keys = new Set<string>();
  for (const { value } of objects) for (const key in value) keys.add(key);
  return {
    header: { line: 1, cells: [...keys] },
    rows: objects.map(({ line, value }) => ({ line, cells: Array.from(keys, (key) => cellOf(value[key])) })),
    delimiter: ',',
  };
}
