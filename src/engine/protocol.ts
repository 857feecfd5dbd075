// The messages between a client and a worker, or between the page and the utility process.
import type { RequestName } from '../answers/requests';
import { InputError, LimitError } from '../arithmetic/errors';
import { CancelledError, EngineError } from './client';

export interface Call {
  id: number;
  name: RequestName;
  params: unknown;
}

export interface Failure {
  name: string;
  message: string;
}

export type Reply =
  | { id: number; type: 'progress'; stage: string; fraction?: number }
  | { id: number; type: 'answer'; answer: unknown }
  | { id: number; type: 'failure'; failure: Failure };

export const toFailure = (error: unknown): Failure =>
  error instanceof Error
    ? { name: error.name, message: error.message }
    : { name: 'Error', message: String(error) };

const ERRORS: Record<string, new (message: string) => Error> = {
  InputError,
  LimitError,
  CancelledError,
  EngineError,
};

/** Cloning an error loses its class, which callers use to tell bad input from a fault. */
export const fromFailure = ({ name, message }: Failure): Error => new (ERRORS[name] ?? Error)(message);
