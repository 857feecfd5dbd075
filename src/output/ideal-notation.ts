// Ideals by their generators, in a form that the calculator reads back.
import { elementFormula, type ElementText, type Formula, type Notation, superscript } from './notation';

export interface IdealPower {
  generators: ElementText[];
  exponent: number;
}

/** (2, 1 + α)²(5), or (1) for no factors. */
export function idealProductFormula(factors: IdealPower[], notation: Notation): Formula {
  const write = (style: keyof Formula): string =>
    factors
      .map(({ generators, exponent }) => {
        const list = generators.map((element) => elementFormula(element, notation)[style]);
        return style === 'plain'
          ? `(${list.join(', ')})${exponent === 1 ? '' : superscript(exponent)}`
          : `\\left(${list.join(',\\ ')}\\right)${exponent === 1 ? '' : `^{${exponent}}`}`;
      })
      .join('') || '(1)';
  return { plain: write('plain'), tex: write('tex') };
}
