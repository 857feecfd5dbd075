import { minkowskiBound } from '../../classgroup/analytic/minkowski-bound';
import type { Proof } from '../../classgroup/class-group';
import { conductorOf } from '../../field/number-field';
import { Field } from '../../objects/field';
import { plainBlocks } from '../../output/argument/write-argument';
import { plainProse } from '../../output/formula/prose';
import { tableOf, textColumn } from '../../output/table';
import { certificateScript } from '../certificate/checker';
import { certificateRecord, certificateRefusal } from '../certificate/record';
import { claimOf } from '../field/kept-proof';
import { readProperIdeal } from '../ideals/typed-ideal';
import { openSession } from '../session';
import { fieldWorking } from '../working/field-working';
import { idealWorking } from '../working/ideal-working';
import { command } from './command';
import { FIELD, METHOD, textOption } from './parameters';

export interface WorkingRecord {
  subject: string;
  /** Null for an order that is not maximal. */
  minkowskiBound: number | null;
  classGroup: string[];
  /** False for an outline. */
  complete: boolean;
  steps: { title: string; text: string }[];
  proof: Proof;
}

/** The class group as a worked solution, or with `ideal` why that ideal is principal or why not. */
export const working = command({
  name: 'working',
  summary: 'the class group worked out as a textbook would',
  arguments: [FIELD],
  options: { ideal: textOption('<generators>', 'why this ideal is principal, or why not') },
  run({ field: ref, ideal }, progress) {
    const session = openSession(ref, progress);
    const { K, field, group } = session;
    // A fractional ideal is principal just if its numerator is.
    const asked = ideal === undefined ? null : readProperIdeal(K.order, ideal, ref.text).core.numerator;
    const { argument, isComplete } = asked ? idealWorking(session, asked) : fieldWorking(session);
    const steps = argument.sections.flatMap(({ body, steps = [] }) => [
      ...(body ? [{ title: '', body }] : []),
      ...steps,
    ]);
    const record: WorkingRecord = {
      subject: plainProse(argument.title),
      minkowskiBound: conductorOf(field) === 1n ? minkowskiBound(field) : null,
      classGroup: group.invariants.map(String),
      complete: isComplete,
      steps: steps.map(({ title = '', body }) => ({ title: plainProse(title), text: plainBlocks(body) })),
      proof: isComplete && !asked ? 'proved' : group.proof,
    };
    // The view says why there can be no certificate.
    return { record, argument, uncertified: certificateRefusal(field, group.regulator)?.message ?? null };
  },
  document: ({ argument }) => argument,
  present: ({ record, argument }) => ({
    about: { proof: record.proof },
    argument: () => argument,
    table: () =>
      tableOf(record.subject, record.steps, [textColumn('title', 'Step'), textColumn('text', 'Text')]),
  }),
});

/** `certificateScript` turns it into a GP script that checks it. */
export const certificate = command({
  name: 'certificate',
  summary: 'a proof of the class group and the regulator that another program can check',
  arguments: [FIELD],
  options: { method: METHOD },
  run({ field: ref }, progress) {
    // A field that is far too large is refused before its group is computed.
    const refusal = certificateRefusal(Field.of(ref.text).order.core);
    if (refusal) throw refusal;
    const session = openSession(ref, progress);
    const [{ field, group }, record] = [session, certificateRecord(session)];
    const justification = `A certificate relates each of the ${record.primes.length.toLocaleString('en-US')} prime ideals below Minkowski’s bound to the generators, and shows by power residue characters that these have no other relations and that the units are fundamental.`;
    // It proves a result that rested on GRH.
    const proved =
      group.proof === 'grh'
        ? { claim: claimOf(field, group), regulator: record.regulator, justification }
        : null;
    return { record, script: certificateScript(record), proved };
  },
  formats: ['json'],
  present: () => ({}),
  script: ({ script }) => script,
});
