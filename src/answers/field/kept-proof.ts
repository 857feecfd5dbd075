// A proof that was asked for, in a form that a workspace can keep. It spares the proof, and not the computation.
import { AbelianGroup } from '../../arithmetic/abelian-group';
import { ensure, unlessRefused } from '../../arithmetic/errors';
import { hermiteForm } from '../../arithmetic/matrix';
import type { Progress } from '../../arithmetic/progress';
import { asProved, type ClassGroup, type KeptProof } from '../../classgroup/class-group';
import { computeClassGroup } from '../../classgroup/methods';
import { fromShown, idealNorm, shownIdeal } from '../../field/ideal';
import { isIdeal } from '../../field/ideal-test';
import type { NumberField } from '../../field/number-field';

export const claimOf = (field: NumberField, { invariants, generators }: ClassGroup): string =>
  JSON.stringify(
    [
      field.polynomial,
      field.discriminant,
      invariants,
      ...generators.map((ideal) => shownIdeal(field, ideal)),
    ].map(String),
  );

/** Another search may choose other generators. It has found the whole group if it can place those of the proof. */
function bearsOut(claim: string, field: NumberField, group: ClassGroup): boolean {
  const own = claimOf(field, group);
  const start = JSON.stringify(JSON.parse(own).slice(0, 3)).slice(0, -1);
  if (claim === own || !claim.startsWith(`${start},`)) return claim === own;
  const texts = /^(?:,"\d+(?:,\d+)*")+\]$/.test(claim.slice(start.length))
    ? (JSON.parse(claim) as string[]).slice(3)
    : [];
  const n = field.degree;
  const isPlaced = (text: string): boolean => {
    const entries = text.split(',').map(BigInt);
    const rows = field.table.map((_, i) => entries.slice(i * n, (i + 1) * n));
    const norm = entries.length === n * n ? idealNorm(rows) : 0n;
    const ideal = norm > 0n && hermiteForm(fromShown(field, rows), norm);
    return !!ideal && isIdeal(field, ideal) && unlessRefused(() => group.classOf(ideal)) !== null;
  };
  return texts.length === group.invariants.length && texts.every(isPlaced);
}

const isSameRegulator = (a: number, b: number): boolean => Math.abs(a / b - 1) < 1e-9;

/** Relations hold with or without GRH. So a conditional group is right once its order and R are, and its generators generate. */
export function proveGroup(field: NumberField, group: ClassGroup, progress: Progress): KeptProof {
  const proved = computeClassGroup(field, 'proof', progress);
  const { invariants } = proved;
  const classes = group.generators.map((ideal) => proved.classOf(ideal, progress));
  ensure(
    proved.proof === 'proved' &&
      invariants.join() === group.invariants.join() &&
      isSameRegulator(proved.regulator, group.regulator) &&
      new AbelianGroup(invariants).quotient(classes).target.isTrivial,
    'the proof agrees with the result under GRH',
  );
  return { claim: claimOf(field, group), regulator: proved.regulator, justification: proved.justification };
}

/** The group, labelled as proved if this is the proof of it. */
export function withKeptProof(field: NumberField, group: ClassGroup, kept: KeptProof): ClassGroup {
  if (
    group.proof === 'proved' ||
    !isSameRegulator(kept.regulator, group.regulator) ||
    !bearsOut(kept.claim, field, group)
  )
    return group;
  return asProved(group, `${kept.justification} This proof is kept in the workspace.`);
}
