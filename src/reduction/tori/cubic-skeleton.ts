// The tori of a small totally real cubic field, or just their skeleton, in doubles. It proves its result or throws DECLINED.
// TileStore is the plain version.
import { ensure } from '../../arithmetic/errors';
import { lastAtMost } from '../../arithmetic/indexing';
import { scratchDoubles } from '../../arithmetic/scratch';
import { DECLINED } from '../declined';
import { StateTable } from '../state-table';
import { CubicCursor, type DegreeOnePrime, ERROR, LOGS, SIGNS, WIDTH } from './cubic-cursor';
import type { FormFrame } from './form-frame';
import { PeriodLattice } from './period-lattice';

/** A tile times a prime. Tile 0 is the ring of integers. */
export interface TileTimesPrime {
  tile: number;
  prime: DegreeOnePrime;
}

const MOST_TILES = 1 << 14;

export class CubicSkeleton {
  readonly regulator: number;
  readonly table = new StateTable(WIDTH);
  /** The signs of the units met, and of the element that took the last class found to its stored tile, as bits. */
  readonly unitSigns = new Set<number>();
  foundSigns = 0;
  private readonly periods = new PeriodLattice([1, 1, 1]);
  private readonly starts: number[] = [];
  private readonly cursor: CubicCursor;
  private readonly last = scratchDoubles(WIDTH);
  private readonly mark = scratchDoubles(LOGS);

  /** Walks the principal class. With `whole`, every tile is stored. */
  constructor(
    frame: FormFrame,
    private readonly whole = false,
  ) {
    this.cursor = new CubicCursor(frame);
    this.regulator = this.walk();
  }

  /** The tile of the lattice in hand, or −1. */
  private lookUp(): number {
    const { cursor, table } = this;
    for (let tile = -1; (tile = table.withIndex(cursor.state[0], tile)) >= 0;)
      if (cursor.isAt(table.records, tile * WIDTH)) return tile;
    return -1;
  }

  private append(): void {
    const { cursor, table } = this;
    if (table.count === MOST_TILES) throw DECLINED;
    cursor.shorten();
    for (let i = 0; i < WIDTH; i++) table.records[table.end + i] = cursor.state[i];
    table.keep();
  }

  /** Takes the step to a neighbour that was found, from the record `from`, whose position it adds. */
  private step(records: Float64Array, from: number, neighbour: number): void {
    const { state } = this.cursor;
    this.cursor.step(records, from, neighbour);
    for (let k = LOGS; k < ERROR; k++) state[ERROR] += 2 ** -52 * Math.abs((state[k] += records[from + k]));
    if (!((state[ERROR] += records[from + ERROR]) < 1e-6)) throw DECLINED;
  }

  /** The logarithms of the unit that leads from a stored tile to the same lattice in hand. */
  private loopTo(tile: number, loop = scratchDoubles(3)): Float64Array {
    for (let k = 0; k < 3; k++)
      loop[k] = this.cursor.state[LOGS + k] - this.table.records[tile * WIDTH + LOGS + k];
    return loop;
  }

  /** Stores the class in hand, which is new, and returns the area of its torus. */
  private walk(): number {
    const start = this.table.count;
    this.starts.push(start);
    this.cursor.state.fill(0, LOGS, SIGNS);
    this.append();
    return this.whole ? this.visitAll(start) : this.crossPaths(start);
  }

  private visitAll(start: number): number {
    const { cursor, table, periods } = this;
    const loop = scratchDoubles(3);
    for (let at = start * WIDTH; at < table.end; at += WIDTH) {
      for (let i = 0, count = cursor.searchNeighbours(table.records, at); i < count; i++) {
        this.step(table.records, at, i);
        const known = this.lookUp();
        if (known < 0) this.append();
        else {
          ensure(known >= start, 'neighbours lie in one class');
          if (start === 0) this.unitSigns.add(cursor.state[SIGNS] ^ table.records[known * WIDTH + SIGNS]);
          periods.include(
            this.loopTo(known, loop),
            cursor.state[ERROR] + table.records[known * WIDTH + ERROR],
          );
        }
      }
    }
    return periods.regulator;
  }

  /** Steps on from the lattice in hand, and follows its position. */
  private advance(direction: number): void {
    const { cursor, last } = this;
    cursor.shorten();
    for (let i = 0; i < WIDTH; i++) last[i] = cursor.state[i];
    cursor.searchNeighbours(last, 0, direction);
    this.step(last, 0, 0);
  }

  /**
   * Stores the steps in one direction until they close a cycle. Its period, and the way in another direction from the cycle
   * back to it, are fundamental units (Voronoi).
   */
  private crossPaths(start: number): number {
    let first: number;
    for (this.advance(1); (first = this.lookUp()) < 0; this.advance(1)) this.append();
    ensure(first >= start, 'neighbours lie in one class');
    const period = this.loopTo(first);
    this.cursor.state.set(this.table.records.subarray(first * WIDTH, (first + 1) * WIDTH));
    let met = -1;
    for (; met < first; met = this.lookUp()) this.advance(0);
    const across = this.loopTo(met);
    return Math.abs(period[0] * across[1] - period[1] * across[0]);
  }

  private reduce({ tile, prime }: TileTimesPrime): void {
    this.cursor.reduce(tile === 0 ? null : this.table.records, tile * WIDTH, prime);
  }

  add(lattice: TileTimesPrime): void {
    this.reduce(lattice);
    ensure(Math.abs(this.walk() / this.regulator - 1) < 1e-6, 'every class has the same units');
  }

  next(number: number, { prime }: TileTimesPrime): TileTimesPrime {
    return { tile: this.starts[number], prime };
  }

  /** The number of the class, or −1. Steps across the stored cycles, to a stored tile or until the steps repeat (Brent). */
  find(lattice: TileTimesPrime): number {
    const { cursor, mark, starts } = this;
    this.reduce(lattice);
    for (let steps = 1; ; steps++) {
      const tile = this.lookUp();
      if (tile >= 0) {
        this.foundSigns = cursor.state[SIGNS] ^ this.table.records[tile * WIDTH + SIGNS];
        return lastAtMost(starts.length, (i) => starts[i], tile);
      }
      if (this.whole || (steps > 1 && cursor.isAt(mark, 0))) return -1;
      this.advance(0);
      if ((steps & (steps - 1)) === 0) for (let i = 0; i < LOGS; i++) mark[i] = this.last[i];
    }
  }
}
