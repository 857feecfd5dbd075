import type { PowerBasisRows } from '../../field/number-field';
import { lowestTerms } from '../../field/order';
import type { RoundTwoWorking } from '../../field/rings/round-two';
import { elementFormula, elementText, type Formula } from '../../formats/notation';
import { column, primePower, SHOWN_DIGITS, type WorkingText } from './working-text';

export function roundTwoText(
  { steps }: RoundTwoWorking,
  basis: PowerBasisRows,
  lead: bigint,
  symbol: Formula,
): WorkingText {
  const quartic = basis.rows.length === 4;
  const written = basis.rows
    .map((row) => lowestTerms(row, basis.denominator))
    .map(({ numerator, denominator }) =>
      elementFormula(elementText(numerator, denominator), { symbol, maxDigits: SHOWN_DIGITS }),
    );
  return {
    method: 'Round 2',
    introduction:
      (quartic
        ? 'The formulas for dihedral quartics need a real subfield ℚ(√d) with d ≢ 1 (mod 8), so the general algorithm is used. '
        : '') +
      `It starts from the order ℤ[${lead === 1n ? '' : lead}${symbol.plain}]. At each prime whose square divides the discriminant, ` +
      'it replaces the order by the ring of multipliers of its radical, until that is no larger.',
    before: [],
    steps: {
      title: 'Round 2, prime by prime',
      columns: [
        column('p', 'p', 'integer'),
        column('before', 'In the discriminant'),
        column('rounds', 'What happened'),
        column('after', 'Left'),
      ],
      rows: steps.map(({ p, exponent, gains }) => [
        String(p),
        primePower(p, exponent),
        gains.length > 0
          ? `enlarged by index ${gains.map((gain) => primePower(p, gain)).join(', then ')}`
          : `already maximal: ${exponent < 2 ? 'p² does not divide the discriminant' : 'the radical has no further multipliers'}`,
        primePower(p, exponent - 2 * gains.reduce((sum, gain) => sum + gain, 0)),
      ]),
    },
    after: [{ label: 'Ring of integers', formulas: written }],
  };
}
