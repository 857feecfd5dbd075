// The two places where the generalised Riemann hypothesis is used.
import { scratchDoubles } from '../../arithmetic/scratch';
import { primesUpTo } from '../../arithmetic/sieve';
import type { NumberField } from '../../field/number-field';
import type { SmallPrimes } from '../small-primes';

const EULER_GAMMA = 0.5772156649015329;
const CATALAN = 0.915965594177219;

/** Below ½·ln 2, so that the estimate tells hR from 2hR whatever it is. */
export const DECISIVE_ERROR = 0.34;
/** This takes under a third of the primes. The estimate is far better than its bound, and so nearly always decides too. */
export const FIRST_ERROR = 0.65;

/** Far more than the rounding error of either sum, which has fewer than 10⁶ terms. */
const ROUNDING_MARGIN = 1e-6;

/** What the bounds need to know of a ring of integers. */
interface Measures {
  field: Pick<NumberField, 'degree' | 'signature'>;
  logDiscriminant: number;
}

export interface GrhBounds {
  /** The primes of norm up to this generate the class group. */
  generatorBound: number;
  /** ln(hR/w) lies within `error` of `logEstimate`, which uses the prime powers of norm below `cutoff`. */
  logEstimate: number;
  error: number;
  cutoff: number;
}

/** Entry k is Σ ln N(P) over the powers Pᵐ of norm k. */
function mangoldt(bound: number, field: Pick<SmallPrimes, 'norms'>): Float64Array {
  const [weights, primes] = [scratchDoubles(bound), primesUpTo(bound - 1)];
  for (let i = 0; i < primes.length; i++) {
    const norms = field.norms(primes[i] | 0, bound);
    for (let j = 0; j < norms.length; j++)
      for (let k = norms[j]; k < bound; k *= norms[j]) weights[k] += Math.log(norms[j]);
  }
  return weights;
}

/** Belabas, Diaz y Diaz and Friedman, "Small generators of the ideal class group": the least T that passes their test. */
function generatorBound({ field, logDiscriminant }: Measures, weights: Float64Array): number | null {
  const [n, real] = [field.degree, field.signature[0]];
  const needed = logDiscriminant - n * (EULER_GAMMA + Math.log(8 * Math.PI)) - (real * Math.PI) / 2;
  let [sum, weighted] = [0, (n * Math.PI ** 2) / 2 + 4 * CATALAN * real];
  for (let T = 2; T < weights.length; T++) {
    if (sum - weighted / Math.log(T) > needed + ROUNDING_MARGIN) return T;
    const term = (2 * weights[T]) / Math.sqrt(T);
    sum += term;
    weighted += term * Math.log(T);
  }
  return null;
}

/** Belabas and Friedman, "Computing the residue of the Dedekind zeta function": the error of f_K(X), for X ≥ 69. */
function residueError({ field: { degree }, logDiscriminant: logD }: Measures, X: number): number {
  const main = (1 + 3.88 / Math.log(X / 9)) * (1 + 2 / Math.sqrt(logD)) ** 2;
  return (
    ((2.324 * logD) / (Math.sqrt(X) * Math.log(3 * X))) *
    (main + (4.26 * (degree - 1)) / (Math.sqrt(X) * logD))
  );
}

/** Their f_K(X), the estimate of the logarithm of the residue of ζ_K at 1. */
function logResidue(weights: Float64Array, X: number): number {
  const primes = primesUpTo(X);
  // A sum over the prime powers below x, of the field's weight less that of ℚ.
  const B = (x: number): number => {
    const scale = Math.sqrt(x) * Math.log(x);
    let sum = 0;
    for (let i = 0; i < primes.length && primes[i] < x; i++) {
      const log = Math.log(primes[i]);
      for (let k = primes[i], logK = log; k < x; k *= primes[i], logK += log)
        sum += (weights[k] - log) * (scale / (k * logK) - 1 / Math.sqrt(k));
    }
    return sum;
  };
  return (3 * (B(X) - B(X / 9))) / (2 * Math.sqrt(X) * Math.log(3 * X));
}

export function grhBounds(
  frame: Measures,
  primes: Pick<SmallPrimes, 'norms'>,
  wantedError = DECISIVE_ERROR,
): GrhBounds {
  let X = 90;
  while (residueError(frame, X) > wantedError) X = 9 * Math.ceil(X / 8.5);
  for (; ; X *= 2) {
    const weights = mangoldt(X, primes);
    const bound = generatorBound(frame, weights);
    if (bound === null) continue;
    // The class number formula.
    const [real, complex] = frame.field.signature;
    const logVolume = real * Math.LN2 + complex * Math.log(2 * Math.PI) - frame.logDiscriminant / 2;
    const error = residueError(frame, X) + ROUNDING_MARGIN;
    return { generatorBound: bound, logEstimate: logResidue(weights, X) - logVolume, error, cutoff: X };
  }
}
