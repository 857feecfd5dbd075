import type { Progress } from '../arithmetic/progress';
import type { Element, Quotient } from './order';

export type PowerProduct = { base: Element; exponent: bigint }[];

export const asProduct = (base: Element): PowerProduct => [{ base, exponent: 1n }];

/** A unit or a generator, which may be far too long to write out. */
export interface CompactElement {
  /** ln |σ(β)| at each place: the real ones, then one of each complex pair. */
  logs: number[];
  /** Null where the element comes from a walk and has no short product. */
  factors: PowerProduct | null;
  /** The same product as multipliers γ, for which μ ↦ μ²γ leads from 1 to the element through algebraic integers. */
  chain?(): Quotient[];
  /** The exact coordinates. Throws a LimitError past LIMITS.elementDigits. */
  expand(progress?: Progress): Element;
}

/** About how many digits each coefficient has. */
export const estimatedDigits = ({ logs }: Pick<CompactElement, 'logs'>): number =>
  Math.max(1, Math.ceil(Math.max(...logs) / Math.LN10));

export const factorsOf = (element: CompactElement): PowerProduct =>
  element.factors ?? asProduct(element.expand());
