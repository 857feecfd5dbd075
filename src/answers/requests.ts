// Everything that can be asked. The protocol's types are read off this table.
import { approximationRequests } from './approximation/requests';
import { basisRequests } from './basis/requests';
import { cycleRequests } from './cycles/requests';
import { equationRequests } from './equations/requests';
import { familyRequests } from './family/requests';
import { fieldRequests } from './field/requests';
import { idealRequests } from './ideals/requests';
import { surveyRequests } from './survey/requests';
import { toolRequests } from './tools/requests';
import { torusRequests } from './tori/requests';
import { workingRequests } from './working/requests';

/** Each handler is a synchronous `(params, progress) => answer` on data that can be cloned. */
export const requests = {
  ...fieldRequests,
  ...cycleRequests,
  ...torusRequests,
  ...idealRequests,
  ...basisRequests,
  ...approximationRequests,
  ...surveyRequests,
  ...toolRequests,
  ...equationRequests,
  ...familyRequests,
  ...workingRequests,
};

export type RequestName = keyof typeof requests;
export type Params<Name extends RequestName> = Parameters<(typeof requests)[Name]>[0];
export type Answer<Name extends RequestName> = ReturnType<(typeof requests)[Name]>;
