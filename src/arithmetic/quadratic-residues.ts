// How small primes split in a quadratic order. The tables are kept, so that the fields of a survey share them.
import { smallMod } from './doubles';

const TABULATED = 1 << 11;

/** For each odd prime met so far, the smaller square root of each residue, or −1. */
const tables: (Int16Array | null)[] = Array(TABULATED).fill(null);

function rootTable(p: number): Int16Array {
  const roots = new Int16Array(p).fill(-1);
  for (let root = 0; 2 * root < p; root++) roots[(root * root) % p] = root;
  return (tables[p] = roots);
}

/** For 0 ≤ a < n < 2³¹ and odd n. */
function jacobi(a: number, n: number): number {
  let flips = 0;
  while (a !== 0) {
    const twos = 31 - Math.clz32(a & -a);
    a >>= twos;
    flips ^= (twos & ((n >> 1) ^ (n >> 2))) ^ ((a & n) >> 1);
    const rest = n % a;
    n = a;
    a = rest;
  }
  return n === 1 ? 1 - 2 * (flips & 1) : 0;
}

/** The Kronecker symbol (D/p), given an integer below 2⁵² in size that is congruent to D modulo 4p. */
export function splitting(discriminant: number, p: number): number {
  if (p === 2) return smallMod(discriminant, 2) === 0 ? 0 : smallMod(discriminant, 8) === 1 ? 1 : -1;
  const residue = smallMod(discriminant, p) | 0;
  return p < TABULATED ? Math.sign((tables[p | 0] ?? rootTable(p | 0))[residue]) : jacobi(residue, p | 0);
}

/** The b in [0, p] with b² ≡ D (mod 4p), for a prime that is not inert. D is given in the same way. */
export function middleCoefficient(discriminant: number, p: number): number {
  if (p === 2) return smallMod(discriminant, 2) || smallMod(discriminant, 8) / 2;
  const residue = smallMod(discriminant, p) | 0;
  let root: number;
  if (p < TABULATED) root = (tables[p | 0] ?? rootTable(p | 0))[residue];
  else for (let square = residue; !Number.isInteger((root = Math.sqrt(square))); square += p);
  return smallMod(root - discriminant, 2) === 0 ? root : p - root;
}
