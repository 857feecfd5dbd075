// The subfields of cyclotomic fields, by Gauss's periods.
import { InputError, LimitError } from '../arithmetic/errors';
import { factor, isPrime } from '../arithmetic/factor';
import { gcd, integersFrom, mod, modPow } from '../arithmetic/integers';
import { LIMITS } from '../arithmetic/limits';
import { multiplyPolynomials, type Polynomial } from '../arithmetic/polynomial';

const unitsModulo = (n: bigint): bigint[] => integersFrom(0n, n).filter((a) => gcd(a, n) === 1n);

/** A prime above `least`, and a primitive n-th root of unity modulo it. */
function rootOfUnityModulo(n: bigint, least: bigint): [root: bigint, prime: bigint] {
  let q = (least / n + 1n) * n + 1n;
  while (!isPrime(q)) q += n;
  for (let a = 2n; ; a++) {
    const root = modPow(a, (q - 1n) / n, q);
    if (factor(n).every(([p]) => modPow(root, n / p, q) !== 1n)) return [root, q];
  }
}

/** The polynomial of the period that generates the subfield of ℚ(ζₙ) of this degree, where there is just one. */
export function periodPolynomial(n: bigint, degree: bigint): Polynomial {
  if (n < 1n || degree < 1n) throw new InputError('polsubcyclo takes two positive integers.');
  if (n > LIMITS.periodModulus) throw new LimitError(`polsubcyclo stops at n = ${LIMITS.periodModulus}.`);
  if (degree > LIMITS.degree)
    throw new LimitError(`The subfield has degree ${degree}, and Minima stops at degree ${LIMITS.degree}.`);
  const units = unitsModulo(n);
  const powers = new Set(units.map((a) => modPow(a, degree, n)));
  if (BigInt(units.length) % degree !== 0n)
    throw new InputError(
      `This cyclotomic field has degree ${units.length}, so no subfield of degree ${degree}.`,
    );
  if (units.length > powers.size * Number(degree))
    throw new InputError(
      `This cyclotomic field has several subfields of degree ${degree}: give the polynomial of one.`,
    );
  // The period of the conductor generates the subfield, and that of a multiple may be 0.
  let conductor = n;
  for (const [p] of factor(n))
    while (conductor % p === 0n && units.every((a) => (a - 1n) % (conductor / p) !== 0n || powers.has(a)))
      conductor /= p;
  const subgroup = [...new Set([...powers].map((a) => a % conductor))];
  const [zeta, q] = rootOfUnityModulo(conductor, 2n * BigInt(subgroup.length + 1) ** degree);
  const values = [1n];
  while (values.length < conductor) values.push((values.at(-1)! * zeta) % q);
  const open = new Set(unitsModulo(conductor));
  let polynomial = [1n];
  for (const a of open) {
    const coset = subgroup.map((h) => (a * h) % conductor);
    coset.forEach((b) => open.delete(b));
    const period = coset.reduce((sum, b) => sum + values[Number(b)], 0n);
    polynomial = multiplyPolynomials(polynomial, [-period, 1n]).map((c) => mod(c + q / 2n, q) - q / 2n);
  }
  return polynomial;
}
