// A figure described once, as data. Chart.js draws it on the screen; the writers beside this file export it.
import type { About } from '../about';

export interface Axis {
  /** Plain Unicode. Exports set one that is all mathematics, such as R/√|Δ|, as that. */
  label: string;
  /** For exports, in place of the label: text with TeX between dollar signs. */
  rich?: string;
  /** Its name in a reference curve or a fit, where the label is no name. */
  variable?: string;
  log?: boolean;
  /** The data's own range is used where these are absent. */
  min?: number;
  max?: number;
  /** Ticks fall on integers only. */
  integer?: boolean;
  /** Names for the positions 0, 1, 2, …, in place of numbers. */
  categories?: string[];
}

/** An index into the palette (0 is the accent; it wraps around), a role, or `#rrggbb`. Only the last ignores the theme. */
export type Colour = number | 'ink' | 'muted' | `#${string}`;

export interface Series {
  /** `steps` holds each value until the next x. A NaN breaks a line, and parts the polygons of `areas`. */
  kind: 'points' | 'line' | 'steps' | 'bars' | 'areas';
  /** For the legend, which leaves out a series with no name. */
  name?: string;
  /** For exports, in place of the name: text with TeX between dollar signs. */
  rich?: string;
  /** Drawn over the data and no part of it, as a selection or a reference curve is. Fits and the data's export leave it out. */
  overlay?: boolean;
  x: ArrayLike<number>;
  y: ArrayLike<number>;
  /** By default the series' index. */
  colour?: Colour;
  /** One for each point. */
  colours?: ArrayLike<Colour>;
  /** In pixels: the radius of a point or the width of a line. For bars, their width in units of x. */
  size?: number;
  dashed?: boolean;
  /** Points or areas drawn as outlines with no fill, such as a selection. */
  hollow?: boolean;
}

export interface Label {
  x: number;
  y: number;
  text: string;
  /** For exports, in place of the text. */
  tex?: string;
  /** Which part of the text lies at x; it is centred on y. By default the middle. */
  anchor?: 'start' | 'middle' | 'end';
  /** Of the type, in exports; 1 by default. */
  scale?: number;
  colour?: Colour;
}

/** How an export is set. */
export interface FigurePage {
  /** Above the plot, with TeX between dollar signs. */
  heading?: string;
  /** Below it, in place of the usual one, with TeX between dollar signs. Empty for none. */
  caption?: string;
  /** In centimetres. */
  width?: number;
  /** In centimetres, without the caption. By default it follows from the figure's shape. */
  height?: number;
  /** In points. */
  fontSize?: number;
  /** Series are told apart by their marks and dashes. */
  greyscale?: boolean;
}

export interface Figure {
  /** Names the file and the picture for screen readers, and begins the caption of an export. */
  title: string;
  about?: About;
  x: Axis;
  y: Axis;
  series: Series[];
  labels?: Label[];
  /** A warning beside the plot, and in the caption of an export: "Assumes GRH". */
  note?: string;
  /** One unit is as long on both axes, so that circles are round. */
  equalAspect?: boolean;
  hideAxes?: boolean;
  /** The series are parts of one cloud of points: they are sampled alike, and none is painted over the others. */
  mixed?: boolean;
  /** Height over width in exports; 0.62 by default. */
  shape?: number;
  page?: FigurePage;
}

/** What the axes show after a zoom. */
export interface FigureRange {
  x: [number, number];
  y: [number, number];
}

/** A point of a figure. */
export interface FigurePoint {
  series: number;
  index: number;
}

export interface Theme {
  paper: string;
  ink: string;
  muted: string;
  grid: string;
  palette: string[];
}

/** Exports are always on white. The palette is Okabe and Ito's, which colour-blind readers can tell apart. */
export const PAPER: Theme = {
  paper: '#ffffff',
  ink: '#1c1c22',
  muted: '#73737d',
  grid: '#e6e6ea',
  palette: ['#0072b2', '#d55e00', '#009e73', '#cc79a7', '#e69f00', '#56b4e9', '#7a5195', '#8c7a00'],
};

export function resolveColour(colour: Colour, theme: Theme): string {
  if (typeof colour === 'number') return theme.palette[colour % theme.palette.length];
  return colour === 'ink' || colour === 'muted' ? theme[colour] : colour;
}

export const seriesSize = ({ kind, size }: Series): number =>
  size ?? (kind === 'points' ? 2.5 : kind === 'bars' ? 0.8 : 1.5);

type Coordinates = Pick<Series, 'x' | 'y'>;

export const through = (points: number[][]): Coordinates => ({
  x: points.map(([x]) => x),
  y: points.map(([, y]) => y),
});

/** With the pen lifted after each path. */
export const throughEach = (paths: number[][][]): Coordinates =>
  through(paths.flatMap((path) => [...path, [NaN, NaN]]));

/** The corners between two x and two y. They begin and end at the foot, so that a row of bars can be one path. */
export const rectangle = ([left, right]: number[], [foot, top]: number[]): [number, number][] =>
  [foot, top, top, foot].map((y, i) => [i < 2 ? left : right, y]);

const RING = { kind: 'points', colour: 'ink', size: 6, hollow: true, overlay: true } as const;

/** Rings the points that are chosen, over the data. */
export const ringed = (points: number[][], style?: Partial<Series>): Series => ({
  ...RING,
  ...through(points),
  ...style,
});

/** For a figure that is a drawing of this part of the plane: it has no axes, and its circles are round. */
export const drawingOf = (
  [left, right]: number[],
  [bottom, top]: number[],
): Omit<Figure, 'title' | 'series'> => ({
  x: { label: 'x', min: left, max: right },
  y: { label: 'y', min: bottom, max: top },
  equalAspect: true,
  hideAxes: true,
  shape: (top - bottom) / (right - left),
});
