// The lattice of unit logarithms, for unit rank 2 and 3.
import { type Figure, type Series, through } from '../../../src/output/figures/figure';
import { subscript } from '../../../src/output/notation';

type Vector = number[];

const dot = (a: Vector, b: Vector): number => a.reduce((sum, x, i) => sum + x * b[i], 0);
const combine = (weights: Vector, vectors: Vector[]): Vector =>
  vectors[0].map((_, k) => weights.reduce((sum, weight, i) => sum + weight * vectors[i][k], 0));

/** The vectors (n_σ log|σε|), on an orthonormal basis of the hyperplane that they span (Gram–Schmidt). */
export function unitVectors(logs: number[][], realPlaces: number): Vector[] {
  const vectors = logs.map((row) => row.map((log, place) => (place < realPlaces ? log : 2 * log)));
  const axes: Vector[] = [];
  for (const vector of vectors) {
    const rest = combine([1, ...axes.map((axis) => -dot(axis, vector))], [vector, ...axes]);
    axes.push(rest.map((x) => x / Math.hypot(...rest)));
  }
  return vectors.map((vector) => axes.map((axis) => dot(axis, vector)));
}

function tuples(values: number[], length: number): Vector[] {
  if (length === 0) return [[]];
  return tuples(values, length - 1).flatMap((tuple) => values.map((value) => [...tuple, value]));
}

const TILT = 0.42;

/** Space seen from a little above, after turning it about the vertical. */
function project([x, y, z]: Vector, turn: number): Vector {
  const away = x * Math.sin(turn) + y * Math.cos(turn);
  return [x * Math.cos(turn) - y * Math.sin(turn), z * Math.cos(TILT) + away * Math.sin(TILT)];
}

/** `turn`, in radians, matters in rank 3 only. */
export function unitLatticeFigure(title: string, vectors: Vector[], turn: number): Figure {
  const rank = vectors.length;
  const basis = rank === 2 ? vectors : vectors.map((vector) => project(vector, turn));
  const place = (exponents: Vector[]): Pick<Series, 'x' | 'y'> =>
    through(exponents.map((tuple) => combine(tuple, basis)));
  /** The segments from `low` to `high` along each axis, through the points with these exponents. */
  const lines = (values: number[]): Vector[] =>
    tuples(values, rank).flatMap((tuple) =>
      tuple.flatMap((value, axis) =>
        value === values[0] ? [tuple, tuple.with(axis, values.at(-1)!), tuple.map(() => NaN)] : [],
      ),
    );
  const range = rank === 2 ? [-2, -1, 0, 1, 2] : [-1, 0, 1];
  const origin = basis.map(() => 0);
  const units = basis.map((_, axis) => origin.with(axis, 1));
  const lift = 0.09 * Math.max(...basis.map((vector) => Math.hypot(...vector))) * (rank === 2 ? 2 : 1.3);
  return {
    title,
    x: { label: 'x' },
    y: { label: 'y' },
    series: [
      { kind: 'line', colour: 'muted', size: 0.4, ...place(lines(range)) },
      { kind: 'line', colour: 0, size: 2, ...place(lines([0, 1])) },
      { kind: 'points', colour: 'muted', size: 2.5, ...place(tuples(range, rank)) },
      { kind: 'points', colour: 'ink', size: 4, ...place([origin]) },
      { kind: 'points', colour: 1, size: 4.5, ...place(units) },
    ],
    labels: [[0, 0], ...basis].map(([x, y], index) => ({
      x: x - lift,
      y: y - lift,
      text: index === 0 ? '1' : `ε${subscript(index)}`,
      colour: 'ink',
    })),
    equalAspect: true,
    hideAxes: true,
    shape: 0.8,
  };
}
