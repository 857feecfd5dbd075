// Runs a survey and holds its rows. It belongs to the document, so it goes on while another view is showing.
import { InputError } from '../../../src/arithmetic/errors';
import { LIMITS } from '../../../src/arithmetic/limits';
import { SurveyTable } from '../../../src/survey/browse/survey-table';
import {
  caughtUp,
  countAhead,
  extended,
  fractionDone,
  takenBack,
  withAllRows,
} from '../../../src/survey/extension';
import {
  fillColumns,
  fillRequested,
  finishRows,
  lacksColumns,
  lacksRequested,
} from '../../../src/survey/fill';
import { DEFAULT_WANTED, labelProof, type SurveyRow } from '../../../src/survey/row';
import { runSurvey } from '../../../src/survey/run';
import { rowsOfBlock, type SavedSurvey, withRows } from '../../../src/survey/saved';
import { inSlices } from '../../next-task';
import { type DocumentItem, notify } from '../../state';
import { counted } from '../../wording';
import { surveyLanes } from './lanes';

/** Drawing takes a core from the workers, so only the first rows are shown at once. */
const [FIRST_ROWS_MS, SHOW_EVERY_MS] = [300, 1000];
/** A long survey finds groups for this long, and then finishes those rows before it goes on. */
const GROUPS_FIRST_MS = 10_000;

export type Phase =
  | { name: 'reading' | 'filling'; fraction: number }
  | { name: 'surveying' }
  /** Finished or paused. */
  | { name: 'resting'; error?: string }
  /** The saved rows cannot be read, and are left as they are. */
  | { name: 'damaged'; cause: string };

export class SurveyJob {
  phase = $state.raw<Phase>({ name: 'resting' });
  table = $state.raw(new SurveyTable());
  /** How many rows the table has. Read it to follow the table. */
  count = $state(0);
  /** How many of them lack columns: those that come second, or that an earlier release did not have. */
  lacking = $state(0);
  /** It grows when rows are given values that were asked for. */
  edition = $state(0);
  /** Where the view was left: the first row in sight, and the page's offset. */
  readonly scroll = { row: 0, page: 0 };
  /** The keys of `more` that the view is using. */
  private wanted: string[] = [];
  /** Whether the survey is to go on once the task at hand is done. */
  private goesOn = false;
  /** The same for filling the columns that an earlier release lacked. */
  private fills = false;
  private inView: SurveyRow[] = [];
  private isFinishingView = false;
  private controller = new AbortController();
  private task: Promise<void>;

  constructor(private readonly document: DocumentItem<SavedSurvey>) {
    this.task = this.load();
    document.closed.addEventListener('abort', () => this.pause());
  }

  get saved(): SavedSurvey {
    return this.document.state;
  }

  get fraction(): number {
    return fractionDone(this.saved);
  }

  /** How many rows have an error in place of a field. */
  get failed(): number {
    return this.count && this.table.filled('error');
  }

  /** What the survey itself lacks, for `About.incomplete`. */
  get shortfalls(): string[] {
    const { source, unfinished } = this.saved;
    return [
      this.fraction < 1 && `${Math.floor(100 * this.fraction)}% of the survey is done`,
      this.lacking > 0 &&
        `some columns are empty in ${counted(this.lacking, 'row')}${unfinished ? ' so far' : ' from an earlier release'}`,
      source?.kind === 'files' && !!source.problems?.length && 'the files may not be the whole survey',
    ].filter((clause) => clause !== false);
  }

  rename(typed: string): void {
    const name = typed.trim() || undefined;
    if (name !== this.saved.name) this.document.state = { ...this.saved, name };
  }

  /** Gives a survey its source, with any results it has already, and starts it. */
  begin(survey: Partial<SavedSurvey>): void {
    this.document.state = {
      name: this.saved.name,
      method: 'auto',
      source: null,
      position: 0,
      results: [],
      ...survey,
    };
    this.goesOn = true;
    void this.proceed(() => this.load());
  }

  run(): Promise<void> {
    this.goesOn = true;
    return this.proceed();
  }

  pause(): void {
    this.goesOn = this.fills = false;
    this.controller.abort();
  }

  /** Throws an InputError, and changes nothing, if the range is not a wider one. */
  extend(from: string, to: string): void {
    if (extended(this.saved, from, to) === this.saved) return;
    this.goesOn = true;
    void this.proceed(() => {
      this.document.state = extended(this.saved, from, to);
    });
  }

  /** Returns to the range before the last extension. Undo extends it again, with the rows that it had. */
  takeBack(): void {
    this.restore(() => {
      const before = this.saved;
      const after = takenBack(before, this.rowsInOrder());
      const run = (): void =>
        this.restore(() =>
          this.saved.source === after.source ? { ...before, name: this.saved.name } : this.saved,
        );
      notify('The rows of the extension were dropped.', { action: { label: 'Undo', run } });
      return after;
    });
  }

  private restore(state: () => SavedSurvey): void {
    void this.proceed(() => {
      this.document.state = state();
      this.document.settings.delete('browse.chosen');
      return this.load();
    });
  }

  /** Has these keys computed for every row. */
  want(keys: string[]): void {
    const isNew = keys.join('\n') !== this.wanted.join('\n');
    this.wanted = keys;
    if (isNew && this.table.rows.some(({ more }) => more)) this.showChanges();
    if (isNew && (this.phase.name !== 'resting' || this.countLacking(keys) > 0)) void this.proceed();
  }

  /** These rows are on the screen, so they are finished before the others. */
  see(rows: SurveyRow[]): void {
    this.inView = rows;
    void this.finishView(this.controller.signal);
  }

  countLacking(keys: string[]): number {
    return keys.length > 0 ? this.table.rows.filter((row) => lacksRequested(row, keys)).length : 0;
  }

  fill(): void {
    this.fills = true;
    void this.proceed();
  }

  /** Ends the task at hand. Then it does `first`, computes what is wanted, and goes on with the survey. */
  private proceed(first?: (signal: AbortSignal) => void | Promise<void>): Promise<void> {
    this.controller.abort();
    const controller = (this.controller = new AbortController());
    const { signal } = controller;
    const isOn = (): boolean => this.phase.name !== 'damaged' && !this.document.closed.aborted;
    return (this.task = this.task.then(async () => {
      let error: string | undefined;
      try {
        if (isOn()) await first?.(signal);
        if (isOn() && !signal.aborted && this.fills) await this.fillLacking(signal);
        if (isOn() && !signal.aborted) await this.fillWanted(signal);
        while (isOn() && !signal.aborted && this.goesOn && (this.fraction < 1 || this.saved.unfinished)) {
          if (this.fraction < 1) await this.survey(signal);
          await this.finish(signal);
        }
      } catch (failure) {
        if (!signal.aborted) [error, this.goesOn, this.fills] = [(failure as Error).message, false, false];
      }
      controller.abort();
      if (isOn()) this.phase = { name: 'resting', error };
    }));
  }

  private async follow(fractions: AsyncIterable<number>): Promise<void> {
    this.phase = { name: 'filling', fraction: 0 };
    for await (const fraction of fractions) this.phase = { name: 'filling', fraction };
  }

  /** What is filled by the time it stops is kept. */
  private async fillLacking(signal: AbortSignal): Promise<void> {
    await this.finish(signal);
    if (this.lacking === 0) return void (this.fills = false);
    const rows = this.rowsInOrder();
    try {
      await this.follow(fillColumns(rows, surveyLanes(signal)));
      this.fills &&= signal.aborted;
    } finally {
      if (!this.document.closed.aborted) this.document.state = withAllRows(this.saved, rows);
      await this.load();
    }
  }

  private showChanges(changes: (() => void)[] = []): void {
    for (const change of changes) change();
    if (changes.length > 0) this.lacking = this.table.rows.filter(lacksColumns).length;
    this.table.forgetColumns(this.wanted);
    this.edition++;
  }

  /** The second pass, for the periods and the counts. What is finished by the time it stops is kept. */
  private async finish(signal: AbortSignal): Promise<void> {
    if (!this.saved.unfinished) return;
    const rows = this.rowsInOrder();
    const lacking = rows.filter(lacksColumns);
    let [pending, done] = [[] as (() => void)[], 0];
    const report = (): void => {
      this.phase =
        this.fraction < 1 && this.goesOn
          ? { name: 'surveying' }
          : { name: 'filling', fraction: done / (lacking.length || 1) };
    };
    // Showing a change takes the page through every row.
    const timer = setInterval(() => this.showChanges(pending.splice(0)), SHOW_EVERY_MS + rows.length / 20);
    try {
      report();
      for await (const changes of finishRows(lacking, this.saved.method, surveyLanes(signal))) {
        [pending, done] = [pending.concat(changes), done + changes.length];
        report();
      }
    } finally {
      clearInterval(timer);
      this.showChanges(pending);
      this.table.findTwinsAgain();
      const saved = withAllRows(this.saved, rows);
      if (this.lacking === 0) delete saved.unfinished;
      if (!this.document.closed.aborted) this.document.state = saved;
    }
  }

  /** While the job is at work. A failure is left to `finish`, which meets the same rows. */
  private async finishView(signal: AbortSignal): Promise<void> {
    const rows = this.inView.filter(lacksColumns);
    if (this.isFinishingView || rows.length === 0 || !this.saved.unfinished || this.phase.name === 'resting')
      return;
    this.isFinishingView = true;
    try {
      const changes: (() => void)[] = [];
      for await (const batch of finishRows(rows, this.saved.method, surveyLanes(signal)))
        changes.push(...batch);
      this.showChanges(changes);
    } catch {
      return;
    } finally {
      this.isFinishingView = false;
    }
    await this.finishView(signal);
  }

  private async fillWanted(signal: AbortSignal): Promise<void> {
    if (this.countLacking(this.wanted) === 0) return;
    const rows = this.rowsInOrder();
    // The table's rows change in one step, so that no count or export sees some of them filled and others not yet.
    const copies = rows.map((row) => ({ ...row, more: row.more && { ...row.more } }));
    try {
      await this.follow(
        fillRequested(copies, { wanted: this.wanted, method: this.saved.method }, surveyLanes(signal)),
      );
    } finally {
      for (const [i, { more }] of copies.entries()) if (more) rows[i].more = more;
      if (!this.document.closed.aborted) this.document.state = withAllRows(this.saved, rows);
      this.showChanges();
    }
  }

  /** As far as the next stretch that is done, or until it is time to finish the rows. */
  private async survey(signal: AbortSignal): Promise<void> {
    const { source, method, position: start, ahead = [] } = this.saved;
    if (!source || source.kind === 'files') return;
    this.phase = { name: 'surveying' };
    let [pending, reached] = [[] as SurveyRow[], start];
    const flush = (): void => {
      if (reached > this.saved.position) this.keep(pending, reached);
      else if (reached === ahead[0]?.from) this.document.state = caughtUp(this.saved);
      pending = [];
    };
    const [first, timer] = [setTimeout(flush, FIRST_ROWS_MS), setInterval(flush, SHOW_EVERY_MS)];
    // Rows of an earlier release could not be told from those that wait for their second pass.
    const groupsFirst = this.lacking === 0 || this.saved.unfinished;
    const survey = { source, method, groupsFirst, wanted: [...DEFAULT_WANTED, ...this.wanted] };
    const deadline = performance.now() + GROUPS_FIRST_MS;
    try {
      for await (const { rows, position } of runSurvey(survey, {
        start,
        end: ahead[0]?.from,
        ...surveyLanes(signal),
      })) {
        if (this.count + pending.length + rows.length > LIMITS.windowRows)
          throw new Error('The window holds 500,000 rows at most. The command “minima survey” has no limit.');
        [pending, reached] = [pending.concat(rows), position];
        if (performance.now() > deadline && this.saved.unfinished) break;
      }
    } finally {
      clearTimeout(first);
      clearInterval(timer);
      flush();
    }
  }

  /** Rows and position change together, so that a survey resumes rightly from any autosave. */
  private keep(rows: SurveyRow[], position: number): void {
    const { settings } = this.document;
    const later = countAhead(this.saved, this.table.rows);
    const chosen = settings.get('browse.chosen');
    if (typeof chosen === 'number' && chosen >= this.count - later)
      settings.set('browse.chosen', chosen + rows.length);
    const results = withRows(this.saved.results, rows);
    const unfinished = rows.some(lacksColumns) && { unfinished: true as const };
    this.add(rows, later);
    this.document.state = caughtUp({ ...this.saved, ...unfinished, position, results });
  }

  private rowsInOrder(): SurveyRow[] {
    return this.table.sequence.map((i) => this.table.rows[i]);
  }

  private add(rows: SurveyRow[], before = 0): void {
    for (const row of rows) labelProof(row, this.wanted);
    this.table.append(rows, before);
    this.count = this.table.rows.length;
    this.lacking += rows.filter(lacksColumns).length;
  }

  /** In slices, since 100,000 rows would hold the page for over a second. */
  private load(): Promise<void> {
    const { results, ahead = [] } = this.saved;
    [this.table, this.count, this.lacking] = [new SurveyTable(), 0, 0];
    return inSlices(this.loading([...results, ...ahead.flatMap((part) => part.results)]));
  }

  private *loading(blocks: string[]): Generator<void> {
    for (const [i, block] of blocks.entries()) {
      this.phase = { name: 'reading', fraction: i / blocks.length };
      if (this.document.closed.aborted) return;
      try {
        this.add(rowsOfBlock(block));
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        this.phase = { name: 'damaged', cause: `In block ${i + 1} of ${blocks.length}: ${error.message}` };
        return;
      }
      yield;
    }
    this.phase = { name: 'resting' };
  }
}

const jobs = new WeakMap<DocumentItem<SavedSurvey>, SurveyJob>();

export function jobOf(document: DocumentItem<SavedSurvey>): SurveyJob {
  if (!jobs.has(document)) jobs.set(document, new SurveyJob(document));
  return jobs.get(document)!;
}
