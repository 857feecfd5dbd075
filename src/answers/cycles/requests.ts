import { InputError, LimitError } from '../../arithmetic/errors';
import { abs, ratio } from '../../arithmetic/integers';
import { inFull, LIMITS, limitText } from '../../arithmetic/limits';
import { type NumberField, unitRank } from '../../field/number-field';
import { norm } from '../../field/order';
import { evaluatePolynomial } from '../../input/evaluate';
import { parseExpression } from '../../input/expression';
import { Field } from '../../objects/field';
import { writeElement } from '../../objects/naming';
import type { ElementText } from '../../output/notation';
import type { CyclePlace } from '../../reduction/class-set';
import { type CycleEntry, latticeNear, type LatticePoint } from '../../reduction/cycles/cycle-set';
import { jump, LOG_BITS } from '../../reduction/cycles/jump';
import { geometryOf } from '../../reduction/geometries';
import { latticeIndex } from '../../reduction/geometry';
import { type IdealText, QUICK_DIGITS, writeIdeal } from '../elements';
import {
  classesOf,
  cyclesOf,
  type FieldRef,
  type FieldSession,
  inSession,
  type Page,
  pageOf,
} from '../session';
import { ringRequests } from './rings';
import { entryAt, summariseCycle } from './summary';

export interface IdealRow extends IdealText {
  /** Null after a jump, which does not count the ideals it passes. */
  position: number | null;
  distance: number;
  /** L(I)ⁿ/N(I): on the principal cycle, the term of the norm sequence. */
  minimumNorm: string;
}

export interface IdealDetail extends IdealRow {
  cycle: number;
  class: string[];
  /** The minimum μ of the cycle's first ideal I₀ with I = (L(I)/μ)·I₀. Null if long: ask `minima`. */
  minimum: ElementText | null;
  minimumDigits: number;
  /** Points of I/L(I). The next minimum is the leftmost with value > 1 and conjugate < 1. */
  lattice: (Omit<LatticePoint, 'element'> & { element: ElementText })[];
}

type CyclePage = Page & { cycle: number };

function idealRow(field: NumberField, { ideal, distance }: CycleEntry, position: number | null): IdealRow {
  return { ...writeIdeal(field, ideal), position, distance, minimumNorm: String(latticeIndex(ideal)) };
}

function idealDetail(session: FieldSession, place: CyclePlace): IdealDetail {
  const [{ field }, { cycle, position }] = [session, place];
  const row = idealRow(field, entryAt(session, place), position);
  const cycles = cyclesOf(session);
  const minimumDigits = Math.ceil(row.distance / Math.LN10) + 1;
  return {
    ...row,
    cycle,
    class: cycles.classOfCycle(cycle).map(String),
    minimum: minimumDigits <= QUICK_DIGITS ? writeElement(field, cycles.minima(cycle, position, 1)[0]) : null,
    minimumDigits,
    lattice: latticeNear(field, cycles.ideal(place)).map(({ element, ...point }) => ({
      ...point,
      element: writeElement(field, element.numerator, element.denominator),
    })),
  };
}

export function minima(
  session: FieldSession,
  { cycle, from, count }: CyclePage,
): { position: number; element: ElementText; norm: string }[] {
  const cycles = cyclesOf(session, cycle);
  const digitsAt = (position: number): number =>
    (position * session.group.regulator) / cycles.size(cycle) / Math.LN10;
  if (
    digitsAt(from + count) > LIMITS.elementDigits ||
    count * digitsAt(from + count / 2) > LIMITS.minimaDigits
  ) {
    const each = Math.ceil(digitsAt(from + count)).toLocaleString('en-US');
    throw new LimitError(
      `These minima are too long to write out: their coefficients reach ${each} digits. Ask for fewer terms, or for the norms alone.`,
    );
  }
  return cycles.minima(cycle, from, count, session.progress).map((minimum, i) => ({
    position: from + i,
    element: writeElement(session.field, minimum),
    norm: String(norm(session.field, minimum)),
  }));
}

/** Needs no class group, so it works however large the field is. */
export function jumpTo(field: NumberField, distance: string, count: number): CycleEntry[] {
  if (unitRank(field) !== 1)
    throw new InputError(`A cycle needs unit rank 1, and this field has rank ${unitRank(field)}.`);
  if (count > LIMITS.jumpTerms)
    throw new LimitError(`A jump lists ${inFull(LIMITS.jumpTerms)} ideals at most; ask for fewer.`);
  // A distance is a real number, so here 1.5e14 means what it says.
  const decimal = distance.replace(/(?<=\d)[eE]\+?(\d+)/g, '*10^$1');
  const { coefficients, denominator } = evaluatePolynomial(parseExpression(decimal), []);
  const numerator = coefficients[0] ?? 0n;
  if (abs(numerator) > LIMITS.jump * denominator)
    throw new LimitError(`The distance is too large: the limit is ${limitText(LIMITS.jump)}.`);
  return jump(geometryOf(field), (numerator << LOG_BITS) / denominator, count).map(({ ideal, distance }) => ({
    ideal,
    distance: ratio(distance, 1n << LOG_BITS),
  }));
}

export const cycleRequests = {
  ...ringRequests,
  cycleList: inSession((session, page: Page) =>
    pageOf(classesOf(session).count, page, (cycle) => summariseCycle(session, cycle)),
  ),
  /** `from` and `to` are distances. */
  cycleMarks: inSession(
    (session, params: { cycles: number[]; from?: number; to?: number; limit: number }) => {
      const { cycles, from = 0, to = Infinity, limit } = params;
      return cycles.map((cycle) => cyclesOf(session, cycle).marks(cycle, from, to, limit));
    },
  ),
  idealRows: inSession((session, { cycle, from, count }: CyclePage) =>
    cyclesOf(session, cycle)
      .entries(cycle, from, count)
      .map((entry, i) => idealRow(session.field, entry, from + i)),
  ),
  idealDetail: inSession(idealDetail),
  minima: inSession(minima),
  jump({ field, distance, count }: { field: FieldRef; distance: string; count: number }): IdealRow[] {
    const { core } = Field.of(field.text).order;
    return jumpTo(core, distance, count).map((entry) => idealRow(core, entry, null));
  },
};
