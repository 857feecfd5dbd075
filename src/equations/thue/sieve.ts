// Which products μ·ε₁^b₁·ε₂^b₂ lie in the plane of 1 and θ, modulo a prime. None that does in ℤ is lost.
import { isPrime } from '../../arithmetic/factor';
import { abs, powerBy } from '../../arithmetic/integers';
import { dot } from '../../arithmetic/matrix';
import type { PowerProduct } from '../../field/compact-element';
import {
  type Element,
  fromInteger,
  multiplicationMatrix,
  multiply,
  norm,
  type Order,
  shadow,
} from '../../field/order';

export type Range = [low: bigint, high: bigint];

export class PlaneSieve {
  private modulus = 2n ** 61n - 1n;
  private readonly generators: Element[];
  private readonly units: Element[];

  constructor(
    private readonly order: Order,
    generators: PowerProduct[],
    units: PowerProduct[],
  ) {
    // Modulo a prime of one of the norms, everything might pass.
    const bases = [...generators, ...units].flat().map(({ base }) => base);
    const fits = (): boolean => bases.every((base) => norm(order, this.residues(base)) % this.modulus !== 0n);
    while (!isPrime(this.modulus) || !fits()) this.modulus += 2n;
    this.generators = generators.map((product) => this.valueOf(product));
    this.units = units.map((product) => this.valueOf(product));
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

  /** Each start·εᵇ for b in the range. */
  private powers(start: Element, unit: Element, [low, high]: Range): Element[] {
    const powers = [this.times(start, this.valueOf([{ base: unit, exponent: low }]))];
    for (let b = low; b < high; b++) powers.push(this.times(powers[powers.length - 1], unit));
    return powers;
  }

  /** The exponents that pass, with one range for each unit. */
  survivors(orbit: number, ranges: Range[]): bigint[][] {
    const one = fromInteger(this.order, 1n);
    const rows = this.powers(this.generators[orbit], this.units[0], ranges[0]);
    const columns = ranges.length > 1 ? this.powers(one, this.units[1], ranges[1]) : [one];
    return columns.flatMap((column, j) => {
      // The basis is triangular, so θ² occurs in its last element alone.
      const lastCoordinate = multiplicationMatrix(this.order, column).map((row) => row[2]);
      return rows.flatMap((row, i) =>
        dot(row, lastCoordinate) % this.modulus === 0n
          ? [ranges.map(([low], k) => low + BigInt([i, j][k]))]
          : [],
      );
    });
  }
}
