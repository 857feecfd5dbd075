// How an integral basis was found, prime by prime: by Tornheim, by Ledermann and van der Ploeg, or by Round 2.
import { valuation } from '../../arithmetic/integers';
import { commonIndexDivisor } from '../../field/common-index-divisor';
import type { DihedralWorking, MinimalInteger } from '../../field/integral-basis/dihedral';
import { integralBasis } from '../../field/integral-basis/ring-of-integers';
import type { RoundTwoWorking } from '../../field/integral-basis/round-two';
import type { TornheimStep, TornheimWorking } from '../../field/integral-basis/tornheim';
import type { NumberField } from '../../field/number-field';
import type { Quotient } from '../../field/order';
import { primesAbove } from '../../field/prime-ideals';
import { polynomialIndex } from '../../field/suborders';
import { rootSymbol } from '../../objects/naming';
import type { Aside, Block } from '../../output/argument/argument';
import { type Formula, fraction, math, power, SHOWN_DIGITS, sum } from '../../output/formula/formula';
import { type Prose, prose, spaced } from '../../output/formula/prose';
import { decompositionFormula } from '../../output/ideal-notation';
import { elementFormula, elementText, polynomialFormula } from '../../output/notation';

const inPowersOf = (symbol: Formula, { numerator, denominator }: Quotient): Formula =>
  elementFormula(elementText(numerator, denominator), { symbol, maxDigits: SHOWN_DIGITS });
const primePower = (p: bigint, exponent: number): Formula => (exponent === 0 ? math`1` : power(p, exponent));
const table = (head: Prose[], rows: Prose[][]): Block =>
  rows.length > 0 ? { head, rows } : 'No prime has anything to add.';

function tornheimReason({ case: name, s, e }: TornheimStep): Prose {
  const [is, exponent] = e === s ? ['is', 's'] : ['is not', 's − 1'];
  return {
    '1': prose`$p ∤ 3b$, so $e = s$`,
    '2': prose`$p ∣ a$ and $p ‖ b$, so $e = 0$`,
    '3': prose`$p ∣ a$ and $p² ‖ b$, so $e = 1$`,
    '4': prose`$p ∣ 3b$ and $p ∤ 2a$, so $e = s$`,
    '5': prose`$3 ∣ a$, $3 ∤ b$ and $a + b$ ${is} $±1$ modulo 9, so $e = ${e}$`,
    '6a': prose`$a$ is odd and $b$ has an odd power of 2, so $e = s − 1$`,
    '6b': prose`$a$ is odd, $4 ‖ b$ and $(4a³ + 27b)/4^{s − 1} + a$ ${is} 0 modulo 4, so $e = ${exponent}$`,
    '6c': prose`$a$ is odd, $b = 4^{s − 1}c$ and $a + c$ ${is} 0 modulo 4, so $e = ${exponent}$`,
  }[name];
}

function tornheim(working: TornheimWorking, symbol: Formula): Aside {
  const { theta, a, b, discriminant, steps, B, D, inessentialDivisor } = working;
  const normalForm = polynomialFormula([b, 0n, a, 1n], { symbol: math`θ`, maxDigits: SHOWN_DIGITS });
  const last = inPowersOf(math`θ`, { numerator: [B * B + a * B, B + a, 1n], denominator: D });
  const rows = steps.map((step) => [
    math`${step.p}`,
    math`${step.s}`,
    step.case,
    prose`${step.block ? 'Not factored: for each of its primes, ' : ''}${tornheimReason(step)}`,
    math`${step.e}`,
    step.e === 0 ? 'none' : math`B ≡ ${step.residue} (mod ${power(step.p, step.e)})`,
  ]);
  return {
    title: 'Tornheim’s minimal basis',
    body: [
      prose`Every cubic field has a generator with $θ³ + aθ² + b = 0$, and an integral basis $1$, $θ$, $(B² + aB + (B + a)θ + θ²)/D$. Here $θ = ${inPowersOf(symbol, theta)}$ has $${normalForm} = 0$, of discriminant $−b(4a³ + 27b) = ${discriminant}$. By Tornheim’s Theorem 1, a prime whose square goes $s$ times into that gives a factor $p^e$ of $D$ and a congruence for $B$.`,
      table([math`p`, math`s`, 'Case', 'Why', math`e`, 'Congruence'], rows),
      prose`Together, $D = ${D}$ and $B = ${B}$. The minimal basis is $1$, $θ$, $${last}$, the field’s discriminant is $${discriminant / (D * D)}$, and its inessential divisor is $F = ${inessentialDivisor}$.`,
    ],
  };
}

/** The lines of each lemma: when it applies. */
const lemmaLines = (): Record<MinimalInteger['lemma'], Prose[]> => ({
  1: [math`(A, B) ≡ (1, 0) (mod 4)`, prose`$(A, B)$ is not $(1, 0)$ modulo 4`],
  3: [math`γ ≡ ω² (mod 4)`, math`γ ≡ (1 + ω)² (mod 4)`, prose`$γ$ is not $ω²$ or $(1 + ω)²$ modulo 4`],
  9: [
    prose`$B$ is odd`,
    prose`$A$ is odd, $B$ is even and $d ≡ 2 (mod 4)$`,
    prose`$A$ is odd, $B$ is even and $d ≡ 3 (mod 4)$`,
    prose`$(A, B, d)$ is $(2, 4, 6)$ or $(6, 4, 2)$ modulo 8`,
    prose`$(A, B, d)$ is $(0, 2, 7)$ or $(4, 2, 3)$ modulo 8`,
    prose`$(A, B, d)$ is $(2, 0, 2)$, $(6, 0, 6)$, $(0, 6, 7)$ or $(4, 6, 3)$ modulo 8`,
    prose`$A$ and $B$ are even, and no case modulo 8 applies`,
  ],
  12: [
    prose`$γ$ is $ω²$ or $(1 + ω)²$ modulo 4`,
    math`(A, B) ≡ (1, 0) (mod 4)`,
    prose`$γ$ is not 1, $ω²$ or $(1 + ω)²$ modulo 4`,
  ],
});

function minimalInteger({ coefficients: [one, omega, root, eta], denominator }: MinimalInteger): Formula {
  const above = sum([[one], [omega, 'ω'], [root, '√γ'], [eta, 'η']]);
  return denominator === 1n ? above : fraction(above, denominator);
}

function ledermann({ A, B, d, root, steps, C, r, integers }: DihedralWorking, symbol: Formula): Aside {
  const [omega, shift] = d % 4n === 1n ? ['(1 + √d)/2', 'r − 1'] : ['√d', 'r'];
  const atTwo = integers.map((integer, i) => [
    math`2`,
    `Lemma ${integer.lemma}`,
    lemmaLines()[integer.lemma][integer.line - 1],
    math`β_${i + 1} = ${minimalInteger(integer)}`,
  ]);
  const oddPrimes = steps.map(({ p, splitting, exponent, e, residue }) => [
    math`${p}`,
    'Theorem 1',
    prose`${splitting} in $ℚ(√d)$, and $${primePower(p, exponent)} ‖ N(γ)$`,
    e === 0 ? prose`no factor of $C$` : prose`$${power(p, e)} ‖ C$ and $r ≡ ${residue} (mod ${power(p, e)})$`,
  ]);
  return {
    title: 'Ledermann and van der Ploeg’s basis',
    body: [
      prose`A dihedral quartic field is $ℚ(√γ)$, where $γ$, the paper’s $α$, lies in the subfield $ℚ(√d)$. Here $d = ${d}$, $ω = ${omega}$, $γ = A + Bω = ${sum([[A], [B, 'ω']], SHOWN_DIGITS)}$ and $√γ = ${inPowersOf(symbol, root)}$. The odd primes of $N(γ)$ give the denominator $C$ of the integer $η = (${shift} + ω)√γ/C$, and $A$, $B$ and $d$ modulo 8 settle the prime 2.`,
      table([math`p`, 'Case', 'Why', 'Gives'], [...atTwo, ...oddPrimes]),
      prose`Together, $C = ${C}$ and $r = ${r}$. The minimal basis is $1, ${integers.map(minimalInteger)}$.`,
    ],
  };
}

function roundTwo({ steps, unfactored, isFallback }: RoundTwoWorking, field: NumberField): Aside {
  const start = sum([[field.polynomial[field.degree], rootSymbol(field)]], SHOWN_DIGITS);
  const rows = steps.map(({ p, exponent, gains }) => [
    math`${p}`,
    primePower(p, exponent),
    gains.length > 0
      ? prose`enlarged by index ${spaced(
          gains.map((gain) => power(p, gain)),
          ', then ',
        )}`
      : `already maximal: ${exponent < 2 ? 'no square to remove' : 'the radical has no further multipliers'}`,
    primePower(p, exponent - 2 * gains.reduce((all, gain) => all + gain, 0)),
  ]);
  const notDihedral = prose`Ledermann and van der Ploeg’s formulas need a dihedral field whose subfield $ℚ(√d)$ has $d > 0$, and $d$ not 1 modulo 8. `;
  return {
    title: 'Round 2',
    body: [
      prose`${isFallback ? notDihedral : ''}The general algorithm starts from the order $ℤ[${start}]$. At each prime it replaces the order by the ring of multipliers of its radical, until that is no larger.`,
      ...(unfactored
        ? [
            prose`First it gained the index $${unfactored}$ at numbers that were never split into primes, by treating each as a prime until it had left the discriminant (Buchmann and Lenstra). The table goes on from there.`,
          ]
        : []),
      table([math`p`, 'In the discriminant', 'What happened', 'Left'], rows),
    ],
  };
}

function criticalPrimesAside(field: NumberField, primes: bigint[]): Aside {
  const [index, common] = [polynomialIndex(field), commonIndexDivisor(field)];
  const rows = primes
    .filter((p) => (index * field.discriminant) % p === 0n)
    .map((p) => {
      const above = primesAbove(field, p);
      return [
        math`${p}`,
        ...[index, field.discriminant].map((n) => primePower(p, valuation(n, p))),
        decompositionFormula(
          p,
          above.map(({ ramification }) => ramification),
        ),
        math`${above.map(({ degree }) => degree)}`,
      ];
    });
  const noGenerator = common && common > 1 ? prose`, so no single element generates $𝒪$` : '';
  return {
    title: 'Primes of the index and the discriminant',
    body: [
      prose`The polynomial’s discriminant is $i²Δ$, with the index $i = ${index}$.${common ? prose` The common index divisor is ${common}${noGenerator}.` : ''}`,
      { head: [math`p`, 'In the index', 'In the discriminant', math`(p)`, 'Degrees'], rows },
    ],
  };
}

/** The construction of a maximal order, and how the primes that it looked at decompose. */
export function basisAsides(field: NumberField, primes: bigint[]): Aside[] {
  const { working } = integralBasis(field.polynomial);
  const construction =
    working.method === 'tornheim'
      ? tornheim(working, rootSymbol(field))
      : working.method === 'dihedral'
        ? ledermann(working, rootSymbol(field))
        : roundTwo(working, field);
  return [construction, criticalPrimesAside(field, primes)];
}
