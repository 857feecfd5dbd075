// `cycles`, `classes`, `sequence` and `jump`. The first three stream, since a field may have millions of ideals.
import type { Command } from 'commander';
import { once } from 'node:events';
import { cycleRequests } from '../../answers/cycles/requests';
import {
  type LazySequence,
  lazySequence,
  type PlacedIdeal,
  placedIdeals,
  type ReducedIdeal,
  reducedIdeal,
} from '../../answers/cycles/result';
import { previewField } from '../../answers/field/preview';
import {
  aboutSession,
  classesOf,
  cyclesOf,
  type FieldSession,
  openCycles,
  openSession,
} from '../../answers/session';
import { buildField } from '../../field/build-field';
import { unitRank } from '../../field/number-field';
import { parseField } from '../../input/field';
import type { About } from '../../output/about';
import { subscript } from '../../output/notation';
import { type Cell, type Column, integerColumn, realColumn, textColumn } from '../../output/table';
import { captionedLayout } from '../../output/tables/write-table';
import { addCommand, clearProgress, countOption, type Format, print, terminalProgress } from '../output';
import { outputStream } from '../standard-output';

const PAGE = 2000;

const IDEAL_COLUMNS: Column[] = [
  textColumn('canonical', 'Canonical form'),
  integerColumn('length', 'Length'),
  integerColumn('norm', 'Norm'),
  realColumn('distance', 'Distance'),
];
const idealCells = (ideal: ReducedIdeal): Cell[] => [
  `[${ideal.canonical.join(', ')}]`,
  ideal.length,
  ideal.norm,
  ideal.distance,
];

async function write(pieces: Iterable<string>): Promise<void> {
  clearProgress();
  for (const piece of pieces) if (!outputStream().write(piece)) await once(outputStream(), 'drain');
}

/** How a command lists the ideals of each class. */
interface Listing<Row> {
  key: 'cycles' | 'classes';
  title: string;
  columns: Column[];
  page(session: FieldSession, cycle: number, from: number): Row[];
  cells(row: Row): Cell[];
}

const CYCLES: Listing<ReducedIdeal> = {
  key: 'cycles',
  title: 'Cycles',
  columns: [
    integerColumn('cycle', 'Cycle'),
    textColumn('class', 'Class'),
    integerColumn('position', 'Position'),
    ...IDEAL_COLUMNS,
  ],
  page: (session, cycle, from) => cyclesOf(session).entries(cycle, from, PAGE).map(reducedIdeal),
  cells: idealCells,
};

const classListing = (places: number): Listing<PlacedIdeal> => ({
  key: 'classes',
  title: 'Reduced ideals',
  columns: [
    integerColumn('number', 'Number'),
    textColumn('class', 'Class'),
    integerColumn('ideal', 'Ideal'),
    ...IDEAL_COLUMNS.slice(0, 3),
    ...Array.from({ length: places }, (_, i) => realColumn(`position${i + 1}`, `ln |σ${subscript(i + 1)}|`)),
  ],
  page: (session, cycle, from) => placedIdeals(session, cycle, from, PAGE),
  cells: ({ canonical, length, norm, position }) => [`[${canonical.join(', ')}]`, length, norm, ...position],
});

function* listingJson<Row>(session: FieldSession, { key, page }: Listing<Row>): Generator<string> {
  const classes = classesOf(session);
  yield `{"${key}":[`;
  for (let cycle = 0; cycle < classes.count; cycle++) {
    yield `${cycle > 0 ? ',' : ''}{"class":${JSON.stringify(classes.classOfCycle(cycle).map(String))},"ideals":[`;
    for (let from = 0; from < classes.size(cycle); from += PAGE)
      yield (from > 0 ? ',' : '') + JSON.stringify(page(session, cycle, from)).slice(1, -1);
    yield ']}';
  }
  yield `],"subject":${JSON.stringify(aboutSession(session).subject)}}\n`;
}

function* listingTable<Row>(
  session: FieldSession,
  { title, columns, page, cells }: Listing<Row>,
  format: Exclude<Format, 'json' | 'jsonl'>,
): Generator<string> {
  const classes = classesOf(session);
  function* pages(): Generator<Cell[][]> {
    for (let cycle = 0; cycle < classes.count; cycle++) {
      const exponents = `[${classes.classOfCycle(cycle).join(', ')}]`;
      for (let from = 0; from < classes.size(cycle); from += PAGE)
        yield page(session, cycle, from).map((row, i) => [cycle, exponents, from + i, ...cells(row)]);
    }
  }
  // The first rows set the widths of the text.
  const sample: Cell[][] = [];
  for (const rows of pages()) if (sample.push(...rows) >= PAGE) break;
  const table = { title, about: aboutSession(session), columns, rows: sample };
  const layout = captionedLayout(table, format, classes.idealCount);
  yield layout.head;
  for (const rows of pages()) yield rows.map(layout.row).join('');
  yield layout.foot;
}

const printListing = <Row>(session: FieldSession, listing: Listing<Row>, format: Format): Promise<void> =>
  write(
    format === 'json' || format === 'jsonl'
      ? listingJson(session, listing)
      : listingTable(session, listing, format),
  );

/** For a result that needs no class group. */
function aboutField(text: string, part: string): About {
  const spec = parseField(text);
  return { subject: previewField(spec, buildField(spec)).name.plain, part };
}

function* sequenceText(
  { count, normAt, minima, subject }: LazySequence,
  part: string,
  format: Format,
): Generator<string> {
  function* pages<Item>(item: (k: number) => Item): Generator<[Item[], number]> {
    for (let from = 0; from < count; from += PAGE)
      yield [Array.from({ length: Math.min(PAGE, count - from) }, (_, i) => item(from + i)), from];
  }
  if (format === 'json' || format === 'jsonl') {
    yield '{"norms":[';
    for (const [norms, from] of pages(normAt)) yield `${from > 0 ? ',' : ''}"${norms.join('","')}"`;
    yield `],${JSON.stringify({ minima, subject }).slice(1)}\n`;
    return;
  }
  const row = (k: number): Cell[] => [k, normAt(k), ...(minima ? [minima[k]] : [])];
  const columns = [
    integerColumn('k', 'k'),
    integerColumn('norm', 'Norm'),
    ...(minima ? [textColumn('minimum', 'Minimum')] : []),
  ];
  // The first rows and the last set the widths of the text.
  const [[sample]] = pages(row);
  const rows = count > PAGE ? [...sample, row(count - 1)] : sample;
  const table = { title: 'Minimal and norm sequences', about: { subject, part }, columns, rows };
  const layout = captionedLayout(table, format, count);
  yield layout.head;
  for (const [page] of pages(row)) yield page.map(layout.row).join('');
  yield layout.foot;
}

function printSequence(
  text: string,
  { format, terms, minima }: { format: Format; terms?: number; minima: boolean },
): Promise<void> {
  const sequence = lazySequence(text, terms, minima, terminalProgress);
  return write(sequenceText(sequence, terms ? `Up to k = ${terms - 1}` : 'One period', format));
}

export function addCycleCommands(program: Command): void {
  addCommand(program, 'cycles <field>', 'every cycle of reduced ideals').action(
    (text: string, { format }: { format: Format }) =>
      printListing(openCycles(text, terminalProgress), CYCLES, format),
  );

  addCommand(program, 'classes <field>', 'the reduced ideals of every class, in any signature').action(
    (text: string, { format }: { format: Format }) => {
      const session = openSession({ text, method: 'cycles' }, terminalProgress);
      return printListing(session, classListing(unitRank(session.field) + 1), format);
    },
  );

  addCommand(program, 'sequence <field>', 'the minima of the ring of integers, and their norms')
    .option('--terms <count>', 'how many (default: one period)', countOption('--terms'))
    .option('--no-minima', 'the norms alone; the minima of a long period are too long to write')
    .action(printSequence);

  addCommand(program, 'jump <field> <distance>', 'the ideals at any distance on the principal cycle')
    .option('--terms <count>', 'how many', countOption('--terms'), 10)
    .action((text: string, distance: string, options: { format: Format; terms: number }) => {
      const ideals = cycleRequests
        .jump({ field: { text }, distance, count: options.terms })
        .map(({ canonical, length, norm, distance, minimumNorm }) => ({
          canonical,
          length,
          norm,
          distance,
          minimumNorm,
        }));
      const columns = [...IDEAL_COLUMNS, integerColumn('minimumNorm', 'Norm of the minimum')];
      const rows = ideals.map((ideal) => [...idealCells(ideal), ideal.minimumNorm]);
      const about = aboutField(text, `The principal cycle from distance ${distance}`);
      print(options.format, {
        about,
        json: () => ({ ideals, subject: about.subject }),
        table: () => ({ title: 'Ideals after a jump', columns, rows }),
      });
    });
}
