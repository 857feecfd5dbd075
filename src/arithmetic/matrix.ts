// Integer vectors and matrices. A lattice is spanned by the rows of its matrix.
import { ensure } from './errors';
import { extendedGcd, floorDivide, mod } from './integers';

export type Vector = bigint[];
export type Matrix = bigint[][];

/** Or a multiple of it. */
export function identity(size: number, diagonal = 1n): Matrix {
  const rows: Matrix = [];
  for (let i = 0; i < size; i++) {
    const row: Vector = [];
    for (let j = 0; j < size; j++) row.push(i === j ? diagonal : 0n);
    rows.push(row);
  }
  return rows;
}

export const add = (a: Vector, b: Vector): Vector => a.map((x, i) => x + b[i]);
export const subtract = (a: Vector, b: Vector): Vector => a.map((x, i) => x - b[i]);
export const scale = (a: Vector, k: bigint): Vector => a.map((x) => x * k);
/** a + kb */
export const addMultiple = (a: Vector, b: Vector, k: bigint): Vector => a.map((x, i) => x + k * b[i]);
export const dot = (a: Vector, b: Vector): bigint => a.reduce((sum, x, i) => sum + x * b[i], 0n);
export const isZero = (a: Vector): boolean => a.every((x) => x === 0n);
export const equalVectors = (a: Vector, b: Vector): boolean => a.every((x, i) => x === b[i]);
export const transpose = (m: Matrix): Matrix => m[0].map((_, j) => m.map((row) => row[j]));

export function divideExactly(a: Vector, k: bigint): Vector {
  return a.map((x) => {
    const q = x / k;
    ensure(q * k === x, 'the division is exact');
    return q;
  });
}

/** Σ coefficients[i]·rows[i] */
export function combine(coefficients: Vector, rows: Matrix): Vector {
  const sum: Vector = [];
  for (let j = 0; j < rows[0].length; j++) sum.push(0n);
  for (let i = 0; i < rows.length; i++) {
    const coefficient = coefficients[i];
    if (coefficient === 0n) continue;
    const row = rows[i];
    for (let j = 0; j < sum.length; j++) if (row[j] !== 0n) sum[j] += coefficient * row[j];
  }
  return sum;
}

export const multiplyMatrices = (a: Matrix, b: Matrix): Matrix => a.map((row) => combine(row, b));

const cross = (a: Vector, b: Vector): Vector => [
  a[1] * b[2] - a[2] * b[1],
  a[2] * b[0] - a[0] * b[2],
  a[0] * b[1] - a[1] * b[0],
];

/** By Bareiss's elimination, in which every division is exact. */
export function determinant(matrix: Matrix): bigint {
  if (matrix.length === 3) return dot(matrix[0], cross(matrix[1], matrix[2]));
  const m = matrix.map((row) => [...row]);
  let [previous, parity] = [1n, 1n];
  for (let k = 0; k < m.length; k++) {
    if (m[k][k] === 0n) {
      const pivot = m.findIndex((row, i) => i > k && row[k] !== 0n);
      if (pivot < 0) return 0n;
      [m[k], m[pivot], parity] = [m[pivot], m[k], -parity];
    }
    for (let i = k + 1; i < m.length; i++) {
      for (let j = k + 1; j < m.length; j++) m[i][j] = (m[i][j] * m[k][k] - m[i][k] * m[k][j]) / previous;
    }
    previous = m[k][k];
  }
  return parity * previous;
}

/** determinant(m)·m⁻¹ for an invertible m, by the same elimination carried above the diagonal too. */
export function adjugate(m: Matrix): Matrix {
  if (m.length === 3) return transpose([cross(m[1], m[2]), cross(m[2], m[0]), cross(m[0], m[1])]);
  let rows = identity(m.length).map((unit, i) => [...m[i], ...unit]);
  let previous = 1n;
  for (let k = 0; k < m.length; k++) {
    const found = rows.findIndex((row, i) => i >= k && row[k] !== 0n);
    ensure(found >= 0, 'the matrix is invertible');
    if (found > k) [rows[k], rows[found]] = [rows[found], scale(rows[k], -1n)];
    const pivot = rows[k];
    rows = rows.map((row) =>
      row === pivot ? row : row.map((x, j) => (x * pivot[k] - row[k] * pivot[j]) / previous),
    );
    previous = pivot[k];
  }
  return rows.map((row) => row.slice(m.length));
}

/**
 * The Hermite normal form of the lattice spanned by `rows` and modulus·ℤⁿ, for modulus > 0: lower
 * triangular, with each entry below the diagonal in [0, the diagonal entry above it).
 */
export function hermiteForm(rows: Matrix, modulus: bigint): Matrix {
  const basis = identity(rows[0].length, modulus);
  for (const given of rows) {
    const row = [...given];
    for (let j = basis.length - 1; j >= 0; j--) {
      const entry = mod(row[j], modulus);
      if (entry === 0n) continue;
      const pivot = basis[j];
      if (entry % pivot[j] === 0n) {
        for (let k = 0, q = entry / pivot[j]; k < j; k++) if (pivot[k] !== 0n) row[k] -= q * pivot[k];
        continue;
      }
      const [g, u, v] = extendedGcd(pivot[j], entry);
      const [s, t] = [pivot[j] / g, entry / g];
      for (let k = 0; k < j; k++) {
        const above = pivot[k];
        pivot[k] = (u * above + v * row[k]) % modulus;
        row[k] = (s * row[k] - t * above) % modulus;
      }
      pivot[j] = g;
    }
  }
  for (let i = 1; i < basis.length; i++) {
    for (let j = i - 1; j >= 0; j--) {
      const q = floorDivide(basis[i][j], basis[j][j]);
      if (q !== 0n) for (let k = 0; k <= j; k++) basis[i][k] -= q * basis[j][k];
    }
  }
  return basis;
}

/** The integer coefficients of `vector` on a lower triangular basis, or null if it is outside the lattice. */
export function solveTriangular(basis: Matrix, vector: Vector): Vector | null {
  const rest = [...vector];
  for (let i = basis.length - 1; i >= 0; i--) {
    if (rest[i] % basis[i][i] !== 0n) return null;
    rest[i] /= basis[i][i];
    if (rest[i] !== 0n) for (let j = 0; j < i; j++) rest[j] -= rest[i] * basis[i][j];
  }
  return rest;
}
