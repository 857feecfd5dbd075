import type { DihedralWorking, MinimalInteger } from '../../field/integral-basis/dihedral';
import { elementFormula, elementText, type Formula } from '../../output/notation';
import { integerColumn, textColumn } from '../../output/table';
import { equation, notation, primePower, prose, SHOWN_DIGITS, type WorkingText } from './working-text';

/** The lines of each lemma: when it applies. */
const CONDITIONS: Record<MinimalInteger['lemma'], string[]> = {
  1: ['(A, B) ≡ (1, 0) (mod 4)', '(A, B) is not (1, 0) (mod 4)'],
  3: ['γ ≡ ω² (mod 4)', 'γ ≡ (1 + ω)² (mod 4)', 'γ is not ω² or (1 + ω)² (mod 4)'],
  9: [
    'B is odd',
    'A is odd, B is even and d ≡ 2 (mod 4)',
    'A is odd, B is even and d ≡ 3 (mod 4)',
    '(A, B, d) ≡ (2, 4, 6) or (6, 4, 2) (mod 8)',
    '(A, B, d) ≡ (0, 2, 7) or (4, 2, 3) (mod 8)',
    '(A, B, d) ≡ (2, 0, 2), (6, 0, 6), (0, 6, 7) or (4, 6, 3) (mod 8)',
    'A and B are even, and no case modulo 8 applies',
  ],
  12: ['γ ≡ ω² or (1 + ω)² (mod 4)', '(A, B) ≡ (1, 0) (mod 4)', 'γ is not 1, ω² or (1 + ω)² (mod 4)'],
};

function integerText({ coefficients, denominator }: MinimalInteger): string {
  const terms = ['', 'ω', '√γ', 'η'].flatMap((name, i) =>
    coefficients[i] === 0n ? [] : [(coefficients[i] === 1n && name ? '' : coefficients[i]) + name],
  );
  const sum = terms.join(' + ');
  return denominator === 1n ? sum : `${terms.length > 1 ? `(${sum})` : sum}/${denominator}`;
}

export function dihedralText(
  { A, B, d, root, steps, C, r, integers }: DihedralWorking,
  symbol: Formula,
): WorkingText {
  const half = d % 4n === 1n;
  const inOmega = (constant: bigint, multiple: bigint): Formula =>
    elementFormula(elementText([constant, multiple]), { symbol: notation('ω'), maxDigits: SHOWN_DIGITS });
  const written = elementFormula(elementText(root.numerator, root.denominator), {
    symbol,
    maxDigits: SHOWN_DIGITS,
  });
  const oddPrimes = steps.map(({ p, splitting, exponent, e, residue }) => [
    String(p),
    'Theorem 1',
    `${splitting} in ℚ(√d), and ${primePower(p, exponent)} ‖ N(γ)`,
    e === 0 ? 'no factor of C' : `${primePower(p, e)} ‖ C and r ≡ ${residue} (mod ${primePower(p, e)})`,
  ]);
  const atTwo = integers.map((integer, i) => [
    '2',
    `Lemma ${integer.lemma}`,
    CONDITIONS[integer.lemma][integer.line - 1],
    `β${'₁₂₃'[i]} = ${integerText(integer)}`,
  ]);
  return {
    method: 'Ledermann and van der Ploeg’s basis',
    introduction: prose(
      'A dihedral quartic field is $ℚ(√γ)$, where $γ$, the paper’s $α$, lies in the subfield $ℚ(√d)$. ' +
        'The odd primes of $N(γ)$ give the denominator $C$ of an integer $η$, and $A$, $B$ and $d$ modulo 8 settle the prime 2.',
    ),
    before: [
      { label: 'Subfield', formulas: [equation('d', d), equation('ω', half ? '(1 + √d)/2' : '√d')] },
      { label: 'Radicand', formulas: [equation('γ', 'A + Bω', inOmega(A, B))] },
      { label: 'Generator', formulas: [equation('√γ', written)] },
    ],
    steps: {
      title: 'Ledermann and van der Ploeg’s lemmas, prime by prime',
      columns: [
        integerColumn('p'),
        textColumn('case', 'Case'),
        textColumn('reason', 'Why'),
        textColumn('result', 'Gives'),
      ],
      rows: [...atTwo, ...oddPrimes],
    },
    after: [
      {
        label: 'Together',
        formulas: [equation('C', C), equation('r', r), equation('η', `(r ${half ? '− 1 ' : ''}+ ω)√γ/C`)],
      },
      { label: 'Minimal basis', formulas: ['1', ...integers.map(integerText)].map(notation) },
    ],
  };
}
