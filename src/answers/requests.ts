// Everything that can be asked: the commands, and the pages and details that only a view needs.
// The protocol's types are read off this table.
import { approximationRequests } from './approximation/approximants';
import { capitulationAnswer } from './class-fields/capitulation';
import * as commands from './commands';
import { requestsOf } from './commands/command';
import { cycleRequests } from './cycles/requests';
import { extensionRequests } from './extensions/requests';
import { familyRequests } from './family/members';
import { fieldRequests } from './field/requests';
import { idealRequests } from './ideals/requests';
import { inSession } from './session';
import { surveyChunk } from './survey/chunk';
import { tryList } from './survey/list';
import { mergeSurveyFiles } from './survey/merge';
import { cycleFraction, reducedForms } from './tools/reduced-forms';
import { torusRequests } from './tori/requests';

/** Each handler is a synchronous `(params, progress) => answer` on data that can be cloned. */
export const requests = {
  ...requestsOf(commands),
  ...fieldRequests,
  ...cycleRequests,
  ...torusRequests,
  ...idealRequests,
  ...approximationRequests,
  surveyChunk,
  tryList,
  mergeSurveyFiles,
  ...familyRequests,
  capitulation: capitulationAnswer,
  ...extensionRequests,
  reducedFormsOfField: inSession(reducedForms),
  cycleFraction: inSession(cycleFraction),
};

export type RequestName = keyof typeof requests;
export type Params<Name extends RequestName> = Parameters<(typeof requests)[Name]>[0];
export type Answer<Name extends RequestName> = ReturnType<(typeof requests)[Name]>;
