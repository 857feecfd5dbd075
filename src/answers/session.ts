// The fields that a worker has computed lately. Requests name their field, so losing this only costs time.
import { InputError } from '../arithmetic/errors';
import type { Progress } from '../arithmetic/progress';
import type { ClassGroup } from '../classgroup/class-group';
import { computeClassGroup, walkRefusal } from '../classgroup/methods';
import { buildField } from '../field/build-field';
import type { FieldSpec } from '../field/field-spec';
import type { NumberField } from '../field/number-field';
import { fieldSpecText, parseField } from '../input/field';
import type { About } from '../output/about';
import type { CycleSet } from '../reduction/cycles/cycle-set';
import { previewField } from './field/preview';

/** Names a field in every request, so that a restarted worker can answer without a history. */
export interface FieldRef {
  /** As typed. */
  text: string;
  /** `proof` is what "Prove" asks for: an unconditional result, however long it takes. */
  method?: 'auto' | 'cycles' | 'relations' | 'proof';
}

export interface FieldSession {
  spec: FieldSpec;
  field: NumberField;
  group: ClassGroup;
}

const KEPT_FIELDS = 6;
/** In reduced ideals, over all kept fields but the newest: about 25 MB. */
const KEPT_IDEALS = 1e7;

const recent = new Map<string, FieldSession>();

export function openSession({ text, method = 'auto' }: FieldRef, progress: Progress): FieldSession {
  const spec = parseField(text);
  const key = `${method} ${fieldSpecText(spec)}`;
  let session = recent.get(key);
  if (!session) {
    let ideals = 0;
    [...recent].reverse().forEach(([older, { group }], age) => {
      ideals += group.cycles?.idealCount ?? 0;
      if (age + 1 >= KEPT_FIELDS || ideals > KEPT_IDEALS) recent.delete(older);
    });
    const field = buildField(spec);
    session = { spec, field, group: computeClassGroup(field, method, progress) };
  }
  recent.delete(key);
  recent.set(key, session);
  return session;
}

/** For whatever is derived from the session's class group. */
export const aboutSession = ({ spec, field, group }: FieldSession): About => ({
  subject: previewField(spec, field).name.plain,
  proof: group.proof,
});

export const unwalkedReason = (field: NumberField): string =>
  walkRefusal(field) ?? 'The class group was found without walking the cycles, which takes longer.';

export function cyclesOf({ field, group }: FieldSession, cycle = 0): CycleSet {
  if (!group.cycles) throw new InputError(unwalkedReason(field));
  if (!(cycle >= 0 && cycle < group.cycles.count)) throw new InputError(`There is no cycle number ${cycle}.`);
  return group.cycles;
}
