// What the window asks about the tiled tori of unit rank 2 and 3.
import { InputError } from '../../arithmetic/errors';
import { logAbs } from '../../arithmetic/integers';
import { LIMITS } from '../../arithmetic/limits';
import { scale } from '../../arithmetic/matrix';
import { equalIdeals, type Ideal, idealLength } from '../../field/ideal';
import { type NumberField, unitRank } from '../../field/number-field';
import { writeElement } from '../../objects/naming';
import type { ElementText } from '../../output/notation';
import type { CyclePlace } from '../../reduction/class-set';
import { minimumBetween } from '../../reduction/general/compact';
import { GeneralGeometry } from '../../reduction/general/general-geometry';
import { divideByMinimum, latticeIndex } from '../../reduction/geometry';
import { exactSearch, neighbours } from '../../reduction/tori/neighbours';
import { patchAroundOne } from '../../reduction/tori/patch';
import { type PlaneView, tilesInView } from '../../reduction/tori/tiles-in-view';
import { spaceCoordinates, type Tiling, type TorusSet } from '../../reduction/tori/tiling';
import { type IdealText, QUICK_DIGITS, reportElement, type UnitReport, writeIdeal } from '../elements';
import { classesOf, type FieldSession, inSession, type Page, pageOf } from '../session';
import { tileAt, torusProduct } from './product';

export interface TilingSummary {
  cycle: number;
  class: string[];
  size: number;
  /** ln |σᵢ| of the fundamental units; none for a patch. */
  units: number[][];
  /** The largest L(I)ⁿ/N(I) of the class. */
  largestNorm: number;
}

export interface TileRow extends IdealText {
  position: number;
  /** ln |σᵢ(μ/L(I₀))| */
  logs: number[];
  minimumNorm: string;
}

export interface Neighbour {
  /** θ in I/L(I), and ln |σᵢθ|. */
  element: ElementText;
  logs: number[];
  /** Its tile; null if that lies outside a patch. */
  position: number | null;
}

export interface TileDetail extends TileRow {
  cycle: number;
  /** The minimum μ of the class's first ideal I₀ with I = (L(I)/μ)·I₀. */
  minimum: UnitReport;
  neighbours: Neighbour[];
}

const patches = new WeakMap<NumberField, Tiling>();

/** Where the ideals are not listed, the principal class has a patch. */
function tilingOf(session: FieldSession, cycle: number): Tiling {
  const { field, group, progress } = session;
  if (unitRank(field) < 2) throw new InputError('Only a field of unit rank 2 or 3 has tori.');
  if (group.tori || cycle > 0) return (classesOf(session, cycle) as TorusSet).tiling(cycle);
  if (!patches.has(field)) patches.set(field, patchAroundOne(new GeneralGeometry(field), progress));
  return patches.get(field) as Tiling;
}

function tilingSummary(session: FieldSession, { cycle }: { cycle: number }): TilingSummary {
  const { size, units, index } = tilingOf(session, cycle);
  const exponents = session.group.tori?.classOfCycle(cycle) ?? session.group.invariants.map(() => 0n);
  let largestNorm = 1;
  for (let tile = 0; tile < size; tile++) largestNorm = Math.max(largestNorm, index(tile));
  return { cycle, class: exponents.map(String), size, units, largestNorm };
}

function tileRow(field: NumberField, tiling: Tiling, position: number): TileRow {
  const { ideal, logs } = tileAt(tiling, position);
  return { ...writeIdeal(field, ideal), position, logs, minimumNorm: String(latticeIndex(ideal)) };
}

function tileDetail(
  session: FieldSession,
  { cycle, position, expand }: CyclePlace & { expand?: boolean },
): TileDetail {
  const [{ field, group }, tiling] = [session, tilingOf(session, cycle)];
  const row = tileRow(field, tiling, position);
  const [ideal, geometry] = [tiling.ideal(position), new GeneralGeometry(field)];
  const length = idealLength(ideal);

  function tileOf(next: Ideal, logs: number[]): number | null {
    if (group.tori) return group.tori.locate(next).position;
    const isThere = (tile: number): boolean =>
      tiling.position(tile).every((log, k) => Math.abs(log - row.logs[k] - logs[k]) < 0.01);
    return (
      [...Array(tiling.size).keys()].find((tile) => isThere(tile) && equalIdeals(tiling.ideal(tile), next)) ??
      null
    );
  }
  const angle = ({ logs }: Neighbour): number =>
    Math.atan2(spaceCoordinates(logs)[0], spaceCoordinates(logs)[1]);
  const found = neighbours(exactSearch(geometry, ideal)).map((element): Neighbour => {
    const logs = geometry.logs(element).map((log) => log - logAbs(length));
    const positive = scale(element, BigInt(geometry.embeddings.signAt(element, 0)));
    return {
      element: writeElement(field, positive, length),
      logs,
      position: tileOf(divideByMinimum(field, ideal, element), logs),
    };
  });
  const minimum = minimumBetween(geometry.embeddings, tiling.ideal(0), ideal, row.logs);
  return {
    ...row,
    cycle,
    minimum: reportElement(session, minimum, expand ? LIMITS.elementDigits : QUICK_DIGITS),
    neighbours: found.sort((a, b) => angle(a) - angle(b)),
  };
}

export const torusRequests = {
  tilingSummary: inSession(tilingSummary),
  tiles: inSession((session, { cycle, view, limit }: { cycle: number; view: PlaneView; limit: number }) =>
    tilesInView(tilingOf(session, cycle), view, limit, session.progress),
  ),
  tileRows: inSession((session, page: Page & { cycle: number }) => {
    const tiling = tilingOf(session, page.cycle);
    return pageOf(tiling.size, page, (position) => tileRow(session.field, tiling, position));
  }),
  tileDetail: inSession(tileDetail),
  torusProduct: inSession(torusProduct),
};
