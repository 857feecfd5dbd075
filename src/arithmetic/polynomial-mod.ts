// Roots of a polynomial modulo a prime of any size. small-roots.ts does the same in doubles.
import { compareIntegers, mod, modInverse, powerBy } from './integers';
import { evaluate, type Polynomial, trimmed } from './polynomial';

const SEARCH_BELOW = 50n;

function monic(f: Polynomial, p: bigint): Polynomial {
  const inverse = modInverse(f[f.length - 1], p);
  return f.map((c) => (c * inverse) % p);
}

/** f modulo a monic g and p. */
function remainder(f: Polynomial, g: Polynomial, p: bigint): Polynomial {
  const rest = [...f];
  for (let shift = f.length - g.length; shift >= 0; shift--) {
    const top = rest.pop()! % p;
    for (let i = 0; i < g.length - 1; i++) rest[shift + i] -= top * g[i];
  }
  return trimmed(rest.map((c) => mod(c, p)));
}

/** For a monic f. */
function greatestCommonDivisor(f: Polynomial, g: Polynomial, p: bigint): Polynomial {
  const rest = remainder(g, f, p);
  return rest.length === 0 ? f : greatestCommonDivisor(monic(rest, p), f, p);
}

function times(f: Polynomial, g: Polynomial): Polynomial {
  const result = Array<bigint>(f.length + g.length).fill(0n);
  f.forEach((a, i) => g.forEach((b, j) => (result[i + j] += a * b)));
  return result;
}

/** Cantor and Zassenhaus: (x + shift)^((p − 1)/2) is 1 at about half of the roots and −1 at the others. */
function split(f: Polynomial, shift: bigint, p: bigint): bigint[] {
  if (f.length <= 2) return f.length === 2 ? [mod(-f[0], p)] : [];
  const [constant = 0n, ...rest] = powerBy<Polynomial>([shift, 1n], p >> 1n, [1n], (a, b) =>
    remainder(times(a, b), f, p),
  );
  const roots = [1n, -1n].flatMap((value) =>
    split(greatestCommonDivisor(f, [constant - value, ...rest], p), shift + 1n, p),
  );
  return evaluate(f, -shift) % p === 0n ? [mod(-shift, p), ...roots] : roots;
}

/** The distinct roots in [0, p), in order, of a polynomial that is not 0 modulo the prime p. */
export function rootsModPrime(f: Polynomial, p: bigint): bigint[] {
  const reduced = trimmed(f.map((c) => mod(c, p)));
  if (p >= SEARCH_BELOW) return split(monic(reduced, p), 0n, p).sort(compareIntegers);
  const roots: bigint[] = [];
  for (let x = 0n; x < p; x++) if (evaluate(reduced, x) % p === 0n) roots.push(x);
  return roots;
}
