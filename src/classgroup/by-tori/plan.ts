// What it would cost to list every reduced ideal of a totally real cubic or a quartic field.
import { primesUpTo } from '../../arithmetic/sieve';
import type { NumberField } from '../../field/number-field';
import { Frame } from '../../reduction/general/frame';
import { SmallPrimes } from '../small-primes';

/** Each takes about 120 bytes. */
export const MOST_IDEALS = 2e6;

/** Past this a field has far more ideals than that, whatever its Euler product. */
const LARGEST_DISCRIMINANT = 1e17;

/** By degree and number of complex places, measured on one core. */
const SECONDS_PER_IDEAL: Record<string, number> = { '3,0': 5e-6, '4,2': 1e-5, '4,1': 6e-5, '4,0': 6e-4 };

export interface TorusPlan {
  frame: Frame;
  primes: SmallPrimes;
  /** Estimates, which only steer the choice of method. */
  ideals: number;
  seconds: number;
}

/** Null if the field is far too large. There are about 0.85·hR reduced ideals. */
export function planTori(field: NumberField): TorusPlan | null {
  const size = Math.abs(Number(field.discriminant));
  if (size > LARGEST_DISCRIMINANT) return null;
  const frame = new Frame(field);
  const primes = new SmallPrimes(frame);
  const [real, complex] = field.signature;
  let ideals = (1.7 * Math.sqrt(size)) / (2 ** real * (2 * Math.PI) ** complex);
  for (const p of primesUpTo(Math.min(100, Math.sqrt(size) / 1000))) {
    ideals = primes
      .norms(p, Infinity)
      .reduce((product, norm) => product / (1 - 1 / norm), ideals * (1 - 1 / p));
  }
  return { frame, primes, ideals, seconds: ideals * SECONDS_PER_IDEAL[`${field.degree},${complex}`] };
}
