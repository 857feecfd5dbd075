// A tiling as a figure. The screen and the exports both draw this.
import type { TilingSummary } from '../../../../src/answers/tori/requests';
import {
  type Colour,
  drawingOf,
  type Figure,
  type Label,
  rectangle,
  type Series,
  through,
} from '../../../../src/output/figures/figure';
import type { PlaneView, TilesInView } from '../../../../src/reduction/tori/tiles-in-view';
import { centroid, domainOutline, holds, polygonOf, unitsInView } from './plane';

export interface TilePalette {
  /** The shades of the least and the largest norm, as red, green and blue. */
  shades: [number[], number[]];
  unit: Colour;
  edge: Colour;
  /** For marks on light tiles, and on dark ones. */
  marks: [Colour, Colour];
  domain: Colour;
}

export const LIGHT_TILES: TilePalette = {
  shades: [
    [214, 230, 243],
    [18, 84, 145],
  ],
  unit: '#f0a355',
  edge: '#ffffff',
  marks: ['#1c2733', '#ffffff'],
  domain: '#1c1c22',
};

export const DARK_TILES: TilePalette = {
  shades: [
    [126, 172, 211],
    [24, 52, 88],
  ],
  unit: '#dd9248',
  edge: '#14181e',
  marks: ['#10161d', '#dfe9f3'],
  domain: '#f4f1e8',
};

const SHADES = 14;
const DIGIT_WIDTH = 7;

function shadeColour({ shades: [least, largest] }: TilePalette, shade: number): Colour {
  const channels = least.map((value, i) => Math.round(value + ((largest[i] - value) * shade) / (SHADES - 1)));
  return `#${channels.map((value) => value.toString(16).padStart(2, '0')).join('')}`;
}

const emptySeries = (style: Omit<Series, 'x' | 'y'>): Series & { x: number[]; y: number[] } => ({
  ...style,
  x: [],
  y: [],
});

/** `scale` is in pixels for a unit of the plane, and decides which details are drawn. */
export function tilingFigure(
  title: string,
  { units, largestNorm }: TilingSummary,
  found: TilesInView,
  view: PlaneView,
  scale: number,
  palette: TilePalette,
): Figure {
  const shadeOf = (norm: number): number =>
    Math.round((SHADES - 1) * (norm / Math.max(8, largestNorm)) ** 0.45);
  const fills = Array.from({ length: SHADES + 1 }, (_, shade) =>
    emptySeries({ kind: 'areas', colour: shade === SHADES ? palette.unit : shadeColour(palette, shade) }),
  );
  const edges = emptySeries({
    kind: 'areas',
    hollow: true,
    colour: palette.edge,
    size: Math.min(1.2, scale / 28),
  });
  const dots = palette.marks.map((colour) =>
    emptySeries({ kind: 'points', colour, size: Math.min(2, scale / 30) }),
  );
  const labels: Label[] = [];
  // A slice passes through no minimum.
  const isWhole = found.centres.every((level, i) => i % 3 < 2 || level === 0) && units.length < 3;
  found.norms.forEach((norm, index) => {
    const polygon = polygonOf(found, index);
    const shade = norm === 1 ? SHADES : shadeOf(norm);
    for (const series of scale >= 5 ? [fills[shade], edges] : [fills[shade]]) {
      polygon.forEach((value, i) => (i % 2 === 0 ? series.x : series.y).push(value));
      series.x.push(NaN);
      series.y.push(NaN);
    }
    if (scale < 22) return;
    const tone = Number(norm > 1 && shade > 0.56 * SHADES);
    const [dotX, dotY] = found.centres.subarray(3 * index);
    if (isWhole) {
      dots[tone].x.push(dotX);
      dots[tone].y.push(dotY);
    }
    const { x, y, area } = centroid(polygon);
    const text = String(norm);
    const [across, up] = [(DIGIT_WIDTH * text.length) / 2 + 2, 8].map((pixels) => pixels / scale);
    // A label gives way to the dot.
    const isOnDot = isWhole && Math.abs(x - dotX) < across + 3 / scale && Math.abs(y - dotY) < up + 3 / scale;
    const fitsAt = (at: number): boolean =>
      [-1, 1].every((i) => [-1, 1].every((j) => holds(polygon, x + i * across, at + j * up)));
    const at = (isOnDot ? [dotY - 12 / scale, dotY + 12 / scale] : [y]).find(fitsAt);
    if (norm > 1 && at !== undefined && area > 6 * across * up)
      labels.push({ x, y: at, text, colour: palette.marks[tone] });
  });

  const { left, right, bottom, top } = view;
  const ground = rectangle([left, right], [bottom, top]);
  const series: Series[] = [
    // The tiles that were left out are the small ones of large norm.
    {
      kind: 'areas',
      colour: shadeColour(palette, shadeOf(((found.omittedPast ?? 0) + largestNorm) / 3)),
      ...through(found.omittedPast === null ? [] : ground),
    },
    ...fills,
    edges,
    ...dots,
    {
      kind: 'areas',
      hollow: true,
      colour: palette.domain,
      size: 1.75,
      ...through(domainOutline(units, view.level)),
    },
    {
      kind: 'points',
      colour: palette.domain,
      size: Math.min(4, 2 + scale / 12),
      ...through(unitsInView(units, view)),
    },
  ];
  const drawn = series.filter(({ x }) => x.length > 0);
  return { title, ...drawingOf([left, right], [bottom, top]), series: drawn, labels };
}
