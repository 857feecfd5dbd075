import { unlessTooHard } from '../../arithmetic/errors';
import type { Progress } from '../../arithmetic/progress';
import { obstructingModulus } from '../../equations/local-obstruction';
import { solvePell } from '../../equations/quadratic-equation';
import { parseNamedInteger } from '../../input/evaluate';
import { firstFew, math, words } from '../../output/formula/formula';
import { integerColumn, type Table, tableOf, textColumn } from '../../output/table';
import { localReason } from '../equations/finding';
import { type ToolAnswer, tupleText } from './answer';

export interface PellRecord {
  /** The equation. */
  subject?: string;
  unit: string[];
  solutions: string[][];
  /** Null if there is a solution. `unknown` means that d could not be factored. */
  obstruction: { kind: 'local'; modulus: string } | { kind: 'global' | 'unknown' } | null;
}

const HEADLINE_SOLUTIONS = 6;

function explainNone(d: bigint, n: bigint): [PellRecord['obstruction'], string] {
  const found = unlessTooHard(() => ({ modulus: obstructingModulus([1n, 0n, -d], n) }));
  if (found?.modulus) return localReason(found.modulus);
  const why = found
    ? 'There is a solution modulo every number, so no modulus obstructs. The obstruction is global: none of the forms that could carry a solution lies on the principal cycle.'
    : 'No form that could carry a solution lies on the principal cycle. Whether a modulus obstructs is open, as d could not be factored.';
  return [{ kind: found ? 'global' : 'unknown' }, why];
}

export function pell(params: { d: string; n?: string }, progress: Progress): ToolAnswer<PellRecord> {
  const [d, n] = [parseNamedInteger(params.d), params.n?.trim() ? parseNamedInteger(params.n) : 1n];
  const { unit, solutions, candidates } = solvePell(d, n, progress);
  const count = solutions.length === 1 ? 'one orbit' : `${solutions.length} orbits`;
  const [obstruction, remark] =
    solutions.length === 0
      ? explainNone(d, n)
      : [
          null,
          `There ${solutions.length === 1 ? 'is' : 'are'} ${count}: every solution x + y√d is one of these times ± a power of the unit.`,
        ];
  const record = {
    unit: unit.map(String),
    solutions: solutions.map((pair) => pair.map(String)),
    obstruction,
  };

  const pairs = solutions.map((pair) => math`(${pair})`);
  const all = pairs.length > 0 ? firstFew(pairs, HEADLINE_SOLUTIONS) : words('no solution in integers');
  const answer: Table = {
    title: math`x² − ${d}y² = ${n}`.plain,
    columns: [textColumn('role', 'Pair'), integerColumn('x'), integerColumn('y')],
    rows: [['unit', ...record.unit], ...record.solutions.map((pair, i) => [`orbit ${i + 1}`, ...pair])],
  };
  const working = tableOf('The forms (N/f², 2z, ·) with z² ≡ d, one for each possible orbit', candidates, [
    [integerColumn('f', 'f = gcd(x, y)'), ({ common }) => common],
    [textColumn('form', 'Form'), ({ form }) => tupleText(form)],
    [textColumn('reduced', 'Reduces to'), ({ reduced }) => tupleText(reduced)],
    [textColumn('principal', 'On the principal cycle'), ({ solution }) => (solution ? 'yes' : 'no')],
  ]);
  return {
    record,
    headline: [math`x² − ${d}y² = ${n}${words(':  ')}${all}`, math`${words('unit ')}(${unit})`],
    remarks: [remark],
    tables: candidates.length > 0 ? [answer, working] : [answer],
    figures: [],
  };
}
