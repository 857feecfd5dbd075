// Makes a certificate of a class group, and checks all of it in exact arithmetic, so that making one is a proof.
import { ensure } from '../../arithmetic/errors';
import { factor } from '../../arithmetic/factor';
import { abs, bitLength, mod, product } from '../../arithmetic/integers';
import type { Progress } from '../../arithmetic/progress';
import { primesUpTo } from '../../arithmetic/sieve';
import { asProduct, type PowerProduct } from '../../field/compact-element';
import { type Divisor, Divisors, primeNorm, sumOfDivisors } from '../../field/divisors';
import { Embeddings } from '../../field/embeddings';
import { fewGenerators } from '../../field/ideal-generators';
import { type NumberField, unitRank, workingRoot } from '../../field/number-field';
import { type Element, fromInteger, norm } from '../../field/order';
import { PowerResidues } from '../../field/power-residues';
import type { PrimeIdeal } from '../../field/prime-ideals';
import { sharpBounds } from '../../field/sharp-bounds';
import { reducedBasis } from '../../field/short-elements';
import { smallCombinations } from '../../field/small-elements';
import { regulatorOf } from '../../reduction/general/unit-lattice';
import { greatestNorm, minkowskiBound } from '../analytic/minkowski-bound';
import type { ClassGroup } from '../class-group';
import {
  generatorOfProduct,
  inverseProduct,
  logsOfProduct,
  mergedProduct,
  rootOfUnity,
  shortProduct,
} from '../generators';
import { sizeOf } from '../method';

/** Small elements tried in a prime, before the class group is asked for a generator. */
const TRIES = 400;

/** (element)·∏gᵢ^class[i]/𝔭 involves only earlier primes. The ideal is given by generators. */
export interface PrimeRelation {
  ideal: Element[];
  class: bigint[];
  element: PowerProduct;
}

export interface Certificate {
  invariants: bigint[];
  regulator: number;
  generators: { ideal: Element[]; power: PowerProduct }[];
  units: PowerProduct[];
  primes: PrimeRelation[];
}

/** An integer at least as large as the index, among all units, of units with this regulator. */
export function mostIndex(field: NumberField, regulator: number): number {
  // Friedman's bound for every field, or a better one.
  const least = Math.max(0.2052, sharpBounds(field).leastRegulator?.(sizeOf(field)) ?? 0);
  const most = unitRank(field) === 0 ? 1 : Math.floor((regulator / least) * (1 + 1e-6));
  ensure(most >= 1, 'the regulator is above its lower bound');
  return most;
}

class Certifier {
  private readonly divisors: Divisors;
  private readonly embeddings: Embeddings;
  private readonly earlier = new Set<PrimeIdeal>();
  /** βᵢ, with (βᵢ) = gᵢ^dᵢ. */
  private readonly powers: PowerProduct[];

  constructor(
    private readonly field: NumberField,
    private readonly group: ClassGroup,
    private readonly progress: Progress,
  ) {
    this.divisors = new Divisors(field);
    this.embeddings = new Embeddings(field);
    this.powers = group.generators.map((ideal, i) =>
      generatorOfProduct(group, this.embeddings, [[ideal, group.invariants[i]]]),
    );
  }

  private divisorOf(element: PowerProduct, exponents: bigint[]): Divisor {
    const powers = exponents.map((e, i): [Divisor, bigint] => [
      this.divisors.ofIdeal(this.group.generators[i]),
      e,
    ]);
    return sumOfDivisors([[this.divisors.ofProduct(element), 1n], ...powers]);
  }

  private relates(prime: PrimeIdeal, divisor: Divisor): boolean {
    return (
      divisor.get(prime) === 1n &&
      [...divisor.keys()].every((other) => other === prime || this.earlier.has(other))
    );
  }

  private smallRelation(prime: PrimeIdeal): Omit<PrimeRelation, 'class'> | null {
    const { field } = this;
    const size = primeNorm(prime);
    for (const base of smallCombinations(reducedBasis(this.embeddings, prime.ideal), TRIES)) {
      const cofactor = abs(norm(field, base)) / size;
      const factors = cofactor < size ? [] : factor(cofactor);
      if (factors.some(([p]) => p > size)) continue;
      // The element lies in the prime, so the cofactor is the norm of the rest. A prime of smaller norm is an earlier one.
      if (
        !factors.every(([p, e]) => p ** BigInt(e) < size) &&
        !this.relates(prime, this.divisors.ofElement(base))
      )
        continue;
      const ideal =
        cofactor % prime.p === 0n ? fewGenerators(field, prime.ideal) : [fromInteger(field, prime.p), base];
      return { ideal, element: asProduct(base) };
    }
    return null;
  }

  /** With (θ) = 𝔭·∏gᵢ^(dᵢ − eᵢ), the element is θ over the βᵢ that came into it. */
  private relationByClass(prime: PrimeIdeal): PrimeRelation {
    const { group } = this;
    const exponents = group.classOf(prime.ideal);
    const opposite = group.generators.map((ideal, i): [Element[], bigint] => [
      ideal,
      mod(-exponents[i], group.invariants[i]),
    ]);
    const theta = generatorOfProduct(group, this.embeddings, [[prime.ideal, 1n], ...opposite]);
    const element = mergedProduct(
      theta,
      ...this.powers.filter((_, i) => exponents[i] !== 0n).map(inverseProduct),
    );
    ensure(
      this.relates(prime, this.divisorOf(element, exponents)),
      'the prime lies in the class that was claimed',
    );
    return { ideal: fewGenerators(this.field, prime.ideal), class: exponents, element };
  }

  /** Shows that the generators generate. */
  private relations(): PrimeRelation[] {
    const bound = greatestNorm(minkowskiBound(this.field));
    const primes = this.divisors.upTo(bound, (p) => this.progress('Listing the primes', p / bound));
    return primes.map((prime, i) => {
      this.progress('Relating each prime to earlier ones', i / primes.length);
      const small = this.smallRelation(prime);
      const relation = small
        ? { ...small, class: this.group.invariants.map(() => 0n) }
        : this.relationByClass(prime);
      this.earlier.add(prime);
      return relation;
    });
  }

  /** Shows that the units are fundamental, and that the generators have no other relations. */
  private saturate(units: PowerProduct[], regulator: number): void {
    const { invariants } = this.group;
    const residues = new PowerResidues(workingRoot(this.field));
    const dividing = factor(product(invariants)).map(([ell]) => ell);
    const all = [
      ...new Set([...Array.from(primesUpTo(mostIndex(this.field, regulator)), BigInt), ...dividing]),
    ];
    const { rootsOfUnity } = this.group;
    const root = asProduct(rootOfUnity(this.field, rootsOfUnity));
    all.forEach((ell, i) => {
      this.progress('Showing that nothing is a power', i / all.length);
      const torsion = BigInt(rootsOfUnity) % ell === 0n ? [root] : [];
      const powers = this.powers.filter((_, j) => invariants[j] % ell === 0n);
      ensure(
        residues.areIndependent([...units, ...torsion, ...powers], ell),
        `no product is a power with exponent ${ell}`,
      );
    });
  }

  /** Found afresh. Each logarithm is within 2⁻¹⁰⁰ or so, whatever the exponents. */
  private regulatorOf(units: PowerProduct[]): number {
    const bits = 128 + units.flat().reduce((most, { exponent }) => Math.max(most, bitLength(exponent)), 0);
    const logs = units.map((factors) => logsOfProduct(this.embeddings, factors, bits).values);
    return regulatorOf(logs, this.embeddings.weights, bits);
  }

  certify(): Certificate {
    const { field, group, powers } = this;
    const { invariants } = group;
    const units = group.fundamentalUnits.map(shortProduct);
    ensure(
      units.length === unitRank(field) && units.every((unit) => this.divisorOf(unit, []).size === 0),
      'the units are units',
    );
    const isPower = (power: PowerProduct, i: number): boolean =>
      this.divisorOf(
        power,
        invariants.map((d, j) => (i === j ? -d : 0n)),
      ).size === 0;
    ensure(
      powers.length === invariants.length && powers.every(isPower),
      'each generator has the order that was claimed',
    );
    const regulator = units.length > 0 ? this.regulatorOf(units) : 1;
    ensure(Math.abs(regulator / group.regulator - 1) < 1e-9, 'the units have the regulator that was claimed');
    const primes = this.relations();
    this.saturate(units, regulator);
    const generators = group.generators.map((ideal, i) => ({
      ideal: fewGenerators(field, ideal),
      power: powers[i],
    }));
    return { invariants, regulator, generators, units, primes };
  }
}

/** For a ring of integers. The group only proposes: a wrong one fails an internal check. */
export const certify = (field: NumberField, group: ClassGroup, progress: Progress): Certificate =>
  new Certifier(field, group, progress).certify();
