// The outline of a tile: the points t at which its minimum has the least maxᵢ (ln |σᵢ| − tᵢ). For pictures only.
import { spaceCoordinates } from './tiling';

/** Breaks a tie at a complex place by the first place, as the search for neighbours does. */
const TILT = 1e-9;

/** With four places, the slice at a level is the tiling of three in which the last two are merged. */
function onThreePlaces(logs: number[], level: number): number[] {
  if (logs.length === 3) return [logs[0], logs[1], logs[2] + TILT * logs[0]];
  const shift = level / Math.SQRT2;
  return [logs[0], logs[1], Math.max(logs[2] + shift, logs[3] - shift)];
}

/**
 * The corners x₀, y₀, x₁, … of the tile of 1, whose neighbours have the logarithms `steps`. In rank 3 it is the
 * slice at `level` above the tile's own position, which may be empty.
 */
export function tileOutline(steps: number[][], level = 0): number[] {
  const own = onThreePlaces(
    steps[0].map(() => 0),
    level,
  );
  const points = steps.map((logs) => onThreePlaces(logs, level).map((x, k) => x - own[k]));
  if (points.some((point) => point.every((x) => x < 0))) return [];
  const outline: number[] = [];
  for (let face = 0; face < 3; face++) {
    const [wall, grown] = [(face + 1) % 3, (face + 2) % 3];
    const add = (atWall: number, atGrown: number): void => {
      const corner = own.with(wall, own[wall] + atWall).with(grown, own[grown] + atGrown);
      outline.push(...spaceCoordinates(corner));
    };
    // The boxes with 1 on this face that are empty lie under a staircase.
    const stairs = points
      .filter((point) => point[face] < 0)
      .map((point) => [Math.max(0, point[wall]), Math.max(0, point[grown])])
      .sort((a, b) => a[1] - b[1] || a[0] - b[0]);
    let reached = Infinity;
    for (const [atWall, atGrown] of stairs) {
      if (atWall >= reached) continue;
      if (reached < Infinity) add(reached, atGrown);
      if (atWall > 0) add(atWall, atGrown);
      reached = atWall;
    }
  }
  return outline;
}
