// Linear algebra modulo a prime.
import { mod, modInverse } from './integers';
import { identity, type Matrix } from './matrix';

/** A basis of the vectors v with Σ v[i]·rows[i] ≡ 0 modulo the prime p. */
export function kernelModPrime(rows: Matrix, p: bigint): Matrix {
  const width = rows[0].length;
  let open = identity(rows.length).map((unit, i) => [...rows[i].map((x) => mod(x, p)), ...unit]);
  for (let j = 0; j < width; j++) {
    const pivot = open.find((row) => row[j] !== 0n);
    if (!pivot) continue;
    const inverse = modInverse(pivot[j], p);
    open = open
      .filter((row) => row !== pivot)
      .map((row) => {
        const multiple = p - ((row[j] * inverse) % p);
        return row[j] === 0n ? row : row.map((x, k) => (x + multiple * pivot[k]) % p);
      });
  }
  return open.map((row) => row.slice(width));
}
