// Records of a fixed width in one array of doubles, found by their first entry: the index of a reduced ideal's lattice.
import { scratchDoubles, scratchIntegers } from '../arithmetic/scratch';

export class StateTable {
  count = 0;
  /** There is always room for one more record, at `end`. `keep` may replace the array. */
  records: Float64Array;
  // A hash table by chaining, with the latest first. Entries are record numbers plus 1.
  private heads: Int32Array;
  private chain: Int32Array;

  constructor(
    readonly width: number,
    expected = 0,
  ) {
    const capacity = 1 << (32 - Math.clz32(expected + 16));
    this.records = scratchDoubles(capacity * width);
    this.heads = scratchIntegers(capacity);
    this.chain = scratchIntegers(capacity);
  }

  get end(): number {
    return this.count * this.width;
  }

  private link(record: number): void {
    const slot = this.records[record * this.width] & (this.heads.length - 1);
    this.chain[record] = this.heads[slot];
    this.heads[slot] = record + 1;
  }

  /** Keeps the record that was written at `end`. */
  keep(): void {
    this.link(this.count++);
    if (this.count < this.chain.length) return;
    const { records } = this;
    this.records = scratchDoubles(2 * records.length);
    this.records.set(records);
    this.heads = scratchIntegers(2 * this.count);
    this.chain = scratchIntegers(2 * this.count);
    for (let record = 0; record < this.count; record++) this.link(record);
  }

  /** The latest record that starts with this index, or the latest before one that does; −1 if there is none. */
  withIndex(index: number, before = -1): number {
    let record = (before < 0 ? this.heads[index & (this.heads.length - 1)] : this.chain[before]) - 1;
    while (record >= 0 && this.records[record * this.width] !== index) record = this.chain[record] - 1;
    return record;
  }

  countOfIndex(index: number): number {
    let count = 0;
    for (let record = -1; (record = this.withIndex(index, record)) >= 0;) count++;
    return count;
  }
}
