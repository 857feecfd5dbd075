// A figure's words as pieces of text and of mathematics. Only an author's own entries are read for dollar signs.
import { InputError } from '../../arithmetic/errors';
import { captionOf, shortfallOf } from '../about';
import { typedFormula } from '../formula/read';
import { type Piece, withFormulas } from '../pieces';
import type { Axis, Figure, Series } from './figure';

export function richPieces(rich: string): Piece[] {
  const parts = rich.split(/(?<!\\)\$/);
  if (parts.length % 2 === 0)
    throw new InputError(
      `A formula in “${rich.slice(0, 60)}” has no closing $. For a dollar sign, write \\$.`,
    );
  return parts.flatMap((part, i): Piece[] =>
    part === '' ? [] : [i % 2 ? { plain: part, tex: part } : part.replaceAll('\\$', '$')],
  );
}

export const axisPieces = ({ label, rich }: Axis): Piece[] =>
  rich === undefined ? [(label && typedFormula(label)) || label] : richPieces(rich);

export const namePieces = ({ name = '', rich }: Series): Piece[] =>
  rich === undefined ? [name] : richPieces(rich);

export function captionPieces(figure: Figure): Piece[] {
  const own = figure.page?.caption;
  if (own === undefined) return withFormulas(captionOf(figure), figure.about);
  // A conditional or incomplete result keeps its label, whatever else its author leaves out.
  const label = own.includes('GRH')
    ? shortfallOf(figure.about)
    : captionOf({ ...figure, about: { ...figure.about, caption: '' } });
  return [...richPieces(own), ...(label ? [own ? ` ${label}` : label] : [])];
}
