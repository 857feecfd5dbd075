// The ring of integers of the field of a polynomial of degree 3 or more.
import { ensure, InputError, LimitError } from '../../arithmetic/errors';
import { abs, product } from '../../arithmetic/integers';
import { LIMITS } from '../../arithmetic/limits';
import { type Polynomial, primitivePolynomial, realRootCount, trimmed } from '../../arithmetic/polynomial';
import { factorPolynomial } from '../../arithmetic/polynomial-factor';
import { power, product as productOf } from '../../output/formula/formula';
import { polynomialFormula } from '../../output/notation';
import { lowDegreeGroup } from '../galois/low-degree';
import { fieldOnBasis, type NumberField, type PowerBasisRows } from '../number-field';
import { criticalPrimes } from './critical-primes';
import { dedekindOrder } from './dedekind';
import { coveredByPaper, dihedralBasis, type DihedralWorking, nestedRoot } from './dihedral';
import { scaledOrder } from './power-order';
import { reducedField } from './reduced-field';
import { RootAlgebra } from './root-algebra';
import { maximalAt, roundTwo, type RoundTwoWorking, sumOfOrders } from './round-two';
import { tornheimBasis, type TornheimWorking } from './tornheim';

export type Working = TornheimWorking | DihedralWorking | RoundTwoWorking;

/** Up to this degree and size of coefficient, a field computes with the polynomial and the basis that it shows. */
const [PLAIN_DEGREE, PLAIN_SIZE] = [8, 2n ** 48n];

const COEFFICIENT_LIMIT = 10n ** BigInt(LIMITS.coefficientDigits);

/** The primitive form of a polynomial of degree 2 or more. Says why, if it defines no field within the limits. */
export function irreduciblePolynomial(coefficients: Polynomial): Polynomial {
  const degree = trimmed(coefficients).length - 1;
  if (degree < 1) throw new InputError('A constant polynomial defines no field.');
  if (degree === 1)
    throw new InputError(
      `The root of a polynomial of degree 1 is rational: the degree must be from 2 to ${LIMITS.degree}.`,
    );
  if (degree > LIMITS.degree)
    throw new LimitError(`The polynomial has degree ${degree}, and Minima stops at degree ${LIMITS.degree}.`);
  const polynomial = primitivePolynomial(coefficients);
  if (polynomial.some((c) => abs(c) >= COEFFICIENT_LIMIT)) {
    throw new LimitError(`A coefficient of the polynomial has more than ${LIMITS.coefficientDigits} digits.`);
  }
  const found = factorPolynomial(polynomial);
  if (found.length === 1) return polynomial;
  const powers = [...new Set(found.map(String))].map((key) => {
    const same = found.filter((factor) => String(factor) === key);
    return power(polynomialFormula(same[0]), same.length);
  });
  throw new InputError(
    `The polynomial is reducible, so it defines no field: it factors as ${productOf(powers).plain}.`,
  );
}

/** By a paper's formulas where one applies, and otherwise by Round 2. */
export function integralBasis(polynomial: Polynomial): { basis: PowerBasisRows; working: Working } {
  const { primes, start, unfactored } = criticalPrimes(polynomial);
  const byRoundTwo = (remarks: Partial<RoundTwoWorking>): ReturnType<typeof integralBasis> => {
    const { basis, working } = roundTwo(polynomial, start, primes);
    return { basis, working: { ...working, ...remarks } };
  };
  if (unfactored > 1n) return byRoundTwo({ unfactored });
  if (polynomial.length > 5) return byRoundTwo({});
  const algebra = new RootAlgebra(polynomial);
  const nested =
    polynomial.length === 5 && lowDegreeGroup(polynomial) === 'D4' && nestedRoot(algebra, primes);
  const byFormula =
    polynomial.length === 4
      ? tornheimBasis(algebra, primes)
      : nested && coveredByPaper(nested) && dihedralBasis(algebra, nested, primes);
  if (!byFormula) return byRoundTwo({ isFallback: true });
  const basis = algebra.span(byFormula.elements);
  const { steps } = roundTwo(polynomial, basis, primes).working;
  ensure(
    steps.every(({ gains }) => gains.length === 0),
    'the formula gives a maximal order',
  );
  return { basis, working: byFormula.working };
}

/** The field with its ring of integers, by the quickest way and so with no working. The polynomial is irreducible and primitive. */
export function fieldFromPolynomial(polynomial: Polynomial): NumberField {
  const { primes, start, unfactored } = criticalPrimes(polynomial);
  const degree = polynomial.length - 1;
  const isPlain = polynomial[degree] === 1n && unfactored === 1n && degree <= PLAIN_DEGREE;
  const { basis, open } = isPlain ? dedekindOrder(polynomial, primes) : { basis: start, open: primes };
  if (open.length === 0) return maximalField(polynomial, basis);
  // The primes above the degree are taken at once. The numbers stay short if each part starts from the least order.
  const moduli = [...open.filter((p) => p <= degree), product(open.filter((p) => p > degree))];
  const least = isPlain ? basis : scaledOrder(polynomial, primes);
  const local = moduli.filter((q) => q > 1n).map((q) => maximalAt(polynomial, least, q).basis);
  return maximalField(polynomial, sumOfOrders(polynomial, unfactored > 1n ? [start, ...local] : local));
}

/** From a basis of the ring of integers in Hermite form. */
export function maximalField(polynomial: Polynomial, basis: PowerBasisRows): NumberField {
  const [degree, real] = [basis.rows.length, realRootCount(polynomial)];
  const isLarge =
    degree > PLAIN_DEGREE || [...polynomial, basis.denominator].some((c) => abs(c) > PLAIN_SIZE);
  return (isLarge ? reducedField : fieldOnBasis)(polynomial, basis, [real, (degree - real) / 2]);
}
