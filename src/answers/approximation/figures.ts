// The pictures of the approximations. In each, series 0 holds the terms in their order.
import { curvePoint, type LimitingForm } from '../../approximation/coefficient';
import type { Figure, Series } from '../../output/figures/figure';
import { level } from '../tools/answer';
import type { ApproximationReport } from './approximants';

/** Past this many norms, the least keeps its colour and the others share one in bands. */
const COLOURS = 5;
const CURVE_STEPS = 180;
/** The look of a running least or greatest. */
export const RECORD_STEPS = { kind: 'steps', colour: 'ink', size: 1.2 } as const;

interface NormBand {
  least: number;
  most: number;
  name: string;
}

/** By absolute value. The least norms are there even if no term has reached them yet. */
function normBands({ norms, leastNorms }: ApproximationReport): NormBand[] {
  const least = Object.values(leastNorms ?? {}).flatMap((n) => (n ? Number(n) : []));
  const distinct = [...new Set([...least, ...norms].map(Math.abs))].sort((a, b) => a - b);
  const step = Math.max(1, (distinct.length - 1) / (COLOURS - 1));
  const starts = Array.from(
    { length: Math.min(COLOURS, distinct.length) },
    (_, i) => i && 1 + Math.round((i - 1) * step),
  );
  const short = (n: number): string => (n < 1e6 ? String(n) : n.toExponential(1).replace('+', ''));
  const title = [...least, ...norms].some((n) => n < 0) ? '|Norm| ' : 'Norm ';
  return starts.map((start, i) => {
    const [least, most] = [distinct[start], distinct[(starts[i + 1] ?? distinct.length) - 1]];
    return {
      least,
      most,
      name: title + short(least) + (most > least ? `–${short(most)}` : ''),
    };
  });
}

const bandOf = (bands: NormBand[], norm: number): number =>
  bands.findIndex(({ most }) => Math.abs(norm) <= most);

/** The terms in the colours of their norms, and those colours for the legend. */
function termSeries(
  { norms }: ApproximationReport,
  bands: NormBand[],
  [x, y]: ArrayLike<number>[],
): Series[] {
  const size = x.length > 400 ? 1.4 : 2.4;
  return [
    { kind: 'points', x, y, size, colours: Array.from(norms, (norm) => bandOf(bands, norm)) },
    ...bands.map(({ name }, colour): Series => ({
      kind: 'points',
      name,
      x: [],
      y: [],
      colour,
      overlay: true,
    })),
  ];
}

export function qualityFigure(report: ApproximationReport, log: boolean): Figure {
  const { indices, qualities, coefficient, form, columns } = report;
  let least = Infinity;
  const running = qualities.map((quality) => (least = Math.min(least, quality)));
  return {
    title: `Approximations to ${report.subject}`,
    x: { label: form ? 'Term k' : 'Convergent k', variable: 'k', integer: true },
    y: { label: columns.at(-1)!.label, log, min: log ? undefined : 0 },
    series: [
      ...termSeries(report, normBands(report), [indices, qualities]),
      { ...RECORD_STEPS, name: 'Least so far', x: indices, y: running, overlay: true },
      level(form ? 'c₀' : 'Lagrange value', [indices[0], indices.at(-1)!], coefficient, 'muted'),
    ],
  };
}

/** The whole of an ellipse, or both branches of a hyperbola until they are `reach` from the origin. */
function curve(form: LimitingForm, norm: number, reach: number): [number, number][] {
  const sampled = (from: number, to: number): [number, number][] =>
    Array.from({ length: CURVE_STEPS + 1 }, (_, i) =>
      curvePoint(form, norm, from + ((to - from) * i) / CURVE_STEPS),
    );
  if (!form.hyperbolic) return sampled(0, 2 * Math.PI);
  const distance = (angle: number): number => Math.hypot(...curvePoint(form, norm, angle));
  const [from, to] = [-0.1, 0.1].map((step) => {
    let angle = 0;
    while (distance(angle) < reach || distance(angle + step) < distance(angle)) angle += step;
    return angle;
  });
  const branch = sampled(from, to);
  return [...branch, [NaN, NaN], ...branch.map(([x, y]): [number, number] => [-x, -y])];
}

export function errorFigure(report: ApproximationReport, form: LimitingForm): Figure {
  const { errors, norms, coefficient, leastNorms } = report;
  const bands = normBands(report);
  const farthest = errors.flatMap((list) => [...list]).reduce((most, e) => Math.max(most, Math.abs(e)), 0);
  // A hyperbola has no end, so the square sets the scale.
  const reach = Math.min(8 * coefficient, Math.max(1.1 * farthest, 1.6 * coefficient));
  const present = new Set(norms);
  const drawn = new Set([
    ...Object.values(leastNorms ?? {}).flatMap((n) => (n ? Number(n) : [])),
    ...bands.flatMap(({ least }) => [least, -least].filter((norm) => present.has(norm))),
  ]);
  const curves = [...drawn].map((norm): Series => {
    const points = curve(form, norm, 4 * reach);
    const [x, y] = [0, 1].map((i) => points.map((point) => point[i]));
    return { kind: 'line', x, y, colour: bandOf(bands, norm), size: 0.6, overlay: true };
  });
  const [x, y] = [
    [1, 1, -1, -1, 1],
    [1, -1, -1, 1, 1],
  ].map((signs) => signs.map((sign) => sign * coefficient));
  const limits = form.hyperbolic ? { min: -reach, max: reach } : {};
  const [first, second] = report.pair?.join() === 'x,x^2' ? ['α', 'α²'] : ['A', 'B'];
  return {
    title: `Scaled errors for ${report.subject}`,
    x: { label: `x̂ = √z·(x − ${second}z)`, ...limits },
    y: { label: `ŷ = √z·(y − ${first}z)`, ...limits },
    equalAspect: form.hyperbolic || form.height < 4,
    series: [
      ...termSeries(report, bands, errors),
      ...curves,
      { kind: 'line', name: 'max(|x̂|, |ŷ|) = c₀', x, y, colour: 'ink', size: 1, dashed: true, overlay: true },
    ],
  };
}
