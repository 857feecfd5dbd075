// Text and mathematics set together on a line, and broken into lines.
import type { Piece } from '../pieces';
import { textWidth } from './fonts';
import { setFormula } from './formulas';
import { ANCHORS, baseline, compose, type Point, type Shape, type TextShape } from './shapes';

export const printable = (text: string): string => text.replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, ' ');

const pieceWidth = (piece: Piece): number =>
  typeof piece === 'string' ? textWidth(printable(piece)) : setFormula(piece.tex).width;

/** In units of the type's size. */
export const lineWidth = (pieces: Piece[]): number =>
  pieces.reduce((sum, piece) => sum + pieceWidth(piece), 0);

export function lineShapes(pieces: Piece[], style: Omit<TextShape, 'kind' | 'text'>): Shape[] {
  const [only] = pieces;
  if (pieces.length === 1 && typeof only === 'string')
    return [{ ...style, kind: 'text', text: printable(only) }];
  let along = -ANCHORS[style.anchor] * lineWidth(pieces);
  return pieces.flatMap((piece): Shape[] => {
    const [start, width] = [compose(baseline(style), [1, 0, 0, 1, along, 0]), pieceWidth(piece)];
    along += width;
    if (typeof piece === 'string') {
      const at: Point = [start[4], start[5]];
      return [
        { ...style, kind: 'text', text: printable(piece), at, anchor: 'start', length: width * style.size },
      ];
    }
    return setFormula(piece.tex).outlines.map(({ path, transform }) => ({
      kind: 'path',
      path,
      transform: compose(start, transform!),
      colour: style.colour,
    }));
  });
}

/** The label of a conditional result stays on one line. */
const BEFORE_A_WORD = /(?= (?!(?:(?:(?:of )?\d+ )?assume )?GRH))/;

/** Lines no wider than `most`, broken at spaces where there are any. */
export function wrapped(pieces: Piece[], most: number): Piece[][] {
  const wordsOf = (text: string): string[] =>
    printable(text)
      .split(BEFORE_A_WORD)
      .flatMap((word) => (textWidth(word) > most ? [...word] : [word]));
  const words = pieces.flatMap((piece): Piece[] => (typeof piece === 'string' ? wordsOf(piece) : [piece]));
  const lines: Piece[][] = [];
  let used = Infinity;
  for (const word of words.filter(Boolean)) {
    const [width, last] = [pieceWidth(word), lines.at(-1)?.at(-1)];
    // A stop stays with the formula before it.
    if (used + width > most && !(last !== undefined && typeof word === 'string' && /^[.,;:)]$/.test(word))) {
      const first = typeof word === 'string' ? word.trimStart() : word;
      lines.push([first]);
      used = pieceWidth(first);
      continue;
    }
    if (typeof last === 'string' && typeof word === 'string') lines.at(-1)!.splice(-1, 1, last + word);
    else lines.at(-1)!.push(word);
    used += width;
  }
  return lines;
}
