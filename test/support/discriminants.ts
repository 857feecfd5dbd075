// Seeded quadratic discriminants of the shapes that stress a class group method.
import { isSquare } from '../../src/arithmetic/integers';
import { primesUpTo } from '../../src/arithmetic/sieve';
import { seededIntegers } from './polynomials';

/** By shape, a function from a number of digits to a discriminant of about that many. The signs take turns. */
export function discriminantShapes(seed) {
  const small = seededIntegers(seed);
  const below = (n) => ((small(0, 1e15) * 10n ** 15n + small(0, 1e15)) * 10n ** 15n + small(0, 1e15)) % n;
  const sized = (digits) => 10n ** BigInt(digits - 1) + below(9n * 10n ** BigInt(digits - 1));
  const primes = primesUpTo(200);
  /** A product of the first `count` primes, taken at random, with at most this many digits. */
  function smooth(digits, count, repeats) {
    let n = 1n;
    for (let tries = 0; tries < 300; tries++) {
      const p = BigInt(primes[Number(small(0, count - 1))]);
      if (n * p < 10n ** BigInt(digits) && (repeats || n % p !== 0n)) n *= p;
    }
    return n;
  }
  const withConductor = (conductor) => (digits, sign) => {
    const f = conductor(Number(small(1, Math.max(1, (digits - 1) >> 1))));
    return ((sign * sized(digits)) / (f * f)) * f * f;
  };
  const shapes = {
    any: (digits, sign) => sign * sized(digits),
    'many genera': (digits, sign) => sign * smooth(digits, primes.length, false),
    'small regulator': (digits) => sized(Math.max(1, digits >> 1)) ** 2n + [1n, 4n, -4n][small(0, 2)],
    'any conductor': withConductor(sized),
    'smooth conductor': withConductor((digits) => smooth(digits, Number(small(1, 8)), true)),
    'small field': (digits, sign) =>
      (sign < 0 ? [-3n, -4n, -7n, -163n] : [5n, 8n, 12n, 229n])[small(0, 3)] *
      sized(Math.max(1, (digits - 3) >> 1)) ** 2n,
  };
  const discriminant = (shape) => {
    let sign = 1n;
    return (digits) => {
      for (sign = -sign; ;) {
        const D = shape(digits, sign);
        if ((D & 3n) < 2n && !isSquare(D)) return D;
        if (small(0, 3) === 0n && !isSquare(D) && String(4n * D).replace('-', '').length <= digits)
          return 4n * D;
        if (small(0, 40) === 0n) sign = -sign;
      }
    };
  };
  return Object.fromEntries(Object.entries(shapes).map(([name, shape]) => [name, discriminant(shape)]));
}
