// Finds where an interrupted output file stops. A file that is not this survey's is never touched.
import { createReadStream, existsSync, statSync, truncateSync } from 'node:fs';
import type { Format } from '../../answers/commands/presentation';
import { InputError } from '../../arithmetic/errors';
import { readGrid } from '../../input/lists/grid';
import { entriesOf, type Entry } from '../../survey/entries';
import { gridReader, rowOfJson } from '../../survey/result-files';
import type { SurveyRow } from '../../survey/row';
import type { Survey } from '../../survey/run';
import { inShard } from '../../survey/source';
import { barrenSteps, stepsOf } from '../../survey/steps';
import { RELEASED_CSV, type SurveyLayout } from './layout';

interface ResumePoint {
  /** How much of the file to keep. */
  bytes: number;
  rows: number;
  position: number;
  /** Rows of that position that the file has already. */
  written: number;
  /** It is a CSV file with the columns of the first release. */
  released?: boolean;
}

export const FROM_THE_START: ResumePoint = { bytes: 0, rows: 0, position: 0, written: 0 };

/** No row of a survey is this long. */
const LONGEST_LINE = 2 ** 20;

/** Each line with its line end; the last may have none. Latin-1 makes a length a count of bytes. */
async function* linesOf(path: string): AsyncGenerator<string> {
  let rest = '';
  for await (const piece of createReadStream(path, 'latin1')) {
    const lines = (rest + piece).split('\n');
    rest = lines.pop()!;
    for (const line of lines) yield `${line}\n`;
    if (rest.length > LONGEST_LINE) yield `${rest}\n`;
  }
  if (rest) yield rest;
}

function* expectedEntries({
  source,
  shard,
}: Survey): Generator<Entry & { position: number; written: number }> {
  const entriesAt = entriesOf(source);
  const steps = stepsOf(source);
  for (let step = 0; step < steps.count; step += barrenSteps(source, steps, step) || 1) {
    const position = steps.positionOf(step);
    if (shard && !inShard(position, shard)) continue;
    for (const [i, entry] of entriesAt(position).entries()) yield { ...entry, position, written: i + 1 };
  }
}

/** Cuts off what follows the last whole row. */
export async function resumePoint(
  path: string,
  survey: Survey,
  format: Format,
  { head }: SurveyLayout,
): Promise<ResumePoint> {
  if (!existsSync(path) || !statSync(path).isFile()) return FROM_THE_START;
  const refusal = (cause: string): InputError =>
    new InputError(`${path} exists, and ${cause}. Remove it, or choose another name.`);
  const readCsvRow = gridReader(head.trimEnd().split(','));
  const rowOf = (text: string): SurveyRow | null => {
    try {
      return format === 'csv' ? readCsvRow(readGrid(text, ',')[0]) : rowOfJson(JSON.parse(text));
    } catch {
      return null;
    }
  };
  const expected = expectedEntries(survey);
  let point = FROM_THE_START;
  let [offset, number, released] = [0, 0, false];
  for await (const line of linesOf(path)) {
    if (!['json', 'jsonl', 'csv'].includes(format)) throw refusal('only json, jsonl and csv can be resumed');
    const start = offset;
    offset += line.length;
    const foreign = (): InputError =>
      refusal(`its line ${number} does not belong to this survey in ${format}`);
    if (++number === 1 && head) {
      released = format === 'csv' && line === RELEASED_CSV.head;
      if (!released && !`${head.trimEnd()}\n`.startsWith(line)) throw foreign();
      continue;
    }
    if (format === 'json' && line.trim() === ']') continue;
    const mayBeRow = format === 'csv' || line.startsWith('{"m":'.slice(0, line.length));
    if (!line.endsWith('\n') && mayBeRow) break;
    const text = format === 'json' ? line.replace(/,?\n$/, '') : line;
    const [row, { value: entry }] = [rowOf(Buffer.from(text, 'latin1').toString()), expected.next()];
    if (
      !row ||
      !entry ||
      row.parameter !== entry.parameter ||
      row.secondParameter !== entry.secondParameter ||
      !(entry.error ? row.error : row.input === entry.input)
    )
      throw foreign();
    point = {
      bytes: start + text.length,
      rows: point.rows + 1,
      position: entry.position,
      written: entry.written,
      released,
    };
  }
  truncateSync(path, point.bytes);
  return point;
}
