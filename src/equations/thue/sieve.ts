// Which products μ·ε₁^b₁⋯εᵣ^bᵣ lie in the plane of 1 and θ, modulo a prime. None that does in ℤ is lost.
import { isPrime } from '../../arithmetic/factor';
import { abs, powerBy } from '../../arithmetic/integers';
import type { PowerProduct } from '../../field/compact-element';
import { type Element, fromInteger, multiply, norm, type Order, shadow } from '../../field/order';

const FIRST_PRIME = 2n ** 61n - 1n;

export class PlaneSieve {
  private modulus = FIRST_PRIME;
  private readonly generators: Element[];
  private readonly units: Element[];
  private readonly powers: Map<bigint, Element>[];

  constructor(
    private readonly order: Order,
    generators: PowerProduct[],
    units: PowerProduct[],
  ) {
    // Modulo a prime of one of the norms, everything might pass.
    const bases = [...generators, ...units].flat().map(({ base }) => base);
    while (bases.some((base) => norm(order, this.residues(base)) % this.modulus === 0n)) {
      do this.modulus += 2n;
      while (!isPrime(this.modulus));
    }
    this.generators = generators.map((product) => this.valueOf(product));
    this.units = units.map((product) => this.valueOf(product));
    this.powers = units.map(() => new Map());
  }

  private residues(element: Element): Element {
    return element.map((x) => x % this.modulus);
  }

  private readonly times = (a: Element, b: Element): Element => this.residues(multiply(this.order, a, b));

  /** Up to a rational factor, which the plane does not see: the shadow stands for the inverse. */
  private valueOf(product: PowerProduct): Element {
    const one = fromInteger(this.order, 1n);
    return product.reduce((value, { base, exponent }) => {
      const small = this.residues(base);
      return this.times(
        value,
        powerBy(exponent < 0n ? shadow(this.order, small) : small, abs(exponent), one, this.times),
      );
    }, one);
  }

  passes(orbit: number, exponents: bigint[]): boolean {
    const product = exponents.reduce((value, exponent, k) => {
      const known = this.powers[k];
      if (!known.has(exponent)) known.set(exponent, this.valueOf([{ base: this.units[k], exponent }]));
      return this.times(value, known.get(exponent)!);
    }, this.generators[orbit]);
    // The basis is triangular, so its first two elements span the plane.
    return product.slice(2).every((x) => x === 0n);
  }
}
