// `cycles`, `sequence` and `jump`. The first two stream, since a field may have millions of ideals.
import type { Command } from 'commander';
import { once } from 'node:events';
import { cycleRequests } from '../../answers/cycles/requests';
import { type ReducedIdeal, reducedIdeal, sequenceResult } from '../../answers/cycles/result';
import { previewField } from '../../answers/field/preview';
import { aboutSession, cyclesOf, type FieldSession, openSession } from '../../answers/session';
import { buildField } from '../../field/build-field';
import { parseField } from '../../input/field';
import { type About, captionOf } from '../../output/about';
import {
  type Cell,
  type Column,
  type Table,
  integerColumn,
  realColumn,
  textColumn,
} from '../../output/table';
import { tableLayout } from '../../output/tables/write-table';
import type { CycleSet } from '../../reduction/cycles/cycle-set';
import { addCommand, clearProgress, countOption, type Format, print, terminalProgress } from '../output';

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
  for (const piece of pieces) if (!process.stdout.write(piece)) await once(process.stdout, 'drain');
}

function* idealPages(cycles: CycleSet, cycle: number): Generator<[from: number, ideals: ReducedIdeal[]]> {
  for (let from = 0; from < cycles.size(cycle); from += PAGE) {
    yield [from, cycles.entries(cycle, from, PAGE).map(reducedIdeal)];
  }
}

function* cyclesJson(session: FieldSession): Generator<string> {
  const cycles = cyclesOf(session);
  yield '{"cycles":[';
  for (let cycle = 0; cycle < cycles.count; cycle++) {
    yield `${cycle > 0 ? ',' : ''}{"class":${JSON.stringify(cycles.classOfCycle(cycle).map(String))},"ideals":[`;
    for (const [from, ideals] of idealPages(cycles, cycle))
      yield (from > 0 ? ',' : '') + JSON.stringify(ideals).slice(1, -1);
    yield ']}';
  }
  yield `],"subject":${JSON.stringify(aboutSession(session).subject)}}\n`;
}

function* cyclesTable(session: FieldSession, format: Exclude<Format, 'json' | 'jsonl'>): Generator<string> {
  const cycles = cyclesOf(session);
  function* pages(): Generator<Cell[][]> {
    for (let cycle = 0; cycle < cycles.count; cycle++) {
      const exponents = `[${cycles.classOfCycle(cycle).join(', ')}]`;
      for (const [from, ideals] of idealPages(cycles, cycle)) {
        yield ideals.map((ideal, i) => [cycle, exponents, from + i, ...idealCells(ideal)]);
      }
    }
  }
  const columns: Column[] = [
    integerColumn('cycle', 'Cycle'),
    textColumn('class', 'Class'),
    integerColumn('position', 'Position'),
    ...IDEAL_COLUMNS,
  ];
  // The first rows set the widths of the text.
  const sample: Cell[][] = [];
  for (const page of pages()) if (sample.push(...page) >= PAGE) break;
  const table = { title: 'Cycles', about: aboutSession(session), columns, rows: sample };
  const layout = tableLayout(table, format, cycles.idealCount);
  yield layout.head;
  for (const page of pages()) yield page.map(layout.row).join('');
  yield format === 'text' ? `${captionOf(table)}\n` : layout.foot;
}

/** For a result that needs no class group. */
function aboutField(text: string, part: string): About {
  const spec = parseField(text);
  return { subject: previewField(spec, buildField(spec)).name.plain, part };
}

function printSequence(text: string, options: { format: Format; terms?: number; minima: boolean }): void {
  const { norms, minima } = sequenceResult(text, options.terms, options.minima, terminalProgress);
  const table = (): Table => ({
    title: 'Minimal and norm sequences',
    columns: [
      integerColumn('k', 'k'),
      integerColumn('norm', 'Norm'),
      ...(minima ? [textColumn('minimum', 'Minimum')] : []),
    ],
    rows: norms.map((norm, k) => [k, norm, ...(minima ? [minima[k]] : [])]),
  });
  const about = aboutField(text, options.terms ? `Up to k = ${norms.length - 1}` : 'One period');
  print(options.format, { about, json: () => ({ norms, minima }), table });
}

export function addCycleCommands(program: Command): void {
  addCommand(program, 'cycles <field>', 'every cycle of reduced ideals').action(
    async (text: string, { format }: { format: Format }) => {
      const session = openSession({ text, method: 'cycles' }, terminalProgress);
      await write(
        format === 'json' || format === 'jsonl' ? cyclesJson(session) : cyclesTable(session, format),
      );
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
