// A theorem, a proof or a piece of working, described once. The window, text, Markdown and LaTeX all set it.
import type { Formula } from '../notation';

/** Our own words in Unicode, with TeX between dollar signs. Never what a user typed. */
export type Prose = string;

/** A place in a field: a tab, and perhaps an ideal as the calculator reads it. */
export interface Link {
  label: string;
  field: string;
  tab: string;
  ideal?: string;
}

/** A paragraph, a formula in TeX on a line of its own, or a small table. */
export type Block = Prose | { display: string } | { head: Prose[]; rows: Prose[][] };

export interface Step {
  /** A step with a title folds in the window. */
  title?: Prose;
  body: Block[];
  links?: Link[];
}

export interface Section {
  /** A proof is of the section before it, and waits behind a click. */
  kind: 'theorem' | 'observation' | 'proof' | 'working';
  body?: Block[];
  steps?: Step[];
}

export interface Argument {
  title: Prose;
  sections: Section[];
}

export const SECTION_NAMES = { theorem: 'Theorem', observation: 'Observation', proof: 'Proof', working: '' };

/** TeX or prose as typed, backslashes and all, with formulas put in by their TeX. */
export const tex = (
  strings: TemplateStringsArray,
  ...pieces: (string | number | bigint | Formula)[]
): string => String.raw(strings, ...pieces.map((piece) => (typeof piece === 'object' ? piece.tex : piece)));

/** Sets the words and the mathematics of some prose, each in its own way. */
export const setProse = (
  prose: Prose,
  words: (text: string) => string,
  math: (tex: string) => string,
): string =>
  prose
    .split('$')
    .map((part, i) => (i % 2 ? math(part) : words(part)))
    .join('');

/** "a", "a and b", "a, b and c" */
export const listed = (items: readonly string[], last = 'and'): string =>
  items.length < 2 ? items.join('') : `${items.slice(0, -1).join(', ')} ${last} ${items.at(-1)}`;
