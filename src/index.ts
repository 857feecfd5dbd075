// The library. Each function returns what the command of the same name prints as JSON.
export { InputError, LimitError } from './arithmetic/errors';
export type { Progress } from './arithmetic/progress';
export type { Method } from './classgroup/methods';
export type { Input, Options } from './library/arguments';
export * from './library/cycles';
export * from './library/families';
export * from './library/fields';
export * from './library/ideals';
export * from './library/surveys';
export * from './library/tools';
export * from './library/working';
