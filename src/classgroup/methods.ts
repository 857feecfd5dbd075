// The ways in to the class group.
import { LimitError } from '../arithmetic/errors';
import { product } from '../arithmetic/integers';
import { LIMITS } from '../arithmetic/limits';
import { type Progress, silent } from '../arithmetic/progress';
import { fieldKind } from '../field/kinds';
import { type NumberField } from '../field/number-field';
import type { Census, ClassGroup, ClassGroupFigures } from './class-group';
import type { Estimate, Method, Wish } from './method';
import { plan } from './plan';

export { type Method, METHODS } from './method';

const NO_ROUTE =
  'Minima lists reduced ideals only in fields of degree up to 4, in quadratic orders, and in complex cubic orders ℤ[α].';

/** What `use` makes of the first route that is within its limits and does not decline, or else the first refusal. */
function follow<Result>(
  field: NumberField,
  wish: Wish,
  use: (estimate: Estimate<ClassGroupFigures>) => Result | null,
): Result | { reason: string } {
  let reason = '';
  for (const estimate of plan(field, wish)) {
    const result = estimate.refusal ? null : use(estimate);
    if (result) return result;
    reason ||= estimate.refusal || '';
  }
  return { reason: reason || NO_ROUTE };
}

function compute(field: NumberField, wish: Wish, progress: Progress): ClassGroupFigures {
  const result = follow(field, wish, ({ run }) => run(progress));
  if ('reason' in result) throw new LimitError(result.reason);
  return result;
}

/** A way in with this effort. Its result is at least what `reads` says. */
const computing =
  <Result extends ClassGroupFigures>(effort: Wish['effort'], reads: Wish['reads']) =>
  (field: NumberField, method: Method = 'auto', progress: Progress = silent): Result =>
    compute(field, { method, effort, reads }, progress) as Result;

/** `auto` proves the result where that is quick, and walks the cycles where that is quick too. */
export const computeClassGroup = computing<ClassGroup>(LIMITS.oneField, 'group');

/** The same with less patience, for one field among thousands. */
export const classGroupFigures = computing<ClassGroup>(LIMITS.surveyRow, 'group');

/** All that a survey's row shows by default. */
export const rowFigures = computing<ClassGroup | Census>(LIMITS.surveyRow, 'census');

const leastFigures = computing(LIMITS.surveyRow, 'figures');

/** The group and the regulator alone, by the quickest way that proves what a survey's `auto` proves. */
export function bareFigures(
  field: NumberField,
  method: Method = 'auto',
  progress: Progress = silent,
): ClassGroupFigures {
  const { invariants, regulator, proof } = leastFigures(field, method, progress);
  return { invariants, regulator, proof, cycles: null };
}

/** The figures as soon as they can be had. `whole` is set if `rowFigures` would do no more than that. */
export function firstFigures(
  field: NumberField,
  method: Method,
  progress: Progress = silent,
): { figures: ClassGroupFigures; whole: ClassGroup | null } {
  const figures = leastFigures(field, method, progress);
  // The series decides on a walk by an estimate of hR that is at least half of it.
  const wouldWalk =
    fieldKind(field) === 'complex cubic' &&
    !figures.cycles &&
    Number(product(figures.invariants)) * figures.regulator <= 2 * LIMITS.surveyRow.walkUpTo;
  return { figures, whole: 'fundamentalUnits' in figures && !wouldWalk ? (figures as ClassGroup) : null };
}

/** Why the cycles or tori of this field cannot be walked, or null if they can. */
export function walkRefusal(field: NumberField): string | null {
  const result = follow(field, { method: 'cycles', effort: LIMITS.oneField, reads: 'group' }, () => ({
    reason: null,
  }));
  return result.reason;
}

/** What it would take to prove a result that rests on GRH. */
export const offerProof = (field: NumberField, group: ClassGroup): { seconds: number } | { reason: string } =>
  follow(
    field,
    { method: 'proof', effort: LIMITS.oneField, reads: 'group' },
    ({ cost }) => cost?.(group) ?? null,
  );
