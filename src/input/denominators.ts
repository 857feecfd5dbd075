// An expression with unknowns in its denominators, as one fraction.
import { InputError } from '../arithmetic/errors';
import { abs, powerBy } from '../arithmetic/integers';
import type { RationalPolynomial } from '../arithmetic/rational-polynomial';
import { type Algebra, evaluate, integerValue, reduced, sum } from './evaluate';
import { type Expression, namesIn, nodesOf } from './expression';

/** The quotient of two products. A factor that is not constant is monic, so that equal factors are seen to be equal. */
interface Fraction {
  above: RationalPolynomial[];
  below: RationalPolynomial[];
}

const keyOf = ({ coefficients, denominator }: RationalPolynomial): string => `${coefficients}/${denominator}`;

/** The factors of `all` that are left when those of `some` are taken out. */
function without(all: RationalPolynomial[], some: RationalPolynomial[]): RationalPolynomial[] {
  const keys = some.map(keyOf);
  return all.filter((factor) => {
    const at = keys.indexOf(keyOf(factor));
    if (at >= 0) keys.splice(at, 1);
    return at < 0;
  });
}

function factorsOf(f: RationalPolynomial): RationalPolynomial[] {
  const lead = f.coefficients[f.coefficients.length - 1];
  return f.coefficients.length > 1 ? [reduced([lead], f.denominator), reduced(f.coefficients, lead)] : [f];
}

/** The numerator over a common denominator, and the polynomials at whose zeros the expression has no value. */
export function clearDenominators(
  expression: Expression,
  algebra: Algebra,
): { numerator: RationalPolynomial; poles: RationalPolynomial[] } {
  const poles: RationalPolynomial[] = [];
  const product = (factors: RationalPolynomial[]): RationalPolynomial =>
    factors.reduce((a, b) => algebra.multiply(a, b), reduced([1n]));
  const exponentOf = (node: Expression): bigint => integerValue(evaluate(node, algebra)) ?? 0n;
  const isInverted = (node: Expression): boolean =>
    node.kind === '/'
      ? namesIn(node.right).length > 0
      : node.kind === '^' && namesIn(node.left).length > 0 && exponentOf(node.right) < 0n;

  function inverse({ above, below }: Fraction): Fraction {
    const unknown = above.filter(({ coefficients }) => coefficients.length > 1);
    const { coefficients, denominator } = product(without(above, unknown));
    if (coefficients.length === 0) throw new InputError('The expression divides by zero.');
    poles.push(...unknown);
    return { above: [reduced([denominator], coefficients[0]), ...below], below: unknown };
  }

  function times(a: Fraction, b: Fraction): Fraction {
    const [above, below] = [
      [...a.above, ...b.above],
      [...a.below, ...b.below],
    ];
    return { above: without(above, below), below: without(below, above) };
  }

  function fraction(node: Expression): Fraction {
    if (node.kind === 'negate') return times({ above: [reduced([-1n])], below: [] }, fraction(node.operand));
    if (!('left' in node)) return { above: factorsOf(evaluate(node, algebra)), below: [] };
    const left = fraction(node.left);
    if (node.kind === '^') {
      const exponent = namesIn(node.left).length > 0 ? exponentOf(node.right) : 0n;
      if (exponent === 0n) return { above: [evaluate(node, algebra)], below: [] };
      // Each square is multiplied out, so that the algebra refuses a huge power after a few steps.
      const checked = (a: Fraction, b: Fraction): Fraction => {
        const result = times(a, b);
        const constants = result.above.filter(({ coefficients }) => coefficients.length <= 1);
        [result.above, result.below].forEach(product);
        return { ...result, above: [product(constants), ...without(result.above, constants)] };
      };
      return powerBy(exponent < 0n ? inverse(left) : left, abs(exponent), { above: [], below: [] }, checked);
    }
    const right = fraction(node.right);
    if (node.kind === '*' || node.kind === '/')
      return times(left, node.kind === '*' ? right : inverse(right));
    const [forLeft, forRight] = [without(right.below, left.below), without(left.below, right.below)];
    const total = sum(
      product([...left.above, ...forLeft]),
      product([...right.above, ...forRight]),
      node.kind === '+' ? 1n : -1n,
    );
    return { above: factorsOf(total), below: [...left.below, ...forLeft] };
  }

  const hasPoles = nodesOf(expression).some(isInverted);
  return { numerator: hasPoles ? product(fraction(expression).above) : evaluate(expression, algebra), poles };
}
