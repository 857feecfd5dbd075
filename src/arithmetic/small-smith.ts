// The invariant factors of a small abelian group, in doubles.
import { centre, smallGcd, WHOLE_PRODUCTS } from './doubles';
import { abelianGroup } from './smith';

/** Two residues modulo this have an exact product. */
const LARGEST_ORDER = WHOLE_PRODUCTS / 2;

/** Each generator at least doubles the order, so there are fewer than this. */
const STRIDE = 27;
const entries = new Float64Array(STRIDE * STRIDE);

/**
 * Euclid's algorithm on the lines that start at `pivot` and `other` and go in steps of `along`, until the second
 * starts with 0. True if the first line changed.
 */
function clear(pivot: number, other: number, along: number, length: number, order: number): boolean {
  const inverse = 1 / order;
  let changed = false;
  while (entries[other] !== 0) {
    const q = entries[pivot] === 0 ? 0 : Math.round(entries[other] / entries[pivot]);
    const swaps = entries[other] !== q * entries[pivot];
    for (let at = 0; at < length * along; at += along) {
      const entry = centre(entries[other + at] - q * entries[pivot + at], order, inverse);
      entries[other + at] = swaps ? entries[pivot + at] : entry;
      if (swaps) entries[pivot + at] = entry;
    }
    changed ||= swaps;
  }
  return changed;
}

/** Of the group of this order that the rows of a lower triangular matrix present, largest first. No diagonal entry is 1. */
export function triangularInvariants(relations: number[][], order: number): bigint[] {
  const size = relations.length;
  if (size < 2) return order > 1 ? [BigInt(order)] : [];
  if (order >= LARGEST_ORDER) {
    const rows = relations.map((row) => relations.map((_, j) => BigInt(row[j] ?? 0)));
    return abelianGroup(rows, size, BigInt(order)).invariants;
  }
  for (let i = 0; i < size; i++)
    for (let j = 0; j < size; j++) entries[STRIDE * i + j] = j <= i ? relations[i][j] : 0;
  const cyclic: number[] = [];
  for (let k = 0; k < size; k++) {
    const pivot = (STRIDE + 1) * k;
    for (let changed = true; changed;) {
      changed = false;
      for (let i = 1; i < size - k; i++) clear(pivot, pivot + STRIDE * i, 1, size - k, order);
      for (let j = 1; j < size - k; j++) if (clear(pivot, pivot + j, STRIDE, size - k, order)) changed = true;
    }
    cyclic.push(smallGcd(order, entries[pivot] | 0));
  }
  const invariants: bigint[] = [];
  for (let k = 0; k < size; k++) {
    for (let j = k + 1; j < size; j++) {
      const common = smallGcd(cyclic[k], cyclic[j]);
      cyclic[k] *= cyclic[j] / common;
      cyclic[j] = common;
    }
    if (cyclic[k] > 1) invariants.push(BigInt(cyclic[k]));
  }
  return invariants;
}
