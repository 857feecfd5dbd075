// The proof of a family's formulas, in words.
import type { Block, Step } from '../../output/argument/argument';
import { type Formula, math } from '../../output/formula/formula';
import { listed, type Prose, prose, spaced } from '../../output/formula/prose';
import type { FamilyCase } from '../../reduction/families/cases';
import type { CubicStep, OutsidePlane } from '../../reduction/families/cubic-step';
import type { FamilyOrder } from '../../reduction/families/family-order';
import { signsOfStep } from '../../reduction/families/prove';
import type { QuadraticStep } from '../../reduction/families/quadratic-step';
import { latestOf, type Sign } from '../../reduction/families/signs';
import { classProse, inK, inKAndAlpha, leadingTerms } from './notation';
import { wordsFor } from './words';

type Proved = Extract<FamilyCase, { kind: 'proved' }>;

function signTable(rows: [inequality: Formula, Sign][]): Block {
  return {
    head: ['Inequality', 'Polynomial', 'Positive from'],
    rows: rows.map(([inequality, { polynomial, from }]) => [
      inequality,
      leadingTerms(polynomial),
      math`${from}`,
    ]),
  };
}

function quadraticBody({ ratio, signs }: QuadraticStep): Block[] {
  const inequalities = [math`n > 0`, math`N(nθ) < 0`, math`N(nθ − n) < 0`, math`N(nθ + n) > 0`];
  return [
    prose`Here $nθ = ${inKAndAlpha(ratio)}$.`,
    signTable(inequalities.map((text, i) => [text, signs[i]])),
  ];
}

function outsideProse(part: OutsidePlane, height: bigint, isWhole: boolean): Prose {
  const { third, bounds, exclusions } = part;
  const sentences = [
    prose`${isWhole ? 'With' : prose`For ${classProse(part)}, with`} $w = ${inKAndAlpha(third)}$ the determinant of $μ, ν, w$ is 1.`,
    prose`The same bound shows, for $k ≥ ${latestOf(bounds.flatMap(({ signs }) => signs))}$, that a rival $±(c₁μ + c₂ν + c₃w)$ has $|c₁| < ${bounds[0].below}$, $|c₂| < ${bounds[1].below}$ and $0 < c₃ < ${height}$.`,
  ];
  for (const [reason, inequality] of [
    ['conjugate', math`|ξ′| > |μ′|`],
    ['value', math`|ξ| > ν`],
  ]) {
    const excluded = exclusions.filter((exclusion) => exclusion.reason === reason);
    if (excluded.length === 0) continue;
    const triples = listed(excluded.map(({ coefficients }) => math`(${coefficients})`));
    sentences.push(
      prose`For $k ≥ ${latestOf(excluded.map(({ sign }) => sign))}$, a sign shows $${inequality}$ at ${triples}.`,
    );
  }
  return spaced(sentences);
}

function cubicBody({ plane, height, outside }: CubicStep): Block[] {
  const table = signTable([
    [math`ν > μ`, plane[0]],
    [math`|μ′|² > |ν′|²`, plane[1]],
    [math`|ν′ − μ′|² > |μ′|²`, plane[2]],
    [math`±δν > 0`, height.signs[0]],
    [math`P > 0`, height.signs[1]],
    [math`Q > 0`, height.signs[2]],
  ]);
  const rest =
    outside.length > 0
      ? outside.map((part) => outsideProse(part, height.below, outside.length === 1))
      : [
          prose`So a rival has height 0. The three minors of $μ$ and $ν$ have no common factor, so it would be an integer combination of the two, and there is none.`,
        ];
  return [prose`Take $B = ${height.below}$.`, table, ...rest];
}

function closingStep(order: FamilyOrder, { minima, modulus, proof }: Proved): Step {
  const { from, signsFrom, general, steps } = proof;
  const period = minima.length - 1;
  const lastWalked = signsFrom - modulus;
  const small =
    from === lastWalked ? math`k = ${from}` : prose`each $k$ of the class from $${from}$ to $${lastWalked}$`;
  const before = from - modulus;
  const sentences = [
    prose`The discriminant $Δ = ${leadingTerms(order.discriminant, 4)}$ is ${wordsFor(order).discriminant}${period > 1 ? prose`, and each norm between $μ₀$ and $μ_${period}$ exceeds 1,` : ''} for $k ≥ ${latestOf(general)}$.`,
    prose`The norm of $μ_${period}$ is $${inK(order.norm(minima[period]))}$, so $ℤ[α]$ has a unit of infinite order, $F$ is irreducible, and $μ₀ = 1$ is a minimum.`,
    prose`Every unit above 1 is a minimum, so $μ_${period}$ is the least of them.`,
    prose`This proves the theorem for $k ≥ ${latestOf([...general, ...steps.flatMap(signsOfStep)])}$.`,
    from < signsFrom ? prose`Walking the cycle in exact arithmetic proves it for ${small}.` : '',
    before < 0n
      ? ''
      : prose`At $k = ${before}$ ${order.hasCycleAt(before) ? 'the cycle is another' : 'there is no field of unit rank 1'}.`,
  ];
  return { title: prose`The unit, and small $k$`, body: [spaced(sentences)] };
}

/** Only the first proof of a family gives the lemmas. */
export function proofSteps(order: FamilyOrder, found: Proved, isFirst: boolean): Step[] {
  const { lemmas } = wordsFor(order);
  const steps = found.proof.steps.map((step, i) => ({
    title: prose`From $μ = μ_${i}$ to $ν = μ_${i + 1}$`,
    body: 'signs' in step ? quadraticBody(step) : cubicBody(step),
  }));
  return [
    ...(isFirst ? lemmas : [{ body: ['The notation and the criteria are those of the first proof.'] }]),
    ...steps,
    closingStep(order, found),
  ];
}
