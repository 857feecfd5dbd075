// Where the parts of an exported figure go, in pixels from its top left corner. Every format shares this.
import { InputError } from '../../arithmetic/errors';
import type { Piece } from '../pieces';
import { fitAcross, shownRange, type Tick, ticksOf, withAspect } from './axes';
import type { Figure, FigureRange, Series } from './figure';
import { textWidth } from './fonts';
import { lineWidth, wrapped } from './lines';
import { DEFAULT_FONT_SIZE, WIDTHS } from './options';
import { namePieces, richPieces } from './rich-text';
import { PIXELS_PER_CM, POINTS_PER_PIXEL } from './shapes';

export interface Frame {
  width: number;
  /** Down to where the caption begins. */
  height: number;
  /** The size of the type. */
  font: number;
  /** What the sizes of points, lines and labels are multiplied by. */
  zoom: number;
  plot: { left: number; right: number; top: number; bottom: number };
  range: FigureRange;
  ticks: { x: Tick[]; y: Tick[] };
  /** The labels of the x axis have no room side by side. */
  crowded: boolean;
  heading: Piece[][];
  /** Each named series, with where its entry starts and its row. */
  legend: { series: Series; position: number; x: number; row: number }[];
}

/** These are in units of the type's size. */
export const LINE = 1.4;
export const HEADING_SIZE = 1.1;
export const SAMPLE = 2.3;

const DEFAULT_SHAPE = 0.62;
/** Figures give their sizes for type of this size, and a drawing without axes for a plot of this width. */
export const NOMINAL = { font: 12, width: 616 };

function legendOf(figure: Figure, left: number, right: number, font: number): Frame['legend'] {
  let [x, row] = [left, 0];
  return [...figure.series.entries()]
    .filter(([, { name }]) => name)
    .map(([position, series]) => {
      const width = font * (SAMPLE + lineWidth(namePieces(series)));
      if (x > left && x + width > right) [x, row] = [left, row + 1];
      const entry = { series, position, x, row };
      x += width + 1.2 * font;
      return entry;
    });
}

export function frameOf(figure: Figure): Frame {
  const { page = {}, hideAxes, shape = DEFAULT_SHAPE } = figure;
  const width = (page.width ?? WIDTHS.text) * PIXELS_PER_CM;
  const font = (page.fontSize ?? DEFAULT_FONT_SIZE) / POINTS_PER_PIXEL;
  const ticksAlong = (name: 'x' | 'y', range: FigureRange, pixels: number): Tick[] =>
    hideAxes ? [] : ticksOf(figure[name], range[name], (pixels * NOMINAL.font) / font, name === 'x');
  const heading = wrapped(richPieces(page.heading ?? ''), width / (HEADING_SIZE * font) - 1);
  const wanted = shownRange(figure);

  // The left margin follows from the ticks, and they from the size of the plot, so it is laid out twice.
  function laidOut(ticks: Frame['ticks'], crowded: boolean): Frame {
    const widest = Math.max(0, ...ticks.y.map(({ text }) => textWidth(text)));
    const overhang = Math.max(0.6, textWidth(ticks.x.at(-1)?.text ?? '') / 2 + 0.2);
    const [left, right] = hideAxes ? [2, width - 2] : [font * (2.6 + widest), width - font * overhang];
    const legend = legendOf(figure, left, width, font);
    const top = font * (0.6 + LINE * (HEADING_SIZE * heading.length + (legend.at(-1)?.row ?? -1) + 1));
    const below = hideAxes ? 2 : font * (3.2 + (crowded ? LINE : 0));
    const bottom =
      page.height === undefined ? top + (right - left) * shape : page.height * PIXELS_PER_CM - below;
    if (!(right - left > 3 * font && bottom - top > (page.height === undefined ? 0 : 2 * font)))
      throw new InputError('There is no room for the plot. Make the figure larger, or its type smaller.');
    const range = withAspect(figure, wanted, right - left, bottom - top);
    const x = ticksAlong('x', range, right - left);
    return {
      width,
      height: bottom + below,
      font,
      zoom: hideAxes ? (right - left) / NOMINAL.width : Math.min(1, 0.35 + (right - left) / NOMINAL.width),
      plot: { left, right, top, bottom },
      range,
      ticks: { x, y: ticksAlong('y', range, bottom - top) },
      crowded: !fitAcross(x, ((right - left) * NOMINAL.font) / font),
      heading,
      legend,
    };
  }
  const { ticks, crowded } = laidOut({ x: [], y: [] }, false);
  return laidOut(ticks, crowded);
}
