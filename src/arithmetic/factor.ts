// Primality and factorisation within a stated effort.
import { ellipticDivisor } from './elliptic-factor';
import { LimitError } from './errors';
import { abs, bitLength, gcd, integerRoot, isSquare, kronecker, mod, modPow, valuation } from './integers';
import { LIMITS } from './limits';
import { type Progress, silent } from './progress';
import { primesUpTo } from './sieve';

export type Factorisation = [prime: bigint, exponent: number][];

const WITNESSES = [2n, 3n, 5n, 7n, 11n, 13n, 17n, 19n, 23n, 29n, 31n, 37n, 41n];

/** Below this, the strong test to the first 13 primes is a proof (Sorenson and Webster). */
export const PROVED_PRIME_BOUND = 3317044064679887385961981n;

const TRIAL_BOUND = 1 << 14;

/** Steps of Pollard's rho on a 128-bit number: enough for factors of 10 digits. Past those, elliptic curves are quicker. */
const RHO_STEPS = 1 << 18;
const LARGEST_COFACTOR_BITS = 2048;

function passesStrongTest(n: bigint, base: bigint): boolean {
  const twos = valuation(n - 1n, 2n);
  let x = modPow(base, (n - 1n) >> BigInt(twos), n);
  if (x === 1n) return true;
  for (let i = 0; i < twos; i++, x = (x * x) % n) if (x === n - 1n) return true;
  return false;
}

/** The extra strong Lucas test, with Q = 1 and the least P for which P² − 4 is a non-residue. */
function passesLucasTest(n: bigint): boolean {
  if (isSquare(n)) return false;
  let p = 3n;
  while (kronecker(p * p - 4n, n) !== -1) p++;
  const twos = valuation(n + 1n, 2n);
  let [v, next] = [2n, p];
  for (const bit of ((n + 1n) >> BigInt(twos)).toString(2)) {
    const mixed = mod(v * next - p, n);
    [v, next] = bit === '1' ? [mixed, mod(next * next - 2n, n)] : [mod(v * v - 2n, n), mixed];
  }
  if ((v === 2n || v === n - 2n) && mod(2n * next - p * v, n) === 0n) return true;
  for (let i = 0; i < twos - 1; i++, v = mod(v * v - 2n, n)) if (v === 0n) return true;
  return false;
}

/** A proof below PROVED_PRIME_BOUND; above it the Baillie–PSW test, which no known composite passes. */
export function isPrime(n: bigint): boolean {
  if (n < 2n) return false;
  for (const p of WITNESSES) if (n % p === 0n) return n === p;
  if (n < 43n * 43n) return true;
  if (n < PROVED_PRIME_BOUND) return WITNESSES.every((base) => passesStrongTest(n, base));
  return passesStrongTest(n, 2n) && passesLucasTest(n);
}

/** A proper divisor of a composite n by Brent's form of Pollard's rho, or null when the effort is spent. */
function rhoDivisor(n: bigint): bigint | null {
  let budget = RHO_STEPS / Math.max(1, bitLength(n) / 128) ** 1.5;
  for (let c = 1n, batch = 64; budget > 0; c++, batch = 1) {
    let [x, y, differences, divisor] = [2n, 2n, 1n, 1n];
    for (let step = 1; divisor === 1n && budget-- > 0; step++) {
      y = (y * y + c) % n;
      differences = (differences * (x - y)) % n;
      if ((step & (step - 1)) === 0) x = y;
      if (step % batch === 0) divisor = gcd(differences, n);
    }
    if (divisor !== 1n && divisor !== n) return divisor;
  }
  return null;
}

function perfectRoot(n: bigint): bigint | null {
  for (const k of [2, 3, 5, 7, 11, 13, 17, 19, 23]) {
    if (14 * k > bitLength(n)) break;
    const root = integerRoot(n, k);
    if (root ** BigInt(k) === n) return root;
  }
  return null;
}

/** The last few divisors that took a search, as a field's discriminant is factored again for its pages. */
let recentDivisors: bigint[] = [];

/** Numbers that may share a prime with one that is about to be factored, such as the factors that a user typed. */
export function rememberDivisors(numbers: bigint[]): void {
  recentDivisors = [...numbers.filter((n) => n > TRIAL_BOUND), ...recentDivisors].slice(0, 16);
}

function searchedDivisor(n: bigint, progress: Progress, isPatient: boolean): bigint | null {
  const known = recentDivisors.map((other) => gcd(n, other)).find((divisor) => divisor > 1n && divisor < n);
  const divisor = known ?? rhoDivisor(n) ?? ellipticDivisor(n, progress, isPatient);
  if (divisor && !known) rememberDivisors([divisor]);
  return divisor;
}

/** Of a composite number with no small prime. Throws a LimitError if none is found. */
export function properDivisor(n: bigint, progress: Progress = silent, isPatient = false): bigint {
  const divisor =
    bitLength(n) <= LARGEST_COFACTOR_BITS
      ? (perfectRoot(n) ?? searchedDivisor(n, progress, isPatient))
      : null;
  if (divisor !== null) return divisor;
  const { length } = n.toString();
  const sought =
    isPatient && length <= LIMITS.patientlyFactoredDigits ? LIMITS.patientFactorDigits : LIMITS.factorDigits;
  throw new LimitError(
    `A number of ${length} digits could not be factored: Minima looks for prime factors of up to about ${sought} digits, and one larger.`,
  );
}

/** Some prime factor of n, which has none below TRIAL_BOUND. */
const largePrimeFactor = (n: bigint, progress: Progress, isPatient: boolean): bigint =>
  bitLength(n) <= LARGEST_COFACTOR_BITS && isPrime(n)
    ? n
    : largePrimeFactor(properDivisor(n, progress, isPatient), progress, isPatient);

/** The primes of n ≠ 0 that trial division finds, and what is left of |n|: 1, or a number with no prime below 2¹⁴. */
export function trialDivision(n: bigint): { factors: Factorisation; rest: bigint } {
  const factors: Factorisation = [];
  let rest = abs(n);
  let approximate = Number(rest);
  const primes = primesUpTo(Math.min(TRIAL_BOUND, Math.sqrt(approximate)));
  for (let i = 0; i < primes.length && primes[i] * primes[i] <= approximate; i++) {
    const p = primes[i];
    if (approximate < 2 ** 53 ? Math.floor(approximate / p) * p !== approximate : rest % BigInt(p) !== 0n)
      continue;
    const prime = BigInt(p);
    let exponent = 0;
    for (; rest % prime === 0n; exponent++) rest /= prime;
    factors.push([prime, exponent]);
    approximate = Number(rest);
  }
  if (approximate >= TRIAL_BOUND ** 2) return { factors, rest };
  if (rest > 1n) factors.push([rest, 1]);
  return { factors, rest: 1n };
}

/** The factorisation of |n| ≠ 0, by increasing prime. Throws a LimitError rather than guess. */
export function factor(n: bigint, progress: Progress = silent, isPatient = false): Factorisation {
  const { factors, rest } = trialDivision(n);
  if (rest === 1n) return factors;
  for (let left = rest; left > 1n;) {
    const p = left < TRIAL_BOUND ** 2 ? left : largePrimeFactor(left, progress, isPatient);
    factors.push([p, valuation(left, p)]);
    left /= p ** BigInt(factors.at(-1)![1]);
  }
  return factors.sort(([p], [q]) => (p < q ? -1 : 1));
}

/** The same with some seconds to spend, where the factors are what was asked for. */
export const factorPatiently = (n: bigint, progress: Progress): Factorisation => factor(n, progress, true);

/** Coprime numbers above 1, none a small power, of which each of these is a product. It takes no factoring. */
export function coprimeBase(numbers: bigint[]): bigint[] {
  const [base, open] = [[] as bigint[], [...numbers]];
  for (let n = open.pop(); n !== undefined; n = open.pop()) {
    if (n === 1n) continue;
    const given = n;
    const index = base.findIndex((other) => gcd(given, other) > 1n);
    const root = index < 0 ? perfectRoot(n) : null;
    if (index < 0) (root ? open : base).push(root ?? n);
    else {
      const [other] = base.splice(index, 1);
      const common = gcd(n, other);
      open.push(n / common, other / common, common);
    }
  }
  return base;
}

export const expandFactors = (factors: Factorisation): bigint =>
  factors.reduce((n, [p, exponent]) => n * p ** BigInt(exponent), 1n);
