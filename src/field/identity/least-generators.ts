// The canonical polynomial by its definition, which is that of GP's `polredabs`: of the integers that generate the
// field take those of least T₂ = Σ |σ(α)|², of these the polynomials of least |discriminant|, and of these the first.
import { abs, bitLength, compareIntegers, floorDivide } from '../../arithmetic/integers';
import { lllTransform } from '../../arithmetic/lll';
import { add, combine, dot, identity, type Matrix, multiplyMatrices, scale } from '../../arithmetic/matrix';
import { type Polynomial, polynomialDiscriminant } from '../../arithmetic/polynomial';
import { type Embeddings, embeddingsOf } from '../embeddings';
import type { NumberField } from '../number-field';
import { type Element, fromInteger, trace } from '../order';
import { characteristicPolynomial } from '../prime-ideals';

/** Monic polynomials of one degree, by |a₁|, a₁, |a₂|, a₂, … from the top. */
export function comparePolynomials(f: Polynomial, g: Polynomial): number {
  const i = f.findLastIndex((c, k) => c !== g[k]);
  return i < 0 ? 0 : compareIntegers(abs(f[i]), abs(g[i])) || compareIntegers(f[i], g[i]);
}

/** nα − Tr α, scaled by 2^bits, as a vector whose squared length is its T₂. Each entry is within 4. */
function tracelessVector(embeddings: Embeddings, element: Element, bits: number): bigint[] {
  const { field } = embeddings;
  const traceless = add(scale(element, BigInt(field.degree)), fromInteger(field, -trace(field, element)));
  const [values, real] = [embeddings.values(traceless, bits), field.signature[0]];
  // (re + im)² + (re − im)² counts a complex place twice.
  return values.map((x, i) => (i < real ? x : (i - real) % 2 === 0 ? x + values[i + 1] : values[i - 1] - x));
}

const sizeBits = (embeddings: Embeddings, basis: Matrix): number =>
  1 +
  Math.max(
    ...basis.flatMap((element) => tracelessVector(embeddings, element, 0).map((x) => bitLength(abs(x) + 4n))),
  );

/**
 * Up to sign, the combinations of an LLL-reduced basis b₁, b₂, b₃ of O/ℤ among which the least generators lie.
 * A subfield is a line in O/ℤ, and no plane holds three. So some generator has length² at most |b₁|² + |b₂*|², and
 * the trace adds at most 1 ≤ |b₁|²/3 to T₂: that bounds the last two coefficients. The first is within 1.61 of its
 * best real value, since one of any three neighbours generates the field.
 */
const BOXES = [[1], [2, 1], [3, 2, 1]].map((limits) =>
  limits
    .reduce<bigint[][]>(
      (lists, most) =>
        lists.flatMap((list) => Array.from({ length: 2 * most + 1 }, (_, i) => [...list, BigInt(i - most)])),
      [[]],
    )
    .filter((list) => (list.find((c) => c !== 0n) ?? 0n) > 0n),
);

/** The translates of ±element whose trace is least and not negative: only these can come first. */
function centred(field: NumberField, element: Element): Element[] {
  const n = BigInt(field.degree);
  return [element, scale(element, -1n)]
    .map((signed) => add(signed, fromInteger(field, -floorDivide(trace(field, signed), n))))
    .filter((moved) => 2n * trace(field, moved) <= n);
}

/** The canonical polynomial of a field given with its ring of integers, and all its roots in the field. */
export function leastGenerators(field: NumberField): { polynomial: Polynomial; roots: Element[] } {
  const embeddings = embeddingsOf(field);
  const n = BigInt(field.degree);
  const given = identity(field.degree).slice(1);
  const roughBits = 64 + field.degree * sizeBits(embeddings, given);
  const basis = multiplyMatrices(
    lllTransform(given.map((element) => tracelessVector(embeddings, element, roughBits))),
    given,
  );
  // Every n²·T₂ below is under 2^height. A difference of two is an algebraic integer of degree at most 6, whose
  // conjugates are under 2^(height + 1) by Cauchy and Schwarz. So it is 0, or above 2^(−5·(height + 1)).
  const height = 2 * sizeBits(embeddings, basis) + 9;
  const bits = 6 * height + 32;
  const tolerance = 1n << BigInt(2 * bits - 5 * (height + 1) - 1);
  const vectors = basis.map((element) => tracelessVector(embeddings, element, bits));
  const gram = vectors.map((u) => vectors.map((v) => dot(u, v)));
  const traces = basis.map((element) => trace(field, element));
  const candidates = BOXES[field.degree - 2]
    .map((coefficients) => {
      const residue = abs(dot(coefficients, traces)) % n;
      const least = 2n * residue > n ? n - residue : residue;
      const size = dot(coefficients, combine(coefficients, gram)) + ((n * least * least) << BigInt(2 * bits));
      return { coefficients, size };
    })
    .sort((a, b) => compareIntegers(a.size, b.size));

  const found: { root: Element; polynomial: Polynomial; discriminant: bigint; size: bigint }[] = [];
  for (const { coefficients, size } of candidates) {
    if (found.length > 0 && size - found[0].size > tolerance) break;
    for (const root of centred(field, combine(coefficients, basis))) {
      const polynomial = characteristicPolynomial(field, root);
      const discriminant = abs(polynomialDiscriminant(polynomial));
      if (discriminant !== 0n) found.push({ root, polynomial, discriminant, size });
    }
  }
  const [{ polynomial }] = found.sort(
    (a, b) =>
      compareIntegers(a.discriminant, b.discriminant) || comparePolynomials(a.polynomial, b.polynomial),
  );
  const roots = found.filter((other) => comparePolynomials(other.polynomial, polynomial) === 0);
  return { polynomial, roots: roots.map(({ root }) => root) };
}
