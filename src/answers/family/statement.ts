// A family's cases as theorems and observations.
import { compareIntegers } from '../../arithmetic/integers';
import { LIMITS } from '../../arithmetic/limits';
import type { TypedFamily } from '../../input/family';
import type { Argument, Block, Section } from '../../output/argument/argument';
import { math, repeating, sum } from '../../output/formula/formula';
import { listed, type Prose, prose, spaced } from '../../output/formula/prose';
import { polynomialFormula } from '../../output/notation';
import type { FamilyCase } from '../../reduction/families/cases';
import type { FamilyElement } from '../../reduction/families/family-order';
import { avoiding, maximalMembers, normsOf, observedRanges } from '../../reduction/families/properties';
import { classProse, familyName, inK, inKAndAlpha, inKAndX, leadingTerms } from './notation';
import { proofSteps } from './proof-text';
import { wordsFor } from './words';

/** They open with a paragraph. */
type Blocks = [Prose, ...Block[]];
type Open = Extract<FamilyCase, { kind: 'open' }>;

function rootProse(family: TypedFamily): Prose {
  const { order, radicand } = family;
  const polynomial = inKAndX(order.polynomial);
  if (radicand) return prose`Let $α = ${familyName(family)}$, a root of $F = ${polynomial}$.`;
  return prose`Let $α$ be the ${wordsFor(order).root} root of $F = ${polynomial}$.`;
}

function formulaBlocks({ order }: TypedFamily, minima: FamilyElement[], where: Prose): Blocks {
  const period = minima.length - 1;
  const norms = normsOf(order, minima).map(inK);
  const blocks: Blocks = [
    prose`${where}, the order $ℤ[α]$ has period ${period} and the fundamental unit`,
    { display: math`ε = μ_${period} = ${inKAndAlpha(minima[period])}.` },
  ];
  if (period === 1)
    blocks.push(prose`Its norm sequence is $(1)$, and its only minimum from 1 up to $ε$ is $μ₀ = 1$.`);
  else {
    blocks.push(prose`Its minima from 1 up to $ε$, and its norm sequence, are these.`, {
      head: [math`i`, math`μ_i`, wordsFor(order).norm],
      rows: norms.map((norm, i) => [math`${i}`, inKAndAlpha(minima[i]), norm]),
    });
  }
  const quotients = order.partialQuotients?.(minima);
  if (quotients) {
    const [first, ...rest] = quotients.map(inK);
    const list = math`${rest}`;
    // A bar cannot break across lines.
    const repeated = list.plain.length > 55 ? math`(${list})` : repeating(list);
    blocks.push(
      prose`The partial quotients satisfy $μ_{i+1} = a_iμ_i + μ_{i−1}$, so the continued fraction is`,
      {
        display: math`α = [${first}; ${repeated}].`,
      },
    );
  }
  return blocks;
}

function schinzelBlocks(family: TypedFamily, open: Open[]): Block[] {
  const rows = open.flatMap((found) => {
    const criterion = family.order.schinzelCriterion?.(family.radicand, found);
    if (!criterion) return [];
    const { radicand, discriminant, multiple, bounded } = criterion;
    const k = sum([[found.modulus, 't'], [found.residue]]);
    const written = polynomialFormula(radicand.coefficients, { symbol: math`t` });
    return [[k, written, math`${discriminant}`, math`${multiple}`, bounded ? 'bounded' : 'unbounded']];
  });
  if (rows.length === 0) return [];
  return [
    prose`By Schinzel’s theorem, the period of $√{a²t² + bt + c}$ is bounded just if $b² − 4a²c$ divides $4gcd(2a², b)²$.`,
    { head: [math`k`, 'Radicand', math`b² − 4a²c`, math`4gcd(2a², b)²`, 'Period'], rows },
  ];
}

const rangeProse = ([low, high]: [bigint, bigint]): Prose =>
  low === high ? math`k = ${low}` : math`${low} ≤ k ≤ ${high}`;

function openBlocks(family: TypedFamily, open: Open[]): Blocks {
  const classes =
    open.length > 3
      ? prose`the other $k$`
      : listed(
          open.map((found) => classProse(found)),
          'or',
        );
  const ends = open.flatMap(({ sampled }) => sampled).sort(compareIntegers);
  const short = open.find(({ shortAt }) => shortAt !== null)?.shortAt ?? null;
  const seen =
    short === null
      ? prose`The period is above ${LIMITS.familyPeriod} at each such $k$ that was tried: those with ${rangeProse([ends[0], ends.at(-1)!])}.`
      : prose`The period is at most ${LIMITS.familyPeriod} at $k = ${short}$, but no formulas fit a class modulo ${LIMITS.familyModulus} or less.`;
  return [
    prose`No bounded period shows${open[0].modulus === 1n ? '' : prose` for ${classes}`}. ${seen}`,
    ...schinzelBlocks(family, open),
  ];
}

function maximalityRule({ order, radicand }: TypedFamily): { rule: Prose; isEverMaximal: boolean } {
  if (!radicand) {
    const rule = prose`It is the ring of integers unless $F(r) ≡ 0 (mod p²)$ and $F′(r) ≡ 0 (mod p)$ for some prime $p$ and integer $r$, by Dedekind’s criterion; so it is whenever its discriminant $${leadingTerms(order.discriminant, 6)}$ is square-free.`;
    return { rule, isEverMaximal: true };
  }
  const { modulus, residues: avoided, text: which } = wordsFor(order).avoided;
  const { modulus: period, residues } = avoiding(radicand, modulus, avoided);
  const condition = period === 1 ? '' : prose` and $k ≡ ${residues} (mod ${period})$`;
  const rule =
    residues.length === 0
      ? prose`It is never the ring of integers, since $${inK(radicand)}$ is always ${which} modulo ${modulus}.`
      : prose`It is the ring of integers just when $${inK(radicand)}$ is square-free${condition}.`;
  return { rule, isEverMaximal: residues.length > 0 };
}

/** For which k the order ℤ[α] is the ring of integers. */
function maximalityProse(family: TypedFamily): Prose {
  const { members, below } = maximalMembers(family.order);
  const { rule, isEverMaximal } = maximalityRule(family);
  const examples =
    members.length > 0
      ? prose` For $k < ${below}$, it is the ring of integers at $k = ${members}$.`
      : below > 1n && isEverMaximal
        ? prose` It is the ring of integers for no $k < ${below}$.`
        : '';
  return prose`This is about the order $ℤ[α]$. ${rule}${examples}`;
}

export function familyArgument(family: TypedFamily, cases: FamilyCase[]): Argument {
  const withRoot = ([first, ...rest]: Blocks): Block[] => [prose`${rootProse(family)} ${first}`, ...rest];
  const firstProved = cases.find(({ kind }) => kind === 'proved');
  const sections = cases.flatMap((found): Section[] => {
    if (found.kind === 'open') return [];
    if (found.kind === 'proved') {
      const where = prose`For every ${classProse(found, found.proof.from)}`;
      return [
        { kind: 'theorem', body: withRoot(formulaBlocks(family, found.minima, where)) },
        { kind: 'proof', steps: proofSteps(family.order, found, found === firstProved) },
      ];
    }
    const ranges = spaced(observedRanges(family.order, found).map(rangeProse), ' and for ');
    const formulas = formulaBlocks(
      family,
      found.minima,
      prose`For ${classProse(found)}, as seen for ${ranges}`,
    );
    return [
      {
        kind: 'observation',
        body: [
          ...withRoot(formulas),
          prose`This is not proved for any other $k$: ${found.refusal.replace(/\.$/, '')}.`,
        ],
      },
    ];
  });
  const open = cases.filter((found) => found.kind === 'open');
  if (open.length > 0) {
    const body = openBlocks(family, open);
    sections.push({ kind: 'observation', body: sections.length > 0 ? body : withRoot(body) });
  }
  sections.push({ kind: 'working', body: [maximalityProse(family)] });
  return { title: prose`The family $${familyName(family)}$`, sections };
}
