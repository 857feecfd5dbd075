// What the `field` command and function return.
import type { Progress } from '../../arithmetic/progress';
import { EXPANSION_DIGITS } from '../../field/compact-element';
import { type FieldRecord, fieldRecord } from '../../survey/field-invariants';
import { compactGp } from '../elements';
import type { FieldSession } from '../session';
import { reportUnits } from './overview';
import { previewField } from './preview';

export interface FieldResult extends FieldRecord {
  narrowClassGroup?: string[];
  fundamentalUnits?: string[];
  /** How m or d was normalised. */
  note?: string;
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
