// A subgroup of walked classes that grows by one prime at a time. Classes are numbered in the mixed radix of their exponents.
import { mixedDigits } from '../../arithmetic/indexing';
import { abelianGroup } from '../../arithmetic/smith';

export interface ClassStore<Lattice> {
  /** The first tile of each class. */
  starts: number[];
  /** Stores a class that is new. */
  walk(lattice: Lattice): void;
  /** Some tile of the class, or −1. */
  find(lattice: Lattice): number;
  classOfTile(tile: number): number;
}

export class Cosets<Lattice> {
  // For each prime that enlarged the subgroup: how many of its powers are new, and the relation that it satisfies.
  private readonly radices: number[] = [];
  private readonly relations: number[][] = [];

  constructor(private readonly store: ClassStore<Lattice>) {}

  /** The prime's class must be new. `times` multiplies a tile by it. */
  adjoin(prime: Lattice, times: (tile: number) => Lattice): void {
    const { store, radices } = this;
    const order = store.starts.length;
    const nextClass = (): Lattice => times(store.starts[store.starts.length - order]);
    let [next, tile] = [prime, -1];
    while (tile < 0) {
      for (let i = 0; i < order; i++) store.walk(i === 0 ? next : nextClass());
      tile = store.find((next = nextClass()));
    }
    const radix = store.starts.length / order;
    this.relations.push([...mixedDigits(store.classOfTile(tile), radices).map((x) => -x), radix]);
    radices.push(radix);
  }

  structure(): { invariants: bigint[]; classOfCycle(cycle: number): bigint[] } {
    const { radices, relations, store } = this;
    const rows = relations.map((row) => radices.map((_, k) => BigInt(row[k] ?? 0)));
    const { invariants, coordinates } = abelianGroup(rows, rows.length, BigInt(store.starts.length));
    return { invariants, classOfCycle: (cycle) => coordinates(mixedDigits(cycle, radices).map(BigInt)) };
  }
}
