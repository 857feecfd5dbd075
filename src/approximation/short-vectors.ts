// The short vectors of a lattice in doubles (Fincke and Pohst). The caller reduces the basis, and leaves room for rounding.

const dotProduct = (a: number[], b: number[]): number => a.reduce((sum, x, i) => sum + x * b[i], 0);

/** Visits one of ±c for each c ≠ 0 with |Σ cᵢ·vectors[i]|² ≤ bound. The array that it passes is used again. */
export function forEachShortVector(
  vectors: number[][],
  bound: number,
  visit: (coefficients: number[]) => void,
): void {
  const orthogonal: number[][] = [];
  const squares: number[] = [];
  const mu = vectors.map((vector) => {
    let rest = vector;
    const row = orthogonal.map((earlier, j) => {
      const along = dotProduct(rest, earlier) / squares[j];
      rest = rest.map((x, k) => x - along * earlier[k]);
      return along;
    });
    orthogonal.push(rest);
    squares.push(dotProduct(rest, rest));
    return row;
  });
  const coefficients = vectors.map(() => 0);
  function choose(level: number, room: number, allZero: boolean): void {
    if (level < 0) return allZero ? undefined : visit(coefficients);
    let centre = 0;
    for (let i = level + 1; i < vectors.length; i++) centre -= coefficients[i] * mu[i][level];
    const reach = Math.sqrt(Math.max(0, room) / squares[level]);
    for (let c = allZero ? 0 : Math.ceil(centre - reach); c <= centre + reach; c++) {
      coefficients[level] = c;
      choose(level - 1, room - (c - centre) ** 2 * squares[level], allZero && c === 0);
    }
  }
  choose(vectors.length - 1, bound, true);
}
