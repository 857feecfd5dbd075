// `cycles`, `classes`, `sequence` and `jump`. The first three stream, since a field may have millions of ideals.
import { unitRank } from '../../field/number-field';
import { Field } from '../../objects/field';
import { subscript } from '../../output/notation';
import {
  type Cell,
  classColumn,
  type Column,
  integerColumn,
  realColumn,
  textColumn,
} from '../../output/table';
import { jumpTo } from '../cycles/requests';
import {
  type LazySequence,
  lazySequence,
  type PlacedIdeal,
  placedIdeals,
  type ReducedIdeal,
  type SequenceResult,
} from '../cycles/result';
import { idealFigures } from '../elements';
import {
  aboutSession,
  classesOf,
  cyclesOf,
  type FieldSession,
  openCycles,
  openSession,
  pageOf,
} from '../session';
import { command } from './command';
import { countOption, FIELD, realArgument, switchOption } from './parameters';
import type { Presentation } from './presentation';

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

/** How a command lists the ideals of each class. */
interface Listing<Row> {
  key: 'cycles' | 'classes';
  title: string;
  session: FieldSession;
  columns: Column[];
  page(cycle: number, from: number, count: number): Row[];
  cells(row: Row): Cell[];
}

const cycleListing = (session: FieldSession): Listing<ReducedIdeal> => ({
  key: 'cycles',
  title: 'Cycles',
  session,
  columns: [
    integerColumn('cycle', 'Cycle'),
    classColumn,
    integerColumn('position', 'Position'),
    ...IDEAL_COLUMNS,
  ],
  page: (cycle, from, count) =>
    cyclesOf(session)
      .entries(cycle, from, count)
      .map(({ ideal, distance }) => ({ ...idealFigures(session.field, ideal), distance })),
  cells: idealCells,
});

const classListing = (session: FieldSession): Listing<PlacedIdeal> => ({
  key: 'classes',
  title: 'Reduced ideals',
  session,
  columns: [
    integerColumn('number', 'Number'),
    classColumn,
    integerColumn('ideal', 'Ideal'),
    ...IDEAL_COLUMNS.slice(0, 3),
    ...Array.from({ length: unitRank(session.field) + 1 }, (_, i) =>
      realColumn(`position${i + 1}`, `ln |σ${subscript(i + 1)}|`),
    ),
  ],
  page: (cycle, from, count) => placedIdeals(session, cycle, { from, count }),
  cells: ({ canonical, length, norm, position }) => [`[${canonical.join(', ')}]`, length, norm, ...position],
});

/** Nothing is computed until the first class is asked for, and one class is in memory at a time. */
function* eachClass<Row>(open: () => Listing<Row>): Generator<{ class: string[]; ideals: Row[] }, void> {
  const { session, page } = open();
  const all = classesOf(session);
  for (let cycle = 0; cycle < all.count; cycle++)
    yield { class: all.classOfCycle(cycle).map(String), ideals: page(cycle, 0, Infinity) };
}

function presentListing<Row>(open: () => Listing<Row>): Presentation {
  const { key, title, session, columns, page, cells } = open();
  const [all, about] = [classesOf(session), aboutSession(session)];
  function* json(): Generator<string> {
    yield `{"${key}":[`;
    for (let cycle = 0; cycle < all.count; cycle++) {
      yield `${cycle > 0 ? ',' : ''}{"class":${JSON.stringify(all.classOfCycle(cycle).map(String))},"ideals":[`;
      for (let from = 0; from < all.size(cycle); from += PAGE)
        yield (from > 0 ? ',' : '') + JSON.stringify(page(cycle, from, PAGE)).slice(1, -1);
      yield ']}';
    }
    yield `],"subject":${JSON.stringify(about.subject)}}\n`;
  }
  function* pages(): Generator<Cell[][]> {
    for (let cycle = 0; cycle < all.count; cycle++) {
      const exponents = `[${all.classOfCycle(cycle).join(', ')}]`;
      for (let from = 0; from < all.size(cycle); from += PAGE)
        yield page(cycle, from, PAGE).map((row, i) => [cycle, exponents, from + i, ...cells(row)]);
    }
  }
  return {
    about,
    json,
    table() {
      const rows: Cell[][] = [];
      for (const sample of pages()) if (rows.push(...sample) >= PAGE) break;
      return { title, columns, rows, count: all.idealCount, pages: pages() };
    },
  };
}

function presentSequence({ count, normAt, minima, subject }: LazySequence, terms?: number): Presentation {
  function* pages<Item>(item: (k: number) => Item): Generator<Item[]> {
    for (let from = 0; from < count; from += PAGE) yield pageOf(count, { from, count: PAGE }, item);
  }
  const row = (k: number): Cell[] => [k, normAt(k), ...(minima ? [minima[k]] : [])];
  return {
    about: { subject, part: terms ? `Up to k = ${terms - 1}` : 'One period' },
    *json() {
      yield '{"norms":[';
      for (const norms of pages((k) => `${k > 0 ? ',' : ''}"${normAt(k)}"`)) yield norms.join('');
      yield `],${JSON.stringify({ minima, subject }).slice(1)}\n`;
    },
    table() {
      const columns = [
        integerColumn('k', 'k'),
        integerColumn('norm', 'Norm'),
        ...(minima ? [textColumn('minimum', 'Minimum')] : []),
      ];
      const [first] = pages(row);
      const rows = [...first, row(count - 1)];
      return { title: 'Minimal and norm sequences', columns, rows, count, pages: pages(row) };
    },
  };
}

/** The principal cycle first. One cycle is in memory at a time. */
export const cycles = command({
  name: 'cycles',
  request: false,
  summary: 'every cycle of reduced ideals',
  arguments: [FIELD],
  run:
    ({ field }, progress) =>
    () =>
      cycleListing(openCycles(field.text, progress)),
  returns: (open) => eachClass(open),
  present: (open) => presentListing(open),
});

/** The reduced ideals of each class, in any signature, the principal one first. */
export const classes = command({
  name: 'classes',
  request: false,
  summary: 'the reduced ideals of every class, in any signature',
  arguments: [FIELD],
  run:
    ({ field }, progress) =>
    () =>
      classListing(openSession({ ...field, method: 'cycles' }, progress)),
  returns: (open) => eachClass(open),
  present: (open) => presentListing(open),
});

export const sequence = command({
  name: 'sequence',
  request: false,
  summary: 'the minima of the ring of integers, and their norms',
  arguments: [FIELD],
  options: {
    terms: countOption('<count>', 'how many (default: one period)'),
    minima: switchOption('the norms alone; the minima of a long period are too long to write', 'no-minima'),
  },
  run: ({ field, terms, minima = true }, progress) =>
    lazySequence(openCycles(field.text, progress), terms, minima),
  returns: ({ count, normAt, ...rest }): SequenceResult => ({
    norms: Array.from({ length: count }, (_, k) => normAt(k)),
    ...rest,
  }),
  present: (found, { terms }) => presentSequence(found, terms),
});

export const jump = command({
  name: 'jump',
  request: false,
  summary: 'the ideals at any distance on the principal cycle',
  arguments: [FIELD, realArgument('distance')],
  options: { terms: countOption('<count>', 'how many (default: 10)') },
  run({ field, distance, terms: count = 10 }) {
    const ideals = jumpTo(field, distance, count).map(
      ({ canonical, length, norm, distance, minimumNorm }) => ({
        canonical,
        length,
        norm,
        distance,
        minimumNorm,
      }),
    );
    return { record: { ideals, subject: Field.of(field.text).name } };
  },
  present: ({ record: { ideals, subject } }, { distance }) => ({
    about: { subject, part: `The principal cycle from distance ${distance}` },
    table: () => ({
      title: 'Ideals after a jump',
      columns: [...IDEAL_COLUMNS, integerColumn('minimumNorm', 'Norm of the minimum')],
      rows: ideals.map((ideal) => [...idealCells(ideal), ideal.minimumNorm]),
    }),
  }),
});
