import { documentKinds } from '../views/registry';

/** What the state of each kind of document must look like when it is read back. */
export const documentSchemas = new Map(documentKinds.map(({ id, schema }) => [id, schema]));
