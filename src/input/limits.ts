// How much one may type. Within these limits reading takes well under a second.

export const MAX_CHARACTERS = 4000;
export const MAX_TOKENS = 600;
export const MAX_NESTING = 40;
/** Of any number, typed or met on the way. */
export const MAX_DIGITS = 1000;
/** Of any polynomial met on the way. */
export const MAX_POWER = 64;
export { MAX_FIELD_DEGREE } from '../field/number-field';
/** The product of the degrees of the independent roots in one number. */
export const MAX_ROOT_DEGREE = 16;

/** A user's text, fit for a message of one short line. */
export function quote(text: string): string {
  const characters = [...text.slice(0, 80).replace(/[\p{C}\s]+/gu, ' ')];
  return `“${characters.length > 30 ? `${characters.slice(0, 28).join('')}…` : characters.join('')}”`;
}
