// A first course's proof that no element has a given norm, in a real quadratic or a complex cubic field. Multiplied by a power
// of a unit ε > 1, such an element would have all its conjugates at most B = (nε)^(1/degree), and so small coordinates.
import { abs, compareIntegers, integersFrom, isSquare } from '../../arithmetic/integers';
import { combine } from '../../arithmetic/matrix';
import { embeddingsOf, placeValues } from '../../field/embeddings';
import { shownBasis } from '../../field/ideal';
import type { NumberField } from '../../field/number-field';
import { type Element, norm } from '../../field/order';
import { characteristicPolynomial } from '../../field/prime-ideals';
import type { ClassGroup } from '../class-group';

/** What can be checked by hand: the rows of the table, and in a cubic field the size of the constant term. */
const [MOST_ROWS, LARGEST_CONSTANT] = [18, 20];
/** Bounds are widened by this. While the basis has values below `LARGEST_VALUE`, doubles err by far less. */
const [MARGIN, LARGEST_VALUE] = [1e-6, 1e3];

interface Box {
  norm: bigint;
  unit: Element;
  /** The unit's real value, and B. */
  unitValue: number;
  radius: number;
}

/** With Δ = k²D, the element is (x + y√D)·k/2, so x² = Dy² ± `target`. No row has a square. */
export interface QuadraticBox extends Box {
  kind: 'quadratic box';
  D: bigint;
  target: bigint;
  /** The bound on |y| before it is rounded down. */
  reach: number;
  rows: { y: bigint; values: bigint[] }[];
}

/** The element is a + bω₁ + cω₂. Up to sign, each (b, c) has a row: the norm as a polynomial in a, and how near it comes. */
export interface CubicBox extends Box {
  kind: 'cubic box';
  bounds: bigint[];
  rows: { b: bigint; c: bigint; polynomial: bigint[]; a: bigint; nearest: bigint }[];
}

const upTo = (low: bigint, high: bigint): bigint[] => integersFrom(low, high + 1n);

function quadraticBox({ discriminant }: NumberField, box: Box): QuadraticBox | null {
  // One of the two conjugates is at most √n, and they differ by |y|√Δ.
  const reach = (box.radius + Math.sqrt(Number(box.norm))) / Math.sqrt(Number(discriminant));
  if (!(reach < MOST_ROWS)) return null;
  const [D, target] =
    discriminant % 4n === 0n ? [discriminant / 4n, box.norm] : [discriminant, 4n * box.norm];
  const rows = upTo(0n, BigInt(Math.floor(reach + MARGIN))).map((y) => ({
    y,
    values: [D * y * y + target, D * y * y - target],
  }));
  const hasSquare = rows.some(({ values }) => values.some((value) => value >= 0n && isSquare(value)));
  return hasSquare ? null : { kind: 'quadratic box', ...box, D, target, reach, rows };
}

/** The most that each coordinate can be while all three conjugates are at most 1: by Cramer's rule on the basis's values. */
function coordinateBounds(field: NumberField, basis: Element[]): number[] {
  const values = basis.map((element) => {
    const [[real], complex] = placeValues(embeddingsOf(field), element);
    return [real, ...complex];
  });
  if (!values.flat().every((value) => Math.abs(value) < LARGEST_VALUE)) return [Infinity, 0, 0];
  const volume = Math.sqrt(-Number(field.discriminant)) / 2;
  return values.map((_, i) => {
    const [u, v] = [values[(i + 1) % 3], values[(i + 2) % 3]];
    const [x, y, z] = [0, 1, 2].map((j) => u[(j + 1) % 3] * v[(j + 2) % 3] - u[(j + 2) % 3] * v[(j + 1) % 3]);
    return (Math.abs(x) + Math.hypot(y, z)) / volume;
  });
}

function cubicBox(field: NumberField, box: Box): CubicBox | null {
  const basis = shownBasis(field);
  const sizes = coordinateBounds(field, basis).map((bound) => Math.floor(bound * box.radius + MARGIN));
  if (!(sizes[0] <= LARGEST_CONSTANT && (2 * sizes[1] + 1) * (2 * sizes[2] + 1) < 2 * MOST_ROWS)) return null;
  const bounds = sizes.map(BigInt);
  const gap = (value: bigint): bigint => abs(abs(value) - box.norm);
  const rows = upTo(0n, bounds[2]).flatMap((c) =>
    upTo(c === 0n ? 0n : -bounds[1], bounds[1]).map((b) => {
      const [{ a, nearest }] = upTo(-bounds[0], bounds[0])
        .map((a) => ({ a, nearest: norm(field, combine([a, b, c], basis)) }))
        .sort(
          (p, q) =>
            compareIntegers(gap(p.nearest), gap(q.nearest)) || Number(abs(p.a) - abs(q.a) || q.a - p.a),
        );
      return { b, c, polynomial: characteristicPolynomial(field, combine([0n, -b, -c], basis)), a, nearest };
    }),
  );
  return rows.some(({ nearest }) => gap(nearest) === 0n) ? null : { kind: 'cubic box', ...box, bounds, rows };
}

/** Null if the box is too large, or holds an element of norm ±n, or the field is of another kind. */
export function emptyBox(field: NumberField, group: ClassGroup, n: bigint): QuadraticBox | CubicBox | null {
  const inBox = { '2,0': quadraticBox, '1,1': cubicBox }[String(field.signature)];
  if (!inBox) return null;
  const [unit] = group.fundamentalUnits;
  const unitValue = Math.exp(unit.logs[0]);
  if (!(unitValue > 1 && unitValue < 1e12)) return null;
  const radius = (Number(n) * unitValue) ** (1 / field.degree);
  return inBox(field, { norm: n, unit: unit.expand(), unitValue, radius });
}
