// Integer vectors and matrices. A lattice is spanned by the rows of its matrix.
import { ensure } from './errors';
import { extendedGcd, floorDivide, mod } from './integers';

export type Vector = bigint[];
export type Matrix = bigint[][];

export const identity = (size: number): Matrix =>
  Array.from({ length: size }, (_, i) => Array.from({ length: size }, (_, j) => (i === j ? 1n : 0n)));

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
  return rows[0].map((_, j) => {
    let sum = 0n;
    for (let i = 0; i < rows.length; i++) sum += coefficients[i] * rows[i][j];
    return sum;
  });
}

export const multiplyMatrices = (a: Matrix, b: Matrix): Matrix => a.map((row) => combine(row, b));

/** By Bareiss's elimination, in which every division is exact. */
export function determinant(matrix: Matrix): bigint {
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

/** determinant(m)·m⁻¹, by cofactors: for the sizes of a field's degree. */
export function adjugate(m: Matrix): Matrix {
  const cofactor = (i: number, j: number): bigint => {
    const minor = determinant(m.filter((_, r) => r !== i).map((row) => row.filter((_, c) => c !== j)));
    return (i + j) % 2 === 0 ? minor : -minor;
  };
  return m.map((_, i) => m.map((_, j) => cofactor(j, i)));
}

/**
 * The Hermite normal form of the lattice spanned by `rows` and modulus·ℤⁿ, for modulus > 0: lower
 * triangular, with each entry below the diagonal in [0, the diagonal entry above it).
 */
export function hermiteForm(rows: Matrix, modulus: bigint): Matrix {
  const basis = identity(rows[0].length).map((row) => scale(row, modulus));
  for (const given of rows) {
    const row = [...given];
    for (let j = basis.length - 1; j >= 0; j--) {
      const entry = mod(row[j], modulus);
      if (entry === 0n) continue;
      const pivot = basis[j];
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
      basis[i] = addMultiple(basis[i], basis[j], -floorDivide(basis[i][j], basis[j][j]));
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
    for (let j = 0; j < i; j++) rest[j] -= rest[i] * basis[i][j];
  }
  return rest;
}
