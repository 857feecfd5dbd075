import { unlessRefused } from '../../../src/arithmetic/errors';
import { parseEquation } from '../../../src/input/equation';
import { namesIn } from '../../../src/input/expression';
import { parseFamilyOrder } from '../../../src/input/family';
import { EXAMPLE_SURVEYS } from '../../../src/survey/examples';
import { emptySurvey, type SavedSurvey, savedSurveySchema } from '../../../src/survey/saved';
import { parseTypedFamily } from '../../../src/survey/source';
import { addDocument } from '../../state';
import { documentKind, type Offer } from '../kinds';
import Browse from './Browse.svelte';
import { openExampleSurvey } from './example';
import { surveyLabel } from './families';
import { surveyLink } from './link';
import { jobOf } from './survey-job.svelte';

/** A polynomial in x with a parameter or two. With y it is an equation. */
function takes(text: string): Offer | null {
  const { parameter, secondParameter, members } = parseTypedFamily(text, 2);
  const isPolynomial = members.length === 1 && namesIn(members[0]).includes('x');
  if (!isPolynomial || text.includes('=') || [parameter, secondParameter].includes('y')) return null;
  // A family with a theorem, an atlas and an equation that can be solved all come before it.
  const isTaken =
    !!secondParameter ||
    [parseFamilyOrder, parseEquation].some((read) => unlessRefused<unknown>(() => read(text)));
  return {
    label: `Survey ${text}`,
    first: !isTaken,
    run: () => addDocument('survey', emptySurvey()).settings.set('form.family', text),
  };
}

export default documentKind<SavedSurvey>({
  id: 'survey',
  title: 'Surveys',
  order: 10,
  component: Browse,
  createLabel: 'New survey',
  create: emptySurvey,
  schema: savedSurveySchema,
  label: surveyLabel,
  examples: EXAMPLE_SURVEYS.map((one) => ({
    label: one.label,
    detail: one.name,
    open: () => openExampleSurvey(one),
  })),
  takes,
  link: surveyLink,
  rename: (document, name) => jobOf(document).rename(name),
});
