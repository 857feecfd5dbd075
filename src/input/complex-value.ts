// The value of a number written with roots, in doubles. It only tells apart the roots of an exact polynomial.
import { ratio } from '../arithmetic/integers';
import type { Expression } from './expression';

export type Value = [re: number, im: number];

/** The n of ζₙ, or null for any other name. */
export const orderOfUnity = (name: string): number | null =>
  name.startsWith('zeta_') ? Number(name.slice(5)) : null;

export const isConstant = (name: string): boolean => /^(?:[iI]|phi|zeta_\d+)$/.test(name);

const polar = (size: number, angle: number): Value => [size * Math.cos(angle), size * Math.sin(angle)];
const times = ([a, b]: Value, [c, d]: Value): Value => [a * c - b * d, a * d + b * c];
const isReal = ([re, im]: Value): boolean => Math.abs(im) <= 1e-12 * Math.abs(re);

const raised = (z: Value, exponent: number): Value =>
  polar(Math.hypot(...z) ** exponent, Math.atan2(isReal(z) ? 0 : z[1], z[0]) * exponent);

/** Roots are principal, but an odd root of a real number is real. Every name must be a constant. */
export function complexValue(node: Expression): Value {
  if (node.kind === 'number') return [ratio(node.numerator, node.denominator), 0];
  if (node.kind === 'name')
    return node.name === 'phi'
      ? [(1 + Math.sqrt(5)) / 2, 0]
      : polar(1, (2 * Math.PI) / (orderOfUnity(node.name) ?? 4));
  if (node.kind === 'negate') return times([-1, 0], complexValue(node.operand));
  if (node.kind === 'root') {
    const z = complexValue(node.radicand);
    return node.degree % 2 === 1 && isReal(z)
      ? [Math.sign(z[0]) * Math.abs(z[0]) ** (1 / node.degree), 0]
      : raised(z, 1 / node.degree);
  }
  const [a, b] = [complexValue(node.left), complexValue(node.right)];
  if (node.kind === '^') return raised(a, Math.round(b[0]));
  if (node.kind === '*' || node.kind === '/') return times(a, node.kind === '*' ? b : raised(b, -1));
  const sum: Value = node.kind === '+' ? [a[0] + b[0], a[1] + b[1]] : [a[0] - b[0], a[1] - b[1]];
  // What has cancelled this far could pass for another root, so it matches none.
  return Math.hypot(...sum) > 1e-5 * Math.hypot(...a) || Math.hypot(...a) === 0 ? sum : [NaN, NaN];
}

/** Which of the values is the target to nine digits; −1 unless just one is. */
export function indexOfValue(values: Value[], [re, im]: Value): number {
  const matches = values.map(([x, y]) => Math.hypot(x - re, y - im) < 1e-9 * Math.hypot(re, im));
  return matches.indexOf(true) === matches.lastIndexOf(true) ? matches.indexOf(true) : -1;
}
