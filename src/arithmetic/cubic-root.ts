import { bitLength } from './integers';
import type { Polynomial } from './polynomial';

/** 2^bits times the only real root of a monic cubic, within 3. */
export function realCubicRoot(f: Polynomial, bits: bigint): bigint {
  const [e1, e2, e3] = [-f[2], f[1], -f[0]];
  const [c2, c1, c0] = [e1 << bits, e2 << (2n * bits), e3 << (3n * bits)];
  const rootBits = Math.max(bitLength(e1), bitLength(e2) / 2, bitLength(e3) / 3);
  // Newton's method is monotone from the side of the root on which the inflection point is not.
  const rootIsRight = 9n * e1 * e2 - 2n * e1 ** 3n - 27n * e3 < 0n;
  let t = (rootIsRight ? 2n : -2n) << (BigInt(Math.ceil(rootBits)) + bits);
  for (;;) {
    const step = (((t - c2) * t + c1) * t - c0) / ((3n * t - 2n * c2) * t + c1);
    if (step === 0n) return t;
    t -= step;
  }
}
