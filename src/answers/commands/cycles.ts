// `cycles`, `classes`, `sequence` and `jump`. The first three stream, since a field may have millions of ideals.
import { InputError, LimitError } from '../../arithmetic/errors';
import { logAbs } from '../../arithmetic/integers';
import { inFull, LIMITS } from '../../arithmetic/limits';
import type { Ideal } from '../../field/ideal';
import { placeWeights, unitRank } from '../../field/number-field';
import { Field } from '../../objects/field';
import { elementGp, subscript } from '../../output/notation';
import {
  type Cell,
  classColumn,
  type Column,
  type ColumnOf,
  integerColumn,
  realColumn,
  tableOf,
  textColumn,
} from '../../output/table';
import { latticeIndex } from '../../reduction/geometry';
import { jumpTo, minima } from '../cycles/requests';
import { idealFigures } from '../elements';
import {
  aboutSession,
  classesOf,
  cyclesOf,
  type FieldSession,
  openCycles,
  openSession,
  type Page,
  pageOf,
} from '../session';
import { command } from './command';
import { countOption, FIELD, realArgument, switchOption } from './parameters';
import type { Presentation } from './presentation';

const PAGE = 2000;

export interface ReducedIdeal {
  canonical: string[];
  length: string;
  norm: string;
  distance: number;
}

export interface PlacedIdeal extends Omit<ReducedIdeal, 'distance'> {
  /** ln |σᵢ(μ/L)| at each place, for the minimum μ of the class's first ideal, of length L, that gives this one. */
  position: number[];
}

const IDEAL_COLUMNS: ColumnOf<{ canonical: string[] }>[] = [
  [textColumn('canonical', 'Canonical form'), ({ canonical }) => `[${canonical.join(', ')}]`],
  integerColumn('length', 'Length'),
  integerColumn('norm', 'Norm'),
];
const DISTANCE = realColumn('distance', 'Distance');

/** How a command lists the ideals of each class. */
interface Listing<Row> {
  key: 'cycles' | 'classes';
  title: string;
  session: FieldSession;
  /** Those that say where an ideal is, and then its own. */
  places: Column[];
  columns: ColumnOf<Row>[];
  page(cycle: number, from: number, count: number): Row[];
}

const cycleListing = (session: FieldSession): Listing<ReducedIdeal> => ({
  key: 'cycles',
  title: 'Cycles',
  session,
  places: [integerColumn('cycle', 'Cycle'), classColumn, integerColumn('position', 'Position')],
  columns: [...IDEAL_COLUMNS, DISTANCE],
  page: (cycle, from, count) =>
    cyclesOf(session)
      .entries(cycle, from, count)
      .map(({ ideal, distance }) => ({ ...idealFigures(session.field, ideal), distance })),
});

/** Up to `count` ideals of a class, in any signature. */
function placedIdeals(session: FieldSession, cycle: number, page: Page): PlacedIdeal[] {
  const { field, group } = session;
  const classes = classesOf(session, cycle);
  const placed = (ideal: Ideal, position: number[]): PlacedIdeal => ({
    ...idealFigures(field, ideal),
    position,
  });
  const tiling = group.tori?.tiling(cycle);
  if (tiling) return pageOf(tiling.size, page, (k) => placed(tiling.ideal(k), tiling.position(k)));
  // The distance belongs to the first place, and the norm gives the second.
  const start = logAbs(latticeIndex(classes.ideal({ cycle, position: 0 })));
  const weight = field.signature[0] > 0 ? 1 : 2;
  return cyclesOf(session)
    .entries(cycle, page.from, page.count)
    .map(({ ideal, distance }) => {
      const rest = (logAbs(latticeIndex(ideal)) - start - distance) / (field.degree - weight);
      return placed(ideal, unitRank(field) === 0 ? [0] : [distance / weight, rest]);
    });
}

const logColumn = (place: number): ColumnOf<PlacedIdeal> => [
  realColumn(`position${place + 1}`, `ln |σ${subscript(place + 1)}|`),
  ({ position }) => position[place],
];

const classListing = (session: FieldSession): Listing<PlacedIdeal> => ({
  key: 'classes',
  title: 'Reduced ideals',
  session,
  places: [integerColumn('number', 'Number'), classColumn, integerColumn('ideal', 'Ideal')],
  columns: [...IDEAL_COLUMNS, ...placeWeights(session.field).map((_, place) => logColumn(place))],
  page: (cycle, from, count) => placedIdeals(session, cycle, { from, count }),
});

/** Nothing is computed until the first class is asked for, and one class is in memory at a time. */
function* eachClass<Row>(open: () => Listing<Row>): Generator<{ class: string[]; ideals: Row[] }, void> {
  const { session, page } = open();
  const all = classesOf(session);
  for (let cycle = 0; cycle < all.count; cycle++)
    yield { class: all.classOfCycle(cycle).map(String), ideals: page(cycle, 0, Infinity) };
}

function presentListing<Row>(open: () => Listing<Row>): Presentation {
  const { key, title, session, places, columns, page } = open();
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
        yield tableOf(title, page(cycle, from, PAGE), columns).rows.map((cells, i) => [
          cycle,
          exponents,
          from + i,
          ...cells,
        ]);
    }
  }
  return {
    about,
    json,
    table() {
      const rows: Cell[][] = [];
      for (const sample of pages()) if (rows.push(...sample) >= PAGE) break;
      const headings = [...places, ...tableOf(title, [], columns).columns];
      return { title, columns: headings, rows, count: all.idealCount, pages: pages() };
    },
  };
}

export interface SequenceResult {
  norms: string[];
  minima: string[] | null;
  /** The field. */
  subject: string;
}

/** The same with the norms given one at a time, since there may be millions. */
export type LazySequence = Omit<SequenceResult, 'norms'> & { count: number; normAt(k: number): string };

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
  run({ field, terms, minima: withMinima = true }, progress): LazySequence {
    const session = openCycles(field.text, progress);
    if (unitRank(session.field) === 0)
      throw new InputError(
        'An imaginary quadratic order has no sequence of minima: its only minima are units.',
      );
    const cycles = cyclesOf(session);
    const count = terms ?? cycles.size(0);
    if (count > LIMITS.sequenceTerms)
      throw new LimitError(
        `A sequence can have ${inFull(LIMITS.sequenceTerms)} terms at most; ask for fewer.`,
      );
    const written = withMinima
      ? minima(session, { cycle: 0, from: 0, count }).map(({ element }) => elementGp(element))
      : null;
    const end = cycles.entries(0, count, 1)[0]?.distance ?? Infinity;
    const { norms } = cycles.marks(0, 0, end, Infinity);
    return {
      count,
      normAt: (k) => String(norms[k % norms.length]),
      minima: written,
      subject: session.K.name,
    };
  },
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
    const K = Field.of(field.text);
    const ideals = jumpTo(K.order.core, distance, count).map(({ ideal, distance }) => ({
      ...idealFigures(K.order.core, ideal),
      distance,
      minimumNorm: String(latticeIndex(ideal)),
    }));
    return { record: { ideals, subject: K.name } };
  },
  present: ({ record: { ideals, subject } }, { distance }) => ({
    about: { subject, part: `The principal cycle from distance ${distance}` },
    table: () =>
      tableOf('Ideals after a jump', ideals, [
        ...IDEAL_COLUMNS,
        DISTANCE,
        integerColumn('minimumNorm', 'Norm of the minimum'),
      ]),
  }),
});
