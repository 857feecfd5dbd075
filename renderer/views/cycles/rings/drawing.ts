// One ring as points, lines and words. The screen and the exports both draw this.
import type { RingData, RingMove } from '../../../../src/answers/cycles/rings';
import type { CycleSummary } from '../../../../src/answers/cycles/summary';
import type { FieldReport } from '../../../../src/answers/field/overview';
import type { FieldRef } from '../../../../src/answers/session';
import { roundStep } from '../../../../src/output/figures/axes';
import type { CyclePlace } from '../../../../src/reduction/class-set';
import type { CycleMarks } from '../../../../src/reduction/cycles/cycle-set';
import { classFormula, counted } from '../../../wording';
import {
  offsetFromTop,
  pixelsPerUnit,
  type Point,
  pointAt,
  type RingFrame,
  type Size,
  wrap,
} from './geometry';

export interface Mark extends Point {
  position: number;
  distance: number;
  norm: number;
  /** The inner end of its spoke. */
  foot: Point;
}

export interface Words extends Point {
  text: string;
}

export interface SizedWords extends Words {
  size: number;
}

/** An ideal that the picture names: I, J or IJ. */
export interface Flag {
  cycle: number;
  distance: number;
  text: string;
}

/** What is singled out on the rings. Flags take the place of the norms. */
export interface Emphasis {
  chosen?: CyclePlace | null;
  flags?: Flag[];
}

export interface RingDrawing {
  summary: CycleSummary;
  frame: RingFrame;
  outline: Point[];
  marks: Mark[];
  /** 0 where the marks are too close for dots. */
  dotRadius: number;
  /** A closed outline round each principal factor. */
  diamonds: Point[][];
  labels: Words[];
  /** Round distances along the inside of a magnified ring. */
  ticks: (Words & { from: Point; to: Point })[];
  /** For the middle of a whole ring: the class, and the number of ideals or the class that it is carried to. */
  title: SizedWords[] | null;
  move?: RingMove;
  /** The lines of an arrow round the ring, as long as its turn. */
  arrow: Point[][];
  flags: (Words & { at: Point })[];
}

/** What a picture of rings passes on to the layer that draws them. */
export interface LayerProps {
  size: Size;
  /** With the index of its class. */
  chosen?: (CyclePlace & { distance: number; index: number }) | null;
  onchoose(place: CyclePlace): void;
  onmagnify?(distance: number): void;
}

/** What the grid of rings and one magnified ring both take. */
export interface PictureProps extends LayerProps {
  field: FieldRef;
  report: FieldReport;
  flags?: Flag[];
  /** The rings have come, or failed to. */
  onsettled?(): void;
}

const OUTLINE_SEGMENTS = 120;
export const LABEL_SIZE = 13;
const DIGIT_WIDTH = 0.5 * LABEL_SIZE;
const SMALLEST_LABELLED_RADIUS = 40;
/** How far along the ring a label may move to find room, in pixels. */
const NUDGES = [0, 4, -4, 8, -8];

/** The circle round the chosen ideal, and a diamond, reach this far beyond a dot. */
const MARK_HALO = 4.5;
const TICK_SPACING = 110;

const isWhole = ({ reach, circumference }: RingFrame): boolean => 2 * reach >= circumference;

function placeMarks(frame: RingFrame, parts: CycleMarks[], normBound: number): Mark[] {
  const marks: Mark[] = [];
  for (const { positions, distances, norms } of parts) {
    distances.forEach((distance, i) => {
      if (!isWhole(frame) && Math.abs(offsetFromTop(frame, distance)) > frame.reach) return;
      const { x, y } = pointAt(frame, distance);
      // Most norms are far below the bound; the square root keeps their spokes visible.
      const foot = pointAt(frame, distance, -frame.depth * Math.sqrt(norms[i] / normBound));
      marks.push({ x, y, foot, distance, position: positions[i], norm: norms[i] });
    });
  }
  return marks;
}

/** They are placed apart from the marks, since a sample of the ring would miss them. */
function placeDiamonds(frame: RingFrame, { principalFactors = [] }: CycleSummary, size: number): Point[][] {
  return principalFactors
    .filter(({ distance }) => isWhole(frame) || Math.abs(offsetFromTop(frame, distance)) <= frame.reach)
    .map(({ distance }) => pointAt(frame, distance))
    .map(({ x, y }) =>
      [0, 1, 0, -1, 0].map((across, i) => ({ x: x + size * across, y: y + size * [-1, 0, 1, 0, -1][i] })),
    );
}

/** Each norm outside its dot, leaving out those that would touch a mark or an earlier one. The chosen ideal's goes first. */
function placeLabels(frame: RingFrame, marks: Mark[], dotRadius: number, chosen?: number): Words[] {
  const placed: Words[] = [];
  for (const mark of marks.toSorted(
    (a, b) => Number(b.position === chosen) - Number(a.position === chosen),
  )) {
    const text = String(mark.norm);
    const across = Math.abs(mark.x - frame.centre.x) / frame.radius;
    // To the nearest edge or corner of the label, in this direction.
    const reach =
      (across * text.length * DIGIT_WIDTH) / 2 + Math.sqrt(Math.max(0, 1 - across ** 2)) * 0.4 * LABEL_SIZE;
    const clearance = dotRadius + MARK_HALO + 1.5 + reach;
    const halfWidth = (text.length * DIGIT_WIDTH) / 2;
    const isFree = ({ x, y }: Point): boolean =>
      marks.every(
        (dot) =>
          Math.hypot(
            Math.max(0, Math.abs(dot.x - x) - halfWidth),
            Math.max(0, Math.abs(dot.y - y) - 0.4 * LABEL_SIZE),
          ) >
          dotRadius + MARK_HALO,
      ) &&
      Math.abs(x - frame.centre.x) + halfWidth <= frame.halfWidth &&
      placed.every(
        (other) =>
          Math.abs(other.y - y) >= LABEL_SIZE ||
          Math.abs(other.x - x) >= ((other.text.length + text.length) * DIGIT_WIDTH) / 2 + 6,
      );
    const spot = NUDGES.map((pixels) =>
      pointAt(frame, mark.distance + pixels / pixelsPerUnit(frame), clearance),
    ).find(isFree);
    if (spot) placed.push({ ...spot, text });
  }
  return placed;
}

/** Of a text that is centred on its point, in units of its size. An index or an exponent is narrower than a letter. */
export const halfWidthOf = (text: string): number =>
  [...text].reduce((sum, sign) => sum + (/\p{No}| |,/u.test(sign) ? 0.17 : sign === '→' ? 0.5 : 0.26), 0);

/** Two lines, each as large as it can be within the circle that no spoke enters. */
function placeTitle({ centre, radius, depth }: RingFrame, name: string, caption: string): SizedWords[] {
  const free = radius - depth - 1.5;
  const sizes = [Math.min(28, 10 + radius / 6.5), Math.min(15, 8.5 + radius / 18)];
  return [name, caption].map((text, line) => {
    const size = Math.min(sizes[line], free / Math.hypot(halfWidthOf(text), 1.1));
    return { text, size, x: centre.x, y: centre.y + (line === 0 ? -0.55 : 0.65) * size };
  });
}

function placeTicks(frame: RingFrame): RingDrawing['ticks'] {
  const { top, reach, depth, circumference } = frame;
  const least = TICK_SPACING / pixelsPerUnit({ ...frame, radius: frame.radius - depth });
  const step = Math.max(1, roundStep(least));
  const distances = new Set<number>();
  for (let offset = -reach; offset <= reach + step; offset += step / 2) {
    const distance = Math.floor(wrap(top + offset, circumference) / step) * step;
    // The last tick before the ring closes would crowd the one at 0.
    if (distance <= circumference - step / 2) distances.add(distance);
  }
  return [...distances]
    .filter((distance) => Math.abs(offsetFromTop(frame, distance)) <= reach)
    .map((distance) => ({
      ...pointAt(frame, distance, -depth - 22),
      text: distance.toLocaleString('en-US'),
      from: pointAt(frame, distance, -depth - 4),
      to: pointAt(frame, distance, -depth - 11),
    }));
}

function placeArrow(frame: RingFrame, turn: number, outwards: number): Point[][] {
  const unit = pixelsPerUnit({ ...frame, radius: frame.radius + outwards });
  if (Math.abs(turn) * unit < 2) return [];
  const segments = Math.ceil((OUTLINE_SEGMENTS * Math.abs(turn)) / frame.circumference);
  const barb = Math.min(3.5, outwards / 2);
  return [
    Array.from({ length: segments + 1 }, (_, i) => pointAt(frame, (turn * i) / segments, outwards)),
    [-1, 0, 1].map((side) =>
      pointAt(frame, turn - (Math.sign(turn) * side * side * 1.7 * barb) / unit, outwards + side * barb),
    ),
  ];
}

/** Flags on one ideal share a label. */
function placeFlags(frame: RingFrame, flags: Flag[], outwards: number): RingDrawing['flags'] {
  const groups: Flag[][] = [];
  for (const flag of flags) {
    if (!isWhole(frame) && Math.abs(offsetFromTop(frame, flag.distance)) > frame.reach) continue;
    const same = groups.find(([first]) => first.distance === flag.distance);
    if (same) same.push(flag);
    else groups.push([flag]);
  }
  const placed: RingDrawing['flags'] = [];
  for (const group of groups) {
    const [{ distance }, text] = [group[0], group.map((flag) => flag.text).join(' = ')];
    const at = pointAt(frame, distance);
    const room =
      outwards + (Math.abs(at.x - frame.centre.x) / frame.radius) * text.length * 0.4 * DIGIT_WIDTH;
    const spots = [0, 16, -16, 32, -32].map((pixels) =>
      pointAt(frame, distance + pixels / pixelsPerUnit(frame), room),
    );
    const isFree = ({ x, y }: Point): boolean =>
      placed.every(
        (other) =>
          Math.abs(other.y - y) > LABEL_SIZE ||
          Math.abs(other.x - x) > (other.text.length + text.length + 2) * 0.5 * DIGIT_WIDTH,
      );
    placed.push({ ...(spots.find(isFree) ?? spots[0]), at, text });
  }
  return placed;
}

export function drawRing(
  frame: RingFrame,
  { summary, parts, move }: RingData,
  normBound: number,
  { chosen, flags = [] }: Emphasis = {},
): RingDrawing {
  const marks = placeMarks(frame, parts, normBound);
  const gap = (pixelsPerUnit(frame) * frame.circumference) / summary.size;
  const dotRadius = gap < 5 ? 0 : Math.min(gap / 3.2, 2.4 + frame.radius / 40, 5);
  const longest = String(Math.max(...marks.map(({ norm }) => norm))).length;
  const whole = isWhole(frame);
  const labelled = gap >= 14 && (!whole || (frame.radius >= SMALLEST_LABELLED_RADIUS && longest <= 4));
  const chosenPosition = chosen?.cycle === summary.cycle ? chosen.position : undefined;
  const arrowOut = Math.min(10, 3 + frame.radius / 10);
  const caption = move ? `→ ${classFormula(move.class).plain}` : counted(summary.size, 'ideal');
  return {
    summary,
    frame,
    outline: Array.from({ length: OUTLINE_SEGMENTS + 1 }, (_, i) =>
      pointAt(frame, frame.top + frame.reach * ((2 * i) / OUTLINE_SEGMENTS - 1)),
    ),
    marks,
    dotRadius,
    diamonds: placeDiamonds(frame, summary, Math.max(6, 1.5 * dotRadius + 3)),
    labels:
      labelled && !move && flags.length === 0 ? placeLabels(frame, marks, dotRadius, chosenPosition) : [],
    ticks: whole ? [] : placeTicks(frame),
    title: whole ? placeTitle(frame, classFormula(summary.class).plain, caption) : null,
    move,
    arrow: move ? placeArrow(frame, move.turn, arrowOut) : [],
    flags: placeFlags(
      frame,
      flags.filter(({ cycle }) => cycle === summary.cycle),
      arrowOut + 9,
    ),
  };
}

/** How many marks a ring can show before they merge: one to every two pixels. */
export const markLimit = (frame: RingFrame): number =>
  50 * Math.ceil((pixelsPerUnit(frame) * frame.reach) / 50);

/** The mark nearest to a point, on the ring nearest to it. */
export function markNear(rings: RingDrawing[], point: Point): { ring: RingDrawing; mark: Mark } | null {
  const apart = ({ x, y }: Point): number => Math.hypot(x - point.x, y - point.y);
  const [ring] = rings
    .filter(({ frame }) => apart(frame.centre) <= frame.radius + 24)
    .sort((a, b) => apart(a.frame.centre) - apart(b.frame.centre));
  if (!ring?.marks.length) return null;
  return { ring, mark: ring.marks.reduce((best, mark) => (apart(mark) < apart(best) ? mark : best)) };
}
