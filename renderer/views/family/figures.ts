// The principal ring and the norm sequence of one member of a family, with the formulas on their points.
import type { Member } from '../../../src/answers/family/members';
import { type Figure, type Label, through, throughEach } from '../../../src/output/figures/figure';
import { counted, decimal } from '../../wording';

/** More labels than this would collide. */
const MOST_LABELS = 12;
/** The longest spoke, on a ring of radius 1. */
const SPOKE = 0.42;
/** The height of a label. */
const LINE = 0.17;

/** Clockwise from the top. */
const polar = (turn: number, radius: number): number[] =>
  [Math.sin, Math.cos].map((along) => radius * along(2 * Math.PI * turn));

const labelOf = ({ formula, norm }: Member['minima'][number]): string => formula ?? norm;

export function ringFigure({ minima, regulator, logBound }: Member): Figure {
  const turns = minima.map(({ distance }) => distance / regulator);
  const spokes = minima.map(({ norm }, i) => [
    polar(turns[i], 1),
    polar(turns[i], 1 - (SPOKE * Math.log(Number(norm))) / logBound),
  ]);
  // Minima often come in pairs that all but coincide. Their labels go one under the other.
  const labels: Label[] = [];
  for (const side of minima.length > 2 * MOST_LABELS ? [] : [1, -1]) {
    const own = minima
      .map((minimum, i) => ({ at: polar(turns[i], 1.1), text: labelOf(minimum) }))
      .filter(({ at: [x] }) => (x >= 0 ? 1 : -1) === side)
      .sort((a, b) => b.at[1] - a.at[1]);
    let free = Infinity;
    for (const { at, text } of own) {
      const height = Math.min(at[1], free);
      const x = side * Math.max(0.06, Math.sqrt(Math.max(0, 1.1 ** 2 - height ** 2)));
      labels.push({ x, y: height + 0.04 * at[1], text, anchor: side > 0 ? 'start' : 'end', colour: 'ink' });
      free = height - LINE;
    }
  }
  return {
    title: 'The principal ring',
    x: { label: 'x', min: -2, max: 2 },
    y: { label: 'y', min: -1.3, max: 1.3 },
    series: [
      {
        kind: 'line',
        colour: 0,
        size: 1.75,
        ...through(Array.from({ length: 121 }, (_, i) => polar(i / 120, 1))),
      },
      { kind: 'line', colour: 0, size: 1, ...throughEach(spokes) },
      { kind: 'points', colour: 0, size: 4, ...through(turns.map((turn) => polar(turn, 1))) },
    ],
    labels: [
      ...labels,
      { x: 0, y: 0.1, text: counted(minima.length, 'ideal'), colour: 'ink' },
      { x: 0, y: -0.12, text: `R = ${decimal(regulator, 3)}`, colour: 'muted' },
    ],
    equalAspect: true,
    hideAxes: true,
  };
}

export function normFigure({ minima, logBound }: Member): Figure {
  const points = minima.map(({ norm }, x) => [x, Number(norm)]);
  const lift = Math.exp(0.15 * logBound);
  return {
    title: 'The norm sequence',
    x: { label: 'i', integer: true, min: -0.7, max: minima.length - 0.3 },
    y: { label: 'norm', log: true, min: 1 / lift, max: Math.exp(logBound) * lift },
    series: [
      { kind: 'line', colour: 'muted', size: 0.8, dashed: true, ...through(points) },
      { kind: 'points', colour: 0, size: 4, ...through(points) },
    ],
    labels:
      minima.length > MOST_LABELS
        ? []
        : points.map(([x, y], i) => ({ x, y: y * lift, text: labelOf(minima[i]), colour: 'ink' })),
  };
}
