// The real roots of an integer polynomial of any degree, isolated by Sturm's theorem.
import { sign } from './integers';
import { derivative, type Polynomial, rootBits, scaledValue, sturmChain, withoutRepeats } from './polynomial';
import type { Bounds } from './real-number';

/** The root in (low, high]/2^start, which is the only one there and is simple. */
function refiner(f: Polynomial, start: number, [low, high]: Bounds): (bits: number) => Bounds {
  let precision = start;
  const rightSign = sign(scaledValue(f, high, start));
  const isRight = (x: bigint, bits: number): boolean => sign(scaledValue(f, x, bits)) !== -rightSign;
  return (bits) => {
    if (rightSign === 0) low = high;
    // Newton's method proposes an interval with `gain` more bits; a change of sign confirms it.
    for (let gain = 2; low !== high && (precision < bits || high - low > 4n);) {
      const [finer, shift] = [precision + gain, BigInt(gain)];
      const middle = (low + high) << (shift - 1n);
      const slope = scaledValue(derivative(f), middle, finer);
      const guess = slope === 0n ? middle : middle - scaledValue(f, middle, finer) / slope;
      const inside = guess - 2n > low << shift && guess + 2n <= high << shift;
      if (inside && !isRight(guess - 2n, finer) && isRight(guess + 2n, finer)) {
        [low, high, precision] = [guess - 2n, guess + 2n, finer];
        gain = Math.max(2, Math.min(2 * gain, bits - precision));
      } else {
        [low, high] = isRight(low + high, precision + 1) ? [2n * low, low + high] : [low + high, 2n * high];
        [precision, gain] = [precision + 1, Math.max(2, gain >> 1)];
      }
    }
    const surplus = BigInt(precision - bits);
    return [low >> surplus, -(-high >> surplus)];
  };
}

/** The distinct real roots, in increasing order. The degree must be positive. */
export function realRoots(given: Polynomial): ((bits: number) => Bounds)[] {
  const f = withoutRepeats(given);
  const chain = sturmChain(f);
  function changes(x: bigint, bits: number): number {
    const signs = chain.map((g) => sign(scaledValue(g, x, bits))).filter((s) => s !== 0);
    return signs.filter((s, i) => i > 0 && s !== signs[i - 1]).length;
  }
  const bound = 1n << BigInt(Math.max(1, rootBits(f)));
  const roots: ((bits: number) => Bounds)[] = [];
  const open: [low: bigint, high: bigint, bits: number][] = [[-bound, bound, 0]];
  for (let next = open.pop(); next; next = open.pop()) {
    const [low, high, bits] = next;
    const count = changes(low, bits) - changes(high, bits);
    if (count === 1 && high - low <= 2n) roots.push(refiner(f, bits, [low, high]));
    else if (count > 0 && high - low > 1n)
      open.push([(low + high) / 2n, high, bits], [low, (low + high) / 2n, bits]);
    else if (count > 0) open.push([2n * low, 2n * high, bits + 1]);
  }
  return roots;
}
