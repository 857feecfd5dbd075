// The working behind an integral basis, in the shape that the view and the command both print.
import { type Formula, shorten, superscript } from '../../output/notation';
import type { Table } from '../../output/table';

export interface WorkingLine {
  label: string;
  formulas: Formula[];
}

export interface WorkingText {
  method: string;
  /** Words, and formulas between them. */
  introduction: (string | Formula)[];
  before: WorkingLine[];
  /** A row for each prime. */
  steps: Table;
  after: WorkingLine[];
}

export const SHOWN_DIGITS = 40;

const TEX: Record<string, string> = {
  '√γ': '\\sqrt\\gamma ',
  '√d': '\\sqrt d ',
  α: '\\alpha ',
  γ: '\\gamma ',
  θ: '\\theta ',
  ω: '\\omega ',
  η: '\\eta ',
  β: '\\beta ',
  Δ: '\\Delta ',
  '₁': '_1',
  '₂': '_2',
  '₃': '_3',
  '²': '^2',
  '³': '^3',
  ᵉ: '^e',
  ℚ: '\\mathbb Q',
  '−': '-',
};

/** A formula from our own plain notation, which must keep to the signs above. */
export const notation = (plain: string): Formula => ({
  plain,
  tex: plain.replace(/√.|[^ -~]/g, (sign) => TEX[sign] ?? sign),
});

/** A sentence with such formulas between dollar signs. */
export const prose = (text: string): WorkingText['introduction'] =>
  text.split('$').map((part, i) => (i % 2 === 0 ? part : notation(part)));

export function equation(...sides: (string | bigint | Formula)[]): Formula {
  const formulas = sides.map((side) =>
    typeof side === 'string'
      ? notation(side)
      : typeof side === 'bigint'
        ? shorten(String(side), SHOWN_DIGITS)
        : side,
  );
  return {
    plain: formulas.map(({ plain }) => plain).join(' = '),
    tex: formulas.map(({ tex }) => tex).join(' = '),
  };
}

export const primePower = (p: bigint | string, exponent: number): string =>
  exponent === 0 ? '1' : `${p}${exponent === 1 ? '' : superscript(exponent)}`;
