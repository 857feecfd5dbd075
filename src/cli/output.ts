// What every command shares: the --format option, printing, and progress on a terminal.
import { type Command, Option } from 'commander';
import { InputError } from '../arithmetic/errors';
import type { Progress } from '../arithmetic/progress';
import { METHODS } from '../classgroup/methods';
import { type About, GRH_LABEL } from '../output/about';
import type { Argument } from '../output/argument/argument';
import { writeArgument } from '../output/argument/write-argument';
import type { Table } from '../output/table';
import { captionedLayout, writeTable } from '../output/tables/write-table';
import { writeOutput } from './standard-output';

const FORMATS = ['text', 'json', 'jsonl', 'csv', 'latex', 'markdown'] as const;
export type Format = (typeof FORMATS)[number];

/** A subcommand that takes --format. */
export function addCommand(
  program: Command,
  usage: string,
  description: string,
  moreFormats: string[] = [],
): Command {
  return program
    .command(usage)
    .description(description)
    .addOption(
      new Option('--format <format>', 'how to print the result')
        .choices([...FORMATS, ...moreFormats])
        .default('text'),
    );
}

export const methodOption = (): Option =>
  new Option('--method <method>', 'how to compute the class group').choices(METHODS).default('auto');

/** Reads the value of an option such as --terms. */
export function countOption(name: string): (text: string) => number {
  return (text) => {
    if (/^[1-9]\d{0,8}$/.test(text)) return Number(text);
    throw new InputError(`${name} must be a whole number from 1 to 999999999.`);
  };
}

/** One result in its three shapes. Only the one that is printed is computed. */
export interface Output {
  /** With `proof` if the result comes from a class group: then every format is labelled. */
  about: About;
  json(): object;
  /** By default the table. */
  text?(): string;
  /** It takes the place of the table in text, Markdown and LaTeX. */
  argument?(): Argument;
  table(): Table;
}

function formatted(format: Format, output: Output): string {
  const { proof } = output.about;
  if (format === 'json' || format === 'jsonl')
    return JSON.stringify({ ...output.json(), ...(proof && { proof }) });
  if (format !== 'csv' && output.argument) return writeArgument(output.argument(), format);
  if (format === 'text' && output.text) {
    const text = output.text();
    return proof === 'grh' && !/assumes GRH/i.test(text) ? `${text.trimEnd()}\n${GRH_LABEL}.` : text;
  }
  const own = output.table();
  const table = { ...own, about: { ...output.about, ...own.about } };
  // The label is a column, which needs a row.
  if (format === 'csv' && proof === 'grh' && table.rows.length === 0) process.stderr.write(`${GRH_LABEL}.\n`);
  return writeTable(table, format, captionedLayout);
}

export function printScript(text: string): void {
  clearProgress();
  writeOutput(text.endsWith('\n') ? text : `${text}\n`);
}

export const print = (format: Format, output: Output): void => printScript(formatted(format, output));

/** A JSON record as a table of one row. */
export function recordTable(title: string, record: object): Table {
  const cells = Object.values(record).map((value) =>
    Array.isArray(value) ? `[${value.join(', ')}]` : typeof value === 'boolean' ? String(value) : value,
  );
  const typeOf = (cell: unknown): 'integer' | 'real' | 'text' =>
    /^-?\d+$/.test(String(cell)) ? 'integer' : typeof cell === 'number' ? 'real' : 'text';
  const columns = Object.keys(record).map((key, i) => ({ key, label: key, type: typeOf(cells[i]) }));
  return { title, columns, rows: [cells] };
}

/** Labelled lines, aligned. Lines whose value is null are left out. */
export function factLines(facts: [label: string, value: string | number | null][]): string {
  const shown = facts.filter(([, value]) => value !== null);
  const width = Math.max(...shown.map(([label]) => label.length));
  return shown.map(([label, value]) => `${label.padEnd(width)}  ${value}`).join('\n');
}

let lastShown = Date.now();
let showing = false;

export const terminalProgress: Progress = (stage, fraction) => {
  if (Date.now() - lastShown < 200 || !process.stderr.isTTY) return;
  [lastShown, showing] = [Date.now(), true];
  const percent = fraction === undefined ? '' : ` ${Math.floor(100 * fraction)}%`;
  process.stderr.write(`\r\x1b[K${stage}${percent}`);
};

export function clearProgress(): void {
  if (showing) process.stderr.write('\r\x1b[K');
  showing = false;
}
