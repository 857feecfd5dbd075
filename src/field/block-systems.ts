// A subfield of degree m sorts the n embeddings into m blocks, on which it is constant. Every subfield is an
// intersection of principal ones, on which two embeddings agree (van Hoeij, Klüners and Novocin).
import { indexAmong } from '../arithmetic/algebraic-number';
import { reducible } from '../arithmetic/doubles';
import { isPrime } from '../arithmetic/factor';
import { withEnoughBits } from '../arithmetic/fixed-point';
import { cycleType, isSeparable, separableFactors } from '../arithmetic/frobenius';
import { abs, bitLength, mod } from '../arithmetic/integers';
import { congruenceKernel } from '../arithmetic/kernel-mod';
import { reduceLattice } from '../arithmetic/lll';
import { hermiteForm, identity, multiplyMatrices } from '../arithmetic/matrix';
import { evaluate } from '../arithmetic/polynomial';
import { divideModulo, liftFactor } from '../arithmetic/polynomial-mod';
import { allPrimes } from '../arithmetic/sieve';
import { smallRootCount } from '../arithmetic/small-roots';
import { embeddingsOf } from './embeddings';
import type { FieldMap } from './field-map';
import { automorphismsOf } from './galois/automorphisms';
import { conjugatesOf } from './generators';
import { fromPowerBasis, type NumberField, workingRoot } from './number-field';
import type { Element } from './order';
import { shortBasis } from './short-elements';

/** For each embedding, the first of its block. */
export type Blocks = number[];

export const blockCount = (blocks: Blocks): number => blocks.filter((first, k) => first === k).length;

/** Whether the first subfield lies in the second. */
export const liesIn = (lower: Blocks, upper: Blocks): boolean =>
  upper.every((first, k) => lower[first] === lower[k]);

/** The finest blocks that keep each k with links[k], for every list of links. */
function joined(...lists: number[][]): Blocks {
  const blocks = [...lists[0].keys()];
  const first = (k: number): number => (blocks[k] === k ? k : first(blocks[k]));
  for (const links of lists)
    links.forEach((other, k) => {
      const [a, b] = [first(k), first(other)];
      blocks[Math.max(a, b)] = Math.min(a, b);
    });
  return blocks.map(first);
}

/** The embeddings that agree on these elements, to this many bits. */
export function blocksOf(field: NumberField, elements: Element[], bits = 128): Blocks {
  const values = elements.map((numerator) =>
    conjugatesOf(field, { numerator, denominator: 1n }).map((value) => value(bits)),
  );
  const agree = (j: number, k: number): boolean =>
    values.every((at) => abs(at[j][0] - at[k][0]) + abs(at[j][1] - at[k][1]) <= 8n);
  return field.table.map((_, k, all) => all.findIndex((_, j) => agree(j, k)));
}

/** A prime at which the working polynomial has a root, and few other factors. Two show that there is no subfield. */
function bestPrime(field: NumberField, fewest: number): number {
  const { polynomial, basis } = workingRoot(field);
  const f = reducible(polynomial);
  let best = { p: 0, count: Infinity };
  for (let primes = allPrimes(), left = 2 * field.degree; left > 0 && best.count > fewest;) {
    const p: number = primes.next().value;
    if (basis.denominator % BigInt(p) === 0n || !isSeparable(f(p), p) || smallRootCount(f(p), p) === 0)
      continue;
    const count = cycleType(f(p), p).length;
    if (count < best.count) best = { p, count };
    left--;
  }
  return best.p;
}

const VALUE_BITS = 64;

/** The subfield on which the p-adic embeddings of a linear factor and of another agree. Its elements are the short ones that agree modulo pᵏ. */
function principalBlocks(field: NumberField, p: bigint, linear: number[], other: number[]): Blocks {
  const [embeddings, { polynomial, basis }, n] = [embeddingsOf(field), workingRoot(field), field.degree];
  // The relative traces of a basis span the subfield, and have fewer bits than this.
  const sizes = shortBasis(embeddings, identity(n)).flatMap((element) => embeddings.values(element, 0));
  const size = Math.max(...sizes.map(bitLength)) + 2 * bitLength(BigInt(n));
  return withEnoughBits(Math.ceil((n * (size + n / 16)) / (other.length - 1)), (bits) => {
    const modulus = p ** BigInt(Math.ceil(bits / Math.log2(Number(p))));
    const [[constant], g] = [linear, other].map((factor) =>
      liftFactor(polynomial, factor.map(BigInt), p, modulus),
    );
    const gaps = basis.rows.map((row) => {
      const [, rest] = divideModulo(row.with(0, row[0] - evaluate(row, -constant)), g, modulus);
      return g.slice(1).map((_, k) => mod(rest[k] ?? 0n, modulus));
    });
    const short = shortBasis(embeddings, hermiteForm(congruenceKernel(gaps, modulus), modulus));
    const { transform, gram } = reduceLattice(
      short.map((element) => embeddings.values(element, VALUE_BITS + size)),
    );
    let kept = n;
    while (gram[kept] > gram[kept - 1] << BigInt(4 * size + 2 * VALUE_BITS)) kept--;
    const blocks = blocksOf(field, multiplyMatrices(transform.slice(0, kept), short), 128 + bits);
    // In a larger subfield these elements would have an index of pᵏ or more.
    const isExact =
      gram[kept] << BigInt(kept + 1) < (modulus * modulus) << BigInt(2 * kept * (VALUE_BITS + size));
    return blockCount(blocks) === kept && (kept === 1 || isExact) ? blocks : null;
  });
}

/** Of the subfield that these automorphisms fix. */
export function blocksFixedBy(field: NumberField, maps: FieldMap[]): Blocks {
  const root = fromPowerBasis(workingRoot(field), identity(field.degree)[1]);
  const values = conjugatesOf(field, root);
  const moves = maps.map((map) =>
    conjugatesOf(field, { ...root, numerator: map.apply(root.numerator) }).map((image) =>
      indexAmong(values, image),
    ),
  );
  return joined(...moves);
}

function principalSubfields(field: NumberField): Blocks[] {
  const fixed = automorphismsOf(field).maps.map((map) => blocksFixedBy(field, [map]));
  if (fixed.length === field.degree) return fixed;
  const p = bestPrime(field, fixed.length + 1);
  const [linear, ...others] = separableFactors(reducible(workingRoot(field).polynomial)(p), p);
  if (others.length === 1) return [];
  // Each automorphism accounts for a linear factor.
  const open = others[fixed.length - 1].length > 2 ? others.slice(fixed.length - 1) : others;
  return [...fixed, ...open.map((other) => principalBlocks(field, BigInt(p), linear, other))];
}

/** One for each subfield besides ℚ and the field itself, for a ring of integers. */
export function blockSystems(field: NumberField): Blocks[] {
  if (isPrime(BigInt(field.degree))) return [];
  const distinct = (all: Blocks[]): Map<string, Blocks> =>
    new Map(all.map((blocks) => [blocks.join(), blocks]));
  const principal = [...distinct(principalSubfields(field)).values()];
  const found = distinct(principal);
  for (const blocks of found.values())
    for (const other of principal.map((more) => joined(blocks, more))) found.set(other.join(), other);
  return [...found.values()].filter((blocks) => ![1, field.degree].includes(blockCount(blocks)));
}
