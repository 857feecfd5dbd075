// Proves that ν is the minimum after μ in a family of real quadratic orders.
import {
  isConstant,
  leadingSign,
  type RationalPolynomial,
  scaled,
} from '../../arithmetic/rational-polynomial';
import { addElements, type FamilyElement, type FamilyOrder, scaleElement } from './family-order';
import { demand, demandPositive, type Sign } from './signs';

export interface QuadraticStep {
  /** nθ = P + x, where θ = ν/μ and n = |N(μ)|. */
  ratio: FamilyElement;
  /** |N(μ)|, −N(nθ), −N(nθ − n) and N(nθ + n). */
  signs: Sign[];
}

/**
 * With nθ = P + x, μ and ν are a basis and θ exceeds θ′. The signs then put θ above 1 and θ′ in (−1, 0), so that no
 * a + bθ but 0 is both below θ in size and has a conjugate below 1.
 */
export function proveQuadraticStep(family: FamilyOrder, mu: FamilyElement, nu: FamilyElement): QuadraticStep {
  const parity = BigInt(leadingSign(family.norm(mu)));
  const size = scaled(family.norm(mu), parity);
  const ratio = scaleElement(family.multiply(nu, family.shadow(mu)), parity);
  demand(isConstant(ratio[1], 1n), 'two neighbours are no basis');
  const normAt = (shift: bigint, sign: bigint): RationalPolynomial =>
    scaled(family.norm(addElements(ratio, family.scalar(size), shift)), sign);
  const signs = [size, normAt(0n, -1n), normAt(-1n, -1n), normAt(1n, 1n)];
  return { ratio, signs: signs.map((p) => demandPositive(p, 'the ratio of two neighbours is not reduced')) };
}
