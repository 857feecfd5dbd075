// Where each class of a group C(d₁) × C(d₂) × … goes in a picture, and its colour, from its exponents alone.
import { classFormula } from './notation';

/**
 * Blocks of `columns` × `rows` classes, `across` to a line. The powers of g₁ run along a row and those of g₂ down,
 * so rows are the cosets of ⟨g₁⟩ and blocks those of ⟨g₁, g₂⟩. If the powers of g₁ are too many for a row, they
 * fill a block.
 */
export interface ClassLayout {
  invariants: number[];
  columns: number;
  rows: number;
  /** Less than columns × rows if the last row of a block is short. */
  blockSize: number;
  blocks: number;
  across: number;
}

/** In cells from the top left. Gaps between blocks make these fractions. */
export interface ClassCell {
  column: number;
  row: number;
}

const GAP = 0.25;
const COLOURS = 8;
const WIDEST_BLOCK = 24;

const orderOf = (invariants: number[]): number => invariants.reduce((order, d) => order * d, 1);

/** Classes are numbered with the exponent of g₁ running fastest, so the principal one is 0. */
export const classIndex = (invariants: number[], exponents: readonly (string | bigint | number)[]): number =>
  invariants.reduceRight((index, d, i) => index * d + Number(exponents[i]), 0);

export const classAt = (invariants: number[], index: number): number[] =>
  invariants.map((d, i) => Math.floor(index / orderOf(invariants.slice(0, i))) % d);

/** The exponents of the product of two classes. */
export const classProduct = (invariants: number[], a: string[], b: string[]): string[] =>
  invariants.map((d, i) => String((Number(a[i]) + Number(b[i])) % d));

export function cellOf({ columns, rows, blockSize, across }: ClassLayout, index: number): ClassCell {
  const [block, within] = [Math.floor(index / blockSize), index % blockSize];
  return {
    column: (block % across) * (columns + GAP) + (within % columns),
    row: Math.floor(block / across) * (rows + GAP) + Math.floor(within / columns),
  };
}

/** The width and height of the whole layout, in cells. */
export const extentOf = ({ columns, rows, blocks, across }: ClassLayout): ClassCell => ({
  column: across * (columns + GAP) - GAP,
  row: Math.ceil(blocks / across) * (rows + GAP) - GAP,
});

/** The classes whose cells reach between two heights. */
export function classesBetween(layout: ClassLayout, top: number, bottom: number): number[] {
  const { columns, rows, blockSize, blocks, across } = layout;
  const found: number[] = [];
  const first = Math.max(0, Math.floor(top / (rows + GAP))) * across;
  for (let block = first; block < blocks; block++) {
    const { row } = cellOf(layout, block * blockSize);
    if (row >= bottom) break;
    const end = Math.min(blockSize, Math.ceil(bottom - row) * columns);
    for (let within = Math.max(0, Math.floor(top - row)) * columns; within < end; within++)
      found.push(block * blockSize + within);
  }
  return found;
}

/** Every layout, with a weight: 1 if its rows and lines of blocks are cosets, and less as it shows less. */
function* layouts(invariants: number[]): Generator<[ClassLayout, number]> {
  const [first = 1, second = 1] = invariants;
  const widths = Array.from({ length: Math.min(first, WIDEST_BLOCK) }, (_, i) => i + 1);
  for (const columns of widths.reverse()) {
    const whole = columns === first;
    const blockSize = whole ? first * second : first;
    const rest = invariants.slice(whole ? 2 : 1);
    const blocks = orderOf(rest);
    const weight = whole ? 1 : first % columns === 0 ? (blocks > 1 ? 0.6 : 0.9) : blocks > 1 ? 0.4 : 0.7;
    for (let across = 1; across <= Math.min(blocks, WIDEST_BLOCK); across++) {
      const rows = Math.ceil(blockSize / columns);
      const even = blocks % across === 0;
      yield [{ invariants, columns, rows, blockSize, blocks, across }, even ? weight : 0.6 * weight];
    }
  }
}

/**
 * The layout that shows the group best in a box, in square cells of at least `smallest`. If none fits, one that
 * fills the width with cells of about `scrolling`, and runs on below the box.
 */
export function layOutClasses(
  invariants: number[],
  { width, height }: { width: number; height: number },
  smallest: number,
  scrolling = smallest,
): { layout: ClassLayout; fits: boolean } {
  const rated = [...layouts(invariants)].map(([layout, weight]) => {
    const { column, row } = extentOf(layout);
    const side = Math.min(width / column, height / row);
    const fits = side >= smallest;
    const share = (column * scrolling) / width;
    const filling = width / column < smallest ? 1e-3 / column : Math.min(share, 1 / share);
    return { layout, fits, score: weight * (fits ? side / smallest : 0.4 * filling) };
  });
  const { layout, fits } = rated.reduce((best, other) => (other.score > best.score ? other : best));
  return { layout, fits };
}

/** The orders of the generators in a quotient group that is small enough for the palette. */
function colourQuotient(invariants: number[]): number[] {
  let room = COLOURS;
  return invariants.map((d) => {
    let modulus = room;
    while (d % modulus !== 0) modulus--;
    room = Math.floor(room / modulus);
    return modulus;
  });
}

/**
 * An index into the palette: the class's image in a small quotient group, so that each colour is a coset and
 * multiplication permutes the colours. With no such quotient, the principal class is told from the rest.
 */
export function classColour(invariants: number[], exponents: readonly (string | bigint | number)[]): number {
  const quotient = colourQuotient(invariants);
  if (orderOf(quotient) === 1) return exponents.some((exponent) => Number(exponent) !== 0) ? 1 : 0;
  return classIndex(
    quotient,
    quotient.map((modulus, i) => Number(exponents[i]) % modulus),
  );
}

/** ⟨g₁³, g₂⟩, from the power of each generator that it holds. */
function subgroupName(invariants: number[], powers: number[]): string {
  const generators = powers.flatMap((power, i) =>
    power < invariants[i] ? classFormula(powers.map((_, j) => String(i === j ? power : 0))).plain : [],
  );
  return `⟨${generators.join(', ')}⟩`;
}

/** What the places and colours mean, in a sentence. It is empty where each class has a colour in one row. */
export function layoutLegend({ invariants, columns, rows, blocks }: ClassLayout): string {
  const [first] = invariants;
  const spanned = (count: number): number[] => invariants.map((d, i) => (i < count ? 1 : d));
  const quotient = colourQuotient(invariants);
  const cosets: [string, number[]][] = [];
  if (columns === first && rows > 1) cosets.push(['rows', spanned(1)]);
  if (columns < first && columns > 1 && first % columns === 0)
    cosets.push([blocks > 1 ? 'columns of a block' : 'columns', invariants.with(0, columns)]);
  if (blocks > 1) cosets.push(['blocks', spanned(columns === first ? 2 : 1)]);
  if (orderOf(quotient) > 1 && orderOf(quotient) < orderOf(invariants)) cosets.push(['colours', quotient]);
  const parts = cosets.map(
    ([what, powers], i) =>
      `${what} ${i === 0 ? 'are the cosets' : 'those'} of ${subgroupName(invariants, powers)}`,
  );
  return parts.length > 0 ? `The ${parts.join(', ')}.` : '';
}
