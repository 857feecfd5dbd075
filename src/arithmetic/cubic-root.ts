import { bitLength, sign } from './integers';
import type { Polynomial } from './polynomial';

/** 2^bits times the only real root of a monic cubic, within 3. */
export function realCubicRoot(f: Polynomial, bits: bigint): bigint {
  const [e1, e2, e3] = [-f[2], f[1], -f[0]];
  const [c2, c1, c0] = [e1 << bits, e2 << (2n * bits), e3 << (3n * bits)];
  const rootBits = Math.max(bitLength(e1), bitLength(e2) / 2, bitLength(e3) / 3);
  // Newton's method is monotone from the side of the root on which the inflection point is not.
  const rootIsRight = 9n * e1 * e2 - 2n * e1 ** 3n - 27n * e3 < 0n;
  const side = rootIsRight ? 1 : -1;
  let t = BigInt(2 * side) << (BigInt(Math.ceil(rootBits)) + bits);
  // Doubles go most of the way. Their result is used if it is still on that side.
  const [b, c, d] = [Number(e1), Number(e2), Number(e3)];
  let near = side * 2 ** (Math.ceil(rootBits) + 1);
  for (let step = near; side * step > 2 ** -30 * Math.abs(near) && rootBits < 300; near -= step)
    step = (((near - b) * near + c) * near - d) / ((3 * near - 2 * b) * near + c);
  if (Number.isFinite(near * 2 ** 80) && bits >= 80n) {
    const start = BigInt(Math.round((near + side * 2 ** -48 * Math.abs(near)) * 2 ** 80)) << (bits - 80n);
    if (sign(((start - c2) * start + c1) * start - c0) === side) t = start;
  }
  for (;;) {
    const step = (((t - c2) * t + c1) * t - c0) / ((3n * t - 2n * c2) * t + c1);
    if (step === 0n) return t;
    t -= step;
  }
}
