import { expect } from 'vitest';
import { InputError } from '../../src/arithmetic/errors';

/** What `read` gives, or null if it refuses its input with a message of this shape. Any other failure fails the test. */
export function readOrRefused(read, message) {
  try {
    return read();
  } catch (error) {
    expect(error).toBeInstanceOf(InputError);
    expect(error.message).toMatch(message);
    return null;
  }
}
