// The roots that a polynomial has in a field. Each is the one small integer with its residue modulo a power of a prime.
import { reducible } from '../arithmetic/doubles';
import { mod, modInverse, roundDivide } from '../arithmetic/integers';
import { add, adjugate, combine, determinant, identity, isZero, subtract } from '../arithmetic/matrix';
import {
  derivative,
  evaluate,
  monicTransform,
  type Polynomial,
  polynomialDiscriminant,
  rootBits,
} from '../arithmetic/polynomial';
import { allPrimes } from '../arithmetic/sieve';
import { smallRoots } from '../arithmetic/small-roots';
import type { Embeddings } from './embeddings';
import type { NumberField } from './number-field';
import { type Element, fromInteger, lowestTerms, multiply, type Order, type Quotient } from './order';
import { reducedBasis } from './short-elements';

export const valueAt = (order: Order, f: Polynomial, element: Element): Element =>
  f.reduceRight(
    (sum, c) => add(multiply(order, sum, element), fromInteger(order, c)),
    fromInteger(order, 0n),
  );

/** A simple root modulo p, lifted by Newton's method to a power of p. */
function lifted(f: Polynomial, root: number, modulus: bigint): bigint {
  let x = BigInt(root);
  for (let value; (value = evaluate(f, x) % modulus) !== 0n;)
    x = mod(x - value * modInverse(evaluate(derivative(f), x), modulus), modulus);
  return x;
}

/** The first p at which the field's polynomial has a root, and it and g have no repeated factor. */
function suitablePrime({ polynomial }: NumberField, g: Polynomial): { p: number; root: number } {
  const obstruction = polynomial.at(-1)! * polynomialDiscriminant(polynomial) * polynomialDiscriminant(g);
  for (const primes = allPrimes(); ;) {
    const p: number = primes.next().value;
    const [root] = obstruction % BigInt(p) === 0n ? [] : smallRoots(reducible(polynomial)(p), p);
    if (root !== undefined) return { p, root };
  }
}

/** All of them, for a square-free polynomial of degree 2 or more, in a field given with its ring of integers. */
export function rootsInField(embeddings: Embeddings, given: Polynomial): Quotient[] {
  const { field } = embeddings;
  const [g, n] = [monicTransform(given), field.degree];
  const { p, root } = suitablePrime(field, g);
  const residues = smallRoots(reducible(g)(p), p);
  if (residues.length === 0) return [];
  // No element of the prime power is shorter than √n·modulus^(1/n), and the reduced basis has an orthogonality defect
  // below 2^(n²/8). So a root's coordinates on that basis are below ½, and rounding finds them.
  const modulus = BigInt(p) ** BigInt(Math.ceil((n * (rootBits(g) + (n * n) / 8 + 2)) / Math.log2(p)));
  const [x, inverse] = [
    lifted(field.polynomial, root, modulus),
    modInverse(field.basis.denominator, modulus),
  ];
  const ideal = identity(n).map((row, i) =>
    row.with(0, i === 0 ? modulus : mod(-evaluate(field.basis.rows[i], x) * inverse, modulus)),
  );
  const basis = reducedBasis(embeddings, ideal);
  const [[ofOne], volume] = [adjugate(basis), determinant(basis)];
  return residues.flatMap((residue) => {
    const integer = lifted(g, residue, modulus);
    const nearest = combine(
      ofOne.map((c) => roundDivide(c * integer, volume)),
      basis,
    );
    const element = subtract(fromInteger(field, integer), nearest);
    return isZero(valueAt(field, g, element)) ? [lowestTerms(element, given.at(-1)!)] : [];
  });
}
