// The results that programs see: the JSON of the commands, and the values of the library.
import { InputError, LimitError } from '../../arithmetic/errors';
import type { Progress } from '../../arithmetic/progress';
import type { Proof } from '../../classgroup/class-group';
import type { CycleEntry } from '../../reduction/cycles/cycle-set';
import { EXPANSION_DIGITS } from '../../field/compact-element';
import { canonicalCoefficients, idealLength, idealNorm } from '../../field/ideal';
import { unitRank } from '../../field/number-field';
import { type FieldRecord, fieldRecord } from '../../survey/field-invariants';
import { elementGp, elementText } from '../../output/notation';
import { reportUnits } from '../field/overview';
import { cyclesOf, type FieldSession, openSession } from '../session';
import { previewField } from '../field/preview';
import type { IdealReport } from '../ideals/description';
import type { UnitReport } from '../elements';
import { cycleRequests } from './requests';
import { type IdealQuestion, idealRequests } from '../ideals/requests';

export interface FieldResult extends FieldRecord {
  narrowClassGroup?: string[];
  fundamentalUnits?: string[];
  /** How m or d was normalised. */
  note?: string;
}

export interface ReducedIdeal {
  canonical: string[];
  length: string;
  norm: string;
  distance: number;
}

export interface SequenceResult {
  norms: string[];
  minima: string[] | null;
}

export interface IdealResult {
  norm: string;
  principal: boolean;
  classOrder: string;
  generator?: string;
  class: string[];
  canonical: string[];
  denominator: string;
  primitive: boolean;
  /** Null where the unit rank is 2 or 3. */
  reduced: boolean | null;
  proof: Proof;
  /** x is a root of this. */
  polynomial: string;
  /** How m or d was normalised. */
  note?: string;
}

const MOST_TERMS = 3e7;

/** As GP reads it: written out, or else as a product of powers. */
function compactGp({ element, factors, digits }: UnitReport): string {
  if (element) return elementGp(element);
  if (factors) return factors.map(({ base, exponent }) => `(${elementGp(base)})^(${exponent})`).join(' * ');
  throw new LimitError(
    `The element has about ${digits} digits, too many to write out. The method “relations” gives it as a product.`,
  );
}

export function fieldResult(session: FieldSession, withUnits: boolean, progress: Progress): FieldResult {
  const { spec, field, group } = session;
  const [{ note }, narrow] = [previewField(spec, field), group.narrowInvariants];
  return {
    ...fieldRecord(field, group),
    ...(narrow && { narrowClassGroup: narrow.map(String) }),
    ...(withUnits && { fundamentalUnits: reportUnits(session, EXPANSION_DIGITS, progress).map(compactGp) }),
    ...(note && { note }),
  };
}

export const reducedIdeal = ({ ideal, distance }: CycleEntry): ReducedIdeal => ({
  canonical: canonicalCoefficients(ideal).map(String),
  length: String(idealLength(ideal)),
  norm: String(idealNorm(ideal)),
  distance,
});

export function sequenceResult(
  text: string,
  terms: number | undefined,
  withMinima: boolean,
  progress: Progress,
): SequenceResult {
  const field = { text, method: 'cycles' } as const;
  const session = openSession(field, progress);
  if (unitRank(session.field) === 0)
    throw new InputError(
      'An imaginary quadratic order has no sequence of minima: its only minima are units.',
    );
  const cycles = cyclesOf(session);
  const count = terms ?? cycles.size(0);
  if (count > MOST_TERMS)
    throw new LimitError('A sequence can have 30,000,000 terms at most; ask for fewer.');
  const minima = withMinima ? cycleRequests.minima({ field, cycle: 0, from: 0, count }, progress) : null;
  const end = cycles.entries(0, count, 1)[0]?.distance ?? Infinity;
  const { norms } = cycles.marks(0, 0, end, Infinity);
  return {
    norms: Array.from({ length: count }, (_, k) => String(norms[k % norms.length])),
    minima: minima && minima.map(({ element }) => elementGp(element)),
  };
}

export function idealResult(question: IdealQuestion, progress: Progress): [IdealResult, IdealReport] {
  const { failure, report } = idealRequests.ideal({ ...question, expand: true }, progress);
  if (!report) throw new InputError(`This module is not an ideal. ${failure}`);
  if (!report.class)
    throw new InputError('This ideal is not invertible in the order, so it lies in no class.');
  const { exponents, order, generator } = report.class;
  const primitive = report.content === '1' && report.denominator === '1';
  const { spec, field, group } = openSession(question.field, progress);
  const { note } = previewField(spec, field);
  const result = {
    norm: report.norm,
    principal: generator !== null,
    classOrder: order,
    ...(generator && { generator: compactGp(generator) }),
    class: exponents,
    canonical: report.numerator.canonical,
    denominator: report.denominator,
    primitive,
    reduced: report.reduction && primitive && report.reduction.reduced,
    proof: group.proof,
    polynomial: elementGp(elementText(field.polynomial)),
    ...(note && { note }),
  };
  return [result, report];
}
