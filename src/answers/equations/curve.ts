// The real curve F(x, y) = n with its integer points.
import { abs, bitLength, logAbs, ratio } from '../../arithmetic/integers';
import { type BinaryForm, type Pair, squaredLength } from '../../equations/binary-form';
import { linearFactors, stepAlong } from '../../equations/split-forms';
import type { Figure } from '../../output/figures/figure';
import type { Unknowns } from './notation';

type Point = [x: number, y: number];

const LARGEST_BITS = 300;
/** In an infinite family, solutions this many times farther out than the nearest would flatten the picture. */
const SPREAD = 40n;
const ANGLES = 360;
/** In units of the plot's half width. */
const REACH = 1.6;
const LONGEST_SEGMENT = 0.03;

/** In polar coordinates, where the plot is the square ±1. The curve is at r = (n/F)^(1/d) in each direction. */
function polarCurve(form: BinaryForm, n: bigint, [width, height]: Point, seeds: Point[]): Point[] {
  const degree = form.length - 1;
  const coefficients = form.map((c, j) => ratio(c, n) * width ** (degree - j) * height ** j);
  function at(angle: number): Point | null {
    const [x, y] = [Math.cos(angle), Math.sin(angle)];
    const radius = coefficients.reduce((sum, c, j) => sum * x + c * y ** j, 0) ** (-1 / degree);
    return radius > 0 && radius < REACH ? [radius * x, radius * y] : null;
  }
  const points: Point[] = [];
  function trace(from: number, to: number, depth: number): void {
    const [start, end] = [at(from), at(to)];
    const near = start && end && Math.hypot(start[0] - end[0], start[1] - end[1]) < LONGEST_SEGMENT;
    if ((start || end) && !near && depth < 45 && points.length < 20_000) {
      trace(from, (from + to) / 2, depth + 1);
      trace((from + to) / 2, to, depth + 1);
    } else if (end || !Number.isNaN(points.at(-1)?.[0])) points.push(end ?? [NaN, NaN]);
  }
  const angles = [
    ...Array.from({ length: ANGLES + 2 }, (_, k) => Math.PI * ((2 * k) / ANGLES - 1)),
    ...seeds.map(([x, y]) => Math.atan2(y / height, x / width)),
  ].sort((a, b) => a - b);
  for (let i = 1; i < angles.length; i++) trace(angles[i - 1], angles[i], 0);
  return points;
}

/** For n = 0: the rational lines through the origin. */
const zeroLines = (form: BinaryForm, [width, height]: Point): Point[] =>
  linearFactors(form).flatMap((factor): Point[] => {
    const [x, y] = stepAlong(factor).map((c, i) => Number(c) / [width, height][i]);
    const k = REACH / Math.hypot(x, y);
    return [
      [-k * x, -k * y],
      [k * x, k * y],
      [NaN, NaN],
    ];
  });

/** `solutions` are in order of size. Null where the numbers are too large to draw, or there is no curve. */
export function curveFigure(
  form: BinaryForm,
  n: bigint,
  unknowns: Unknowns,
  solutions: Pair[],
  finite: boolean,
): Figure | null {
  const nearest = solutions.map(squaredLength).find((size) => size > 0n) ?? 1n;
  const shown = solutions.filter((pair) => finite || squaredLength(pair) <= SPREAD * SPREAD * nearest);
  if ([n, ...form, ...shown.flat()].some((c) => bitLength(c) > LARGEST_BITS)) return null;
  const points = shown.map(([x, y]): Point => [Number(x), Number(y)]);
  const degree = form.length - 1;
  const [a, b, c] = form;
  const excess = degree === 2 ? 4n * a * c - b * b : 0n;
  const largest = form.reduce((most, x) => (abs(x) > most ? abs(x) : most), 0n);
  const extent = [0, 1].map((i) => {
    // An ellipse is shown whole. Any other curve is shown past the place where it meets the axis.
    if (excess > 0n) return 1.15 * Math.sqrt(Math.abs(ratio(4n * n * [c, a][i], excess))) || 2;
    const crossing = Math.exp((logAbs(n) - logAbs(form[i * degree] || largest)) / degree);
    return points.reduce(
      (most, point) => Math.max(most, 1.15 * Math.abs(point[i])),
      Math.max(2, 2.5 * crossing),
    );
  }) as Point;
  const curve = n === 0n ? zeroLines(form, extent) : polarCurve(form, n, extent, points.slice(0, 500));
  if (curve.every(([x]) => Number.isNaN(x))) return null;
  const [x, y] = extent.map((size, i) => ({
    label: unknowns[i],
    min: -size,
    max: size,
    integer: size >= 1 && size < 1e6,
  }));
  return {
    title:
      points.length === 0
        ? 'The curve, which misses every integer point'
        : `The curve and its ${finite ? '' : 'first '}solutions`,
    x,
    y,
    equalAspect: excess > 0n && extent[0] < 3 * extent[1] && extent[1] < 3 * extent[0],
    series: [
      {
        kind: 'line',
        colour: 'muted',
        x: curve.map(([u]) => u * extent[0]),
        y: curve.map(([, v]) => v * extent[1]),
      },
      {
        kind: 'points',
        colour: 0,
        x: points.map(([u]) => u),
        y: points.map(([, v]) => v),
        size: points.length > 100 ? 2 : 4,
      },
    ],
  };
}
