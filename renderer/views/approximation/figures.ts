// The pictures of the Approximation view.
import type { ApproximationReport } from '../../../src/answers/approximation/approximants';
import {
  ellipsePoint,
  lagrangeValue,
  type LimitingForm,
  pureCoefficient,
} from '../../../src/approximation/coefficient';
import type { Figure, FigurePoint, Series } from '../../../src/output/figures/figure';

/** Past this many norms, the units keep their colour and the others share one in bands. */
const COLOURS = 7;
const ELLIPSE_STEPS = 180;

export interface TermFigure {
  figure: Figure;
  /** The term that a point stands for, if it stands for one. */
  termAt(point: FigurePoint): number | undefined;
}

interface NormBand {
  least: number;
  name: string;
  terms: number[];
}

function byNorm({ norms }: ApproximationReport): NormBand[] {
  const sizes = Array.from(norms, Math.abs);
  const distinct = [...new Set(sizes)].sort((a, b) => a - b);
  const step = Math.max(1, (distinct.length - 1) / (COLOURS - 1));
  const starts = Array.from(
    { length: Math.min(COLOURS, distinct.length) },
    (_, i) => i && 1 + Math.round((i - 1) * step),
  );
  const short = (n: number): string => (n < 1e6 ? String(n) : n.toExponential(1).replace('+', ''));
  return starts.map((start, i) => {
    const [least, most] = [distinct[start], distinct[(starts[i + 1] ?? distinct.length) - 1]];
    return {
      least,
      name: (i === 0 ? 'Norm ' : '') + short(least) + (most > least ? `–${short(most)}` : ''),
      terms: [...sizes.keys()].filter((term) => sizes[term] >= least && sizes[term] <= most),
    };
  });
}

/** The terms as points in the colour of their norm, under the figure's own series. */
function termFigure(bands: NormBand[], [xs, ys]: ArrayLike<number>[], figure: Figure): TermFigure {
  const size = xs.length > 400 ? 1.4 : 2.4;
  const points = bands.map(({ name, terms }): Series => {
    const [x, y] = [xs, ys].map((values) => terms.map((term) => values[term]));
    return { kind: 'points', name, x, y, size };
  });
  return {
    figure: { ...figure, series: [...points, ...figure.series] },
    termAt: ({ series, index }) => bands[series]?.terms[index],
  };
}

export function qualityFigure(report: ApproximationReport, name: string, log: boolean): TermFigure {
  const { indices, qualities, coefficient, form, columns } = report;
  let least = Infinity;
  const running = qualities.map((quality) => (least = Math.min(least, quality)));
  const ends = [indices[0], indices.at(-1)!];
  const series: Series[] = [
    { kind: 'steps', name: 'Running minimum', x: indices, y: running, colour: 'ink', size: 1.2 },
    {
      kind: 'line',
      name: form ? 'c₀' : '1/(2√m)',
      x: ends,
      y: [coefficient, coefficient],
      colour: 'muted',
      dashed: true,
    },
  ];
  const x = { label: form ? 'Minimum k' : 'Convergent k', integer: true };
  const y = { label: columns.at(-1)!.label, log, min: log ? undefined : 0 };
  return termFigure(byNorm(report), [indices, qualities], {
    title: `Approximations to ${name}`,
    x,
    y,
    series,
  });
}

export function errorFigure(report: ApproximationReport, form: LimitingForm, name: string): TermFigure {
  const bands = byNorm(report);
  const ellipses = bands.map(({ least }, colour): Series => {
    const angles = Array.from({ length: ELLIPSE_STEPS + 1 }, (_, i) => (2 * Math.PI * i) / ELLIPSE_STEPS);
    const points = angles.map((angle) => ellipsePoint(form, least, angle));
    return { kind: 'line', x: points.map(([x]) => x), y: points.map(([, y]) => y), colour, size: 0.6 };
  });
  const [x, y] = [
    [1, 1, -1, -1, 1],
    [1, -1, -1, 1, 1],
  ].map((signs) => signs.map((sign) => sign * report.coefficient));
  const square: Series = {
    kind: 'line',
    name: 'max(|x̂|, |ŷ|) = c₀',
    x,
    y,
    colour: 'ink',
    size: 1,
    dashed: true,
  };
  const axes = { x: { label: 'x̂ = √z·(x − α²z)' }, y: { label: 'ŷ = √z·(y − αz)' } };
  return termFigure(bands, report.errors, {
    title: `Scaled errors for ${name}`,
    ...axes,
    series: [...ellipses, square],
  });
}

/** Both closed forms as curves, with this m marked on those where its root is irrational. */
export function coefficientFigure(m: number, withSquareRoot: boolean): Figure {
  const last = Math.max(1000, 10 * m);
  const x = Array.from({ length: 201 }, (_, i) => 2 * (last / 2) ** (i / 200));
  const values = [pureCoefficient(m), ...(withSquareRoot ? [lagrangeValue(m)] : [])];
  return {
    title: 'Approximation coefficients against m',
    x: { label: 'm', log: true },
    y: { label: 'Coefficient', log: true },
    series: [
      { kind: 'line', name: 'c₀(α, α²) for α = ∛m', x, y: x.map(pureCoefficient) },
      { kind: 'line', name: '1/(2√m)', x, y: x.map(lagrangeValue) },
      { kind: 'points', name: `m = ${m}`, x: values.map(() => m), y: values, colour: 'ink', size: 3.5 },
    ],
  };
}
