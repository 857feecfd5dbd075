// The values of formulas on a survey's table. They are kept, and are computed a slice at a time so that typing goes on.
import { lastFew } from '../../arithmetic/memo';
import { counted } from '../../output/notation';
import { type Population, populationOf } from '../ask/populations';
import type { Origin } from '../ask/question';
import { lacksRequested } from '../fill';
import { definitionOf, type Formula, type NamedFormula, withColumn } from '../language/formula';
import { type Scope, surveyScope } from '../language/names';
import { ExpressionError } from '../language/syntax';
import { columnType, type Value, valueAsCell, valueDouble } from '../language/values';
import { requestedAmong } from '../row';
import type { BrowseColumn } from './columns';
import { prettyGroup } from './field-text';
import type { SortKeys } from './order';
import type { SurveyTable, TableColumn } from './survey-table';

interface Evaluated {
  values: Value[];
  doubles: number[];
  /** From the row where it failed, the values are empty. */
  error?: ExpressionError;
  /** How many of the values are of rows that lacked what is computed on request. */
  lacking: number;
}

const KEPT_FORMULAS = 64;

export function formulaColumn({ name, text, type, at, pretty }: NamedFormula): BrowseColumn {
  const column = {
    key: name,
    label: name,
    type: columnType(type),
    pretty,
    ...(text !== name && { definition: text }),
  };
  const cell: BrowseColumn['cell'] = (row) => valueAsCell(at(row), type);
  if (type === 'group') return { ...column, cell, pretty: prettyGroup, notation: 'group' };
  return { ...column, cell, hint: type === 'truth' ? ['true', 'false'] : 'text' };
}

export class Sheet {
  readonly scope: Scope;
  readonly computed: NamedFormula[] = [];
  /** Why a definition gives no column. */
  readonly faults = new Map<string, string>();
  private readonly evaluated: ReturnType<typeof lastFew<Evaluated>>;
  private readonly stored = new Map<string, SortKeys>();

  constructor(
    readonly table: SurveyTable,
    private readonly origin: Origin = {},
    /** Each is NAME=EXPRESSION. */
    definitions: string[] = [],
  ) {
    let scope = surveyScope(origin.parameter, origin.secondParameter);
    // An edited definition may use a later one, so those that fail are tried again while any other succeeds.
    for (
      let [waiting, tried] = [definitions, -1];
      tried < this.computed.length;
      waiting = [...this.faults.keys()]
    ) {
      tried = this.computed.length;
      this.faults.clear();
      for (const definition of waiting) {
        try {
          this.computed.push(definitionOf(definition, scope));
          scope = withColumn(scope, this.computed.at(-1)!);
        } catch (error) {
          if (!(error instanceof ExpressionError)) throw error;
          this.faults.set(definition, error.message);
        }
      }
    }
    this.scope = scope;
    this.evaluated = lastFew(KEPT_FORMULAS + this.computed.length);
  }

  private entry({ text, cacheKey = text }: Formula): Evaluated {
    return this.evaluated(cacheKey, () => ({ values: [], doubles: [], lacking: 0 }));
  }

  /** Works for about this long, and says whether the formulas then have a value in every row. */
  advance(formulas: Formula[], milliseconds: number): boolean {
    const deadline = performance.now() + milliseconds;
    const { rows } = this.table;
    for (const formula of formulas) {
      const entry = this.entry(formula);
      const { values, doubles } = entry;
      const requested = requestedAmong(formula.needs);
      // The clock is read at every row at first, in case rows are slow, and then ever more rarely.
      for (let i = values.length, done = 0, check = 1; i < rows.length; i++) {
        let value: Value = null;
        try {
          if (!entry.error) value = formula.at(rows[i]);
        } catch (error) {
          if (!(error instanceof ExpressionError)) throw error;
          entry.error = error;
        }
        if (requested.length > 0 && lacksRequested(rows[i], requested)) entry.lacking++;
        values.push(value);
        doubles.push(valueDouble(value));
        if (++done < check) continue;
        if (performance.now() > deadline) return false;
        check += Math.min(128, Math.ceil(done / 8));
      }
    }
    return true;
  }

  of(formula: Formula): Evaluated {
    this.advance([formula], Infinity);
    return this.entry(formula);
  }

  /** Where the values that this sheet has of these formulas fall short, for `About.incomplete`. */
  shortfalls(formulas: Formula[]): string[] {
    return formulas.flatMap((formula) => {
      const { lacking, error } = this.of(formula);
      if (error) return `${formula.text} failed at one row, and is empty from there on`;
      return lacking > 0 ? this.notComputed(formula.text, lacking) : [];
    });
  }

  notComputed(what: string, rows: number): string {
    return `${what} has not been computed for ${rows.toLocaleString('en-US')} of ${counted(this.table.rows.length, 'row')}`;
  }

  /** The formula as a column, which the table can then filter and sort as it does its own. */
  column(formula: NamedFormula): TableColumn {
    const { name, type } = formula;
    const { values, doubles } = this.of(formula);
    const stored = this.stored.get(name) ?? { cells: [], keys: [] };
    for (let i = stored.cells.length; i < values.length; i++) {
      stored.cells.push(valueAsCell(values[i], type));
      stored.keys.push(typeof values[i] === 'string' ? 0 : doubles[i]);
    }
    this.stored.set(name, stored);
    return { ...formulaColumn(formula), stored };
  }

  columns(): TableColumn[] {
    return this.computed.map((formula) => this.column(formula));
  }

  /** Null if the survey is known to leave out fields of its range. */
  get wholeRange(): SurveyTable['rows'] | null {
    return this.origin.partial ? null : this.table.rows;
  }

  population(rows: number[]): Population | null {
    return populationOf(
      rows.map((i) => this.table.rows[i]),
      this.wholeRange,
    );
  }
}
