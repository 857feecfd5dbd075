// Which method computes a field's class group, and the limits of each.
import { InputError, LimitError } from '../arithmetic/errors';
import { abs } from '../arithmetic/integers';
import { type Progress, silent } from '../arithmetic/progress';
import { conductorOf, isComplexCubic, type NumberField, unitRank } from '../field/number-field';
import { SMALL_FORM_LIMIT } from '../reduction/quadratic/small-forms';
import { complexCubicClasses, cubicProofSeconds } from './by-cycles/complex-cubic';
import { CycleClassGroup } from './by-cycles/cycle-class-group';
import { quadraticClasses } from './by-cycles/quadratic';
import { countedGroup } from './by-forms';
import { relationClassGroup } from './by-relations';
import { proofOffer, proveRelationClassGroup } from './by-relations/proof';
import { SievedClassGroup } from './by-sieve';
import { MOST_IDEALS, planTori, type TorusPlan } from './by-tori/plan';
import { smallRealCubicFigures } from './by-tori/small-real-cubic';
import { TorusClassGroup } from './by-tori/torus-class-group';
import { walkClasses } from './by-tori/walk-classes';
import type { ClassGroup, ClassGroupFigures } from './class-group';

export const METHODS = ['auto', 'cycles', 'relations', 'proof'] as const;
export type Method = (typeof METHODS)[number];

// Limits on |Δ|. Every m up to 1.2·10⁸ can be walked, and every m up to 2·10⁹ proved.
const CUBIC_WALK_LIMIT = 4e17;
const CUBIC_PROOF_LIMIT = 1.1e20;
const QUADRATIC_WALK_LIMIT = 4e12;

const NO_QUADRATIC_PROOF = 'A proof is out of reach past a discriminant of 10¹⁵.';

/** In seconds. */
const LONGEST_TILING = 60;

/** `auto` walks quadratic fields up to this, and relations are sieved above it. */
const QUADRATIC_AUTO_LIMIT = 1e11;

/** What `auto` will spend. */
interface Effort {
  /** On the walk of a complex cubic field, as hR. */
  walkUpTo: number;
  /** On its proof, by an estimate that does not depend on the machine. */
  proofSeconds: number;
  /** On the proof of a totally real cubic or a quartic field, as |Δ|. */
  certifyUpTo: number;
  /** On listing its reduced ideals. */
  tilingSeconds: number;
}
const ONE_FIELD: Effort = { walkUpTo: 2.5e7, proofSeconds: 1.5, certifyUpTo: 1e11, tilingSeconds: 1.5 };
const SURVEY: Effort = { walkUpTo: 2e5, proofSeconds: 0.19, certifyUpTo: 1e8, tilingSeconds: 0.008 };
const NO_CYCLES: Effort = { ...SURVEY, walkUpTo: 0, tilingSeconds: 0 };
/** The skeleton of a torus of rank 2 takes about a quarter as long as the whole. */
const SKELETON_SHARE = 0.25;

const size = (field: NumberField): number => Number(abs(field.discriminant));
const isMaximal = (field: NumberField): boolean => conductorOf(field) === 1n;

/** Whether its reduced ideals are found by stepping to all neighbours, with no walker of its own. */
const isTiled = (field: NumberField): boolean => field.degree > 2 && !isComplexCubic(field);

/** Why the cycles or tori of this field cannot be walked, or null if they can. */
export function walkRefusal(field: NumberField): string | null {
  if (isTiled(field)) {
    const plan = planTori(field);
    return plan && plan.ideals <= MOST_IDEALS / 2 && plan.seconds <= LONGEST_TILING
      ? null
      : `The reduced ideals are too many to list: the limit is about ${unitRank(field) === 3 ? '100,000' : 'a million'}.`;
  }
  const [limit, hint] =
    field.degree === 2 ? [QUADRATIC_WALK_LIMIT, '4·10¹²'] : [CUBIC_WALK_LIMIT, '4·10¹⁷ (m of about 1.2·10⁸)'];
  return size(field) > limit
    ? `The cycles are too long to walk: the limit is a discriminant of ${hint}.`
    : null;
}

function walk(field: NumberField, progress: Progress): ClassGroup {
  const refusal = walkRefusal(field);
  if (refusal) throw new LimitError(refusal);
  if (isTiled(field)) return new TorusClassGroup(planTori(field) as TorusPlan, progress);
  const finished =
    field.degree === 2 ? quadraticClasses(field, progress) : complexCubicClasses(field, Infinity, progress);
  return new CycleClassGroup(field, finished, progress);
}

function relations(field: NumberField, progress: Progress): ClassGroup {
  if (field.degree === 2 && size(field) > QUADRATIC_AUTO_LIMIT) return new SievedClassGroup(field, progress);
  if (!isMaximal(field))
    throw new InputError(
      `${field.degree === 2 ? 'Up to a discriminant of 10¹¹ the' : 'The'} relation method needs the ring of integers, and this order is smaller.`,
    );
  return relationClassGroup(field, progress);
}

/** What it would take to prove a result that rests on GRH. */
export function offerProof(field: NumberField, group: ClassGroup): { seconds: number } | { reason: string } {
  if (isComplexCubic(field)) {
    return size(field) <= CUBIC_PROOF_LIMIT
      ? { seconds: cubicProofSeconds(field) }
      : { reason: 'A proof is out of reach past a discriminant of 1.1·10²⁰ (m of about 2·10⁹).' };
  }
  if (field.degree > 2) return proofOffer(field, group);
  if (size(field) > SMALL_FORM_LIMIT) return { reason: NO_QUADRATIC_PROOF };
  return { seconds: (size(field) <= QUADRATIC_WALK_LIMIT ? 5e-6 : 1e-8) * Math.sqrt(size(field)) };
}

function quadratic(field: NumberField, insist: boolean, progress: Progress): ClassGroup {
  if (size(field) <= (insist || !isMaximal(field) ? QUADRATIC_WALK_LIMIT : QUADRATIC_AUTO_LIMIT))
    return walk(field, progress);
  progress('Counting the classes');
  const counted = size(field) <= SMALL_FORM_LIMIT ? countedGroup(field) : null;
  if (insist && !counted) throw new LimitError(NO_QUADRATIC_PROOF);
  return new SievedClassGroup(field, progress, counted);
}

const isProvedBySeries = (field: NumberField, insist: boolean, effort: Effort): boolean =>
  isComplexCubic(field) &&
  size(field) <= CUBIC_PROOF_LIMIT &&
  (insist || size(field) < 1e11 || cubicProofSeconds(field) <= effort.proofSeconds);

function compute(field: NumberField, method: Method, effort: Effort, progress: Progress): ClassGroup {
  if (method === 'cycles') return walk(field, progress);
  if (method === 'relations') return relations(field, progress);
  // Only the walk gives the units and generators of a smaller cubic order.
  if (field.within) return walk(field, progress);
  const insist = method === 'proof';
  if (field.degree === 2) return quadratic(field, insist, progress);
  if (isProvedBySeries(field, insist, effort))
    return new CycleClassGroup(field, complexCubicClasses(field, effort.walkUpTo, progress), progress);
  if (isTiled(field) && effort.tilingSeconds > 0) {
    const plan = planTori(field);
    if (plan && plan.seconds <= effort.tilingSeconds) return new TorusClassGroup(plan, progress);
  }
  const group = relations(field, progress);
  if (!insist && size(field) > effort.certifyUpTo) return group;
  const offer = offerProof(field, group);
  if ('reason' in offer) {
    if (insist) throw new LimitError(offer.reason);
    return group;
  }
  try {
    return proveRelationClassGroup(field, group, progress);
  } catch (error) {
    if (insist || !(error instanceof LimitError)) throw error;
    // Nobody asked for the proof, and the result under GRH does not depend on it.
    return {
      ...group,
      justification: `${group.justification} A proof without GRH was tried. ${error.message}`,
    };
  }
}

/** `auto` proves the result where that is quick, and walks the cycles where that is quick too. */
export function computeClassGroup(
  field: NumberField,
  method: Method = 'auto',
  progress: Progress = silent,
): ClassGroup {
  return compute(field, method, ONE_FIELD, progress);
}

/** The same with less patience, for one field among thousands. */
export function classGroupFigures(
  field: NumberField,
  method: Method = 'auto',
  progress: Progress = silent,
): ClassGroup {
  return compute(field, method, SURVEY, progress);
}

/** The group and the regulator alone, by the quickest way that proves what a survey's `auto` proves. */
export function bareFigures(
  field: NumberField,
  method: Method = 'auto',
  progress: Progress = silent,
): ClassGroupFigures {
  if (field.degree === 2 && method !== 'relations' && size(field) <= SMALL_FORM_LIMIT) {
    const counted = countedGroup(field);
    if (counted)
      return { invariants: counted.invariants, regulator: counted.regulator, proof: 'proved', cycles: null };
  }
  if (method === 'auto' && !field.within && isProvedBySeries(field, false, NO_CYCLES)) {
    const { search } = complexCubicClasses(field, 0, progress);
    return { invariants: search.invariants(), regulator: search.regulator, proof: 'proved', cycles: null };
  }
  const small = method === 'relations' ? null : smallRealCubicFigures(field);
  if (small) return small;
  const plan = isTiled(field) && method !== 'relations' ? planTori(field) : null;
  if (plan && plan.seconds * (unitRank(field) === 2 ? SKELETON_SHARE : 1) <= SURVEY.tilingSeconds) {
    const { store, invariants } = walkClasses(plan, true, progress);
    return { invariants, regulator: store.periods.regulator, proof: 'proved', cycles: null };
  }
  const { invariants, regulator, proof } = compute(field, method, NO_CYCLES, progress);
  return { invariants, regulator, proof, cycles: null };
}
