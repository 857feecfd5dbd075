// Linear congruences.
import { mod, modInverse } from './integers';
import { hermiteForm, identity, type Matrix, transpose, type Vector } from './matrix';

/** The pivot is 0 before its column. */
function clearColumn(rows: Matrix, pivot: Vector, column: number, p: bigint): void {
  const inverse = modInverse(pivot[column], p);
  for (const row of rows) {
    if (row[column] === 0n) continue;
    const multiple = p - ((row[column] * inverse) % p);
    for (let k = column; k < row.length; k++)
      if (pivot[k] !== 0n) row[k] = (row[k] + multiple * pivot[k]) % p;
  }
}

/** A basis of the vectors v with Σ v[i]·rows[i] ≡ 0 modulo the prime p. */
export function kernelModPrime(rows: Matrix, p: bigint): Matrix {
  const width = rows[0].length;
  const open = identity(rows.length).map((unit, i) => rows[i].map((x) => mod(x, p)).concat(unit));
  for (let j = 0; j < width; j++) {
    const found = open.findIndex((row) => row[j] !== 0n);
    if (found >= 0) clearColumn(open, open.splice(found, 1)[0], j, p);
  }
  return open.map((row) => row.slice(width));
}

/** A basis of the vectors y with Σ y[i]·rows[i] ≡ 0 (mod modulus). Vector i starts at place i, with a divisor of the modulus. */
export function congruenceKernel(rows: Matrix, modulus: bigint): Matrix {
  if (rows.length === 0 || rows[0].length === 0) return identity(rows.length);
  const conditions = hermiteForm(transpose(rows), modulus);
  return conditions.map((_, start) => {
    const y = conditions.map(() => 0n);
    for (let i = start; i < y.length; i++) {
      let sum = i === start ? modulus : 0n;
      for (let j = start; j < i; j++) if (y[j] !== 0n) sum -= conditions[i][j] * y[j];
      y[i] = sum / conditions[i][i];
    }
    return y;
  });
}
