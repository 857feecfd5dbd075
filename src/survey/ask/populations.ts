// Whether some rows are a family that a prediction is about: all fields of one signature, over a range of discriminants.
import type { SurveyRow } from '../row';

export interface Population {
  name: string;
  degree: 2 | 3;
  unitRank: number;
  /** Whose law the class groups follow, and the prime at which the mean of |Cl[p]| is known. */
  conjecture: string;
  theorem: { p: number; name: string };
  /** Whether the chosen rows are all its fields in some range. */
  fills(chosen: SurveyRow[], all: SurveyRow[] | null): boolean;
}

const QUADRATIC = {
  degree: 2,
  conjecture: 'Cohen–Lenstra conjecture',
  theorem: { p: 3, name: 'Davenport–Heilbronn theorem' },
  fills: fillQuadraticRange,
} as const;
const CUBIC = {
  degree: 3,
  conjecture: 'Cohen–Martinet conjecture',
  theorem: { p: 2, name: 'Bhargava’s theorem' },
  fills: fillCubicRange,
} as const;

const POPULATIONS: Record<number, Population | undefined> = {
  1: { name: 'imaginary quadratic', ...QUADRATIC, unitRank: 0 },
  20: { name: 'real quadratic', ...QUADRATIC, unitRank: 1 },
  11: { name: 'complex cubic', ...CUBIC, unitRank: 1 },
  30: { name: 'totally real cubic', ...CUBIC, unitRank: 2 },
};

export const kindOf = ({ signature }: SurveyRow): Population | undefined =>
  signature ? POPULATIONS[10 * signature[0] + signature[1]] : undefined;

/** Fewer fields than this may be a whole range by chance. */
const FEWEST = 20;

function extremes(values: number[]): [number, number] {
  let [low, high] = [Infinity, -Infinity];
  for (const value of values) {
    if (value < low) low = value;
    if (value > high) high = value;
  }
  return [low, high];
}

/** Whether the values are just the square-free numbers, or the fundamental discriminants, between their extremes. */
function fillRange(values: number[], fundamental: boolean): boolean {
  const [low, high] = extremes(values);
  const size = Math.max(-low, high);
  if (!(high - low < 5 * values.length && size < 1e13)) return false;
  const wanted = new Uint8Array(high - low + 1).fill(1);
  for (let p = 3; p * p <= size; p += 2)
    for (let n = Math.ceil(low / (p * p)) * p * p; n <= high; n += p * p) wanted[n - low] = 0;
  let count = 0;
  for (let n = low; n <= high; n++) {
    const rest = n & 15;
    if (fundamental ? rest % 4 !== 1 && rest !== 8 && rest !== 12 : rest % 4 === 0) wanted[n - low] = 0;
    count += wanted[n - low];
  }
  return count === values.length && values.every((n) => wanted[n - low]-- === 1);
}

function fillQuadraticRange(chosen: SurveyRow[]): boolean {
  const column = (key: 'd' | 'discriminant'): number[] => chosen.map((row) => Number(row[key]));
  const byRadicand = chosen.every(({ d }) => d !== null) && fillRange(column('d'), false);
  return byRadicand || fillRange(column('discriminant'), true);
}

/** Only the family cubic(D) has its discriminants as its parameters. Cyclic fields have density 0, and may be left out. */
function fillCubicRange(chosen: SurveyRow[], all: SurveyRow[] | null): boolean {
  if (!all || !chosen.every(({ parameter, discriminant }) => parameter === discriminant)) return false;
  const [low, high] = extremes(chosen.map(({ parameter }) => Number(parameter)));
  const nonGalois = ({ parameter }: SurveyRow): boolean => {
    const discriminant = Number(parameter);
    return discriminant >= low && discriminant <= high && !Number.isInteger(Math.sqrt(discriminant));
  };
  const count = chosen.filter(nonGalois).length;
  return count >= FEWEST && count === all.filter(nonGalois).length;
}

/** `all` holds every row of the survey, or is null if the survey itself leaves fields of its range out. */
export function populationOf(chosen: SurveyRow[], all: SurveyRow[] | null): Population | null {
  const kind = chosen.length >= FEWEST && kindOf(chosen[0]);
  return kind && chosen.every((row) => kindOf(row) === kind) && kind.fills(chosen, all) ? kind : null;
}
