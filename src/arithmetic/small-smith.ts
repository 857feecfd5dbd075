// The invariant factors of a small abelian group, in doubles.
import { centre, smallGcd, WHOLE_PRODUCTS } from './doubles';
import { abelianGroup } from './smith';

/** Of the group of this order that the rows of a lower triangular matrix present, largest first. */
export function triangularInvariants(relations: number[][], order: number): bigint[] {
  const size = relations.length;
  if (size < 2) return order > 1 ? [BigInt(order)] : [];
  const inverse = 1 / order;
  const rows = relations.map((row) => relations.map((_, j) => (j < row.length ? row[j] : 0)));
  if (order >= WHOLE_PRODUCTS / 2)
    return abelianGroup(
      rows.map((row) => row.map(BigInt)),
      size,
      BigInt(order),
    ).invariants;

  // Euclid's algorithm on rows and on columns, modulo the order, until only the diagonal is left.
  const cyclic: number[] = [];
  for (let k = 0; k < size; k++) {
    for (let isClear = false; !isClear;) {
      for (let i = k + 1; i < size; i++) {
        while (rows[i][k] !== 0) {
          const [pivot, row] = [rows[k], rows[i]];
          const q = pivot[k] === 0 ? 0 : Math.round(row[k] / pivot[k]);
          for (let j = k; j < size; j++) row[j] = centre(row[j] - q * pivot[j], order, inverse);
          if (row[k] === 0) break;
          rows[k] = row;
          rows[i] = pivot;
        }
      }
      isClear = true;
      for (let j = k + 1; j < size && isClear; j++) {
        const pivot = rows[k];
        if (pivot[k] !== 0) pivot[j] %= pivot[k];
        if (pivot[j] === 0) continue;
        for (let i = k; i < size; i++) [rows[i][k], rows[i][j]] = [rows[i][j], rows[i][k]];
        isClear = false;
      }
    }
    cyclic.push(smallGcd(order, rows[k][k]));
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
