// Opens one of the example questions as a survey, and starts it.
import type { ExampleSurvey } from '../../../src/survey/examples';
import { emptySurvey, type SavedSurvey } from '../../../src/survey/saved';
import { rangeSource } from '../../../src/survey/source';
import { addDocument, workspace } from '../../state';
import { jobOf } from './survey-job.svelte';

export function openExampleSurvey({
  name,
  range,
  question: { eachFieldOnce, ...parts },
  plots,
}: ExampleSurvey): void {
  const open = workspace.documents.find(
    ({ kind, state }) => kind === 'survey' && (state as SavedSurvey).name === name,
  );
  if (open) return void (workspace.active = open);
  const document = addDocument<SavedSurvey>('survey', { ...emptySurvey(), source: rangeSource(range), name });
  for (const [part, text] of Object.entries(parts)) document.settings.set(`browse.${part}`, text);
  if (eachFieldOnce) document.settings.set('browse.distinct', true);
  if (plots) document.settings.set('plots.list', plots);
  void jobOf(document).run();
}
