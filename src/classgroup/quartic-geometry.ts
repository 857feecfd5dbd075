// Minima in a totally complex quartic field, by enumeration. Doubles collect candidates with room to spare,
// and exact comparisons choose. Two elements that tie at one place tie at the other too.
import { abs, bitLength, logAbs, sign } from '../arithmetic/integers';
import type { Geometry } from '../cycles/geometry';
import { Embeddings } from '../field/embeddings';
import { type Ideal, idealLength, idealNorm } from '../field/ideal';
import type { NumberField } from '../field/number-field';
import type { Element } from '../field/order';
import { combination, reducedBasis, t2Vector } from './relations/short-elements';

const innerProduct = (a: number[], b: number[]): number => a.reduce((sum, x, i) => sum + x * b[i], 0);

/** The non-zero combinations of squared length at most `bound`, up to sign (Fincke and Pohst). */
function shortCombinations(vectors: number[][], bound: number): number[][] {
  const orthogonal: number[][] = [];
  const mu = vectors.map((vector) => {
    const row = orthogonal.map((other) => innerProduct(vector, other) / innerProduct(other, other));
    orthogonal.push(
      vector.map((x, k) => row.reduce((rest, factor, j) => rest - factor * orthogonal[j][k], x)),
    );
    return row;
  });
  function extend(tail: number[], room: number): number[][] {
    const i = vectors.length - 1 - tail.length;
    if (i < 0) return tail.some(Boolean) ? [tail] : [];
    const centre = -tail.reduce((sum, c, j) => sum + c * mu[i + 1 + j][i], 0);
    const square = innerProduct(orthogonal[i], orthogonal[i]);
    const reach = Math.sqrt(Math.max(0, room) / square);
    const found: number[][] = [];
    for (let c = tail.some(Boolean) ? Math.ceil(centre - reach) : 0; c <= centre + reach; c++) {
      found.push(...extend([c, ...tail], room - (c - centre) ** 2 * square));
    }
    return found;
  }
  return extend([], bound);
}

export class QuarticGeometry implements Geometry {
  private readonly embeddings: Embeddings;

  constructor(readonly order: NumberField) {
    this.embeddings = new Embeddings(order);
  }

  /** 2^(2·bits)·|σ(element)|² at the two places. */
  private squares(element: Element, bits: number): bigint[] {
    const [a, b, c, d] = this.embeddings.values(element, bits);
    return [a * a + b * b, c * c + d * d];
  }

  /** Every conjugate of these elements is below 2^this. */
  private height(...elements: Element[]): number {
    return 3 + Math.max(...elements.flatMap((element) => this.embeddings.values(element, 0).map(bitLength)));
  }

  /**
   * The sign of |σa|² − |σb|². That is an algebraic integer of degree at most 6, so unless it is 0 it is at
   * least the inverse fifth power of a bound on its conjugates.
   */
  private compare(a: Element, b: Element, place: number): number {
    const height = this.height(a, b);
    const bits = 11 * height + 32;
    const difference = this.squares(a, bits)[place] - this.squares(b, bits)[place];
    return abs(difference) < 1n << BigInt(bits + height + 8) ? 0 : sign(difference);
  }

  value(element: Element): { mantissa: bigint; bits: number } {
    const bits = 128 + this.height(element);
    return { mantissa: this.squares(element, bits)[0], bits: 2 * bits };
  }

  /** All elements with |σ₁β| ≤ e^stretch·L and |σ₂β| ≤ L, or else those that are about the shortest. */
  private candidates(ideal: Ideal, stretch: number, shortestOnly = false): Element[] {
    const basis = reducedBasis(this.embeddings, ideal, [stretch, 0]);
    // In units of the box, or for the shortest elements in units of about their own size.
    const length = shortestOnly ? Math.exp(logAbs(idealNorm(ideal)) / 4) : Number(idealLength(ideal));
    const vectors = basis.map((element) =>
      t2Vector(this.embeddings, element).map((x, i) => x / length / (i < 2 ? Math.exp(stretch) : 1)),
    );
    const bound = shortestOnly ? innerProduct(vectors[0], vectors[0]) : 4;
    return shortCombinations(vectors, 1.001 * bound).map((coefficients) => combination(coefficients, basis));
  }

  private least(elements: Element[]): Element {
    return elements.reduce((best, element) => (this.compare(element, best, 0) < 0 ? element : best));
  }

  /** Whatever undercuts a candidate is shorter, and so a candidate too. */
  minimumOf(ideal: Ideal): Element {
    return this.least(this.candidates(ideal, 0, true));
  }

  witness(ideal: Ideal): Element | null {
    const undercuts = (element: Element): boolean =>
      [0, 1].every((place) => this.compare(element, ideal[0], place) < 0);
    // If no shortest element is a witness, the lattice is sparse enough to search the whole box.
    return (
      this.candidates(ideal, 0, true).find(undercuts) ?? this.candidates(ideal, 0).find(undercuts) ?? null
    );
  }

  nextMinimum(ideal: Ideal): Element {
    for (let width = 2n; ; width *= 2n) {
      const edge = ideal[0].map((x) => x * width);
      const inside = this.candidates(ideal, logAbs(width)).filter(
        (element) => this.compare(element, ideal[0], 1) < 0 && this.compare(element, edge, 0) <= 0,
      );
      if (inside.length > 0) return this.least(inside);
    }
  }
}
