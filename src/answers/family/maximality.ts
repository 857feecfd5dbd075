// For which k the order ℤ[α] of a family is the ring of integers.
import { LimitError } from '../../arithmetic/errors';
import { factor } from '../../arithmetic/factor';
import { mod } from '../../arithmetic/integers';
import { derivative, evaluate, polynomialDiscriminant } from '../../arithmetic/polynomial';
import { rootsModPrime } from '../../arithmetic/polynomial-mod';
import { integerAt, type RationalPolynomial } from '../../arithmetic/rational-polynomial';
import type { TypedFamily } from '../../input/family';
import { type Prose, tex } from '../../output/argument/argument';
import { elementAt } from '../../reduction/families/family-order';
import { hasCycleAt } from '../../reduction/families/member-cycle';
import { inK, leadingTerms } from './notation';

/** The first values of k that are looked at, and how many of them are named. */
const [TRIED, NAMED] = [40n, 10];

/** Dedekind's criterion. Up to degree 3, a repeated factor modulo p is linear. */
function isMaximal(f: bigint[]): boolean {
  return factor(polynomialDiscriminant(f)).every(
    ([p, exponent]) =>
      exponent < 2 ||
      rootsModPrime(f, p).every(
        (r) => evaluate(derivative(f), r) % p !== 0n || evaluate(f, r) % (p * p) !== 0n,
      ),
  );
}

/** The first k at which it is, and the k below which all were decided. */
export function maximalMembers({ order }: TypedFamily): { members: bigint[]; below: bigint } {
  const members: bigint[] = [];
  let k = 0n;
  try {
    for (; k <= TRIED && members.length < NAMED; k++)
      if (hasCycleAt(order, k) && isMaximal(elementAt(order.polynomial, k))) members.push(k);
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
  }
  return { members, below: k };
}

/** The condition on k that the radicand avoids these residues. Null if it never does, and empty if it always does. */
function avoidance(radicand: RationalPolynomial, modulus: bigint, avoided: bigint[]): Prose | null {
  const period = Number(modulus * radicand.denominator);
  const good = Array.from(
    { length: period },
    (_, k) => !avoided.includes(mod(integerAt(radicand, BigInt(k))!, modulus)),
  );
  let least = 1;
  while (period % least !== 0 || good.some((holds, k) => holds !== good[k % least])) least++;
  if (least === 1) return good[0] ? '' : null;
  const residues = good.slice(0, least).flatMap((holds, k) => (holds ? k : []));
  return tex` and $k \equiv ${residues.join(', ')} \pmod{${least}}$`;
}

function criterion({ order, radicand }: TypedFamily): Prose {
  if (!radicand) {
    return tex`It is the ring of integers unless $F(r) \equiv 0 \pmod{p^2}$ and $F'(r) \equiv 0 \pmod p$ for some prime $p$ and integer $r$, by Dedekind’s criterion; so it is whenever its discriminant $${leadingTerms(order.discriminant, 6)}$ is square-free.`;
  }
  const [modulus, avoided, which] =
    order.degree === 3 ? [9n, [0n, 1n, 8n], tex`0 or $\pm1$`] : [4n, [0n, 1n], '0 or 1'];
  const condition = avoidance(radicand, modulus, avoided);
  return condition === null
    ? tex`It is never the ring of integers, since $${inK(radicand)}$ is always ${which} modulo ${modulus}.`
    : tex`It is the ring of integers just when $${inK(radicand)}$ is square-free${condition}.`;
}

export function maximalityProse(family: TypedFamily): Prose {
  const { members, below } = maximalMembers(family);
  const rule = criterion(family);
  const examples =
    members.length > 0
      ? tex` For $k < ${below}$, it is the ring of integers at $k = ${members.join(',\\ ')}$.`
      : below > 1n && !rule.includes('never')
        ? tex` It is the ring of integers for no $k < ${below}$.`
        : '';
  return tex`This is about the order $\mathbb Z[\alpha]$. ${rule}${examples}`;
}
