import { factorPolynomial } from '../../src/arithmetic/polynomial-factor';

/** Seeded integers in [low, high]. */
export function seededIntegers(seed) {
  let state = BigInt(seed);
  return (low, high) => {
    state = BigInt.asUintN(64, state * 6364136223846793005n + 1442695040888963407n);
    return BigInt(low) + ((state >> 11n) % (BigInt(high) - BigInt(low) + 1n));
  };
}

/** The first `count` distinct irreducible polynomials that `make(attempt)` gives. */
export function irreducibles(count, make) {
  const found = new Map();
  for (let attempt = 0; found.size < count; attempt++) {
    const f = make(attempt);
    if (f && f.at(-1) !== 0n && factorPolynomial(f).length === 1) found.set(f.join(), f);
  }
  return [...found.values()];
}

export const gpPolynomial = (f) => `Polrev([${f}])`;

/** The polynomial of √(A + Bω), where ℤ[ω] is the ring of integers of ℚ(√d). */
export function nestedRootPolynomial(A, B, d) {
  const [D, E] = (d - 1n) % 4n === 0n ? [(d - 1n) / 4n, 1n] : [d, 0n];
  return [A * A + E * A * B - D * B * B, 0n, -(2n * A + E * B), 0n, 1n];
}
