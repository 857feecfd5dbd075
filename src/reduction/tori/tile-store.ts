// Every reduced ideal of some classes, found by stepping to neighbours. A tile is the number of one in the store.
import { exactDouble } from '../../arithmetic/doubles';
import { ensure, LimitError } from '../../arithmetic/errors';
import { lastAtMost } from '../../arithmetic/indexing';
import { divideExactly, hermiteForm, scale } from '../../arithmetic/matrix';
import { NOTHING } from '../../arithmetic/progress';
import { scratchDoubles } from '../../arithmetic/scratch';
import { equalIdeals, type Ideal, idealLength, idealNorm, primitivePart } from '../../field/ideal';
import type { Element } from '../../field/order';
import { decline, DECLINED, orExactly } from '../declined';
import type { Frame } from '../general/frame';
import type { GeneralGeometry } from '../general/general-geometry';
import type { Point } from '../general/small-lattice';
import { divideByMinimum, latticeIndex, reduceIdeal } from '../geometry';
import { StateTable } from '../state-table';
import { cubicNeighbours, MOST_NEIGHBOURS } from './cubic-neighbours';
import { LatticeCursor } from './lattice-cursor';
import { type BoxSearch, directedNeighbours, exactSearch, neighbours } from './neighbours';
import { PeriodLattice } from './period-lattice';
import { SearchInDoubles } from './search-in-doubles';
import { StepLogs } from './step-logs';

const stepsOf = <Point>(search: BoxSearch<Point>, directions: number, all = false): Point[] =>
  directions > 0 ? directedNeighbours(search, directions) : neighbours(search, !all && search.places === 4);

export class TileStore {
  readonly geometry: GeneralGeometry;
  readonly periods: PeriodLattice;
  /** The first tile of each class. */
  readonly starts: number[] = [];
  /** How many operations were done in BigInt. */
  fallbacks = 0;
  onProgress: () => void = NOTHING;

  private readonly cursor: LatticeCursor;
  private readonly search: SearchInDoubles;
  /** A record is a cursor's state, then ln |σᵢ(μ/L)| for the minimum μ of the class's first ideal, then their error. */
  readonly table: StateTable;
  private readonly width: number;
  /** The coefficients of the neighbours of the tile in hand. */
  private readonly found = scratchDoubles(4 * MOST_NEIGHBOURS);
  /** The step in hand. */
  private readonly step: StepLogs;

  /** 2 if only the tiles of `directedNeighbours` are stored, and 0 if all are. */
  private readonly directions: number;
  private readonly exactOnly: boolean;

  /**
   * With `skeleton`, in unit rank 2, only enough tiles are stored to find the units and to tell the classes apart.
   * With `exactOnly`, every operation takes the BigInt path; tests compare the two.
   */
  constructor(
    readonly frame: Frame,
    private readonly mostTiles: number,
    { skeleton = false, exactOnly = false } = {},
  ) {
    this.directions = skeleton && frame.geometry.places === 3 ? 2 : 0;
    this.exactOnly = exactOnly;
    this.geometry = frame.geometry;
    this.periods = new PeriodLattice(frame.embeddings.weights);
    this.cursor = new LatticeCursor(frame);
    this.search = new SearchInDoubles(this.cursor, this.geometry);
    this.step = new StepLogs(this.cursor, this.geometry);
    this.width = this.cursor.width + this.geometry.places + 1;
    this.table = new StateTable(this.width, 100);
  }

  get count(): number {
    return this.table.count;
  }

  private get records(): Float64Array {
    return this.table.records;
  }

  /** L(I)ⁿ/N(I) */
  index(tile: number): number {
    return this.records[tile * this.width];
  }

  classOfTile(tile: number): number {
    return lastAtMost(this.starts.length, (i) => this.starts[i], tile);
  }

  position(tile: number): Float64Array {
    const at = tile * this.width + this.cursor.width;
    return this.records.subarray(at, at + this.geometry.places);
  }

  ideal(tile: number): Ideal {
    const at = tile * this.width;
    const rows = this.frame.rows
      .slice(1)
      .map((_, i) => this.frame.element(this.records.subarray(at + 1 + 4 * i)));
    return primitivePart(hermiteForm(rows, BigInt(this.records[at])));
  }

  /** The result in doubles, or else in BigInt. */
  private attempt<Result>(inDoubles: () => Result, exactly: () => Result): Result {
    return orExactly(this.exactOnly ? decline : inDoubles, () => {
      this.fallbacks++;
      return exactly();
    });
  }

  /** Keeps the state that was written after the last record, at the step in hand from a tile. */
  private append(from: number): void {
    const { records, width } = this;
    const step = this.step.logs;
    const [at, source] = [this.count * width + this.cursor.width, from * width + this.cursor.width];
    let farthest = 0;
    for (let k = 0; k < step.length; k++) {
      records[at + k] = from < 0 ? 0 : records[source + k] + step[k];
      farthest = Math.max(farthest, Math.abs(records[at + k]));
    }
    records[at + step.length] =
      from < 0 ? 0 : records[source + step.length] + this.step.error + 2 ** -52 * farthest;
    this.table.keep();
    if (this.count > this.mostTiles) {
      throw new LimitError(
        `This field has more than ${this.mostTiles.toLocaleString('en-US')} reduced ideals, which is the most that Minima lists.`,
      );
    }
  }

  private writeIdeal(reduced: Ideal): void {
    const [n, length] = [latticeIndex(reduced), idealLength(reduced)];
    const rows = hermiteForm(
      reduced.map((row) => this.frame.coordinates(divideExactly(scale(row, n), length))),
      n,
    );
    const state = [n, ...rows.slice(1).flatMap((row) => [0, 1, 2, 3].map((k) => row[k] ?? 0n))];
    this.records.set(state.map(exactDouble), this.count * this.width);
  }

  /** The tile of the cursor's quotient, or −1. */
  private findQuotient(): number {
    const { cursor, records, width } = this;
    for (let tile = -1; (tile = this.table.withIndex(cursor.quotientIndex, tile)) >= 0;)
      if (cursor.isQuotient(records, tile * width)) return tile;
    return -1;
  }

  /** The tile of a reduced ideal, or −1. */
  findReduced(reduced: Ideal): number {
    const n = Number(latticeIndex(reduced));
    for (let tile = -1; (tile = this.table.withIndex(n, tile)) >= 0;)
      if (equalIdeals(this.ideal(tile), reduced)) return tile;
    return -1;
  }

  private chooseMinimum(rows: Point[], norm: number): void {
    this.cursor.loadIdeal(rows, norm);
    this.cursor.choose(this.search.restart().minimum().coefficients);
  }

  private rowsOf(ideal: Ideal): Point[] {
    const rows = hermiteForm(
      ideal.map((row) => this.frame.coordinates(row)),
      idealLength(ideal),
    );
    return rows.map((row) => row.map(Number));
  }

  /** Some tile of the class of an ideal, or −1 if that class is not stored. */
  find(ideal: Ideal): number {
    return this.findLattice(this.rowsOf(ideal), Number(idealNorm(ideal)), () => ideal);
  }

  /** The same for an ideal whose basis on the frame and norm are at hand. */
  findLattice(rows: Point[], norm: number, ideal: () => Ideal): number {
    return this.attempt(
      () => {
        this.chooseMinimum(rows, norm);
        const tile = this.findQuotient();
        return tile >= 0 || this.directions === 0 ? tile : this.followQuotient();
      },
      () => {
        const seen = new Set<string>();
        for (let reduced = reduceIdeal(this.geometry, ideal()); !seen.has(String(reduced));) {
          const tile = this.findReduced(reduced);
          if (tile >= 0 || this.directions === 0) return tile;
          seen.add(String(reduced));
          reduced = divideByMinimum(this.frame.field, reduced, this.geometry.nextMinimum(reduced));
        }
        return -1;
      },
    );
  }

  /** Steps from the cursor's quotient in one direction, to a stored tile or until the steps repeat (Brent). */
  private followQuotient(): number {
    const { cursor, records } = this;
    const at = this.count * this.width;
    let mark = records;
    for (let steps = 1; ; steps++) {
      cursor.writeQuotient(records, at);
      if ((steps & (steps - 1)) === 0) mark = records.slice(at, at + cursor.width);
      this.searchInDoubles(this.count, 1);
      cursor.choose(this.found);
      const tile = this.findQuotient();
      if (tile >= 0 || (cursor.quotientIndex === mark[0] && cursor.isQuotient(mark, 0))) return tile;
    }
  }

  /** The step in hand leads from one tile to another that is stored: so it closes a loop, whose length is a unit's. */
  private closeLoop(from: number, to: number): void {
    const { records, width } = this;
    const step = this.step.logs;
    const source = from * width + this.cursor.width;
    const target = to * width + this.cursor.width;
    ensure(to >= this.starts[this.starts.length - 1], 'neighbours lie in one class');
    for (let k = 0; k < step.length; k++) step[k] += records[source + k] - records[target + k];
    this.periods.include(
      step,
      records[source + step.length] + records[target + step.length] + 2 * this.step.error,
    );
  }

  /** Loads a tile, and returns how many neighbours' coefficients are in `found`. */
  private searchInDoubles(tile: number, directions = this.directions, all = false): number {
    this.cursor.load(this.records, tile * this.width);
    if (this.cursor.degree === 3) return cubicNeighbours(this.cursor, this.found, directions);
    const points = stepsOf(this.search.restart(), directions, all);
    if (points.length > MOST_NEIGHBOURS) throw DECLINED;
    points.forEach(({ coefficients }, i) => this.found.set(coefficients, 4 * i));
    return points.length;
  }

  private stepInDoubles(tile: number, neighbour: number): void {
    this.cursor.choose(this.found, 4 * neighbour);
    this.step.measure();
    const known = this.findQuotient();
    if (known >= 0) return this.closeLoop(tile, known);
    this.cursor.writeQuotient(this.records, this.count * this.width);
    this.append(tile);
  }

  /** `element` is a neighbour of L(I) in the tile's ideal. */
  private stepExactly(tile: number, ideal: Ideal, element: Element): void {
    const next = divideByMinimum(this.frame.field, ideal, element);
    this.step.measureExactly(element, idealLength(ideal));
    const known = this.findReduced(next);
    if (known >= 0) return this.closeLoop(tile, known);
    this.writeIdeal(next);
    this.append(tile);
  }

  private visitInDoubles(tile: number): void {
    for (let i = 0, count = this.searchInDoubles(tile); i < count; i++) {
      try {
        this.stepInDoubles(tile, i);
      } catch (error) {
        if (error !== DECLINED) throw error;
        this.fallbacks++;
        const [ideal, numerator] = [this.ideal(tile), this.cursor.numerator(this.found.subarray(4 * i))];
        this.stepExactly(
          tile,
          ideal,
          divideExactly(scale(numerator, idealLength(ideal)), BigInt(this.index(tile))),
        );
      }
    }
  }

  private visitExactly(tile: number): void {
    const ideal = this.ideal(tile);
    for (const element of stepsOf(exactSearch(this.geometry, ideal), this.directions))
      this.stepExactly(tile, ideal, element);
  }

  /** Stores the class of an ideal, which must be new. With two places, its tiles come in the order of the cycle. */
  walk(ideal: Ideal): void {
    this.attempt(
      () => {
        this.chooseMinimum(this.rowsOf(ideal), Number(idealNorm(ideal)));
        this.cursor.writeQuotient(this.records, this.count * this.width);
      },
      () => this.writeIdeal(reduceIdeal(this.geometry, ideal)),
    );
    let tile = this.count;
    this.starts.push(tile);
    this.append(-1);
    const [inDoubles, exactly] = [(): void => this.visitInDoubles(tile), (): void => this.visitExactly(tile)];
    for (; tile < this.count; tile++) {
      this.attempt(inDoubles, exactly);
      if (tile % 256 === 255) this.onProgress();
    }
  }

  /** ln |σᵢ(θ)| for each neighbour θ of 1 in the tile's lattice. */
  steps(tile: number): number[][] {
    return this.attempt(
      () =>
        Array.from({ length: this.searchInDoubles(tile, 0, true) }, (_, i) => {
          this.cursor.choose(this.found, 4 * i);
          this.step.measure();
          return Array.from(this.step.logs);
        }),
      () => {
        const ideal = this.ideal(tile);
        return neighbours(exactSearch(this.geometry, ideal)).map((element) => {
          this.step.measureExactly(element, idealLength(ideal));
          return Array.from(this.step.logs);
        });
      },
    );
  }
}
