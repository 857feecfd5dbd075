import { abs } from '../../arithmetic/integers';
import type { BinaryForm } from '../../equations/binary-form';
import { type Formula, shorten, superscript } from '../../output/notation';

export type Unknowns = [string, string];

/** x³ − 2xy² + y³ */
export function formFormula(form: BinaryForm, unknowns: Unknowns, maxDigits = 40): Formula {
  function write(key: keyof Formula, minus: string, power: (k: number) => string): string {
    const terms = form.flatMap((c, j) => {
      if (c === 0n) return [];
      const letters = [form.length - 1 - j, j].map((k, i) => {
        // A Greek letter arrives spelled out.
        const letter = key === 'tex' && unknowns[i].length > 1 ? `\\${unknowns[i]} ` : unknowns[i];
        return k === 0 ? '' : k === 1 ? letter : letter + power(k);
      });
      const size = abs(c) === 1n ? '' : shorten(String(abs(c)), maxDigits)[key];
      return `${c < 0n ? minus : '+'} ${size}${letters.join('')}`;
    });
    return terms.join(' ').replace(/^\+ |^(.) /, '$1');
  }
  return { plain: write('plain', '−', superscript), tex: write('tex', '-', (k) => `^${k}`) };
}
