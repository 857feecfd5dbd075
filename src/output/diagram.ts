// A diagram of things that stand on levels, such as fields by their degrees. It is described once, as data.
import { seededIndices } from '../arithmetic/indexing';
import type { About } from './about';
import type { Formula } from './formula/formula';

export interface DiagramNode {
  id: string;
  /** A greater level stands higher. */
  level: number;
  /** Its name, and then what is said of it in smaller type. */
  lines: Formula[];
}

export interface DiagramEdge {
  from: string;
  to: string;
  arrow?: boolean;
}

export interface Diagram {
  title: string;
  about?: About;
  nodes: DiagramNode[];
  edges: DiagramEdge[];
  /** What stands in the margin beside each level. */
  levels?: Record<number, Formula>;
}

/** In pixels, with y downwards. A box is given by its centre. */
export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

export interface DiagramLayout {
  width: number;
  height: number;
  boxes: Map<string, Box>;
  /** The two ends of each edge. */
  segments: [x: number, y: number][][];
  margin: { y: number; name: Formula }[];
}

/** The type of a name and of a further line, and the height of a line, in pixels. */
export const DIAGRAM_TYPE = { name: 14, note: 12, line: 17 };
const GAP = { least: 8, most: 44, levels: 34, crowdedLevels: 64, lines: 4 };
const STARTS = 40;
/** With up to this many edges, an order with few crossings is sought. */
const TIDIED_EDGES = 80;
/** With up to this many, a node moves to avoid a crossing. */
const UNCROSSED_EDGES = 12;
/** In a diagram of up to this many nodes, those that stand in the way of an edge step aside. */
const TIDIED_NODES = 40;

/** Signs and spaces included, a character of a formula is about this many times its type's size. */
const widthOf = ({ plain }: Formula, size: number): number =>
  size *
  [...plain].reduce(
    (sum, sign) => sum + (/[ ,()⟨⟩′″⁰-₟¹²³]/.test(sign) ? 0.38 : /[√∛ℚ=−+×]/.test(sign) ? 0.85 : 0.54),
    0,
  );

interface Slot {
  node: DiagramNode;
  width: number;
  neighbours: [above: Slot[], below: Slot[]];
  /** From 0 at the left to 1 at the right. */
  place: number;
}

/** Sugiyama's method: level by level, up and down, each node moves to the mean of its neighbours. */
function sweep(rows: Slot[][]): void {
  const spread = (row: Slot[]): void => row.forEach((slot, i) => (slot.place = (i + 0.5) / row.length));
  rows.forEach(spread);
  for (const side of [1, 0, 1, 0, 1]) {
    const mean = ({ neighbours, place }: Slot): number =>
      neighbours[side].reduce((sum, other) => sum + other.place, 0) / neighbours[side].length || place;
    for (const row of side === 0 ? rows : rows.toReversed()) spread(row.sort((a, b) => mean(a) - mean(b)));
  }
}

function crossings(segments: number[][][]): number {
  const sideOf = ([[x, y], [toX, toY]]: number[][], [u, v]: number[]): number =>
    (toX - x) * (v - y) - (toY - y) * (u - x);
  const parts = (line: number[][], [start, end]: number[][]): boolean =>
    sideOf(line, start) * sideOf(line, end) < 0;
  return segments.reduce(
    (count, a, i) => count + segments.filter((b, k) => k < i && parts(a, b) && parts(b, a)).length,
    0,
  );
}

function orderedRows({ nodes, edges }: Diagram, levels: number[]): Slot[][] {
  const slots = new Map(
    nodes.map((node): [string, Slot] => {
      const widths = node.lines.map((line, i) =>
        widthOf(line, i === 0 ? DIAGRAM_TYPE.name : DIAGRAM_TYPE.note),
      );
      return [node.id, { node, width: Math.max(...widths) + 10, neighbours: [[], []], place: 0 }];
    }),
  );
  const rows = levels.map((level) => [...slots.values()].filter(({ node }) => node.level === level));
  for (const { from, to } of edges) {
    const [lower, upper] = [slots.get(from)!, slots.get(to)!].sort((a, b) => a.node.level - b.node.level);
    lower.neighbours[0].push(upper);
    upper.neighbours[1].push(lower);
  }
  const pairs = [...slots.values()].flatMap((lower) => lower.neighbours[0].map((upper) => [lower, upper]));
  const drawn = (pair: Slot[]): number[][] =>
    pair.map(({ node, place }) => [place, levels.indexOf(node.level)]);
  // It settles in an order that depends on where it starts, so a small diagram gets several starts.
  const [random, starts] = [seededIndices(), edges.length <= TIDIED_EDGES ? STARTS : 1];
  let best = { rows, count: Infinity };
  for (let start = 0; start < starts && best.count > 0; start++) {
    const own = rows.map((row) =>
      row
        .map((slot, i) => ({ slot, key: start > 0 ? random(1000) : i }))
        .sort((a, b) => a.key - b.key)
        .map(({ slot }) => slot),
    );
    sweep(own);
    const count = starts > 1 ? crossings(pairs.map(drawn)) : 0;
    if (count < best.count) best = { rows: own, count };
  }
  return best.rows;
}

const segmentOf = (...ends: [Box, Box]): [number, number][] =>
  ends.map(({ x, y, height }, i) => [x, y + (Math.sign(ends[1 - i].y - y) * height) / 2]);

/** How often an edge runs through a node, which counts double, or crosses another edge. */
function collisions(boxes: Box[], edges: [Box, Box][]): number {
  const segments = edges.map((ends) => segmentOf(...ends));
  let count = segments.length <= UNCROSSED_EDGES ? crossings(segments) : 0;
  for (const [[x, y], [toX, toY]] of segments) {
    for (const box of boxes.filter((box) => (box.y - y) * (box.y - toY) < 0)) {
      const across = [-1, 1].map(
        (side) => x + ((toX - x) * (box.y + (side * box.height) / 2 - y)) / (toY - y) - box.x,
      );
      if (Math.min(...across) < box.width / 2 + 2 && Math.max(...across) > -box.width / 2 - 2) count += 2;
    }
  }
  return count;
}

/** Makes the one move of a node along its level that clears most edges, the shortest such, while any does. */
function stepAside(boxes: Box[], edges: [Box, Box][], left: number, right: number): void {
  for (let count = collisions(boxes, edges); count > 0;) {
    let best = { box: boxes[0], x: NaN, count, cost: -1 };
    for (const box of boxes) {
      const { x: start, y, width } = box;
      const mates = boxes.filter((other) => other !== box && Math.abs(other.y - y) < DIAGRAM_TYPE.line);
      // Where many edges meet in a node that is alone on its level, it keeps the middle.
      if (mates.length === 0 && edges.filter((ends) => ends.includes(box)).length > 2) continue;
      for (box.x = left + width / 2; box.x <= right - width / 2; box.x += (right - left) / 32) {
        if (mates.some((other) => 2 * Math.abs(other.x - box.x) < other.width + width + 2 * GAP.least))
          continue;
        const [own, cost] = [collisions(boxes, edges), Math.abs(box.x - start)];
        if (own < best.count || (own === best.count && cost < best.cost))
          best = { box, x: box.x, count: own, cost };
      }
      box.x = start;
    }
    if (best.count === count) return;
    [best.box.x, count] = [best.x, best.count];
  }
}

/** A level that is too wide for one line is staggered over several. */
export function layOutDiagram(diagram: Diagram, width: number): DiagramLayout {
  const levels = [...new Set(diagram.nodes.map(({ level }) => level))].sort((a, b) => b - a);
  const left = Math.max(
    0,
    ...Object.values(diagram.levels ?? {}).map((name) => widthOf(name, DIAGRAM_TYPE.note) + 12),
  );
  const [room, boxes, margin] = [width - left, new Map<string, Box>(), [] as DiagramLayout['margin']];
  const rows = orderedRows(diagram, levels);
  const levelGap = diagram.edges.length > 40 ? GAP.crowdedLevels : GAP.levels;
  let top = 0;
  rows.forEach((row, index) => {
    const total = row.reduce((sum, slot) => sum + slot.width, 0);
    const fits = total + GAP.least * row.length <= room;
    const tallest = DIAGRAM_TYPE.line * Math.max(...row.map(({ node }) => node.lines.length)) + 4;
    const widest = Math.max(...row.map((slot) => slot.width));
    const step = Math.max(1, room - widest) / Math.max(1, row.length - 1);
    const lines = fits ? 1 : Math.min(row.length, Math.ceil((widest + GAP.least / 2) / step));
    const gap = Math.min(GAP.most, (room - total) / row.length);
    let x = left + (room - total - gap * (row.length - 1)) / 2;
    row.forEach(({ node, width }, i) => {
      const y = top + (i % lines) * (tallest + GAP.lines) + tallest / 2;
      const centre = fits ? x + width / 2 : left + widest / 2 + i * step;
      boxes.set(node.id, { x: centre, y, width, height: DIAGRAM_TYPE.line * node.lines.length + 4 });
      x += width + gap;
    });
    const height = lines * (tallest + GAP.lines) - GAP.lines;
    const name = diagram.levels?.[levels[index]];
    if (name) margin.push({ y: top + height / 2, name });
    top += height + levelGap;
  });
  const edges = diagram.edges.map(({ from, to }): [Box, Box] => [boxes.get(from)!, boxes.get(to)!]);
  if (boxes.size <= TIDIED_NODES && edges.length <= TIDIED_NODES)
    stepAside([...boxes.values()], edges, left, width);
  const segments = edges.map((ends) => segmentOf(...ends));
  return { width, height: top - levelGap, boxes, segments, margin };
}

/** The two barbs and the tip of an arrow along a segment. */
export function arrowHead([[x, y], [toX, toY]]: number[][], length = 8, spread = 0.4): number[][] {
  const back = Math.atan2(y - toY, x - toX);
  const barb = (turn: number): number[] => [
    toX + length * Math.cos(back + turn),
    toY + length * Math.sin(back + turn),
  ];
  return [barb(spread), [toX, toY], barb(-spread)];
}
