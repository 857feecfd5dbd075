import { lastFew } from '../../arithmetic/memo';
import type { Progress } from '../../arithmetic/progress';
import { parseInteger } from '../../input/evaluate';
import { parseFamilyOrder, type TypedFamily } from '../../input/family';
import { parseField } from '../../input/field';
import type { Figure } from '../../output/figures/figure';
import { CaseFinder, type FamilyCase } from '../../reduction/families/cases';
import { atlasMember, familyThrough } from './atlas';
import { type CaseRecord } from './cases';
import { type Member, memberAt, periodFigure } from './members';

export interface FamilyRecord {
  subject: string;
  polynomial: string;
  cases: CaseRecord[];
}

/** The slider asks about one family many times. */
const lastOpened = lastFew<{ family: TypedFamily; cases: FamilyCase[] }>(1);

export const openFamily = (text: string, progress: Progress): ReturnType<typeof lastOpened> =>
  lastOpened(text, () => {
    const family = parseFamilyOrder(text);
    return { family, cases: new CaseFinder(family.order, undefined, progress).all() };
  });

export const familyRequests = {
  atlasMember,

  familyMember({ text, k }: { text: string; k: string }, progress: Progress): Member {
    const { family, cases } = openFamily(text, progress);
    return memberAt(family, cases, parseInteger(k));
  },

  familyPeriods({ text }: { text: string }, progress: Progress): Figure {
    const { family, cases } = openFamily(text, progress);
    return periodFigure(family, cases, progress);
  },

  familyThrough: ({ text }: { text: string }) => ({ passing: familyThrough(parseField(text)) }),
};
