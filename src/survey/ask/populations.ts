// Whether some rows are a family that a prediction is about: all fields of one signature, over a range of discriminants.
import { extremes } from '../../output/figures/axes';
import type { SurveyRow } from '../row';

export interface Population {
  name: string;
  unitRank: number;
  /** Whether the chosen rows, which are all of this signature, are every such field of a range. */
  fillsRange(chosen: SurveyRow[], all: SurveyRow[] | null): boolean;
  /** Whose law the class groups follow. */
  conjecture: string;
  /** The law is not claimed at p = 2, where genus theory or the roots of unity alter it, nor at 3 for cubic fields. */
  leastGoodPrime: number;
  /** The prime at which the mean of |Cl[p]| is known. */
  theorem: { p: number; name: string };
}

const QUADRATIC = {
  fillsRange: fillQuadraticRange,
  conjecture: 'Cohen–Lenstra conjecture',
  leastGoodPrime: 3,
  theorem: { p: 3, name: 'Davenport–Heilbronn theorem' },
};
const CUBIC = {
  fillsRange: fillCubicRange,
  conjecture: 'Cohen–Martinet conjecture',
  leastGoodPrime: 5,
  theorem: { p: 2, name: 'Bhargava’s theorem' },
};

const POPULATIONS: Record<number, Population | undefined> = {
  1: { name: 'imaginary quadratic', unitRank: 0, ...QUADRATIC },
  20: { name: 'real quadratic', unitRank: 1, ...QUADRATIC },
  11: { name: 'complex cubic', unitRank: 1, ...CUBIC },
  30: { name: 'totally real cubic', unitRank: 2, ...CUBIC },
};

/** Whether the law holds at every odd prime, and so for the whole odd part of the class group. */
export const hasOddLaw = (population?: Population): boolean => population?.leastGoodPrime === 3;

export const kindOf = ({ signature }: SurveyRow): Population | undefined =>
  signature ? POPULATIONS[10 * signature[0] + signature[1]] : undefined;

/** Fewer fields than this may be a whole range by chance. */
const FEWEST = 20;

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

/** By radicand, or by discriminant. */
function fillQuadraticRange(chosen: SurveyRow[]): boolean {
  const [radicands, discriminants] = (['d', 'discriminant'] as const).map((key) =>
    chosen.map((row) => Number(row[key])),
  );
  return (
    (chosen.every(({ d }) => d !== null) && fillRange(radicands, false)) || fillRange(discriminants, true)
  );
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
  return kind && chosen.every((row) => kindOf(row) === kind) && kind.fillsRange(chosen, all) ? kind : null;
}
