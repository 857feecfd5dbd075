// The first primes of each class, and the congruences that tell the classes apart as far as any can.
import { abs, gcd, integersFrom, mod, product } from '../../arithmetic/integers';
import { LIMITS } from '../../arithmetic/limits';
import type { Vector } from '../../arithmetic/matrix';
import type { Progress } from '../../arithmetic/progress';
import { primesUpTo } from '../../arithmetic/sieve';
import type { NumberField } from '../../field/number-field';
import { primesAbove } from '../../field/prime-ideals';
import type { Form } from '../../reduction/quadratic/forms';
import type { ClassGroup } from '../class-group';
import { type NormCondition, normConditions, normSigns, residueLabel } from './norm-residues';
import { formOfIdeal } from './obstructions';

const [PRIMES_A_CLASS, LAST_PRIME] = [6, 20_000];

export interface ClassPrimes {
  /** In degree 2, a form of the class. It stands for the inverse too, which has the same primes and shares the row. */
  form: Form | null;
  classes: Vector[];
  /** The least norms of its prime ideals of degree 1, among those that do not divide the discriminant. */
  primes: bigint[];
  /** Rows of one genus have the same number. */
  genus: number;
}

export interface PrimesByClass {
  rows: ClassPrimes[];
  conditions: NormCondition[];
  /** Whether these are all the congruences there are. */
  isComplete: boolean;
}

/** Equal for two norms just if no condition tells them apart, with a change of sign where norms can be negative. */
export const genusKey = (field: NumberField, conditions: NormCondition[], n: bigint): string =>
  normSigns(field)
    .map((sign) => conditions.map((condition) => residueLabel(condition, sign * n)).join())
    .sort()[0];

/** The residues in the genus of n, modulo the product of the moduli. Null if there are more than `most`. */
export function genusResidues(
  field: NumberField,
  conditions: NormCondition[],
  n: bigint,
  most: number,
): { modulus: bigint; residues: bigint[] } | null {
  const whole = product(conditions.map(({ modulus }) => modulus));
  if (whole > 2000n) return null;
  const key = genusKey(field, conditions, n);
  const residues = integersFrom(0n, whole).filter(
    (r) => gcd(r, whole) === 1n && genusKey(field, conditions, r) === key,
  );
  return residues.length <= most ? { modulus: whole, residues } : null;
}

export function primesByClass(
  field: NumberField,
  group: ClassGroup,
  progress: Progress,
): PrimesByClass | null {
  const { invariants } = group;
  const classNumber = Number(product(invariants));
  if (classNumber > LIMITS.classesOfPrimes || abs(field.discriminant) > LIMITS.primesByClass) return null;
  const { conditions, isComplete } = normConditions(field);
  const rows = new Map<string, Omit<ClassPrimes, 'genus'>>();
  let complete = 0;
  for (const p of Array.from(primesUpTo(LAST_PRIME), BigInt)) {
    if (complete === classNumber) break;
    if (field.discriminant % p === 0n) continue;
    progress('Finding the classes of primes', complete / classNumber);
    for (const { ideal } of primesAbove(field, p).filter(({ degree }) => degree === 1)) {
      const own = group.classOf(ideal);
      const inverse = own.map((e, i) => mod(-e, invariants[i]));
      const form = field.degree === 2 ? formOfIdeal(field, ideal) : null;
      const classes = form && String(own) !== String(inverse) ? [own, inverse].sort(compareClasses) : [own];
      const row = rows.get(String(classes[0])) ?? { form, classes, primes: [] };
      rows.set(String(classes[0]), row);
      if (
        row.primes.length < PRIMES_A_CLASS &&
        row.primes.at(-1) !== p &&
        row.primes.push(p) === PRIMES_A_CLASS
      )
        complete += classes.length;
    }
  }
  const sorted = [...rows.values()].sort((a, b) => compareClasses(a.classes[0], b.classes[0]));
  if (sorted.flatMap(({ classes }) => classes).length < classNumber) return null;
  const keys = sorted.map(({ primes }) => genusKey(field, conditions, primes[0]));
  const genera = [...new Set(keys)];
  return {
    rows: sorted.map((row, i) => ({ ...row, genus: genera.indexOf(keys[i]) })),
    conditions,
    isComplete,
  };
}

function compareClasses(a: Vector, b: Vector): number {
  return a.reduceRight((order, e, i) => order || Number(e - b[i]), 0);
}
