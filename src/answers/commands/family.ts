import { InputError } from '../../arithmetic/errors';
import {
  atlasMember,
  atlasQuestions,
  CASE_COLUMNS,
  caseCells,
  familyText,
  joinAtlas,
  USUAL_REACH,
} from '../family/atlas';
import { caseRecord, type FamilyRecord } from '../family/cases';
import { familyScript } from '../family/gp-check';
import { openFamily } from '../family/members';
import { familyName, inKAndXGp } from '../family/notation';
import { familyArgument } from '../family/statement';
import { command } from './command';
import { argument, countOption } from './parameters';

/** The principal cycle of ℤ[x] as formulas in k, for a family such as `k^3+1` or `sqrt(k^2+2)`. */
export const family = command({
  name: 'family',
  topic: 'Families',
  summary: 'the cycle and the unit of a family as formulas in k, with a proof',
  arguments: [argument('text', '<family>')],
  run({ text }, progress) {
    const { family, cases } = openFamily(text, progress);
    const record: FamilyRecord = {
      subject: familyName(family).plain,
      polynomial: inKAndXGp(family.order.polynomial),
      cases: cases.map((found) => caseRecord(family, found)),
    };
    const script = familyScript(record.polynomial, record.cases);
    // `text` is as a survey reads it.
    return { record, argument: familyArgument(family, cases), script, text: familyText(family) };
  },
  document: ({ argument }) => argument,
  present: ({ record, argument }) => ({
    about: { subject: record.subject },
    argument: () => argument,
    table: () => ({ title: 'Family', columns: CASE_COLUMNS, rows: record.cases.map(caseCells) }),
  }),
  script({ script }) {
    if (script) return script;
    throw new InputError('No bounded period shows in this family, so there are no formulas to check.');
  },
});

/** The families of a pattern such as `k^3+a*k+b`, with each further letter from −reach to reach. */
export const atlas = command({
  name: 'atlas',
  topic: 'Families',
  summary: 'which families of a pattern such as k^3+a*k+b have a bounded period',
  arguments: [argument('text', '<pattern>')],
  options: { reach: countOption('<n>', `each further letter runs from -n to n (default: ${USUAL_REACH})`) },
  request: false,
  run({ text, reach }, progress) {
    const parts = atlasQuestions(text, reach).map((question, i, all) => {
      progress('Proving the families', i / all.length);
      return atlasMember(question);
    });
    return joinAtlas(text, parts);
  },
  present: ({ table }) => ({ table: () => table }),
});
