// The real roots of an integer polynomial of any degree, isolated by Sturm's theorem.
import { abs, content, sign } from './integers';
import { addMultiple, divideExactly, scale } from './matrix';
import { derivative, type Polynomial, rootBits, scaledValue, trimmed } from './polynomial';
import type { Bounds } from './real-number';

/** Positive multiples of the quotient and the remainder of f by g. */
function divideScaled(f: Polynomial, g: Polynomial): [quotient: Polynomial, remainder: Polynomial] {
  const lead = g[g.length - 1];
  let quotient = new Array<bigint>(Math.max(0, f.length - g.length + 1)).fill(0n);
  for (let shift = quotient.length - 1; shift >= 0; shift--) {
    const top = f[shift + g.length - 1] * BigInt(sign(lead));
    f = addMultiple(
      scale(f, abs(lead)),
      f.map((_, i) => g[i - shift] ?? 0n),
      -top,
    );
    quotient = scale(quotient, abs(lead));
    quotient[shift] = top;
  }
  return [quotient, trimmed(f)];
}

function sturmChain(f: Polynomial): Polynomial[] {
  const chain = [f, derivative(f)];
  for (;;) {
    const [, remainder] = divideScaled(chain[chain.length - 2], chain[chain.length - 1]);
    if (remainder.length === 0) return chain;
    chain.push(divideExactly(remainder, -content(remainder)));
  }
}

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
  const [f] = divideScaled(given, sturmChain(given).at(-1) as Polynomial);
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
