import { InputError } from '../../arithmetic/errors';
import { LIMITS } from '../../arithmetic/limits';
import type { Progress } from '../../arithmetic/progress';
import { bareFigures, walkRefusal } from '../../classgroup/methods';
import { Field } from '../../objects/field';
import type { FieldResult } from '../../workspace/schema';
import { type FieldRef, inSession } from '../session';
import { labelChoices } from './identity';
import { proveGroup } from './kept-proof';
import { reportField, reportUnits } from './overview';
import { type FieldPreview, type KnownAs, knownAs, ownRadical, previewField } from './preview';

function preview({ text }: { text: string }): FieldPreview & { knownAs: KnownAs | null } {
  const K = Field.of(text);
  return { ...previewField(K), knownAs: knownAs(K) };
}

function neighbour({ text, step }: { text: string; step: 1 | -1 }): string {
  const own = ownRadical(Field.of(text).order.core);
  if (!own) throw new InputError('Only the fields of ∛m and √d have a next and a previous.');
  return own.neighbour(BigInt(step)).text;
}

/** The group and R ahead of a long walk. Null where there is no walk to wait for. */
function figures({ field: { text } }: { field: FieldRef }, progress: Progress): FieldResult | null {
  const field = Field.of(text).order.core;
  if (field.within || walkRefusal(field)) return null;
  const { invariants, regulator, proof } = bareFigures(field, 'auto', progress);
  return { classGroup: invariants.map(String), regulator, proof };
}

export const fieldRequests = {
  figures,
  prove: inSession(({ field, group, progress }) => proveGroup(field, group, progress)),
  preview,
  neighbour,
  labelChoices,
  field: reportField,
  units: inSession((session) => reportUnits(session, LIMITS.elementDigits)),
};
