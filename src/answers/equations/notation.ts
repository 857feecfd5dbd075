// Equations and their solutions as formulas.
import { abs } from '../../arithmetic/integers';
import type { BinaryForm } from '../../equations/binary-form';
import type { Step } from '../../output/argument/argument';
import { type Formula, shorten, superscript } from '../../output/notation';

export type Unknowns = [string, string];

/** A coefficient, and the exponents of the two unknowns. */
export type Term = [coefficient: bigint, i: number, j: number];

/** A Greek letter arrives spelled out. */
export const letter = (name: string): Formula => ({
  plain: name,
  tex: name.length > 1 ? `\\${name} ` : name,
});

export function termsFormula(terms: Term[], unknowns: Unknowns, maxDigits = 40): Formula {
  function write(key: keyof Formula, minus: string, power: (k: number) => string): string {
    const written = terms.flatMap(([c, ...exponents]) => {
      if (c === 0n) return [];
      const letters = exponents
        .map((k, i) => (k === 0 ? '' : letter(unknowns[i])[key] + (k === 1 ? '' : power(k))))
        .join('');
      const size = abs(c) === 1n && letters ? '' : shorten(String(abs(c)), maxDigits)[key];
      return `${c < 0n ? minus : '+'} ${size}${letters}`;
    });
    return written.join(' ').replace(/^\+ |^(.) /, '$1') || '0';
  }
  return { plain: write('plain', '−', superscript), tex: write('tex', '-', (k) => `^${k}`) };
}

export const formTerms = (form: BinaryForm): Term[] => form.map((c, j) => [c, form.length - 1 - j, j]);

/** x³ − 2xy² + y³ */
export const formFormula = (form: BinaryForm, unknowns: Unknowns, maxDigits = 40): Formula =>
  termsFormula(formTerms(form), unknowns, maxDigits);

/** Of a polynomial in one letter, constant term first. */
export const inLetter = (coefficients: bigint[], name: string, maxDigits = 40): Formula =>
  termsFormula(coefficients.map((c, k): Term => [c, k, 0]).reverse(), [name, ''], maxDigits);

/** Letters for new variables: the first choice that does not clash with the unknowns. */
export const freshLetters = (unknowns: Unknowns, ...choices: string[]): string[] => [
  ...choices.find((choice) => !unknowns.some((name) => choice.includes(name)))!,
];

type Piece = string | number | bigint | Formula;

/** A brace under a long integer would not fit between the lines of a paragraph. */
const inLine = (n: bigint): string =>
  shorten(String(n), 40).plain.replace('−', '-').replace('…', '{\\ldots}').replace(/ \(.*/, '\\text{$&}');

/** Words with TeX between dollar signs, in which long integers are shortened. */
export const prose = (strings: TemplateStringsArray, ...pieces: Piece[]): string =>
  String.raw(
    strings,
    ...pieces.map((piece) =>
      typeof piece === 'bigint' ? inLine(piece) : typeof piece === 'object' ? piece.tex : piece,
    ),
  );

/** A step of one such paragraph. */
export const step = (strings: TemplateStringsArray, ...pieces: Piece[]): Step => ({
  body: [prose(strings, ...pieces)],
});
