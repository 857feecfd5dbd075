import { readFileSync } from 'node:fs';
import { buildField } from '../../src/field/build-field';
import { parseField } from '../../src/input/field';
import {
  integralBasis,
  irreduciblePolynomial,
  maximalField,
} from '../../src/field/integral-basis/ring-of-integers';

export const fieldOf = (text) => buildField(parseField(String(text)));

export const fixtureLines = (name) =>
  readFileSync(new URL(`../fixtures/${name}`, import.meta.url), 'utf8')
    .trim()
    .split(/\r?\n/);

export const allEntries = (cycles) =>
  Array.from({ length: cycles.count }, (_, cycle) => cycles.entries(cycle, 0, Infinity));

export const idealOf = ([a, b, c, d, e, f]) =>
  [
    [a, 0, 0],
    [b, c, 0],
    [d, e, f],
  ].map((row) => row.map(BigInt));

/** The papers' hypothesis: square-free, and not ±1 modulo 9. */
export function isAdmissible(m) {
  for (let p = 2; p * p <= m; p++) if (m % (p * p) === 0) return false;
  return m > 1 && (m * m) % 9 !== 1;
}

export const range = (from, to) => Array.from({ length: to - from + 1 }, (_, i) => from + i);

/** PARI's table of every cube-free m up to 2000. The period and the number of ideals are null past 400. */
export const pureCubicTable = () =>
  fixtureLines('pure-cubic.tsv')
    .slice(1)
    .map((line) => {
      const [m, discriminant, invariants, regulator, period, ideals] = line.split('\t');
      const group = JSON.parse(invariants);
      const h = group.reduce((a, b) => a * b, 1);
      return {
        m,
        discriminant,
        group,
        h,
        regulator: +regulator,
        period: +period || null,
        ideals: +ideals || null,
      };
    });

/** By the constructions that a working shows. */
export function ringOfIntegers(coefficients) {
  const polynomial = irreduciblePolynomial(coefficients);
  const { basis, working } = integralBasis(polynomial);
  return { field: maximalField(polynomial, basis), working };
}

/** The same object with some parts replaced. A spread would lose its methods, and what it computes on demand. */
export const altered = (object, changes) => Object.create(object, Object.getOwnPropertyDescriptors(changes));
