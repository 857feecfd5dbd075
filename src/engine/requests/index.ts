// Everything the engine can be asked. The protocol's types are read off this table.
import { approximationRequests } from './approximation';
import { basisRequests } from './basis';
import { cycleRequests } from './cycles';
import { fieldRequests } from './field';
import { idealRequests } from './ideal';
import { surveyRequests } from './survey';
import { toolRequests } from './tools';

/** Each handler is a synchronous `(params, progress) => answer` on data that can be cloned. */
export const requests = {
  ...fieldRequests,
  ...cycleRequests,
  ...idealRequests,
  ...basisRequests,
  ...approximationRequests,
  ...surveyRequests,
  ...toolRequests,
};

export type RequestName = keyof typeof requests;
export type Params<Name extends RequestName> = Parameters<(typeof requests)[Name]>[0];
export type Answer<Name extends RequestName> = ReturnType<(typeof requests)[Name]>;
