import type { Cell, Column } from '../table';

const collator = new Intl.Collator('en', { numeric: true });

/** Ascending order; integers too long for a double are still compared exactly. Empty cells come last. */
export function compareCells(a: Cell, b: Cell, { type }: Column): number {
  if (a === null || b === null) return Number(a === null) - Number(b === null);
  const difference = type === 'text' ? NaN : Number(a) - Number(b);
  if (difference) return difference;
  const bothNegative = type !== 'text' && Number(a) < 0;
  return collator.compare(String(a), String(b)) * (bothNegative ? -1 : 1);
}
