// How a series is told from the others: by its colour, or in greyscale by its shade, its mark and its dashes.
import { type Colour, type Figure, PAPER, resolveColour, type Series } from './figure';

export interface Pen {
  colour: string;
  /** The corners of a point's mark: 0 for a circle. */
  corners: 0 | 3 | 4 | 5;
  dash?: number[];
}

export const DASH = [6, 4];
const SHADES = [0x1c, 0x8c, 0x55, 0xb4, 0x38, 0x70, 0xa0, 0xc8];
const CORNERS = [0, 3, 4, 5] as const;
const DASHES = [undefined, [7, 2.5], [1.5, 2], [7, 2, 1.5, 2]];

const grey = (level: number): string => `#${Math.round(level).toString(16).padStart(2, '0').repeat(3)}`;

/** The grey that looks as light, by the weights of ITU-R BT.601. */
export const asGrey = (hex: string): string =>
  grey(
    [0.299, 0.587, 0.114].reduce(
      (sum, weight, i) => sum + weight * parseInt(hex.slice(1 + 2 * i, 3 + 2 * i), 16),
      0,
    ),
  );

export function inkOf({ page }: Figure, colour: Colour): string {
  const hex = resolveColour(colour, PAPER);
  return page?.greyscale ? asGrey(hex) : hex;
}

export function penOf(figure: Figure, series: Series, colour: Colour): Pen {
  const dash = series.dashed ? DASH : undefined;
  // The parts of a drawing stand apart, and need no telling apart.
  if (!figure.page?.greyscale || figure.hideAxes || typeof colour !== 'number')
    return { colour: inkOf(figure, colour), corners: 0, dash };
  return {
    colour: grey(SHADES[colour % SHADES.length]),
    corners: CORNERS[colour % CORNERS.length],
    dash: dash ?? DASHES[colour % DASHES.length],
  };
}
