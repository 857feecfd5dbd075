// Proves that ν is the minimum after μ in a family of complex cubic orders. A rival is a ξ ≠ 0 with |ξ| < ν and |ξ′| < |μ′|.
import { tuples } from '../../arithmetic/indexing';
import { integersFrom } from '../../arithmetic/integers';
import { isConstant, leadingSign, type RationalPolynomial } from '../../arithmetic/rational-polynomial';
import {
  addElements,
  cross,
  dotElements,
  elementAt,
  type FamilyElement,
  type FamilyOrder,
  type ResidueClass,
  scaleElement,
} from './family-order';
import { firstInClass, fitElements, largeParameter } from './fit';
import { demand, demandPositive, positiveSign, type Sign } from './signs';
import { areCoprimeOn, shortThirdVector } from './third-vector';

/** No coefficient of a rival on a short basis comes near this. */
const MOST_COEFFICIENT = 6n;
/** A short third vector may be a polynomial only on smaller classes: this many at most. */
const MOST_PARTS = 12n;

/** A rival's coefficient is below `below` in size. */
export interface Bound {
  below: bigint;
  signs: Sign[];
}

/** c₁μ + c₂ν + c₃w is no rival, since its conjugate or its value is too large. */
export interface Exclusion {
  coefficients: bigint[];
  reason: 'conjugate' | 'value';
  sign: Sign;
}

/** The rivals outside the plane of μ and ν, for k in one class. */
export interface OutsidePlane extends ResidueClass {
  third: FamilyElement;
  bounds: [Bound, Bound];
  exclusions: Exclusion[];
}

export interface CubicStep {
  /** ν > μ, |ν′| < |μ′| and |ν′ − μ′| > |μ′|, which leave no rival in the lattice of μ and ν. */
  plane: Sign[];
  /** On det(μ, ν, ξ). */
  height: Bound;
  /** Empty if the height is below 1. */
  outside: OutsidePlane[];
}

export const signsOfCubicStep = ({ plane, height, outside }: CubicStep): Sign[] => [
  ...plane,
  ...height.signs,
  ...outside.flatMap(({ bounds, exclusions }) => [
    ...bounds.flatMap(({ signs }) => signs),
    ...exclusions.map(({ sign }) => sign),
  ]),
];

/** The region of the rivals. It compares elements after multiplying them by Sh(μ) > 0, which keeps the degrees low. */
class Box {
  private readonly scale: FamilyElement;
  private readonly radius: FamilyElement;
  private readonly top: FamilyElement;

  constructor(
    private readonly family: FamilyOrder,
    private readonly mu: FamilyElement,
    private readonly nu: FamilyElement,
  ) {
    this.scale = family.shadow(mu);
    this.radius = family.shadow(this.moved(mu));
    this.top = this.moved(nu);
  }

  private moved(element: FamilyElement): FamilyElement {
    return this.family.multiply(element, this.scale);
  }

  /** Has the sign of ξ − ν. */
  above(element: FamilyElement): RationalPolynomial {
    return this.family.norm(addElements(this.moved(element), this.top, -1n));
  }

  /** Has the sign of |ξ′| − |μ′|, or with `direction` −1 the other. */
  outside(element: FamilyElement, direction = 1n): RationalPolynomial {
    const excess = addElements(this.family.shadow(this.moved(element)), this.radius, -1n);
    return this.family.norm(scaleElement(excess, direction));
  }

  /**
   * A linear form in a rival is Tr(δξ/g), with g = F′(x) > 0, and so is at most |δν|/g + 2|δ′μ′/g′| in size. That is
   * below B if P = Bg − |δν| > 0 and |Δ|P² > 4g³Sh(δμ), since Sh(g) = |Δ|/g.
   */
  bound(form: FamilyElement): Bound {
    const { family } = this;
    const g = family.different;
    const [atMu, atNu] = [this.mu, this.nu].map((element) => family.multiply(family.dual(form), element));
    const parity = BigInt(leadingSign(family.norm(atNu)));
    const size = scaleElement(atNu, parity);
    const across = [g, g, g].reduce(
      (product, factor) => family.multiply(product, factor),
      family.shadow(atMu),
    );
    for (let below = 1n; ; below++) {
      demand(below <= MOST_COEFFICIENT, 'a rival’s coefficient could not be bounded');
      const room = addElements(scaleElement(g, below), size, -1n);
      const square = family.multiply(family.scalar(family.norm(g)), family.multiply(room, room));
      const signs = [size, room, addElements(square, across, -4n)].map((element) => family.norm(element));
      if (signs.every((p) => leadingSign(p) > 0)) return { below, signs: signs.map((p) => positiveSign(p)!) };
    }
  }

  exclude(coefficients: bigint[], third: FamilyElement): Exclusion {
    const [c1, c2, c3] = coefficients;
    const rival = addElements(addElements(scaleElement(third, c3), this.nu, c2), this.mu, c1);
    const wide = positiveSign(this.outside(rival));
    if (wide) return { coefficients, reason: 'conjugate', sign: wide };
    const sign = positiveSign(this.above(rival)) ?? positiveSign(this.above(scaleElement(rival, -1n)));
    demand(sign !== null, 'a minimum is missing');
    return { coefficients, reason: 'value', sign };
  }
}

/** Its coefficients are fitted to integers at more members of the class than their degree, so they are integers at all. */
function thirdVectors(
  family: FamilyOrder,
  mu: FamilyElement,
  nu: FamilyElement,
  whole: ResidueClass,
): (ResidueClass & { third: FamilyElement })[] {
  const sample = (k: bigint): bigint[][] => [
    shortThirdVector(family.at(k), elementAt(mu, k), elementAt(nu, k)),
  ];
  for (let parts = 1n; ; parts++) {
    demand(parts <= MOST_PARTS, 'no short basis was found');
    const found = [];
    for (const part of integersFrom(0n, parts)) {
      const narrow = { modulus: parts * whole.modulus, residue: whole.residue + part * whole.modulus };
      const fit = fitElements(sample, firstInClass(narrow, largeParameter(family)), narrow.modulus);
      if (!fit) break;
      found.push({ ...narrow, third: fit.elements[0] });
    }
    if (found.length === Number(parts)) return found;
  }
}

export function proveCubicStep(
  family: FamilyOrder,
  mu: FamilyElement,
  nu: FamilyElement,
  members: ResidueClass,
): CubicStep {
  const box = new Box(family, mu, nu);
  const gap = addElements(nu, mu, -1n);
  const plane = [
    demandPositive(family.norm(gap), 'the minima do not increase'),
    demandPositive(box.outside(nu, -1n), 'the conjugates of the minima do not decrease'),
    demandPositive(box.outside(gap), 'a minimum is missing'),
  ];
  const minors = cross(mu, nu);
  const height = box.bound(minors);
  if (height.below === 1n) {
    demand(areCoprimeOn(minors, members), 'two neighbours are part of no basis');
    return { plane, height, outside: [] };
  }
  const outside = thirdVectors(family, mu, nu, members).map(({ third, ...part }): OutsidePlane => {
    demand(isConstant(dotElements(minors, third), 1n), 'two neighbours are part of no basis');
    const bounds: [Bound, Bound] = [box.bound(cross(nu, third)), box.bound(cross(third, mu))];
    const [first, second] = bounds.map(({ below }) => integersFrom(1n - below, below));
    const rivals = tuples([integersFrom(1n, height.below), second, first]);
    const exclusions = rivals.map(([c3, c2, c1]) => box.exclude([c1, c2, c3], third));
    return { ...part, third, bounds, exclusions };
  });
  return { plane, height, outside };
}
