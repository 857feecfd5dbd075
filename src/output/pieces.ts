// Words as pieces of text and of mathematics.
import type { About } from './about';
import { setProse } from './formula/prose';
import { texFormula } from './formula/read';
import type { Formula } from './formula/tree';
import { texText } from './tex';

/** A part of a `Prose`. */
export type Piece = string | Formula;

/** A caption, with the parts that `about` names as formulas. */
export function withFormulas(caption: string, { formulas = [] }: About = {}): Piece[] {
  let pieces: Piece[] = [caption];
  for (const plain of formulas) {
    // TeX does not break a long number, as text can be.
    const tex = /\d{16}/.test(plain) ? null : texFormula(plain);
    if (tex === null) continue;
    // The R of “Regulator” is no formula.
    const literal = plain.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
    const alone = new RegExp(`(?<![\\p{L}\\d])(${literal})(?![\\p{L}\\d])`, 'u');
    pieces = pieces.flatMap((piece) =>
      typeof piece === 'string'
        ? piece.split(alone).map((text, i) => (i % 2 ? { plain, tex } : text))
        : piece,
    );
  }
  return pieces;
}

export function latexPieces(parts: Piece[], write = texText): string {
  const words = (text: string): string => text.replace(/\s+/g, ' ').replace(/\S(.*\S)?/, (run) => write(run));
  return setProse({ parts }, words, ({ tex }) => `$${tex}$`);
}
