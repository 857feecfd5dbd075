// The names that an expression may use, their completion, and the nearest one to a slip.
import { type BrowseColumn, COLUMNS } from '../browse/columns';
import { FAMILY_KEYS, type SurveyRow } from '../row';
import { integerOf } from './exact';
import { BUILTINS, SPECIAL_FORMS } from './functions';
import { WORDS } from './syntax';
import type { Term, Type, Value } from './values';

export interface Named extends Term {
  meaning: string;
  /** What has to be computed for it. */
  needs?: string[];
  /** The same in names that every survey has, if it is not one of them. Null if that is too long. */
  spelled?: string | null;
  /** The user's own columns may take this name, since the first releases did not have it. */
  yields?: boolean;
}

export type Scope = ReadonlyMap<string, Named>;

export const constant = (type: Type, value: Value): Term => ({ type, at: () => value, reads: 'nothing' });

export function columnTerm({
  key,
  type,
  cell,
  notation,
  hint,
  pretty,
  needs,
}: BrowseColumn): Omit<Named, 'meaning'> {
  const common = { reads: 'row' as const, needs: needs ? [needs] : [] };
  if (notation === 'group') return { ...common, type: 'group', at: (row) => row[key as 'classGroup'] };
  if (type !== 'integer')
    return { ...common, type, at: cell, pretty, choices: Array.isArray(hint) ? hint : undefined };
  const at = (row: SurveyRow): Value => {
    const value = cell(row);
    return typeof value === 'string' ? integerOf(value) : value;
  };
  return { ...common, type, at };
}

/** Every column, and the family's parameters by their own letters. Where one is m or d, it fills that column's empty cells. */
export function surveyScope(parameter?: string, secondParameter?: string): Scope {
  const scope = new Map<string, Named>();
  for (const column of COLUMNS) {
    const term = {
      ...columnTerm(column),
      meaning: column.label,
      yields: (column.applies && column.optional) || FAMILY_KEYS.some((key) => key === column.key),
    };
    for (const name of [column.symbol ?? column.key, column.key]) scope.set(name, term);
  }
  scope.set('input', scope.get('field')!);
  const [m, d] = [scope.get('m')!, scope.get('d')!];
  const radicand = (row: SurveyRow): Value => (row.factors === null ? null : (m.at(row) ?? d.at(row)));
  scope.set('radicand', { ...m, at: radicand, meaning: 'm or d', yields: true });
  for (const [key, letter] of Object.entries({ parameter, secondParameter })) {
    if (letter === undefined) continue;
    const [own, column] = [scope.get(key)!, scope.get(letter)];
    const at = (row: SurveyRow): Value => column?.at(row) ?? own.at(row);
    const spelled = column ? `if(empty(${letter}), ${key}, ${letter})` : key;
    if (!column || column === m || column === d)
      scope.set(letter, { ...own, at, spelled, meaning: 'the parameter' });
  }
  scope.set('pi', { ...constant('real', Math.PI), meaning: 'π' });
  for (const truth of [true, false]) scope.set(String(truth), { ...constant('truth', truth), meaning: '' });
  return scope;
}

export interface Completion {
  name: string;
  usage: string;
  meaning: string;
  yields?: boolean;
}

export function vocabulary(scope: Scope): Completion[] {
  const functions = [...BUILTINS, ...SPECIAL_FORMS];
  return [
    ...[...scope].map(([name, { meaning, yields }]) => ({ name, usage: name, meaning, yields })),
    ...functions.map(([name, { usage, meaning, yields }]) => ({ name, usage, meaning, yields })),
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
