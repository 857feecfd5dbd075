// One row of a survey, and its cells in a file. Saved files must keep opening: add keys, and change none.
import { InputError } from '../arithmetic/errors';
import { galoisNames } from '../arithmetic/groups/transitive-groups';
import { isSquare } from '../arithmetic/integers';
import { polynomialDiscriminant } from '../arithmetic/polynomial';
import { evaluatePolynomial, parseInteger } from '../input/evaluate';
import { parseExpression } from '../input/expression';
import { spreadsheetNumber } from '../input/lists/grid';
import { quote } from '../input/quote';
import type { Column, PlainCell } from '../output/table';
import type { FieldRecord } from './field-invariants';
import type { FurtherInvariants } from './further-invariants';

type Nullable<Values> = { [Key in keyof Values]: Values[Key] | null };

/** Integers that can pass 2⁵³ are decimal strings. A field that failed has an `error` and no results. */
export interface SurveyRow extends Nullable<FieldRecord & FurtherInvariants> {
  /** Of ℚ(∛m), as given. */
  m: string | null;
  /** Of ℚ(√d), as given. */
  d: string | null;
  /** Of m or d, as GP reads it. */
  factors: string | null;
  /** Another m or d that gives the same field. */
  sameField: string | null;
  /** c₀ of ∛m or √d. */
  coefficient: number | null;
  input: string;
  parameter: string;
  error: string | null;
  /** Only in a family with two parameters. */
  secondParameter?: string;
  /** Only where the row is an equation y² = x³ + k, and no field: how many integer points it has, with both signs of y. */
  solutions?: string | null;
  /** The greatest x among them. */
  largestX?: string | null;
  /** What was computed on request, as cells: by the key of a column, or by the text of a call. Files do not hold it. */
  more?: Record<string, string | null>;
  /** Only where `proof` is `grh` for the sake of a second field alone: the row's own values are proved. */
  ownProof?: 'proved';
}

type Kind = keyof typeof READERS;

/** The keys that only the rows of some families have. They are integers, and come after the others. */
export const FAMILY_KEYS = ['secondParameter', 'solutions', 'largestX'] as const;
export type FamilyKey = (typeof FAMILY_KEYS)[number];

export const familyKeysOf = (row?: SurveyRow): FamilyKey[] =>
  FAMILY_KEYS.filter((key) => row?.[key] !== undefined);

export type RowKey = Exclude<keyof SurveyRow, FamilyKey | 'more' | 'ownProof'>;

const KINDS: Record<RowKey, Kind> = {
  m: 'digits',
  polynomial: 'text',
  signature: 'counts',
  discriminant: 'digits',
  classNumber: 'digits',
  classGroup: 'invariants',
  regulator: 'real',
  proof: 'proof',
  period: 'count',
  reducedIdeals: 'count',
  d: 'digits',
  factors: 'factors',
  sameField: 'digits',
  coefficient: 'real',
  input: 'field',
  parameter: 'digits',
  error: 'text',
  canonicalPolynomial: 'text',
  galoisGroup: 'group',
  rootsOfUnity: 'count',
  narrowClassGroup: 'invariants',
  commonIndexDivisor: 'count',
  factorisationType: 'type',
  cosetsWithMinima: 'count',
};

export const ROW_KEYS = Object.keys(KINDS) as RowKey[];

/** The keys of the first release's files, and those that they lack. */
export const RELEASED_KEYS = ROW_KEYS.slice(0, ROW_KEYS.indexOf('error') + 1);
export const FURTHER_KEYS = ROW_KEYS.slice(RELEASED_KEYS.length) as (keyof FurtherInvariants)[];

/** What a survey computes unless it is told which columns are wanted. The class group brings h, R and the proof. */
export const DEFAULT_WANTED: string[] = ['classGroup', 'period', 'reducedIdeals', ...FURTHER_KEYS];

/** Those that go into a row's `more`. */
export const requestedAmong = (wanted: string[]): string[] =>
  [...new Set(wanted)].filter((key) => !DEFAULT_WANTED.includes(key));

/** Under which `more` notes that the value of a key assumes GRH. */
export const proofKey = (key: string): string => `proof of ${key}`;

/** Labels a row by the weakest of its own values and those of these keys. */
export function labelProof(row: SurveyRow, keys: string[]): void {
  if ((row.ownProof ?? row.proof) !== 'proved') return;
  if (keys.some((key) => row.more?.[proofKey(key)] === 'grh')) [row.proof, row.ownProof] = ['grh', 'proved'];
  else if (row.ownProof) {
    row.proof = 'proved';
    delete row.ownProof;
  }
}

export const ROW_COLUMNS: Column[] = ROW_KEYS.map((key) => ({
  key,
  label: key,
  type:
    KINDS[key] === 'real' ? 'real' : KINDS[key] === 'digits' || KINDS[key] === 'count' ? 'integer' : 'text',
}));

const EMPTY = Object.fromEntries(ROW_KEYS.map((key) => [key, null])) as unknown as SurveyRow;

/** A row with no results yet. */
export function blankRow(input: string, parameter: string, error: string | null = null): SurveyRow {
  const m = /^-?\d+$/.test(input) ? input : null;
  return { ...EMPTY, m, d: /^sqrt\((-?\d+)\)$/.exec(input)?.[1] ?? null, input, parameter, error };
}

export const valueCell = (value: SurveyRow[RowKey]): PlainCell =>
  Array.isArray(value) ? `[${value.join(', ')}]` : value;

export const cellsOfRow = (row: SurveyRow): PlainCell[] => ROW_KEYS.map((key) => valueCell(row[key]));

/** Also `65.0` and `1,003`, as a spreadsheet saves them. */
const digits = (text: string): string =>
  text === '0' || /^-?[1-9]\d{0,999}$/.test(text) ? text : String(parseInteger(spreadsheetNumber(text, ',')));

/** By the kind of a cell. Each gives undefined for a text that is not of its kind. */
const READERS = {
  digits,
  count: (text) => Number(digits(text)),
  real: (text) =>
    /^\d+([.,]\d+)?(e[+-]?\d{1,3})?$/i.test(text) ? Number(text.replace(',', '.')) : undefined,
  counts: (text) => /^\[(\d{1,2}), ?(\d{1,2})\]$/.exec(text)?.slice(1).map(Number),
  invariants: (text) =>
    /^\[([1-9]\d*(, ?[1-9]\d*)*)?\]$/.test(text) ? (text.match(/\d+/g) ?? []) : undefined,
  factors: (text) => (/[*^]/.test(text) ? /^-?\d+(\^\d+)?(\*\d+(\^\d+)?)*$/.exec(text)?.[0] : digits(text)),
  proof: (text) => /^(proved|grh)$/i.exec(text)?.[0].toLowerCase(),
  group: (text) => galoisNames().find((name) => name.toLowerCase() === text.toLowerCase()),
  type: (text) => /^(alpha|beta|gamma)$/i.exec(text)?.[0].toLowerCase(),
  field: (text) => (/^-?\d[\d.,\s]*(e\+?\d+)?$/i.test(text) ? digits(text) : text),
  text: (text) => text,
} satisfies Record<string, (text: string) => unknown>;

const KEYS_AND_KINDS = Object.entries(KINDS) as [RowKey, Kind][];

const orderOf = (group: string[]): string =>
  group.length < 2 ? (group[0] ?? '1') : String(group.reduce((h, n) => h * BigInt(n), 1n));

const NEEDED = [
  'input',
  'parameter',
  'polynomial',
  'signature',
  'discriminant',
  'classNumber',
  'classGroup',
  'regulator',
  'proof',
] as const;

const NEEDED_OF_EQUATION = ['input', 'parameter', 'proof', 'solutions'] as const;

/** A spreadsheet keeps 15 digits and writes zeros for the rest. */
const mayBeRounded = (text: string | null): text is string =>
  text !== null && text.length > 15 && /^-?\d{15}0+$/.test(text);

/** An exact number can end in zeros too, so it is checked against the row's other cells. */
function checkUnrounded({ m, d, input, factors, polynomial, discriminant }: SurveyRow): void {
  const rounded = (name: string, text: string): InputError =>
    new InputError(`the ${name} ${quote(text)} was rounded to 15 digits, as a spreadsheet does.`);
  for (const radicand of [m, d, input]) {
    if (mayBeRounded(radicand) && factors && parseInteger(factors) !== BigInt(radicand))
      throw rounded('radicand', radicand);
  }
  if (!mayBeRounded(discriminant)) return;
  const { coefficients } = evaluatePolynomial(parseExpression(polynomial!), ['x']);
  // The discriminants of two orders of one field differ by a square.
  if (!isSquare(polynomialDiscriminant(coefficients) * BigInt(discriminant)))
    throw rounded('discriminant', discriminant);
}

/** The inverse of `cellsOfRow`, with every cell checked. Cells come trimmed, and an empty or missing one is null. */
export function rowOfCells(cellOf: (key: RowKey | FamilyKey) => string | undefined): SurveyRow {
  const values: Record<string, unknown> = { ...EMPTY };
  for (const [key, kind] of KEYS_AND_KINDS) {
    const text = cellOf(key);
    if (!text) continue;
    // The input of a row that failed may be anything.
    const isAsTyped = kind === 'field' && cellOf('error') && !/^-?\d+\.0+$/.test(text);
    const value = isAsTyped ? text : READERS[kind](text);
    if (value === undefined) throw new InputError(`${quote(text)} cannot be a value of ${key}.`);
    values[key] = value;
  }
  for (const key of FAMILY_KEYS) {
    const text = cellOf(key);
    if (text) values[key] = digits(text);
  }
  const row = values as unknown as SurveyRow;
  if (isEquation(row.input ?? ''))
    [row.solutions, row.largestX] = [row.solutions ?? null, row.largestX ?? null];
  const needed: readonly (keyof SurveyRow)[] = row.solutions === undefined ? NEEDED : NEEDED_OF_EQUATION;
  const missing = needed.find((key) => row[key] === null && (row.error === null || key === 'input'));
  if (missing) throw new InputError(`the row has no ${missing}.`);
  row.parameter ??= '';
  // This also catches a long class number that a spreadsheet has rounded.
  if (row.classGroup && orderOf(row.classGroup) !== row.classNumber) {
    throw new InputError('the class number is not the order of the class group.');
  }
  if (row.error === null) checkUnrounded(row);
  return row;
}

export const isEquation = (input: string): boolean => input[0] === 'y' && /^y\s*(\^\s*2|²)\s*=/.test(input);

export type Noun = 'field' | 'order' | 'equation';

/** What a survey's rows are called with one more of them, or with its family: orders, as soon as one is given as an order. */
export const nounWith = (noun: Noun, input: string): Noun =>
  isEquation(input) ? 'equation' : /^disc\s*\(/i.test(input) || isOrder(input) ? 'order' : noun;

/** Whether a row was given as ℤ[α], ℤ[x]/(f) or ℤ + f·O. */
export const isOrder = (input: string): boolean => /^\s*(ℤ|ZZ?)\s*[[+]/.test(input);

export const capitalised = (noun: Noun): string => noun[0].toUpperCase() + noun.slice(1);
