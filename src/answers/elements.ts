// The answers to requests about one field. Integers that may pass 2⁵³ are decimal strings.
import type { Proof } from '../classgroup/class-group';
import type { LatticePoint } from '../reduction/cycles/cycle-set';
import type { ElementText, Formula } from '../output/notation';

/** Names a field in every request, so that a restarted worker can answer without a history. */
export interface FieldRef {
  /** As typed. */
  text: string;
  /** `proof` is what "Prove" asks for: an unconditional result, however long it takes. */
  method?: 'auto' | 'cycles' | 'relations' | 'proof';
}

export interface FieldPreview {
  /** ℚ(∛7) */
  name: Formula;
  /** Text that names the same field again, and is equal for equal readings. */
  canonicalText: string;
  /** "Pure cubic field, Dedekind type I" */
  description: string;
  /** How the input was normalised, if it was. */
  note: string | null;
  /** m for ℚ(∛m), d for ℚ(√d). */
  radicand: string | null;
  kind: 'pure' | 'cubic' | 'quadratic' | 'quartic';
}

export interface IdealText {
  canonical: string[];
  basis: ElementText[];
  length: string;
  norm: string;
}

export interface PrimeReport {
  p: string;
  /** Then (p) is no product of prime ideals: `factors` holds the one prime above p, with no ramification index. */
  dividesConductor: boolean;
  factors: { ideal: IdealText; ramification: number | null; degree: number; class: string[] | null }[];
}

export interface UnitReport {
  /** ln |σ(ε)| at each place. */
  logs: number[];
  digits: number;
  /** Null when it was too long to compute at once; the `units` request writes it out. */
  element: ElementText | null;
  /** Whether the `units` request can write it out. */
  expandable: boolean;
  factors: { base: ElementText; exponent: string }[] | null;
  /** ±1, where the element is known. */
  norm: number | null;
}

export interface FieldReport extends FieldPreview {
  /** What elements call the root of the polynomial: α, √d. */
  symbol: Formula;
  polynomial: ElementText;
  degree: number;
  signature: [number, number];
  galoisGroup: string;
  discriminant: string;
  /** The index in the ring of integers: above 1 only for a quadratic order. */
  conductor: string;
  discriminantFactors: [string, number][];
  integralBasis: ElementText[];
  classNumber: string;
  classGroup: string[];
  narrowClassGroup: string[] | null;
  generators: IdealText[];
  regulator: number;
  rootsOfUnity: number;
  units: UnitReport[];
  smallPrimes: PrimeReport[];
  proof: Proof;
  justification: string;
  /** For a result that rests on GRH: what `method: 'proof'` would cost, or why it is out of reach. */
  proofOffer: { seconds: number } | { reason: string } | null;
  /** Null if the cycles were not walked. */
  cycles: CyclesReport | null;
  /** Why there are no cycles to show, and whether `method: 'cycles'` and `jump` would work. */
  unwalked: { reason: string; walkable: boolean; jumpable: boolean } | null;
}

export interface CyclesReport {
  count: number;
  period: number;
  reducedIdeals: number;
  /** No term of the norm sequence exceeds this (Minkowski). */
  normBound: number;
  /** A primitive ideal shorter than the first is reduced; none longer than the second is. */
  lengthBounds: [number, number] | null;
}

export interface CycleSummary {
  cycle: number;
  size: number;
  class: string[];
  order: string;
  first: IdealText;
}

export interface IdealRow extends IdealText {
  /** Null after a jump, which does not count the ideals it passes. */
  position: number | null;
  distance: number;
  /** L(I)ⁿ/N(I): on the principal cycle, the term of the norm sequence. */
  minimumNorm: string;
}

export interface IdealDetail extends IdealRow {
  cycle: number;
  class: string[];
  /** The minimum μ of the cycle's first ideal I₀ with I = (L(I)/μ)·I₀. Null if long: ask `minima`. */
  minimum: ElementText | null;
  minimumDigits: number;
  /** Points of I/L(I). The next minimum is the leftmost with value > 1 and conjugate < 1. */
  lattice: (Omit<LatticePoint, 'element'> & { element: ElementText })[];
}

export interface MinimumRow {
  position: number;
  element: ElementText;
  norm: string;
}
