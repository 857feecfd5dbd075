import { expect, test } from 'vitest';
import { classOrder } from '../../src/classgroup/class-group';
import { computeClassGroup } from '../../src/classgroup/methods';
import { idealNorm } from '../../src/field/ideal';
import { norm } from '../../src/field/order';
import { parseField } from '../../src/input/field';
import { parseElement, parseModule } from '../../src/input/ideal';
import { fieldOf } from '../support/fields';

test.each([
  ['x = polygen(QQ); K.<a> = NumberField(x^3 - x^2 + 1)', -23n],
  ['sage: R.<x> = QQ[]\nsage: K.<a> = NumberField(x^3 - x^2 + 1)', -23n],
  ['R<x> := PolynomialRing(Rationals()); K<a> := NumberField(x^3 - x^2 + 1);', -23n],
  ['Qx, x = polynomial_ring(QQ); K, a = number_field(x^3 - x^2 + 1)', -23n],
  ['\\Bbb Q(\\sqrt{7})', 28n],
  ['QQ.algebraic_field(sqrt(7))', 28n],
  ['Q(\\varphi)', 5n],
  ['φ^3-φ-1', -23n],
  ['Qroot5', 5n],
  ['Qzeta7plus', 49n],
  ['EquationOrder(x^2+3)', -12n],
  ['3.1.2e2t3e3.1', -108n],
  ['2cos(2pi/7)', 49n],
  ['cos(π/9)', 81n],
  ['sqrt(3+2sqrt(2))', 8n],
  ['Q(zeta_8, sqrt(2))', 256n],
  ['Q(sqrt(2), sqrt(3)-sqrt(2))', 2304n],
])('the field %s has discriminant %d', (text, discriminant) => {
  expect(fieldOf(text).discriminant).toBe(discriminant);
});

test('an equation in place of a field is offered to the solver', () => {
  expect(() => parseField('y^2=x^3-13')).toThrow('“solve” finds its integer solutions');
});

const element = (text, name) => parseElement(fieldOf(name), text, name);

test.each([
  ['sqrt(2)+sqrt(3)', 'Q(sqrt(2),sqrt(3))', 1n],
  ['i', 'Q(sqrt2,i)', 1n],
  ['1+zeta_8', 'Q(zeta_8)', 2n],
  ['1+θ', 'x^3-x-1', 1n],
  ['\\frac{1+\\sqrt{5}}2', 'sqrt(5)', -1n],
  ['φ+2', 'sqrt(5)', 5n],
])('%s in %s has norm %d', (text, name, expected) => {
  const { numerator, denominator } = element(text, name);
  expect([norm(fieldOf(name), numerator), denominator]).toEqual([expected, 1n]);
});

test.each([
  ['sqrt(2)+sqrt(3)', 'x', 'Q(sqrt(2),sqrt(3))'],
  ['sqrt(2)-sqrt(3)', 'x', 'sqrt(2)-sqrt(3)'],
  ['sqrt(6)', '(5-x^2)/2', 'sqrt(2)-sqrt(3)'],
  ['sqrt(2)-i', 'x', 'Q(sqrt2-i)'],
  ['ζ₈', 'x', 'Q(zeta_8)'],
  ['sqrt(2)', 'x+1/x', 'Q(zeta_8)'],
  ['sqrt(-2)*sqrt(-3)', '-x', 'sqrt(6)'],
  ['2cos(4π/7)', 'x^2-2', 'Qzeta7+'],
  ['(1+sqrt(2))^1000', '(1+x)^1000', 'sqrt(2)'],
])('%s is %s in %s, and not a conjugate', (text, plain, name) => {
  expect(element(text, name)).toEqual(element(plain, name));
});

test.each([
  ['sqrt(5)', 'Q(sqrt(2),sqrt(3))'],
  ['x+i', 'sqrt(-5)'],
  ['cbrt(2)', 'zeta_3*cbrt(2)'],
])('%s is refused in %s', (text, name) => {
  expect(() => element(text, name)).toThrow('not found in this field');
});

test('ideals may be typed with roots', () => {
  const name = 'Q(sqrt(2),sqrt(3))';
  expect(idealNorm(parseModule(fieldOf(name), '2, sqrt(2)', name).rows)).toBe(4n);
  const field = fieldOf('sqrt(-5)');
  const group = computeClassGroup(field);
  for (const text of ['2, 1+i√5', '2, 1+√5i']) {
    const { rows } = parseModule(field, text, 'sqrt(-5)');
    expect([idealNorm(rows), classOrder(group.invariants, group.classOf(rows))]).toEqual([2n, 2n]);
  }
});
