// The convergents x/y of √m, and how good they are.
import { abs, integerSqrt, ratio } from '../arithmetic/integers';

export interface QuadraticTerm {
  index: number;
  x: bigint;
  y: bigint;
  /** x² − my² */
  norm: bigint;
  /** y‖y√m‖ */
  quality: number;
}

/** Without end, for m > 0 that is not a square. */
export function* quadraticTerms(m: bigint): Generator<QuadraticTerm, never> {
  const floor = integerSqrt(m);
  const root = ratio(integerSqrt(m << 128n), 1n << 64n);
  // The complete quotient is (p + √m)/q.
  let [p, q] = [0n, 1n];
  let [x, y, lastX, lastY] = [1n, 0n, 0n, 1n];
  for (let index = 0; ; index++) {
    const quotient = (p + floor) / q;
    [x, y, lastX, lastY] = [quotient * x + lastX, quotient * y + lastY, x, y];
    p = quotient * q - p;
    q = (m - p * p) / q;
    const norm = index % 2 === 0 ? -q : q;
    // y·|x − y√m| = |x² − my²|/(x/y + √m), in which nothing cancels. Only ⌊√m⌋ may not be the nearest integer.
    const gap = Number(abs(norm)) / (ratio(x, y) + root);
    const nearest = index === 0 && gap > 0.5 ? Number((x + 1n) ** 2n - m) / (Number(x + 1n) + root) : gap;
    yield { index, x, y, norm, quality: nearest };
  }
}
