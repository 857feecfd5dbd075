// Where rings go, in pixels with y downwards. Distance runs clockwise from the top.
import {
  cellOf,
  classesBetween,
  type ClassLayout,
  extentOf,
  layOutClasses,
} from '../../../../src/output/class-layout';

export interface Size {
  width: number;
  height: number;
}

export interface Point {
  x: number;
  y: number;
}

export interface RingFrame {
  centre: Point;
  radius: number;
  /** The length of a spoke whose norm is the bound. */
  depth: number;
  /** From the centre to the sides of the ring's own space, which its labels may not leave. */
  halfWidth: number;
  /** The regulator. */
  circumference: number;
  /** The distance that lies at the top. */
  top: number;
  /** How far to either side of `top` can be seen: half the circumference, for a whole ring. */
  reach: number;
}

/** `zoom` 0 shows every ring, 1 the chosen ring alone, and more magnifies that ring at distance `at`. */
export interface RingView {
  zoom: number;
  at: number;
}

const TURN = 2 * Math.PI;
const SMALLEST_CELL = 96;
/** A group of up to this order is worth seeing whole in smaller cells. */
const SMALL_GROUP = 48;
const SMALL_GROUP_CELL = 72;
const SCROLLING_CELL = 124;
export const SCROLLBAR = 12;
const DEPTH_SHARE = 0.5;
/** Magnifying stops when a unit of distance, about one step, is this long. */
const LONGEST_UNIT = 80;

export const wrap = (value: number, period: number): number => ((value % period) + period) % period;

/** From `top` to `distance` the short way round, negative if that is anticlockwise. */
export const offsetFromTop = ({ top, circumference }: RingFrame, distance: number): number =>
  wrap(distance - top + circumference / 2, circumference) - circumference / 2;

export function pointAt(frame: RingFrame, distance: number, outwards = 0): Point {
  const angle = (TURN * (distance - frame.top)) / frame.circumference;
  const radius = frame.radius + outwards;
  return { x: frame.centre.x + radius * Math.sin(angle), y: frame.centre.y - radius * Math.cos(angle) };
}

export const pixelsPerUnit = ({ radius, circumference }: RingFrame): number =>
  (TURN * radius) / circumference;

/** Leaves room for labels round a large ring. */
const radiusIn = (side: number): number =>
  side / 2 - Math.min(38, Math.max(8, Math.min(0.4 * side - 28, 0.08 * side + 15)));

function wholeRing(centre: Point, { width, height }: Size, circumference: number): RingFrame {
  const radius = radiusIn(Math.min(width, height));
  return {
    centre,
    radius,
    halfWidth: width / 2,
    // A small ring keeps more of its middle for its name.
    depth: radius * Math.max(0.2, Math.min(DEPTH_SHARE, radius / 190)),
    circumference,
    top: 0,
    reach: circumference / 2,
  };
}

export interface Grid {
  layout: ClassLayout;
  cell: Size;
  /** The margin that centres it. */
  left: number;
  /** Of the whole grid, which scrolls if that is more than the viewport's. */
  height: number;
}

/** The classes by their exponents, in the largest cells in which all fit, unless those would be too small to read. */
export function gridFor(invariants: number[], viewport: Size): Grid {
  const small = invariants.reduce((order, d) => order * d, 1) <= SMALL_GROUP;
  const { layout, fits } = layOutClasses(
    invariants,
    viewport,
    small ? SMALL_GROUP_CELL : SMALLEST_CELL,
    SCROLLING_CELL,
  );
  const size = { ...viewport, width: viewport.width - (fits ? 0 : SCROLLBAR) };
  const { column, row } = extentOf(layout);
  const widest = size.width / column;
  const height = fits ? size.height / row : Math.min(widest, 1.2 * SCROLLING_CELL);
  // Blocks stand out only while the rings within one lie close together.
  const close = Math.min(widest, height);
  const cell =
    layout.blocks > 1 ? { width: Math.min(widest, 1.15 * close), height: close } : { width: widest, height };
  return { layout, cell, left: (size.width - column * cell.width) / 2, height: row * cell.height };
}

export const rowTop = ({ layout, cell }: Grid, index: number): number =>
  cellOf(layout, index).row * cell.height;

/** The ring of the class with this index. */
export function frameInGrid(grid: Grid, index: number, circumference: number, scrolled = 0): RingFrame {
  const { layout, cell, left } = grid;
  const centre = {
    x: left + (cellOf(layout, index).column + 0.5) * cell.width,
    y: rowTop(grid, index) + cell.height / 2 - scrolled,
  };
  return wholeRing(centre, cell, circumference);
}

/** The classes in view, and once the grid is being scrolled, a row more on either side. */
export function classesInView({ layout, cell }: Grid, scrolled: number, height: number): number[] {
  const bottom = Math.ceil((scrolled + height) / cell.height) + Math.sign(scrolled);
  return classesBetween(layout, Math.floor(scrolled / cell.height) - 1, bottom);
}

export function largestZoom(size: Size, circumference: number): number {
  const zoom = LONGEST_UNIT / pixelsPerUnit(magnifiedFrame(size, circumference, { zoom: 1, at: 0 }));
  return zoom < 1.5 ? 1 : zoom;
}

/** One ring, grown about its top, so that an arc of it flattens towards a line. */
export function magnifiedFrame({ width, height }: Size, circumference: number, view: RingView): RingFrame {
  const whole = wholeRing({ x: width / 2, y: height / 2 }, { width, height }, circumference);
  if (view.zoom <= 1) return whole;
  const radius = whole.radius * view.zoom;
  const depth = Math.min(whole.depth * view.zoom, 0.45 * height);
  const summit = 0.25 * height + (height / 2 - whole.radius - 0.25 * height) / view.zoom;
  // The spokes' inner ends are the last to leave by the sides, and their outer ends by the bottom.
  const inner = radius - depth;
  const bySide = inner > width / 2 ? Math.asin(width / 2 / inner) : Math.PI;
  const byBottom = Math.acos(Math.max(-1, (summit + radius - height) / radius));
  const reach = (circumference * Math.min(bySide, byBottom)) / TURN;
  return { ...whole, centre: { x: width / 2, y: summit + radius }, radius, depth, top: view.at, reach };
}

/** The distances in view, as one range within [0, R], or two where the view spans the ring's start. */
export function rangesInView({ top, reach, circumference }: RingFrame): { from: number; to: number }[] {
  if (2 * reach >= circumference) return [{ from: 0, to: circumference }];
  const [from, to] = [wrap(top - reach, circumference), wrap(top + reach, circumference)];
  return from < to
    ? [{ from, to }]
    : [
        { from, to: circumference },
        { from: 0, to },
      ];
}
