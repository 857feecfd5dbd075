// Factorisation over ℤ: factors modulo a prime are lifted, and then gathered by van Hoeij's lattice.
import { reducible } from './doubles';
import { ensure } from './errors';
import { cycleType, isSeparable, separableFactors } from './frobenius';
import { bitLength, mod } from './integers';
import { reduceLattice } from './lll';
import { dot, identity, type Matrix, multiplyMatrices, scale, transpose } from './matrix';
import {
  divideScaled,
  integerRoots,
  monicTransform,
  multiplyPolynomials,
  type Polynomial,
  powerSums,
  primitivePolynomial,
  rootBits,
  withoutRepeats,
} from './polynomial';
import { liftFactor } from './polynomial-mod';
import { allPrimes } from './sieve';

/** The patterns at this many primes are compared. */
const PRIMES_TRIED = 8;
/** Up to this degree a search for integer roots is quick, and settles most polynomials. */
const ROOT_SEARCH_DEGREE = 9;

/** (f(x) − f(root))/(x − root) */
export function deflate(f: Polynomial, root: bigint): Polynomial {
  const quotient = f.slice(1);
  for (let i = quotient.length - 2; i >= 0; i--) quotient[i] += root * quotient[i + 1];
  return quotient;
}

/** True proves that f has no repeated factor; false makes it very likely that it has one. */
export function isPlainlySquareFree(f: Polynomial): boolean {
  const modulo = reducible(f);
  return [2, 3, 5, 7, 11, 1000003, 1000033, 1000037].some((p) => isSeparable(modulo(p), p));
}

/** The prime at which a square-free f has fewest factors; or null if no degree is a sum of its factors' at every prime tried. */
function bestPrime(f: Polynomial, hasNoRoot: boolean): number | null {
  const modulo = reducible(f);
  // Bit k says that a factor of degree k is possible, up to half of the degree.
  let possible = (2n << BigInt((f.length - 1) >> 1)) - (hasNoRoot ? 4n : 2n);
  let best = { p: 0, count: Infinity };
  for (let primes = allPrimes(), tried = 0; possible > 0n && tried < PRIMES_TRIED;) {
    const p: number = primes.next().value;
    if (!isSeparable(modulo(p), p)) continue;
    const degrees = cycleType(modulo(p), p);
    possible &= degrees.reduce((sums, degree) => sums | (sums << BigInt(degree)), 1n);
    if (degrees.length < best.count) best = { p, count: degrees.length };
    tried++;
  }
  return possible > 0n ? best.p : null;
}

/** The factors of f, if the equal columns of `choices` gather the modular factors into them. */
function gathered(
  f: Polynomial,
  lifted: Polynomial[],
  choices: Matrix,
  modulus: bigint,
): Polynomial[] | null {
  const products = new Map<string, Polynomial>();
  transpose(choices).forEach((column, i) => {
    const product = multiplyPolynomials(products.get(column.join()) ?? [1n], lifted[i]);
    products.set(
      column.join(),
      product.map((c) => mod(c + modulus / 2n, modulus) - modulus / 2n),
    );
  });
  const factors = [...products.values()];
  return factors.length === choices.length && factors.reduce(multiplyPolynomials).join() === f.join()
    ? factors
    : null;
}

/**
 * A true factor is a choice of modular factors, a vector of zeros and ones, whose power sums add up to small integers. The
 * rows of `choices` always span every such vector, so once they give as many factors as there are rows, those are irreducible.
 */
function recombine(f: Polynomial, p: number): Polynomial[] {
  const [degree, size] = [f.length - 1, rootBits(f)];
  const modular = separableFactors(reducible(f)(p), p).map((g) => g.map(BigInt));
  const count = modular.length;
  let choices = identity(count);
  // With this many bits beyond a sum's own, the vector of the modulus is too long to be kept.
  for (let spare = Math.ceil((count + 1) * (count / 8 + Math.log2(count) + 2)); ; spare *= 2) {
    const powerOfP = (bits: number): bigint => BigInt(p) ** BigInt(Math.ceil(bits / Math.log2(p)));
    const modulus = powerOfP(degree * (size + 1) + spare);
    const lifted = modular.map((g) => liftFactor(f, g, BigInt(p), modulus));
    const sums = transpose(lifted.map((g) => powerSums(g, degree)));
    for (let k = 1; k <= degree; k++) {
      const bound = BigInt(degree) << BigInt(k * size);
      const m = powerOfP(bitLength(bound) + spare);
      const { transform, gram } = reduceLattice([
        [...choices[0].map(() => 0n), m],
        ...choices.map((row) => [...scale(row, bound), mod(dot(row, sums[k]), m)]),
      ]);
      let kept = transform.length;
      while (gram[kept] > gram[kept - 1] * bound * bound * BigInt(count + 1)) kept--;
      choices = multiplyMatrices(
        transform.slice(0, kept).map((row) => row.slice(1)),
        choices,
      );
      const factors = gathered(f, lifted, choices, modulus);
      if (factors) return factors.sort((g, h) => g.length - h.length);
    }
  }
}

function factorMonic(f: Polynomial): Polynomial[] {
  if (f.length <= 2) return [f];
  const searches = f.length - 1 <= ROOT_SEARCH_DEGREE;
  const root = searches ? integerRoots(f).at(-1) : undefined;
  if (root !== undefined) return [[-root, 1n], ...factorMonic(deflate(f, root))];
  if (searches && f.length <= 4) return [f];
  const simple = isPlainlySquareFree(f) ? f : primitivePolynomial(withoutRepeats(f));
  const p = bestPrime(simple, searches);
  const factors = p === null ? [simple] : recombine(simple, p);
  return simple.length === f.length ? factors : [...factors, ...factorMonic(divideScaled(f, simple)[0])];
}

/** The irreducible factors of positive degree, with repeats: primitive, with positive leading coefficients. */
export function factorPolynomial(coefficients: Polynomial): Polynomial[] {
  const f = primitivePolynomial(coefficients);
  ensure(f.length >= 2, 'the degree is positive');
  const lead = f[f.length - 1];
  if (lead === 1n) return factorMonic(f);
  return factorMonic(monicTransform(f)).map((g) =>
    primitivePolynomial(g.map((c, i) => c * lead ** BigInt(i))),
  );
}
