// From the logarithms of a unit or generator to the element itself, as a short product, in exact arithmetic.
import { ensure, LimitError } from '../../arithmetic/errors';
import { fixedFromNumber, fixedLog, fixedToNumber } from '../../arithmetic/fixed-point';
import { abs, logAbs, mod, product } from '../../arithmetic/integers';
import { LIMITS } from '../../arithmetic/limits';
import { divideExactly, equalVectors, scale } from '../../arithmetic/matrix';
import { type Progress, silent } from '../../arithmetic/progress';
import { type CompactElement, estimatedDigits, type PowerProduct } from '../../field/compact-element';
import type { Embeddings } from '../../field/embeddings';
import {
  type Ideal,
  idealLength,
  idealNorm,
  multiplyIdeals,
  scaledInverse,
  unitIdeal,
} from '../../field/ideal';
import {
  type Element,
  fromInteger,
  lowestTerms,
  multiply,
  norm,
  type Order,
  type Quotient,
} from '../../field/order';
import { shortBasis } from '../../field/short-elements';
import { type Equivalent, smallEquivalent } from '../geometry';
import { GeneralGeometry } from './general-geometry';
import type { FixedLogs } from './unit-lattice';

/** Errors double at each squaring. This serves 70 of them, and each further one takes a bit more. */
const BITS = 160;

/** An element whose logarithms differ by less than this is found in one step. */
const DIRECT_SPREAD = 64;

/** The element of the ideal with this norm and these logarithms. Scaled by them, it is a shortest vector. */
function elementWithLogs(geometry: GeneralGeometry, ideal: Ideal, logs: number[]): Element | undefined {
  const { embeddings, order: field } = geometry;
  const basis = shortBasis(embeddings, ideal, logs);
  const matches = (element: Element): boolean =>
    abs(norm(field, element)) === idealNorm(ideal) &&
    embeddings.logs(element, BITS).every((log, i) => Math.abs(fixedToNumber(log, BITS) - logs[i]) < 1e-3);
  return matches(basis[0]) ? basis[0] : geometry.pointsWithin(ideal, logs).find(matches);
}

/** The square of an algebraic integer μ, whose logarithms are near those of a target, up to a constant. */
interface Approach {
  /** Multipliers γ₁, …, γₖ such that μ ↦ μ²γ leads from 1 to μ, through algebraic integers. */
  chain: Quotient[];
  /** The ideal (μ²), which is followed exactly. */
  square: Ideal;
  /** The target less the logarithms of μ² over the length of its ideal. */
  gap: number[];
}

/** An ideal times an element whose logarithms exceed `gap` evenly, over the ideal's length. The product is small. */
const reducedTowards = (geometry: GeneralGeometry, ideal: Ideal, gap: number[]): Equivalent =>
  smallEquivalent({ order: geometry.order, minimumOf: (inverse) => geometry.minimumOf(inverse, gap) }, ideal);

function approach(geometry: GeneralGeometry, target: FixedLogs): Approach {
  const { embeddings, order: field } = geometry;
  const sizes = target.values.map((x) => fixedToNumber(x, target.bits));
  const squarings = Math.max(
    0,
    Math.ceil(Math.log2((Math.max(...sizes) - Math.min(...sizes)) / DIRECT_SPREAD)),
  );
  const bits = BITS + Math.max(0, squarings - 70);
  const goal = target.values.map((x) => x >> BigInt(target.bits - bits));
  const chain: Quotient[] = [];
  let [current, reached] = [unitIdeal(field), goal.map(() => 0n)];
  for (let left = squarings; ; left--) {
    const square = multiplyIdeals(field, current, current);
    const denominator = idealLength(square);
    const start = reached.map((log) => 2n * log - fixedLog(denominator, 0, bits));
    const gap = goal.map((log, i) => fixedToNumber((log >> BigInt(left)) - start[i], bits));
    if (left === 0) return { chain, square, gap };
    const reduction = reducedTowards(geometry, square, gap);
    chain.push(lowestTerms(reduction.element, denominator));
    current = reduction.ideal;
    reached = embeddings.logs(reduction.element, bits).map((log, i) => log + start[i]);
  }
}

/** The chain that leads to a generator of the ideal with these logarithms, or null if there is none. Its ideals prove it. */
export function squaringChain(embeddings: Embeddings, ideal: Ideal, target: FixedLogs): Quotient[] | null {
  const { field } = embeddings;
  const geometry = new GeneralGeometry(field, embeddings);
  const { chain, square, gap } = approach(geometry, target);
  const last = elementWithLogs(geometry, multiplyIdeals(field, ideal, scaledInverse(field, square)), gap);
  if (!last) return null;
  const negative = field.signature[0] > 0 && embeddings.signAt(last, 0) < 0;
  return [...chain, lowestTerms(scale(last, negative ? -1n : 1n), idealLength(square))];
}

/** A small ideal that is the given one times an element, whose logarithms exceed the target by `excess`, nearly evenly. */
export function movedIdeal(
  embeddings: Embeddings,
  ideal: Ideal,
  target: FixedLogs,
): { ideal: Ideal; excess: number[] } {
  const geometry = new GeneralGeometry(embeddings.field, embeddings);
  const { square, gap } = approach(geometry, target);
  const moved = reducedTowards(geometry, multiplyIdeals(embeddings.field, square, ideal), gap);
  const offset = logAbs(idealLength(square)) - logAbs(moved.denominator);
  return { ideal: moved.ideal, excess: geometry.logs(moved.element).map((log, i) => log + offset - gap[i]) };
}

export function chainFactors(order: Order, chain: Quotient[]): PowerProduct {
  const one = fromInteger(order, 1n);
  const factors = chain.flatMap(({ numerator, denominator }, i) => {
    const exponent = 1n << BigInt(chain.length - 1 - i);
    return [
      { base: numerator, exponent },
      { base: fromInteger(order, denominator), exponent: -exponent },
    ];
  });
  const proper = factors.filter(({ base }) => !equalVectors(base, one));
  return proper.length > 0 ? proper : [{ base: one, exponent: 1n }];
}

function expandChain(order: Order, chain: Quotient[], progress: Progress, modulus?: bigint): Element {
  return chain.reduce(
    (element, { numerator, denominator }, i) => {
      progress('Multiplying out', 2 ** (i - chain.length));
      const next = divideExactly(multiply(order, multiply(order, element, element), numerator), denominator);
      return modulus ? next.map((x) => x % modulus) : next;
    },
    fromInteger(order, 1n),
  );
}

class ChainedGenerator implements CompactElement {
  readonly logs: number[];
  private known: Quotient[] | null = null;

  constructor(
    private readonly embeddings: Embeddings,
    private readonly ideal: Ideal,
    private readonly target: FixedLogs,
  ) {
    this.logs = target.values.map((x) => fixedToNumber(x, target.bits));
  }

  chain(): Quotient[] {
    this.known ??= squaringChain(this.embeddings, this.ideal, this.target);
    ensure(this.known !== null, 'the logarithms belong to a generator');
    return this.known;
  }

  get factors(): PowerProduct {
    return chainFactors(this.embeddings.field, this.chain());
  }

  expand(progress: Progress = silent): Element {
    const digits = estimatedDigits(this);
    if (digits <= LIMITS.elementDigits) return expandChain(this.embeddings.field, this.chain(), progress);
    const [has, most] = [digits, LIMITS.elementDigits].map((n) => n.toLocaleString('en-US'));
    throw new LimitError(
      `The element has about ${has} digits a coefficient, and at most ${most} are written out.`,
    );
  }
}

/** The generator of the ideal with these logarithms, positive at the first real place. The product is found on demand. */
export const compactGenerator = (embeddings: Embeddings, ideal: Ideal, target: FixedLogs): CompactElement =>
  new ChainedGenerator(embeddings, ideal, target);

/** The same from logarithms in doubles, which must be within 10⁻⁴. */
export const generatorWithLogs = (embeddings: Embeddings, ideal: Ideal, logs: number[]): CompactElement =>
  compactGenerator(embeddings, ideal, { values: logs.map((log) => fixedFromNumber(log, BITS)), bits: BITS });

/** A unit modulo n > 0, along its chain. Each division there is exact, and uses up its own factor of the modulus. */
export function unitModulo(embeddings: Embeddings, unit: CompactElement, n: bigint): Element {
  const { field } = embeddings;
  const chain = (unit.chain ? unit : generatorWithLogs(embeddings, unitIdeal(field), unit.logs)).chain!();
  const modulus = n * product(chain.map(({ denominator }) => denominator));
  return expandChain(field, chain, silent, modulus).map((x) => mod(x, n));
}

/** The minimum μ of one reduced ideal that leads to another, given ln |σᵢ(μ/L)|. It generates from·L(to)·to⁻¹. */
export function minimumBetween(
  embeddings: Embeddings,
  from: Ideal,
  to: Ideal,
  offset: number[],
): CompactElement {
  const { field } = embeddings;
  const logs = offset.map((log) => log + logAbs(idealLength(from)));
  return generatorWithLogs(embeddings, multiplyIdeals(field, from, scaledInverse(field, to)), logs);
}
