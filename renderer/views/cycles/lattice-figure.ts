// The lattice I/L(I) near 1, drawn to show why the next minimum is the next.
import type { IdealDetail } from '../../../src/answers/cycles/requests';
import type { Colour, Figure, Series } from '../../../src/output/figures/figure';

type LatticePoint = IdealDetail['lattice'][number];

export function latticeFigure(title: string, lattice: LatticePoint[]): Figure {
  const next = lattice.find(({ role }) => role === 'next');
  const theta = next?.value ?? 1;
  const right = Math.max(1.15 * theta, ...lattice.map(({ value }) => value));
  const top = Math.max(1.25, ...lattice.map(({ conjugate }) => conjugate));
  const points = (role: LatticePoint['role'], colour: Colour, size: number): Series => {
    const own = lattice.filter((point) => point.role === role);
    return {
      kind: 'points',
      colour,
      size,
      x: own.map(({ value }) => value),
      y: own.map(({ conjugate }) => conjugate),
    };
  };
  return {
    title,
    x: { label: 'β', min: 0, max: 1.04 * right },
    y: { label: '|β′|', min: 0, max: 1.06 * top },
    series: [
      {
        kind: 'line',
        colour: 'muted',
        size: 1,
        dashed: true,
        x: [1, 1, NaN, theta, 1.04 * right],
        y: [0, 1, NaN, 1, 1],
      },
      { kind: 'line', colour: 0, size: 1.5, x: [0, theta, theta], y: [1, 1, 0] },
      points('other', 'muted', 2.2),
      points('minimum', 'ink', 3),
      points('current', 0, 4.5),
      points('next', 1, 4.5),
    ],
    labels: [
      { x: 1 + 0.025 * right, y: 1 + 0.07 * top, text: '1', anchor: 'start', colour: 'ink' },
      ...(next
        ? [{ x: theta + 0.03 * right, y: next.conjugate, text: 'θ', anchor: 'start', colour: 'ink' } as const]
        : []),
    ],
    shape: 0.75,
  };
}
