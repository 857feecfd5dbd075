// The norm sequence against its bound, and the staircase of the minima.
import type { IdealRow } from '../../../src/answers/cycles/requests';
import type { CyclesReport } from '../../../src/answers/field/overview';
import type { FactorMinimum } from '../../../src/classgroup/principal-factors/principal-factors';
import { type Figure, ringed, type Series, through } from '../../../src/output/figures/figure';
import type { CycleMarks } from '../../../src/reduction/cycles/cycle-set';
import type { FieldTabProps } from '../kinds';

/** What the two charts and the table all take. */
export interface SequenceProps extends FieldTabProps {
  cycles: CyclesReport;
  /** Of the chosen term. Its row comes a moment later. */
  position: number;
  chosen: IdealRow | null;
  factors: FactorMinimum[];
  onchoose(position: number): void;
}

/** Up to this many terms are drawn as bars. */
const MOST_BARS = 80;

/** Not Minkowski's bound of the textbooks, which is for the least ideal of a class, and is smaller. */
const BOUND = 'bound for a minimum';

/** Larger than the other points, so that colour alone does not tell them apart. */
const factorSeries = (points: number[][]): Series[] =>
  points.length > 0
    ? [{ kind: 'points', name: 'principal factors', colour: 2, size: 4.6, ...through(points) }]
    : [];

/** Series 0 holds the terms, and series 2 any principal factors. */
export function normFigure(
  title: string,
  marks: CycleMarks,
  period: number,
  bound: number,
  chosen: IdealRow | null,
  factors: FactorMinimum[] = [],
): Figure {
  const terms = {
    name: marks.sampled ? 'N(βₖ), sampled' : 'N(βₖ)',
    colour: 0,
    x: marks.positions,
    y: marks.norms,
  };
  const size = marks.positions.length > 600 ? 1.1 : 2.2;
  return {
    title,
    x: { label: 'k', integer: true, min: -0.6, max: period - 0.4 },
    y: { label: 'norm', min: 0, max: 1.06 * bound },
    series: [
      period <= MOST_BARS
        ? { kind: 'bars', size: period < 8 ? 0.3 : 0.6, ...terms }
        : { kind: 'points', size, ...terms },
      {
        kind: 'line',
        name: BOUND,
        colour: 1,
        dashed: true,
        x: [-0.6, period - 0.4],
        y: [bound, bound],
      },
      ...factorSeries(factors.map(({ position, norm }) => [position, norm])),
      ...(chosen ? [ringed([[chosen.position ?? 0, Number(chosen.minimumNorm)]])] : []),
    ],
  };
}

/** log Sh(β) = log N(β) − log β, and on the principal cycle the distance is log β. */
export const logShadow = ({ minimumNorm, distance }: Pick<IdealRow, 'minimumNorm' | 'distance'>): number =>
  Math.log(Number(minimumNorm)) - distance;

/** Series 0 holds the minima. No element of the ring but 0 lies below the stairs. */
export function staircaseFigure(
  title: string,
  minima: Pick<IdealRow, 'minimumNorm' | 'distance'>[],
  bound: number,
  chosen: IdealRow | null,
  factors: FactorMinimum[] = [],
): Figure {
  const [x, y] = [minima.map(({ distance }) => distance), minima.map(logShadow)];
  const ends = [x[0], x[x.length - 1]];
  const ofNorm = (norm: number): Pick<Series, 'x' | 'y'> =>
    through(ends.map((end) => [end, Math.log(norm) - end]));
  const shown = factors.filter(({ distance }) => distance > ends[0] - 1e-6 && distance < ends[1] + 1e-6);
  const inView = chosen && chosen.distance >= ends[0] && chosen.distance <= ends[1];
  return {
    title,
    x: { label: 'log β' },
    y: { label: 'log Sh(β)' },
    series: [
      { kind: 'points', name: 'minima', colour: 0, size: 3.2, x, y },
      { kind: 'steps', colour: 0, size: 1.2, x, y },
      { kind: 'line', name: 'norm 1', colour: 'muted', size: 1, dashed: true, ...ofNorm(1) },
      { kind: 'line', name: BOUND, colour: 1, size: 1, dashed: true, ...ofNorm(bound) },
      ...factorSeries(shown.map(({ norm, distance }) => [distance, Math.log(norm) - distance])),
      ...(inView ? [ringed([[chosen.distance, logShadow(chosen)]])] : []),
    ],
  };
}
