// A field whose polynomial is large, or of high degree, computes on a short basis and with a small root of its own
// choice. Its elements are still written in the x that it was given by, and its ideals on the Hermite basis.
import { withEnoughBits } from '../../arithmetic/fixed-point';
import { bitLength, content, ratio, sign } from '../../arithmetic/integers';
import {
  adjugate,
  combine,
  divideExactly,
  identity,
  type Matrix,
  multiplyMatrices,
} from '../../arithmetic/matrix';
import { once } from '../../arithmetic/memo';
import type { Polynomial } from '../../arithmetic/polynomial';
import { roughTransform } from '../../arithmetic/rough-lll';
import { Embeddings, type Places, placeValues, type Value } from '../embeddings';
import { fromPowerBasis, type NumberField, orderOnBasis, type PowerBasisRows } from '../number-field';
import { type Element, multiplicationMatrix } from '../order';
import { characteristicPolynomial } from '../prime-ideals';
import { polynomialIndex } from '../suborders';
import { discriminantOnBasis, traceFormOnBasis } from './power-order';

/** So many of the shortest elements are tried as the start of a small root. */
const STARTS = 6;

const mostBits = (values: bigint[]): number => Math.max(...values.map(bitLength));

function overLeastDenominator(rows: Matrix, denominator: bigint): PowerBasisRows {
  const common = content([denominator, ...rows.flat()]) * BigInt(sign(denominator));
  return { rows: rows.map((row) => divideExactly(row, common)), denominator: denominator / common };
}

/** A short basis that starts with 1. The unit vectors beside the values keep the moves within the precision. */
function shortBasis(embeddings: Embeddings<Places>): Matrix {
  const { degree, basis } = embeddings.field;
  let rows = identity(degree);
  return withEnoughBits(64 + bitLength(basis.denominator), (bits) => {
    const vectors = identity(degree).map((unit, i) => [...embeddings.values(rows[i], bits), ...unit]);
    const transform = roughTransform(vectors, 1);
    rows = multiplyMatrices(transform, rows);
    return mostBits(transform.flat()) < bits - 24 ? rows : null;
  });
}

/** Σ multiples[i]·conjugates[i], at each place. */
function sumAt(multiples: number[], conjugates: Value[][]): Value[] {
  return conjugates[0].map((_, place) => {
    let [re, im] = [0, 0];
    for (let i = 0; i < multiples.length; i++) {
      re += multiples[i] * conjugates[i][place][0];
      im += multiples[i] * conjugates[i][place][1];
    }
    return [re, im];
  });
}

/**
 * The multiplication table by rounding, or null where doubles do not show it. An entry's error is an algebraic integer, and
 * so it is 0 if it is below 1 at every place. The values are within 2⁻⁵² of their size, and sums below 2⁴⁰ within 2⁻⁶.
 */
function roundedTable(conjugates: Value[][], dual: number[][], weights: number[]): Element[][] | null {
  const largest = Math.max(...conjugates.flat(2).map(Math.abs));
  const duals = dual.map((row) => sumAt(row, conjugates));
  const table: Element[][] = conjugates.map(() => []);
  for (let i = 0; i < conjugates.length; i++) {
    for (let j = 0; j <= i; j++) {
      const values = conjugates[i].map(([a, b], place): Value => {
        const [c, d] = conjugates[j][place];
        return [a * c - b * d, a * d + b * c];
      });
      const entry = duals.map((other) =>
        Math.round(
          values.reduce((sum, z, k) => sum + weights[k] * (z[0] * other[k][0] - z[1] * other[k][1]), 0),
        ),
      );
      const size = largest * entry.reduce((sum, c) => sum + Math.abs(c), 2 * largest);
      const isNear = ([re, im]: Value, k: number): boolean =>
        Math.hypot(re - values[k][0], im - values[k][1]) < 0.5;
      if (!(size < 2 ** 40 && sumAt(entry, conjugates).every(isNear))) return null;
      table[i][j] = table[j][i] = entry.map(BigInt);
    }
  }
  return table;
}

/** How many pairs of conjugates seem equal, and the logarithm of the product of the other differences. */
function separation(values: Value[], real: number): [equal: number, log: number] {
  const all = [...values, ...values.slice(real).map(([re, im]): Value => [re, -im])];
  const tolerance = 1e-9 * Math.max(...all.flat().map(Math.abs));
  const gaps = all.flatMap(([a, b], i) => all.slice(0, i).map(([c, d]) => Math.hypot(a - c, b - d)));
  const apart = gaps.filter((gap) => gap > tolerance);
  return [gaps.length - apart.length, apart.reduce((sum, gap) => sum + Math.log(gap), 0)];
}

/** A sum of few basis elements that seems to generate the field, with a small discriminant. */
function smallGenerator(conjugates: Value[][], real: number): number[] {
  const rated = (multiples: number[]): { multiples: number[]; equal: number; log: number } => {
    const [equal, log] = separation(sumAt(multiples, conjugates), real);
    return { multiples, equal, log };
  };
  const best = (choices: ReturnType<typeof rated>[]): ReturnType<typeof rated> =>
    choices.sort((a, b) => a.equal - b.equal || a.log - b.log)[0];
  const tries = conjugates.slice(1, STARTS + 1).map((_, start) => {
    let found = rated(conjugates.map((_, i) => Number(i === start + 1)));
    for (let i = 1; i < conjugates.length && found.equal > 0; i++) {
      const next = best([1, -1, 2, -2].map((k) => rated(found.multiples.with(i, found.multiples[i] + k))));
      if (next.equal < found.equal) found = next;
    }
    return found;
  });
  return best(tries).multiples;
}

/** Undefined if the given root is no larger. */
function smallRoot(field: NumberField, conjugates: Value[][]): NumberField['reduced'] {
  const multiples = smallGenerator(conjugates, field.signature[0]);
  const root = multiples.map(BigInt);
  const [polynomial, times] = [characteristicPolynomial(field, root), multiplicationMatrix(field, root)];
  const powers = [field.table[0][0]];
  while (powers.length < field.degree) powers.push(combine(powers.at(-1)!, times));
  const index = polynomialIndex({ polynomial, discriminant: field.discriminant });
  const saving =
    mostBits(field.polynomial) + bitLength(polynomialIndex(field)) - mostBits(polynomial) - bitLength(index);
  if (index === 0n || saving <= 0) return undefined;
  const cofactors = adjugate(powers);
  const basis = {
    ...overLeastDenominator(cofactors, cofactors[0][0]),
    inverse: { rows: powers, denominator: 1n },
  };
  return { polynomial, basis, values: sumAt(multiples, conjugates) };
}

/** From the ring of integers in Hermite form. */
export function reducedField(
  polynomial: Polynomial,
  hermite: PowerBasisRows,
  signature: NumberField['signature'],
): NumberField {
  const degree = hermite.rows.length;
  const embeddings = new Embeddings<Places>({ degree, polynomial, signature, basis: hermite });
  const short = shortBasis(embeddings);
  const basis: PowerBasisRows = { ...hermite, rows: multiplyMatrices(short, hermite.rows) };
  // The coordinates of an element are its traces against the dual basis.
  const { form, withPowers } = traceFormOnBasis(polynomial, basis);
  const [dual, discriminant] = [adjugate(form), discriminantOnBasis(polynomial, hermite)];
  basis.inverse = overLeastDenominator(
    multiplyMatrices(withPowers.rows, dual),
    withPowers.denominator * discriminant,
  );
  const conjugates = short.map((row) => placeValues(embeddings, row));
  const roughDual = dual.map((row) => row.map((x) => ratio(x, discriminant)));
  const table =
    roundedTable(conjugates, roughDual, embeddings.weights) ?? orderOnBasis(polynomial, basis).table;
  const from = once(() =>
    hermite.rows.map((row) => fromPowerBasis({ polynomial, basis }, row, hermite.denominator).numerator),
  );
  const field = { degree, table, discriminant, polynomial, signature, basis, shown: { to: short, from } };
  return { ...field, reduced: smallRoot(field, conjugates) };
}
