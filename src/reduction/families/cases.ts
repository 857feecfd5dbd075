// Splits a family by residue classes of k, and finds and proves the formulas of each class that has them.
import { LimitError } from '../../arithmetic/errors';
import { compareIntegers, gcd, integersFrom, lcm, mod } from '../../arithmetic/integers';
import { LIMITS } from '../../arithmetic/limits';
import type { Matrix } from '../../arithmetic/matrix';
import { type Progress, silent } from '../../arithmetic/progress';
import type { FamilyElement, FamilyOrder, ResidueClass } from './family-order';
import { type Fit, fitElements, largeParameter } from './fit';
import { type CycleProof, proveCycle } from './prove';
import { Refusal } from './signs';

export type FamilyCase = ResidueClass &
  (
    | { kind: 'proved'; minima: FamilyElement[]; proof: CycleProof }
    /** The formulas fit every k of the class in `sampled`, and the prover refused them. */
    | { kind: 'fitted'; minima: FamilyElement[]; sampled: Fit['sampled']; refusal: string }
    /** No formulas were found for the k of the class in `sampled`. `shortAt` had a short cycle all the same. */
    | { kind: 'open'; sampled: Fit['sampled']; shortAt: bigint | null }
  );

export const isInClass = (k: bigint, { modulus, residue }: ResidueClass): boolean =>
  mod(k, modulus) === residue;
const meet = (a: ResidueClass, b: ResidueClass): boolean =>
  (a.residue - b.residue) % gcd(a.modulus, b.modulus) === 0n;

export class CaseFinder {
  readonly start: bigint;
  private readonly walked = new Map<bigint, Matrix | null>();

  constructor(
    private readonly family: FamilyOrder,
    private readonly mostModulus = BigInt(LIMITS.familyModulus),
    private readonly progress: Progress = silent,
  ) {
    this.start = largeParameter(family);
  }

  private readonly cycle = (k: bigint): Matrix | null => {
    if (!this.walked.has(k)) this.walked.set(k, this.family.cycleAt(k, LIMITS.familyPeriod));
    return this.walked.get(k)!;
  };

  private prove(members: ResidueClass, { elements: minima, sampled }: Fit): FamilyCase {
    try {
      const proof = proveCycle(this.family, { ...members, minima }, this.progress);
      return { ...members, kind: 'proved', minima, proof };
    } catch (error) {
      if (!(error instanceof Refusal || error instanceof LimitError)) throw error;
      return { ...members, kind: 'fitted', minima, sampled, refusal: error.message };
    }
  }

  /** The widest class of a large k on which its cycle has formulas, among those that meet none of `taken`. */
  caseOf(k: bigint, taken: ResidueClass[] = []): FamilyCase | null {
    if (!this.cycle(k)) return null;
    const common = taken.reduce((all, { modulus }) => lcm(all, modulus), 1n);
    for (const modulus of integersFrom(1n, this.mostModulus + 1n)) {
      const members = { modulus, residue: k % modulus };
      if (lcm(common, modulus) > this.mostModulus || taken.some((other) => meet(other, members))) continue;
      const fit = fitElements(this.cycle, k, modulus);
      if (fit) return this.prove(members, fit);
    }
    return null;
  }

  /** Classes that hold each k once. */
  all(): FamilyCase[] {
    const window = integersFrom(this.start, this.start + this.mostModulus);
    const cases: FamilyCase[] = [];
    window.forEach((k, i) => {
      if (cases.some((known) => isInClass(k, known))) return;
      this.progress('Walking cycles at large k', i / window.length);
      const found = this.caseOf(k, cases);
      if (found) cases.push(found);
    });
    const common = cases.reduce((all, { modulus }) => lcm(all, modulus), 1n);
    for (const modulus of integersFrom(1n, common + 1n).filter((divisor) => common % divisor === 0n)) {
      for (const residue of integersFrom(0n, modulus)) {
        const members = { modulus, residue };
        if (cases.some((known) => meet(known, members))) continue;
        const tried = window.filter((k) => isInClass(k, members));
        cases.push({
          ...members,
          kind: 'open',
          sampled: [tried[0], tried.at(-1)!],
          shortAt: tried.find(this.cycle) ?? null,
        });
      }
    }
    const isOpen = ({ kind }: FamilyCase): number => Number(kind === 'open');
    return cases.sort(
      (a, b) =>
        isOpen(a) - isOpen(b) ||
        compareIntegers(a.modulus, b.modulus) ||
        compareIntegers(a.residue, b.residue),
    );
  }
}
