// What every tool answers with. One view and one command print them all.
import { InputError, LimitError } from '../../arithmetic/errors';
import { parseInteger } from '../../input/evaluate';
import type { About } from '../../output/about';
import type { Argument, Block, Link, Step } from '../../output/argument/argument';
import { plainBlocks } from '../../output/argument/write-argument';
import type { Colour, Figure, Series } from '../../output/figures/figure';
import { type Formula, math } from '../../output/formula/formula';
import type { Prose } from '../../output/formula/prose';
import { asTyped, texFormula } from '../../output/formula/read';
import { counted } from '../../output/notation';
import type { Cell, Table } from '../../output/table';
import { cellFormula, cellText, isNumeric } from '../../output/tables/cells';

export type { Link };

/** With `links`, the cells of one column stand for ideals of a field. */
export type LinkedTable = Table & { links?: { column: string; field: string; ideals: (string | null)[] } };

export interface ToolAnswer<Result extends object = object> {
  /** The keys of the command's JSON, with whole integers. */
  record: Result;
  /** The answer in a line or two, with long integers shortened. */
  headline: Formula[];
  remarks: string[];
  /** The argument, in order. `workingOf` sets it out whole. */
  steps?: Step[];
  /** The working. The first is what --format csv prints. */
  tables: LinkedTable[];
  figures: Figure[];
  /** Why there is no figure, where one would be expected. */
  undrawn?: string;
}

/** A working is for reading, so a longer table is cut, and says so. */
const WORKING_ROWS = 100;

function tableBlocks({ title, columns, rows }: Table): Block[] {
  const cells = (row: Cell[]): Prose[] =>
    row.map((cell, i) => {
      const text = cellText(cell, columns[i]);
      // Only as mathematics can a long number break across lines.
      const tex = cellFormula(cell, columns[i]) ?? (/\d{30}/.test(text) ? texFormula(text) : null);
      return asTyped(text, isNumeric(cell, columns[i]) ? text : tex);
    });
  const head = columns.map(({ label, tex }) => asTyped(label, tex));
  const part = `, of which these are the first ${WORKING_ROWS} of ${counted(rows.length, 'row')}. The table’s own export has them all`;
  const lead = `${title}${rows.length > WORKING_ROWS ? part : ''}:`;
  return rows.length === 0 ? [] : [lead, { head, rows: rows.slice(0, WORKING_ROWS).map(cells) }];
}

/** The first line of the headline is the question, and the others are the answer in brief. The tables follow. */
export const workingOf = ({
  headline: [question, ...found],
  remarks,
  steps,
  tables,
  figures,
}: ToolAnswer): Argument => ({
  title: question,
  figures,
  sections: [
    { kind: 'working', body: [...found.map((display) => ({ display })), ...remarks] },
    { kind: 'working', steps },
    { kind: 'working', body: tables.flatMap(tableBlocks) },
  ],
});

/** Every table and figure says this of itself, so that each stands alone. */
export const withAbout = <Result extends object>(
  answer: ToolAnswer<Result>,
  about: About,
): ToolAnswer<Result> => ({
  ...answer,
  tables: answer.tables.map((table) => ({ ...table, about: { ...table.about, ...about } })),
  figures: answer.figures.map((figure) => ({ ...figure, about: { ...figure.about, ...about } })),
});

export const withWorking = <Result extends object>({
  record,
  steps = [],
}: ToolAnswer<Result>): Result & { working: string[] } => ({
  ...record,
  working: steps.map(({ body }) => plainBlocks(body)),
});

/** A count as typed, or undefined where the box was left empty. */
export function optionalCount(text: string | undefined, name: string, most: number): number | undefined {
  if (!text?.trim()) return undefined;
  const count = parseInteger(text);
  if (count < 1n) throw new InputError(`The ${name} must be at least 1.`);
  if (count > most) throw new LimitError(`The ${name} can be ${most.toLocaleString('en-US')} at most.`);
  return Number(count);
}

/** A dashed line across a figure. */
export const level = (name: string, ends: number[], y: number, colour: Colour): Series => ({
  kind: 'line',
  name,
  x: ends,
  y: [y, y],
  dashed: true,
  overlay: true,
  colour,
});

export const bracketed = (n: bigint): Formula => (n < 0n ? math`(${n})` : math`${n}`);
export const tupleText = (entries: bigint[]): string => `(${entries.join(', ').replaceAll('-', '−')})`;
export const tuplesText = (tuples: bigint[][], none = 'none'): string =>
  tuples.map(tupleText).join(', ') || none;
