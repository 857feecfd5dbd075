// Which points of a long series make a difference to the picture.
import type { Scale } from './axes';
import type { Colour, Figure, Series } from './figure';

export interface Scales {
  x: Scale;
  y: Scale;
}

/** A prime, so that its multiples visit every index. */
const STRIDE = 7919;
const EDGE = 1e-9;
export const inside = (unit: number): boolean => unit >= -EDGE && unit <= 1 + EDGE;

/** Half the budget is an even sample, which shows the density. The rest is one point from each cell of a grid, which keeps outliers. */
function thinPoints({ x, y }: Series, scales: Scales, budget: number): number[] {
  const visible: number[] = [];
  const [us, vs] = [new Float32Array(x.length), new Float32Array(x.length)];
  for (let i = 0; i < x.length; i++) {
    const u = scales.x.toUnit(x[i]);
    const v = scales.y.toUnit(y[i]);
    if (!inside(u) || !inside(v)) continue;
    us[i] = u;
    vs[i] = v;
    visible.push(i);
  }
  const count = visible.length;
  if (count <= budget) return visible;
  // Taken in order, each cell would keep its leftmost point, and the plot would have stripes.
  const stride = count % STRIDE === 0 ? 1 : STRIDE % count;
  const shuffled = new Uint32Array(count);
  for (let k = 0, at = 0; k < count; k++, at = (at + stride) % count) shuffled[k] = visible[at];
  let spread = shuffled;
  for (
    let cells = Math.ceil(2 * Math.sqrt(budget));
    spread.length > budget / 2;
    cells = Math.floor(cells * 0.8)
  ) {
    const taken = new Uint8Array((cells + 1) ** 2);
    const kept: number[] = [];
    for (const i of spread) {
      const cell = Math.round(us[i] * cells) * (cells + 1) + Math.round(vs[i] * cells);
      if (taken[cell] === 0) kept.push(i);
      taken[cell] = 1;
    }
    spread = Uint32Array.from(kept);
  }
  return [...new Set([...spread, ...shuffled.subarray(0, budget / 2)])].sort((a, b) => a - b);
}

/** The first, lowest, highest and last of each run of points in one thin column. */
function thinRuns({ x, y }: Series, scales: Scales, budget: number): number[] {
  const columns = Math.ceil(budget / 4);
  const column = (i: number): number =>
    Number.isNaN(y[i]) ? NaN : Math.max(-1, Math.min(columns, Math.floor(scales.x.toUnit(x[i]) * columns)));
  const kept: number[] = [];
  for (let first = 0, last = 0; first < x.length; first = ++last) {
    let [low, high] = [first, first];
    for (const own = column(first); last + 1 < x.length && column(last + 1) === own;) {
      last++;
      if (y[last] < y[low]) low = last;
      if (y[last] > y[high]) high = last;
    }
    kept.push(...new Set([first, Math.min(low, high), Math.max(low, high), last]));
  }
  return kept;
}

/** The indices to draw, in order. A series of at most `budget` points loses none that can be seen. */
export function visibleIndices(series: Series, scales: Scales, budget: number): number[] {
  if (series.kind === 'points') return thinPoints(series, scales, budget);
  if (series.x.length > budget && series.kind !== 'areas') return thinRuns(series, scales, budget);
  return Array.from(series.x, (_, i) => i);
}

/** The indices by colour, since every writer draws one colour at a time. */
export function byColour(series: Series, position: number, indices: number[]): Map<Colour, number[]> {
  const { colours, colour = position, kind } = series;
  if (!colours || kind === 'line' || kind === 'steps') return new Map([[colour, indices]]);
  const groups = new Map<Colour, number[]>();
  for (const i of indices) {
    if (!groups.has(colours[i])) groups.set(colours[i], []);
    groups.get(colours[i])!.push(i);
  }
  return groups;
}

const MIXED_LAYERS = 12;

/** What to paint, from the bottom up. Where they are `shared` or mixed, the series divide the budget by their lengths. */
export function layersOf(
  { series: all, mixed }: Figure,
  scales: Scales,
  budget: number,
  shared: boolean,
): { series: Series; position: number; colour: Colour; indices: number[] }[] {
  const total = all.reduce((sum, { x }) => sum + x.length, 0);
  const layers = all.flatMap((series, position) => {
    const share =
      (shared || mixed) && !series.overlay ? Math.max(200, (budget * series.x.length) / total) : budget;
    const groups = byColour(series, position, visibleIndices(series, scales, share));
    return [...groups].map(([colour, indices]) => ({ series, position, colour, indices }));
  });
  const cloud = layers.filter(({ series }) => series.kind === 'points' && !series.overlay);
  if (!mixed || cloud.length < 2) return layers;
  cloud.sort((a, b) => a.indices.length - b.indices.length);
  const interleaved = Array.from({ length: MIXED_LAYERS }, (_, turn) =>
    cloud.map((layer) => ({ ...layer, indices: layer.indices.filter((_, k) => k % MIXED_LAYERS === turn) })),
  )
    .flat()
    .filter(({ indices }) => indices.length > 0);
  return [...interleaved, ...layers.filter((layer) => !cloud.includes(layer))];
}
