import type { RoundTwoWorking } from '../../field/integral-basis/round-two';
import type { PowerBasisRows } from '../../field/number-field';
import { lowestTerms } from '../../field/order';
import { elementFormula, elementText, type Formula } from '../../output/notation';
import { integerColumn, textColumn } from '../../output/table';
import { primePower, prose, SHOWN_DIGITS, type WorkingText } from './working-text';

export function roundTwoText(
  { steps }: RoundTwoWorking,
  basis: PowerBasisRows,
  lead: bigint,
  symbol: Formula,
): WorkingText {
  const multiple = lead === 1n ? '' : lead;
  const quartic = basis.rows.length === 4;
  const written = basis.rows
    .map((row) => lowestTerms(row, basis.denominator))
    .map(({ numerator, denominator }) =>
      elementFormula(elementText(numerator, denominator), { symbol, maxDigits: SHOWN_DIGITS }),
    );
  return {
    method: 'Round 2',
    introduction: [
      ...prose(
        quartic
          ? 'Ledermann and van der Ploeg’s formulas need a dihedral field whose subfield $ℚ(√d)$ has $d > 0$, and $d$ not 1 modulo 8. '
          : '',
      ),
      'The general algorithm starts from the order ',
      { plain: `ℤ[${multiple}${symbol.plain}]`, tex: `\\mathbb Z[${multiple}${symbol.tex}]` },
      '. At each prime it replaces the order by the ring of multipliers of its radical, until that is no larger.',
    ],
    before: [],
    steps: {
      title: 'Round 2, prime by prime',
      columns: [
        integerColumn('p'),
        textColumn('before', 'Discriminant'),
        textColumn('rounds', 'What happened'),
        textColumn('after', 'Left'),
      ],
      rows: steps.map(({ p, exponent, gains }) => [
        String(p),
        primePower(p, exponent),
        gains.length > 0
          ? `enlarged by index ${gains.map((gain) => primePower(p, gain)).join(', then ')}`
          : `already maximal: ${exponent < 2 ? 'no square to remove' : 'the radical has no further multipliers'}`,
        primePower(p, exponent - 2 * gains.reduce((sum, gain) => sum + gain, 0)),
      ]),
    },
    after: [{ label: 'Ring of integers', formulas: written }],
  };
}
