// Runs a survey and holds its rows. It belongs to the document, so it goes on while another view is showing.
import { InputError } from '../../../src/arithmetic/errors';
import { EngineError } from '../../../src/engine/client';
import { SurveyTable } from '../../../src/survey/browse/survey-table';
import { fillColumns, lacksColumns } from '../../../src/survey/fill';
import type { SurveyRow } from '../../../src/survey/row';
import { type RunOptions, runSurvey } from '../../../src/survey/run';
import {
  caughtUp,
  extended,
  MAX_ROWS,
  rowsOfBlock,
  type SavedSurvey,
  withRows,
} from '../../../src/survey/saved';
import { positionCount } from '../../../src/survey/source';
import { host } from '../../hosts';
import { inSlices, nextTask } from '../../next-task';
import { type DocumentItem, notify } from '../../state';

const SHOW_EVERY_MS = 300;

const surveyLanes = (signal: AbortSignal): RunOptions => ({
  workers: navigator.hardwareConcurrency,
  compute: (chunk, worker) => host.engine.request('surveyChunk', chunk, { lane: `survey:${worker}`, signal }),
  isCrash(error) {
    if (error instanceof EngineError) notify(`${error.message} The survey goes on.`);
    return error instanceof EngineError;
  },
});

export class SurveyJob {
  table = $state.raw(new SurveyTable());
  /** How many rows the table has. Read it to follow the table. */
  count = $state(0);
  /** How many of those rows have an error in place of a field. */
  failed = $state(0);
  /** How many of them lack columns, and how far the filling of those has got. */
  lacking = $state(0);
  filling = $state<{ fraction: number; stop(): void } | null>(null);
  /** How much of the saved results is in the table. */
  loaded = $state(0);
  error = $state<string | null>(null);
  /** Why the saved rows cannot be read. The survey is then left as it is. */
  damage = $state<string | null>(null);
  private controller = $state.raw<AbortController | null>(null);

  constructor(private readonly document: DocumentItem<SavedSurvey>) {
    void this.load();
    document.closed.addEventListener('abort', () => this.pause());
  }

  get saved(): SavedSurvey {
    return this.document.state;
  }

  rename(typed: string): void {
    const name = typed.trim() || undefined;
    if (name !== this.saved.name) this.document.state = { ...this.saved, name };
  }

  /** Throws an InputError if the range is not a wider one. */
  async extend(from: string, to: string): Promise<void> {
    if (extended(this.saved, from, to) === this.saved) return;
    this.pause();
    while (this.running || this.filling) await nextTask();
    this.document.state = extended(this.saved, from, to);
    if (this.saved.results.length === 0) {
      [this.table, this.count, this.failed, this.lacking] = [new SurveyTable(), 0, 0, 0];
      this.document.settings.delete('browse.chosen');
    }
    void this.run();
  }

  get running(): boolean {
    return this.controller !== null;
  }

  get fraction(): number {
    const { source, position } = this.document.state;
    return !source || source.kind === 'files' ? 1 : position / positionCount(source);
  }

  /** Gives an empty survey its source, with any results it has already, and starts it. */
  begin(survey: SavedSurvey): void {
    this.document.state = survey;
    void this.load().then(() => this.run());
  }

  /** In slices, since 100,000 rows would hold the page for over a second. */
  private load(results = this.saved.results): Promise<void> {
    return inSlices(this.loading(results));
  }

  private *loading(results: string[]): Generator<void> {
    for (const [i, block] of results.entries()) {
      this.loaded = i / results.length;
      if (this.document.closed.aborted) return;
      try {
        const rows = rowsOfBlock(block);
        yield* this.table.appending(rows);
        this.countIn(rows);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        this.damage = `In block ${i + 1} of ${results.length}: ${error.message}`;
        return;
      }
      yield;
    }
    this.loaded = 1;
  }

  pause(): void {
    this.controller?.abort();
    this.filling?.stop();
  }

  async run(): Promise<void> {
    const { source: whole, method, position: start, ahead: [next] = [] } = this.document.state;
    if (!whole || whole.kind === 'files' || this.running || this.filling || this.damage) return;
    const source =
      next && whole.kind === 'range'
        ? { ...whole, to: String(BigInt(whole.from) + BigInt(next.from - 1)) }
        : whole;
    const { signal } = (this.controller = new AbortController());
    this.error = null;
    let [pending, reached] = [[] as SurveyRow[], start];
    const flush = (): void => {
      if (reached > this.document.state.position) this.keep(pending, reached);
      pending = [];
    };
    const timer = setInterval(flush, SHOW_EVERY_MS);
    const batches = runSurvey({ source, method }, { start, ...surveyLanes(signal) });
    try {
      for await (const { rows, position } of batches) {
        if (this.count + pending.length + rows.length > MAX_ROWS) {
          throw new Error('The window holds 500,000 rows at most. The command “minima survey” has no limit.');
        }
        [pending, reached] = [pending.concat(rows), position];
      }
    } catch (error) {
      if (!signal.aborted) this.error = (error as Error).message;
    }
    clearInterval(timer);
    flush();
    const joined = caughtUp(this.saved);
    if (joined) {
      this.document.state = joined;
      await this.load(next.results);
    }
    const goesOn = joined && !signal.aborted;
    this.pause();
    this.controller = null;
    if (goesOn) await this.run();
  }

  /** What is filled by the time it stops is kept. */
  async fill(): Promise<void> {
    if (this.running || this.filling) return;
    const controller = new AbortController();
    const rows = [...this.table.rows];
    this.filling = { fraction: 0, stop: () => controller.abort() };
    this.error = null;
    try {
      for await (const fraction of fillColumns(rows, surveyLanes(controller.signal)))
        this.filling.fraction = fraction;
    } catch (error) {
      if (!controller.signal.aborted) this.error = (error as Error).message;
    }
    controller.abort();
    if (!this.document.closed.aborted) {
      this.document.state = { ...this.document.state, results: withRows([], rows) };
      [this.table, this.lacking] = [new SurveyTable(), 0];
      await this.load();
    }
    this.filling = null;
  }

  /** Rows and position change together, so that a survey resumes rightly from any autosave. */
  private keep(rows: SurveyRow[], position: number): void {
    const results = withRows(this.document.state.results, rows);
    this.document.state = { ...this.document.state, position, results };
    this.table.append(rows);
    this.countIn(rows);
  }

  private countIn(rows: SurveyRow[]): void {
    this.count = this.table.rows.length;
    this.lacking += rows.filter(lacksColumns).length;
    this.failed = this.table.column('error').filled;
  }
}

const jobs = new WeakMap<DocumentItem<SavedSurvey>, SurveyJob>();

export function jobOf(document: DocumentItem<SavedSurvey>): SurveyJob {
  if (!jobs.has(document)) jobs.set(document, new SurveyJob(document));
  return jobs.get(document)!;
}
