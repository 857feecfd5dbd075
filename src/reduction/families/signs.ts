// Inequalities that hold for all large k, each as the sign of one polynomial.
import { greatest } from '../../arithmetic/integers';
import { positiveFrom, type RationalPolynomial } from '../../arithmetic/rational-polynomial';

export interface Sign {
  polynomial: RationalPolynomial;
  /** In powers of k − from, the polynomial has a positive constant term and no negative coefficient. */
  from: bigint;
}

/** The prover's reason for not accepting a claim. */
export class Refusal extends Error {}

export function demand(condition: boolean, reason: string): asserts condition {
  if (!condition) throw new Refusal(reason);
}

export function positiveSign(polynomial: RationalPolynomial): Sign | null {
  const from = positiveFrom(polynomial);
  return from === null ? null : { polynomial, from };
}

export function demandPositive(polynomial: RationalPolynomial, reason: string): Sign {
  const sign = positiveSign(polynomial);
  demand(sign !== null, reason);
  return sign;
}

/** The k from which all of them hold. */
export const latestOf = (signs: Sign[]): bigint => greatest([0n, ...signs.map(({ from }) => from)]);
