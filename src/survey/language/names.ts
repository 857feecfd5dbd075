// The names that an expression may use, their completion, and the nearest one to a slip.
import { type BrowseColumn, COLUMNS } from '../browse/columns';
import { groupFilter } from '../browse/filters';
import type { SurveyRow } from '../row';
import { integerOf } from './exact';
import { BUILTINS, SPECIAL_FORMS } from './functions';
import { WORDS } from './syntax';
import type { Term, Type, Value } from './values';

export type Scope = ReadonlyMap<string, Term & { meaning: string }>;

export const constant = (type: Type, value: Value): Term => ({ type, at: () => value, reads: 'nothing' });

function columnTerm({ key, type, cell, filter, hint, pretty }: BrowseColumn): Term {
  if (filter === groupFilter) {
    const at = (row: SurveyRow): Value =>
      key in row
        ? (row[key as keyof SurveyRow] as Value)
        : (cell(row)?.toString().split(/\D+/).filter(Boolean) ?? null);
    return { type: 'group', at, reads: 'row' };
  }
  if (type !== 'integer')
    return { type, at: cell, reads: 'row', pretty, choices: Array.isArray(hint) ? hint : undefined };
  const at = (row: SurveyRow): Value => {
    const value = cell(row);
    return typeof value === 'string' ? integerOf(value) : value;
  };
  return { type, at, reads: 'row' };
}

/** Every column, and the family's parameter by its own letter. Where that is a column's too, it fills its empty cells. */
export function surveyScope(parameter?: string): Scope {
  const scope = new Map<string, Term & { meaning: string }>();
  for (const column of COLUMNS) {
    const term = { ...columnTerm(column), meaning: column.label };
    for (const name of [column.symbol ?? column.key, column.key]) scope.set(name, term);
  }
  scope.set('input', scope.get('field')!);
  if (parameter !== undefined) {
    const [own, column] = [scope.get('parameter')!, scope.get(parameter)];
    const at = (row: SurveyRow): Value => column?.at(row) ?? own.at(row);
    if (!column || ['m', 'd'].includes(parameter))
      scope.set(parameter, { ...own, at, meaning: 'the parameter' });
  }
  scope.set('pi', { ...constant('real', Math.PI), meaning: 'π' });
  for (const truth of [true, false]) scope.set(String(truth), { ...constant('truth', truth), meaning: '' });
  return scope;
}

export interface Completion {
  name: string;
  usage: string;
  meaning: string;
}

export function vocabulary(scope: Scope): Completion[] {
  const functions = [...BUILTINS.values(), ...SPECIAL_FORMS];
  return [
    ...[...scope].map(([name, { meaning }]) => ({ name, usage: name, meaning })),
    ...functions.map(({ usage, meaning }) => ({ name: usage.split('(')[0], usage, meaning })),
    ...WORDS.map((name) => ({ name, usage: name, meaning: '' })),
  ];
}

/** The names that begin with the word before the caret, and where that word starts. */
export function completions(
  text: string,
  caret: number,
  scope: Scope,
): { start: number; options: Completion[] } {
  const word = /\p{L}[\p{L}\d_]*$/u.exec(text.slice(0, caret))?.[0] ?? '';
  const options = vocabulary(scope).filter(({ name }) => name.toLowerCase().startsWith(word.toLowerCase()));
  options.sort((a, b) => Number(b.name === word) - Number(a.name === word));
  return { start: caret - word.length, options };
}

function editDistance(a: string, b: string): number {
  let above = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++)
      row[j] = Math.min(above[j] + 1, row[j - 1] + 1, above[j - 1] + Number(a[i - 1] !== b[j - 1]));
    above = row;
  }
  return above[b.length];
}

export function nearestName(typed: string, scope: Scope): string | undefined {
  if (typed.length === 2 && [...typed].every((letter) => scope.has(letter))) return [...typed].join('*');
  const distances = vocabulary(scope).map(({ name }) => ({
    name,
    distance: editDistance(typed.slice(0, 40).toLowerCase(), name.toLowerCase()),
  }));
  const [best] = distances.sort((a, b) => a.distance - b.distance);
  return best.distance <= Math.min(2, (typed.length - 1) / 2) ? best.name : undefined;
}
