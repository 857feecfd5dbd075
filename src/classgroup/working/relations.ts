// The few simple relations among the primes below Minkowski's bound that a solution by hand would use.
import { abs, content, extendedGcd, product } from '../../arithmetic/integers';
import { addMultiple, combine, identity, scale, type Vector } from '../../arithmetic/matrix';
import type { Divisors } from '../../field/divisors';
import type { Embeddings } from '../../field/embeddings';
import { toPowerBasis } from '../../field/number-field';
import { type Element, fromInteger, norm } from '../../field/order';
import type { PrimeIdeal } from '../../field/prime-ideals';
import { reducedBasis } from '../../field/short-elements';
import { smallCombinations } from '../../field/small-elements';

/** Elements tried in the ring, and a twentieth as many in each prime. The second round is for want of relations. */
const ROUNDS = [600, 6000];

export interface Relation {
  element: Element;
  /** Of the primes in the element's ideal. */
  exponents: Vector;
  /** The prime that this relation expresses by earlier ones. Null if it limits the orders of those that remain. */
  removes: number | null;
  /** `exponents`, with each prime that another relation removes put in terms of those that remain. */
  substituted: Vector;
}

interface Candidate {
  element: Element;
  exponents: Vector;
  cost: number;
}

const lastIndex = (exponents: Vector): number => exponents.findLastIndex((e) => e !== 0n);

/** Cheapest first: few and small coefficients, and few primes. */
function candidates(
  embeddings: Embeddings,
  divisors: Divisors,
  base: PrimeIdeal[],
  count: number,
): Candidate[] {
  const { field } = embeddings;
  const rational = [...new Set(base.map(({ p }) => p))];
  const elements = [
    ...smallCombinations(identity(field.degree), count),
    ...base.flatMap(({ ideal }) => [...smallCombinations(reducedBasis(embeddings, ideal), count / 20)]),
  ].filter((element) => content(element) === 1n);
  const found = new Map<string, Candidate>();
  for (const given of [...rational.map((p) => fromInteger(field, p)), ...elements]) {
    let rest = abs(norm(field, given));
    for (const p of rational) while (rest % p === 0n) rest /= p;
    if (rest !== 1n) continue;
    const divisor = divisors.ofElement(given);
    if (divisor.size === 0 || [...divisor.keys()].some((prime) => !base.includes(prime))) continue;
    const exponents = base.map((prime) => divisor.get(prime) ?? 0n);
    const { numerator, denominator } = toPowerBasis(field, given);
    const terms = numerator.flatMap((c, i) => (c === 0n ? [] : 1 + i / 2 + Math.log2(Number(abs(c)))));
    const writing = numerator.slice(1).every((c) => c === 0n)
      ? 0
      : terms.reduce((a, b) => a + b) + Math.log2(Number(denominator));
    const cost = writing + exponents.reduce((sum, e) => sum + (e === 0n ? 0 : 2 + Number(e) / 4), 0);
    const element = numerator.find((c) => c !== 0n)! < 0n ? scale(given, -1n) : given;
    if (cost < (found.get(exponents.join())?.cost ?? Infinity))
      found.set(exponents.join(), { element, exponents, cost });
  }
  return [...found.values()].sort((a, b) => a.cost - b.cost);
}

/** A lattice in echelon form, by the last entry of each row. */
class Echelon {
  private readonly rows = new Map<number, Vector>();

  /** Whether the lattice grew. */
  add(given: Vector): boolean {
    let grew = false;
    for (let row = given, j = lastIndex(row); j >= 0; j = lastIndex(row)) {
      const pivot = this.rows.get(j) ?? row.map(() => 0n);
      const [g, u, v] = extendedGcd(pivot[j], row[j]);
      grew ||= g !== pivot[j];
      if (g !== pivot[j]) this.rows.set(j, combine([u, v], [pivot, row]));
      row = combine([row[j] / g, -pivot[j] / g], [pivot, row]);
    }
    return grew;
  }

  /** 0 while its rank is below `rank`. */
  index(rank: number): bigint {
    return this.rows.size < rank ? 0n : product([...this.rows].map(([j, row]) => row[j]));
  }
}

function indexOf(relations: Relation[], rank: number): bigint {
  const lattice = new Echelon();
  relations.forEach(({ substituted }) => lattice.add(substituted));
  return lattice.index(rank);
}

function choose(all: Candidate[], size: number, classNumber: bigint): Relation[] | null {
  const values = identity(size);
  const removing: Relation[] = [];
  for (let j = 0; j < size; j++) {
    const best = all.find(({ exponents }) => exponents[j] === 1n && lastIndex(exponents) === j);
    if (!best) continue;
    const substituted = combine(best.exponents, values);
    values[j] = addMultiple(values[j], substituted, -1n);
    removing.push({ element: best.element, exponents: best.exponents, removes: j, substituted });
  }
  const rank = size - removing.length;
  const lattice = new Echelon();
  let closing: Relation[] = [];
  for (const { element, exponents } of all) {
    if (lattice.index(rank) === classNumber) break;
    const substituted = combine(exponents, values);
    if (lattice.add(substituted)) closing.push({ element, exponents, removes: null, substituted });
  }
  if (lattice.index(rank) !== classNumber) return null;
  for (const relation of closing.toReversed()) {
    const others = closing.filter((other) => other !== relation);
    if (indexOf(others, rank) === classNumber) closing = others;
  }
  return [...removing, ...closing].sort((a, b) => lastIndex(a.exponents) - lastIndex(b.exponents));
}

/** Relations that present a group of this order, each using only the primes before it. Null if small elements give too few. */
export function simpleRelations(
  embeddings: Embeddings,
  divisors: Divisors,
  base: PrimeIdeal[],
  classNumber: bigint,
): Relation[] | null {
  for (const count of ROUNDS) {
    const chosen = choose(
      candidates(embeddings, divisors, base, base.length > 0 ? count : 0),
      base.length,
      classNumber,
    );
    if (chosen) return chosen;
  }
  return null;
}
