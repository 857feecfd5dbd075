// The fields that a worker has computed lately. Requests name their field, so losing this only costs time.
import { InputError } from '../arithmetic/errors';
import { lastFew } from '../arithmetic/memo';
import type { Progress } from '../arithmetic/progress';
import { type ClassGroup, type KeptProof, listedClasses } from '../classgroup/class-group';
import { walkRefusal } from '../classgroup/methods';
import { isListable } from '../classgroup/plan';
import { type FieldSpec, meaningOf } from '../field/field-spec';
import { type NumberField, unitRank } from '../field/number-field';
import { parseField, rootLetters } from '../input/field';
import { Field } from '../objects/field';
import type { About } from '../output/about';
import type { ClassSet } from '../reduction/class-set';
import type { CycleSet } from '../reduction/cycles/cycle-set';
import { withKeptProof } from './field/kept-proof';

/** Names a field in every request, so that a restarted worker can answer without a history. */
export interface FieldRef {
  /** As typed. */
  text: string;
  /** `proof` is what "Prove" asks for: an unconditional result, however long it takes. */
  method?: 'auto' | 'cycles' | 'relations' | 'proof';
  proved?: KeptProof;
}

export interface FieldSession {
  K: Field;
  /** The data beneath K's order, and beneath its class group. */
  field: NumberField;
  group: ClassGroup;
  /** Of the request that opened it. */
  progress: Progress;
}

const KEPT_FIELDS = 6;
/** In reduced ideals, over all kept fields but the two newest: about 150 MB. */
const KEPT_IDEALS = 6e7;
/** A cycle keeps one ideal in 32, and a torus all of them. */
const TILE_WEIGHT = 50;

const recent = new Map<string, Omit<FieldSession, 'progress'>>();
const lastBare = lastFew<Field>(1);

function sessionKey({ text, method = 'auto' }: FieldRef, spec: FieldSpec): string {
  const meaning = meaningOf(spec);
  return [
    method,
    meaning.text,
    meaning.given?.text,
    ...rootLetters(text).filter((letter) => letter !== 'x'),
  ].join();
}

/** For work that needs no class group. It is the session's field if there is one, with all that that has computed. */
export function openFieldOf(ref: FieldRef): Field {
  const spec = parseField(ref.text);
  const key = sessionKey(ref, spec);
  return recent.get(key)?.K ?? lastBare(key, () => new Field(spec, ref.text));
}

export function openSession(ref: FieldRef, progress: Progress): FieldSession {
  const { text, method = 'auto', proved } = ref;
  const spec = parseField(text);
  const key = sessionKey(ref, spec);
  let session = recent.get(key);
  if (!session) {
    let ideals = 0;
    [...recent].reverse().forEach(([older, { group }], age) => {
      ideals += (group.cycles?.idealCount ?? 0) + TILE_WEIGHT * (group.tori?.idealCount ?? 0);
      if (age + 1 >= KEPT_FIELDS || (age > 0 && ideals > KEPT_IDEALS)) recent.delete(older);
    });
    const K = new Field(spec, text);
    session = { K, field: K.order.core, group: K.classGroup({ method, progress }).core };
  }
  recent.delete(key);
  recent.set(key, session);
  const group = proved ? withKeptProof(session.field, session.group, proved) : session.group;
  return { ...session, group, progress };
}

/** The handler of a question about a field, from a function of that field's session. */
export const inSession =
  <Params, Answer>(answer: (session: FieldSession, params: Params) => Answer) =>
  (params: Params & { field: FieldRef }, progress: Progress): Answer =>
    answer(openSession(params.field, progress), params);

/** Up to `count` items from the one numbered `from`. */
export interface Page {
  from: number;
  count: number;
}

export const pageOf = <Item>(total: number, { from, count }: Page, item: (k: number) => Item): Item[] =>
  Array.from({ length: Math.max(0, Math.min(count, total - from)) }, (_, i) => item(from + i));

/** For whatever is derived from the session's class group. */
export const aboutSession = ({ K, group }: FieldSession): About => ({ subject: K.name, proof: group.proof });

export const unwalkedReason = (field: NumberField): string =>
  walkRefusal(field) ?? 'The class group was found without listing the reduced ideals, which takes longer.';

export function classesOf({ field, group }: FieldSession, cycle = 0): ClassSet {
  const classes = listedClasses(group);
  if (!classes) throw new InputError(unwalkedReason(field));
  if (!(cycle >= 0 && cycle < classes.count)) throw new InputError(`There is no cycle number ${cycle}.`);
  return classes;
}

export function cyclesOf(session: FieldSession, cycle = 0): CycleSet {
  checkCyclic(session.field);
  return classesOf(session, cycle) as CycleSet;
}

function checkCyclic(field: NumberField): void {
  const rank = unitRank(field);
  if (rank < 2) return;
  if (!isListable(field)) throw new InputError(unwalkedReason(field));
  throw new InputError(
    `With unit rank ${rank}, the reduced ideals of a class form a ${rank}-dimensional torus, not a cycle. The command “classes” lists them.`,
  );
}

/** Refuses a field without cycles before any work is done on it. */
export function openCycles(text: string, progress: Progress): FieldSession {
  checkCyclic(Field.of(text).order.core);
  return openSession({ text, method: 'cycles' }, progress);
}
