// Units, and generators of principal products of ideals, as short products of powers, however large the exponents are.
import { hasOrder, type Monoid } from '../arithmetic/discrete-log';
import { ensure } from '../arithmetic/errors';
import { factor } from '../arithmetic/factor';
import { powerBy } from '../arithmetic/integers';
import {
  asProduct,
  type CompactElement,
  estimatedDigits,
  factorsOf,
  type PowerProduct,
} from '../field/compact-element';
import { type Embeddings, embeddingsOf } from '../field/embeddings';
import { type Ideal, idealNorm, multiplyIdeals, unitIdeal } from '../field/ideal';
import type { NumberField } from '../field/number-field';
import { type Element, fromInteger, multiply } from '../field/order';
import { shortBasis } from '../field/short-elements';
import { generatorWithLogs } from '../reduction/general/compact';
import { addLogs, type Logs } from '../reduction/general/unit-lattice';
import { geometryOf } from '../reduction/geometries';
import { type Geometry, smallEquivalent } from '../reduction/geometry';
import type { ClassGroup } from './class-group';
import { smallPrimesOf } from './small-primes';

/** An element this short is easier to read than a product. */
export const WRITTEN_DIGITS = 40;
/** Past this many digits, a product is found sooner than a walk writes the element out. */
const WALKED_DIGITS = 2000;
/** Ideals up to this norm are multiplied out. */
const SMALL_NORM = 10n ** 9n;

export const shortProduct = (element: CompactElement): PowerProduct =>
  estimatedDigits(element) <= WRITTEN_DIGITS ? asProduct(element.expand()) : factorsOf(element);

/** The same, where a long element from a walk is found again by its logarithms. Its sign may change. */
const compactProduct = (embeddings: Embeddings, ideal: Ideal, element: CompactElement): PowerProduct =>
  shortProduct(
    estimatedDigits(element) <= WALKED_DIGITS || element.factors
      ? element
      : generatorWithLogs(embeddings, ideal, element.logs),
  );

/** A generator of the field's roots of unity, of which there are `count`. */
export function rootOfUnity(field: NumberField, count: number): Element {
  if (count === 2) return fromInteger(field, -1n);
  const ring: Monoid<Element> = {
    one: fromInteger(field, 1n),
    times: (a, b) => multiply(field, a, b),
    key: String,
  };
  const roots = smallPrimesOf(field).frame.rootsOfUnity();
  ensure(roots.length === count, 'there are as many roots of unity as was claimed');
  return roots.find((root) => hasOrder(ring, root, factor(BigInt(count))))!;
}

/** A generator of the roots of unity, and then the fundamental units. */
export const unitGenerators = (field: NumberField, group: ClassGroup): PowerProduct[] => [
  asProduct(rootOfUnity(field, group.rootsOfUnity)),
  ...group.fundamentalUnits.map((unit) => compactProduct(embeddingsOf(field), unitIdeal(field), unit)),
];

/** The product of them all, with each base once. */
export function mergedProduct(...products: PowerProduct[]): PowerProduct {
  const merged = new Map<string, PowerProduct[number]>();
  for (const { base, exponent } of products.flat())
    merged.set(base.join(), { base, exponent: exponent + (merged.get(base.join())?.exponent ?? 0n) });
  return [...merged.values()].filter(
    ({ base, exponent }) => exponent !== 0n && base.some((c, i) => c !== (i === 0 ? 1n : 0n)),
  );
}

export const powerOfProduct = (factors: PowerProduct, power: bigint): PowerProduct =>
  factors.map(({ base, exponent }) => ({ base, exponent: exponent * power }));

export const inverseProduct = (factors: PowerProduct): PowerProduct => powerOfProduct(factors, -1n);

/** At every place. */
export const logsOfProduct = (embeddings: Embeddings, factors: PowerProduct, bits: number): Logs =>
  factors.reduce(
    (sum, { base, exponent }) => addLogs(sum, { values: embeddings.logs(base, bits), error: 4n }, exponent),
    { values: embeddings.weights.map(() => 0n), error: 0n },
  );

/** An ideal of small norm with these exponents, none of them negative, on the class group's generators. */
export const idealInClass = (field: NumberField, { generators }: ClassGroup, exponents: bigint[]): Ideal =>
  smallProduct(
    geometryOf(field),
    generators.map((ideal, i) => [ideal, exponents[i]]),
  ).ideal;

/** `ideal` is the product of `multiplier` and the ideal meant. */
interface SmallProduct {
  ideal: Ideal;
  multiplier: PowerProduct;
}

/** A small ideal in the class of a product of powers of ideals, for exponents ≥ 0. Up to `smallNorm` none is reduced. */
export function smallProduct(
  geometry: Pick<Geometry, 'order' | 'minimumOf'>,
  powers: [Ideal, bigint][],
  smallNorm = 0n,
): SmallProduct {
  const field = geometry.order;
  function times(a: SmallProduct, b: SmallProduct): SmallProduct {
    const [product, multiplier] = [
      multiplyIdeals(field, a.ideal, b.ideal),
      mergedProduct(a.multiplier, b.multiplier),
    ];
    if (idealNorm(product) <= smallNorm) return { ideal: product, multiplier };
    const { ideal, element, denominator } = smallEquivalent(geometry, product);
    multiplier.push(
      { base: fromInteger(field, denominator), exponent: -1n },
      { base: element, exponent: 1n },
    );
    return { ideal, multiplier };
  }
  const one: SmallProduct = { ideal: unitIdeal(field), multiplier: [] };
  return powers
    .map(([ideal, exponent]) => powerBy<SmallProduct>({ ideal, multiplier: [] }, exponent, one, times))
    .reduce(times, one);
}

export function generatorOfProduct(
  group: ClassGroup,
  embeddings: Embeddings,
  powers: [Ideal, bigint][],
): PowerProduct {
  const geometry = { order: embeddings.field, minimumOf: (ideal: Ideal) => shortBasis(embeddings, ideal)[0] };
  const { ideal, multiplier } = smallProduct(geometry, powers, SMALL_NORM);
  const generator = group.generatorOf(ideal);
  ensure(generator !== null, 'the product is principal');
  return mergedProduct(inverseProduct(multiplier), compactProduct(embeddings, ideal, generator));
}
