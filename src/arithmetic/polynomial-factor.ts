// Factorisation over ℤ up to degree 4.
import { ensure } from './errors';
import {
  integerRoots,
  monicTransform,
  type Polynomial,
  primitivePolynomial,
  resolventCubic,
} from './polynomial';

/** (f(x) − f(root))/(x − root) */
export function deflate(f: Polynomial, root: bigint): Polynomial {
  const quotient = f.slice(1);
  for (let i = quotient.length - 2; i >= 0; i--) quotient[i] += root * quotient[i + 1];
  return quotient;
}

/** (x² + sx + t)(x² + s′x + t′) makes t + t′ a root of the resolvent, which then gives s and t. */
function quadraticFactors(f: Polynomial): Polynomial[] | null {
  const [d, c, b, a] = f;
  for (const y of integerRoots(resolventCubic(f))) {
    for (const t of integerRoots([d, -y, 1n])) {
      for (const s of integerRoots([b - y, -a, 1n])) {
        const cofactor = [y - t, a - s, 1n];
        if (s * cofactor[0] + t * cofactor[1] === c) return [[t, s, 1n], cofactor];
      }
    }
  }
  return null;
}

function factorMonic(f: Polynomial): Polynomial[] {
  if (f.length <= 2) return [f];
  const root = integerRoots(f).at(-1);
  if (root !== undefined) return [[-root, 1n], ...factorMonic(deflate(f, root))];
  return (f.length === 5 ? quadraticFactors(f) : null) ?? [f];
}

/** The irreducible factors of positive degree, with repeats: primitive, with positive leading coefficients. */
export function factorPolynomial(coefficients: Polynomial): Polynomial[] {
  const f = primitivePolynomial(coefficients);
  ensure(f.length >= 2 && f.length <= 5, 'the degree is from 1 to 4');
  const lead = f[f.length - 1];
  return factorMonic(monicTransform(f)).map((g) =>
    primitivePolynomial(g.map((c, i) => c * lead ** BigInt(i))),
  );
}
