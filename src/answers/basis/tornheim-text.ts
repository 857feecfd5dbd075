import type { TornheimStep, TornheimWorking } from '../../field/integral-basis/tornheim';
import { elementFormula, elementText, type Formula, polynomialFormula } from '../../output/notation';
import { integerColumn, textColumn } from '../../output/table';
import { equation, notation, primePower, prose, SHOWN_DIGITS, type WorkingText } from './working-text';

function reason({ case: name, s, e }: TornheimStep): string {
  const holds = e === s ? '≡' : 'is not';
  return {
    '1': 'p ∤ 3b, so e = s',
    '2': 'p | a and p ‖ b, so e = 0',
    '3': 'p | a and p² ‖ b, so e = 1',
    '4': 'p | 3b and p ∤ 2a, so e = s',
    '5': `3 | a, 3 ∤ b and a + b ${holds} ±1 (mod 9), so e = ${e}`,
    '6a': 'a is odd and b has an odd power of 2, so e = s − 1',
    '6b': `a is odd, 4 ‖ b and (4a³ + 27b)/4^(s − 1) + a ${holds} 0 (mod 4), so e = ${e === s ? 's' : 's − 1'}`,
    '6c': `a is odd, b = 4^(s − 1)·c and a + c ${holds} 0 (mod 4), so e = ${e === s ? 's' : 's − 1'}`,
  }[name];
}

export function tornheimText(working: TornheimWorking, symbol: Formula): WorkingText {
  const { theta, a, b, discriminant, steps, B, D, inessentialDivisor } = working;
  const inTheta = { symbol: notation('θ'), maxDigits: SHOWN_DIGITS };
  const normalForm = polynomialFormula(elementText([b, 0n, a, 1n]), inTheta);
  const root = elementFormula(elementText(theta.numerator, theta.denominator), {
    symbol,
    maxDigits: SHOWN_DIGITS,
  });
  const last = elementFormula(elementText([B * B + a * B, B + a, 1n], D), inTheta);
  return {
    method: 'Tornheim’s minimal basis',
    introduction: prose(
      'Every cubic field has a generator with $θ³ + aθ² + b = 0$, and an integral basis $1$, $θ$, $(B² + aB + (B + a)θ + θ²)/D$. ' +
        'A prime whose square goes $s$ times into $Δ$ gives a factor $pᵉ$ of $D$ and a congruence for $B$.',
    ),
    before: [
      { label: 'Generator', formulas: [equation('θ', root)] },
      { label: 'Normal form', formulas: [equation(normalForm, 0n)] },
      { label: 'Its discriminant', formulas: [equation('Δ', '−b(4a³ + 27b)', discriminant)] },
    ],
    steps: {
      title: 'Tornheim’s Theorem 1, prime by prime',
      columns: [
        integerColumn('p'),
        integerColumn('s'),
        textColumn('case', 'Case'),
        textColumn('reason', 'Why'),
        integerColumn('e'),
        textColumn('congruence', 'Congruence'),
      ],
      rows: steps.map((step) => [
        String(step.p),
        step.s,
        step.case,
        (step.block ? 'Not factored: for each of its primes, ' : '') + reason(step),
        step.e,
        step.e === 0 ? 'none' : `B ≡ ${step.residue} (mod ${primePower(step.p, step.e)})`,
      ]),
    },
    after: [
      { label: 'Together', formulas: [equation('D', D), equation('B', B)] },
      { label: 'Minimal basis', formulas: [notation('1'), notation('θ'), last] },
      { label: 'Field discriminant', formulas: [equation('Δ/D²', discriminant / (D * D))] },
      { label: 'Inessential divisor', formulas: [equation('F', inessentialDivisor)] },
    ],
  };
}
