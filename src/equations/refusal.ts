import { InputError } from '../arithmetic/errors';

/** A refusal by one of the special tools, which says what the general one would take. */
export const leftToSolve = (why: string, equation: string): InputError =>
  new InputError(
    `${why} The Equations tool, or “solve”, takes ${equation.length > 60 ? 'this equation' : equation}.`,
  );
