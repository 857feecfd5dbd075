import { EXAMPLE_SURVEYS } from '../../../src/survey/examples';
import { type SavedSurvey, savedSurveySchema } from '../../../src/survey/saved';
import { documentKind } from '../kinds';
import Browse from './Browse.svelte';
import { openExampleSurvey } from './example';
import { surveyLabel } from './families';
import { jobOf } from './survey-job.svelte';

export default documentKind<SavedSurvey>({
  id: 'survey',
  title: 'Surveys',
  order: 10,
  component: Browse,
  createLabel: 'New survey',
  create: () => ({ source: null, method: 'auto', position: 0, results: [] }),
  schema: savedSurveySchema,
  label: surveyLabel,
  examples: EXAMPLE_SURVEYS.map((one) => ({
    label: one.label,
    detail: one.name,
    open: () => openExampleSurvey(one),
  })),
  rename: (document, name) => jobOf(document).rename(name),
});
