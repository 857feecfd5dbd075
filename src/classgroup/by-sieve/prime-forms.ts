// The invertible prime ideals of a quadratic order of any size, and the factor base that the smallest make.
import { residuesOf } from '../../arithmetic/doubles';
import { middleCoefficient, splitting } from '../../arithmetic/quadratic-residues';
import { allPrimes } from '../../arithmetic/sieve';

/** With ω = (parity + √D)/2, the ideal [norm, root + ω]. */
export interface SmallIdeal {
  norm: number;
  root: number;
}

export class PrimeForms {
  /** D modulo 2. */
  readonly parity: number;
  /** The factor base: one ideal [p, root + ω] for each p. The other is its inverse, with the root −parity − root. */
  readonly primes: Int32Array;
  readonly roots: Int32Array;
  readonly isRamified: Uint8Array;
  /** The largest prime of the factor base. */
  readonly bound: number;
  private readonly residue: (m: number) => number;
  private readonly conductorResidue: (m: number) => number;

  constructor(
    readonly discriminant: bigint,
    readonly conductor: bigint,
    size: number,
  ) {
    this.parity = Number(discriminant & 1n);
    this.residue = residuesOf(discriminant);
    this.conductorResidue = residuesOf(conductor);
    this.primes = new Int32Array(size);
    this.roots = new Int32Array(size);
    this.isRamified = new Uint8Array(size);
    let count = 0;
    for (const p of allPrimes()) {
      const ideal = this.above(p);
      if (!ideal) continue;
      this.primes[count] = p;
      this.roots[count] = ideal.root;
      this.isRamified[count] = this.residue(p) === 0 ? 1 : 0;
      if (++count === size) break;
    }
    this.bound = this.primes[size - 1];
  }

  /** Null if p is inert or divides the conductor. */
  above(p: number): SmallIdeal | null {
    const residue = this.residue(4 * p);
    if (splitting(residue, p) < 0 || this.conductorResidue(p) === 0) return null;
    return { norm: p, root: (middleCoefficient(residue, p) - this.parity) / 2 };
  }

  /** The b of the form (p, b, c) of a prime of the factor base. */
  middle(index: number): bigint {
    return BigInt(2 * this.roots[index] + this.parity);
  }
}
