// Factorisation over ℤ, for degrees up to about 20.
import { complexRoots, polynomialWithRoots } from './complex-roots';
import { reducible } from './doubles';
import { ensure } from './errors';
import { subsets } from './indexing';
import {
  divideScaled,
  integerRoots,
  monicTransform,
  type Polynomial,
  primitivePolynomial,
  rootBits,
  withoutRepeats,
} from './polynomial';
import { smallFactors } from './small-roots';

/** (f(x) − f(root))/(x − root) */
export function deflate(f: Polynomial, root: bigint): Polynomial {
  const quotient = f.slice(1);
  for (let i = quotient.length - 2; i >= 0; i--) quotient[i] += root * quotient[i + 1];
  return quotient;
}

/** True proves that a monic f with no root is irreducible: no degree is a sum of its factors' modulo each small prime. */
function isPlainlyIrreducible(f: Polynomial): boolean {
  const [degree, modulo] = [f.length - 1, reducible(f)];
  // Bit k says that a factor of degree k is possible, for 2 ≤ k ≤ degree/2.
  let possible = (2 << (degree >> 1)) - 4;
  for (const p of [2, 3, 5, 7, 11, 13, 17, 19, 23]) {
    const bound = p ** (degree >> 1);
    if (possible === 0 || bound >= 2 ** 31) break;
    let sums = 1;
    for (const { factor, multiplicity } of smallFactors(modulo(p), p, bound))
      for (let k = 0; k < multiplicity; k++) sums |= sums << (factor.length - 1);
    possible &= sums;
  }
  return possible === 0;
}

/** A factor of least degree of a monic f with no root: the first choice of complex roots that gives one. */
function leastFactor(f: Polynomial): Polynomial {
  if (isPlainlyIrreducible(f)) return f;
  const simple = primitivePolynomial(withoutRepeats(f));
  // A coefficient has at most degree·(rootBits + 1) bits, and loses no more than that to rounding.
  const bits = 2 * simple.length * (rootBits(simple) + 1) + 32;
  const roots = complexRoots(simple)(bits);
  for (let size = 2; 2 * size <= roots.length; size++) {
    for (const chosen of subsets(roots, size)) {
      const g = polynomialWithRoots(chosen, BigInt(bits));
      if (g && divideScaled(f, g)[1].length === 0) return g;
    }
  }
  return simple;
}

function factorMonic(f: Polynomial): Polynomial[] {
  if (f.length <= 2) return [f];
  const root = integerRoots(f).at(-1);
  const first = root === undefined ? leastFactor(f) : [-root, 1n];
  return first.length === f.length ? [f] : [first, ...factorMonic(divideScaled(f, first)[0])];
}

/** The irreducible factors of positive degree, with repeats: primitive, with positive leading coefficients. */
export function factorPolynomial(coefficients: Polynomial): Polynomial[] {
  const f = primitivePolynomial(coefficients);
  ensure(f.length >= 2, 'the degree is positive');
  const lead = f[f.length - 1];
  return factorMonic(monicTransform(f)).map((g) =>
    primitivePolynomial(g.map((c, i) => c * lead ** BigInt(i))),
  );
}
