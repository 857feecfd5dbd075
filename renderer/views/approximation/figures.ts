// The pictures of the Approximation view.
import {
  ellipsePoint,
  lagrangeValue,
  type LimitingForm,
  pureCoefficient,
} from '../../../src/approximation/coefficient';
import type { ApproximationReport } from '../../../src/engine/approximation-report';
import type { Colour, Figure, FigurePoint, Series } from '../../../src/formats/figures/figure';

/** The least norms get a colour and an ellipse each; the rest are grey. */
const COLOURED_NORMS = 6;
const ELLIPSE_STEPS = 180;

export interface TermFigure {
  figure: Figure;
  /** The term that a point stands for, if it stands for one. */
  termAt(point: FigurePoint): number | undefined;
}

interface NormGroup {
  /** Null for all the larger ones. */
  norm: number | null;
  colour: Colour;
  terms: number[];
}

function byNorm({ norms }: ApproximationReport): NormGroup[] {
  const sizes = Array.from(norms, Math.abs);
  const least = [...new Set(sizes)].sort((a, b) => a - b).slice(0, COLOURED_NORMS);
  const groups: NormGroup[] = [...least, null].map((norm, i) => ({
    norm,
    colour: norm ? i : 'muted',
    terms: [],
  }));
  sizes.forEach((size, term) => groups.at(least.indexOf(size))!.terms.push(term));
  return groups.filter(({ terms }) => terms.length > 0);
}

function termFigure(
  report: ApproximationReport,
  [xs, ys]: ArrayLike<number>[],
  figure: Figure,
  named: boolean,
): TermFigure {
  const groups = byNorm(report);
  const size = report.norms.length > 400 ? 1.4 : 2.4;
  const points = groups.map(({ norm, colour, terms }, i): Series => ({
    kind: 'points',
    name: named ? (norm === null ? 'larger' : `${i === 0 ? 'Norm ' : ''}${norm}`) : undefined,
    x: terms.map((term) => xs[term]),
    y: terms.map((term) => ys[term]),
    colour,
    size,
  }));
  return {
    figure: { ...figure, series: [...points, ...figure.series] },
    termAt: ({ series, index }) => groups[series]?.terms[index],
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
      colour: 1,
      dashed: true,
    },
  ];
  const x = { label: form ? 'Minimum k' : 'Convergent k', integer: true };
  const y = { label: columns.at(-1)!.label, log, min: log ? undefined : 0 };
  return termFigure(
    report,
    [indices, qualities],
    { title: `Approximations to ${name}`, x, y, series },
    false,
  );
}

export function errorFigure(report: ApproximationReport, form: LimitingForm, name: string): TermFigure {
  const ellipses = byNorm(report).flatMap(({ norm, colour }): Series[] => {
    if (norm === null) return [];
    const angles = Array.from({ length: ELLIPSE_STEPS + 1 }, (_, i) => (2 * Math.PI * i) / ELLIPSE_STEPS);
    const points = angles.map((angle) => ellipsePoint(form, norm, angle));
    return [{ kind: 'line', x: points.map(([x]) => x), y: points.map(([, y]) => y), colour, size: 0.6 }];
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
  return termFigure(
    report,
    report.errors,
    { title: `Scaled errors for ${name}`, ...axes, series: [...ellipses, square] },
    true,
  );
}

/** Both closed forms as curves, with this m marked on those where its root is irrational. */
export function coefficientFigure(m: number, marked: { cubic: boolean; quadratic: boolean }): Figure {
  const last = Math.max(1000, 10 * m);
  const x = Array.from({ length: 201 }, (_, i) => 2 * (last / 2) ** (i / 200));
  const values = [
    ...(marked.cubic ? [pureCoefficient(m)] : []),
    ...(marked.quadratic ? [lagrangeValue(m)] : []),
  ];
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
