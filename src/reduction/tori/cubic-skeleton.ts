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
  readonly periods = new PeriodLattice([1, 1, 1]);
  readonly table = new StateTable(WIDTH);
  /** The signs of the units met, and of the element that took the last class found to its stored tile, as bits. */
  readonly unitSigns = new Set<number>();
  foundSigns = 0;
  private readonly starts: number[] = [];
  private readonly cursor: CubicCursor;
  private readonly mark = scratchDoubles(LOGS);
  private readonly loop = scratchDoubles(3);

  /** Walks the principal class. With `whole`, every tile is stored. */
  constructor(
    frame: FormFrame,
    private readonly whole = false,
  ) {
    this.cursor = new CubicCursor(frame);
    this.walk();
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

  private walk(): void {
    const { cursor, table, loop } = this;
    const { state } = cursor;
    const start = table.count;
    this.starts.push(start);
    state.fill(0, LOGS, SIGNS);
    this.append();
    for (let at = start * WIDTH; at < table.end; at += WIDTH) {
      for (
        let i = 0, count = cursor.searchNeighbours(table.records, at, this.whole ? 0 : 2);
        i < count;
        i++
      ) {
        const { records } = table;
        cursor.step(records, at, i);
        for (let k = LOGS; k < ERROR; k++) state[ERROR] += 2 ** -52 * Math.abs((state[k] += records[at + k]));
        if (!((state[ERROR] += records[at + ERROR]) < 1e-6)) throw DECLINED;
        const known = this.lookUp();
        if (known < 0) this.append();
        else {
          ensure(known >= start, 'neighbours lie in one class');
          if (start === 0) this.unitSigns.add(state[SIGNS] ^ records[known * WIDTH + SIGNS]);
          for (let k = 0; k < 3; k++) loop[k] = state[LOGS + k] - records[known * WIDTH + LOGS + k];
          this.periods.include(loop, state[ERROR] + records[known * WIDTH + ERROR]);
        }
      }
    }
  }

  private reduce({ tile, prime }: TileTimesPrime): void {
    this.cursor.reduce(tile === 0 ? null : this.table.records, tile * WIDTH, prime);
  }

  add(lattice: TileTimesPrime): void {
    this.reduce(lattice);
    this.walk();
  }

  next(number: number, { prime }: TileTimesPrime): TileTimesPrime {
    return { tile: this.starts[number], prime };
  }

  /** The number of the class, or −1. Steps in one direction, to a stored tile or until the steps repeat (Brent). */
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
      cursor.shorten();
      if ((steps & (steps - 1)) === 0) for (let i = 0; i < LOGS; i++) mark[i] = cursor.state[i];
      cursor.searchNeighbours(cursor.state, 0, 1);
      cursor.step(cursor.state, 0, 0);
    }
  }
}
