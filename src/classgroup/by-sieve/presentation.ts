// Buchmann's algorithm in a quadratic order, with the relations found by sieving, as Jacobson does.
import { ensure, LimitError } from '../../arithmetic/errors';
import { factor } from '../../arithmetic/factor';
import { fixedLog, fixedToNumber } from '../../arithmetic/fixed-point';
import { abs, integerSqrt, logAbs } from '../../arithmetic/integers';
import type { Progress } from '../../arithmetic/progress';
import { splitting } from '../../arithmetic/quadratic-residues';
import { primesUpTo } from '../../arithmetic/sieve';
import { conductorOf, type NumberField } from '../../field/number-field';
import type { FixedLogs } from '../../reduction/general/unit-lattice';
import { type GrhBounds, grhBounds } from '../analytic/grh-bounds';
import { RelationMatrix } from '../by-relations/relation-matrix';
import { formsAtConductor, logResidueClasses } from './conductor';
import { decomposeForm, type Surd } from './decomposition';
import { FormSieve, type SievedRelation } from './form-sieve';
import { PrimeForms, residuesOf } from './prime-forms';

/** |D| must be below 10 to this power. */
export const SIEVE_DIGITS = 36;

const MOST_FACTOR_BASES = 6;
const MOST_ROUNDS = 30;
const EXTRA_RELATIONS = 8;
const ENOUGH_APPEARANCES = 4;

interface Workshop {
  field: NumberField;
  base: PrimeForms;
  sieve: FormSieve;
  /** Of the ring of integers, but with the estimate for the order. */
  bounds: GrhBounds;
  /** ½·ln |α/ᾱ|, within 4 ulps. It ignores rational factors, and is ln |α| for a unit. */
  distanceOf(element: Surd, bits: number): bigint;
}

export interface SievedPresentation extends Workshop {
  matrix: RelationMatrix;
  unit: FixedLogs | null;
  regulator: number;
  /** hR over its analytic estimate. */
  ratio: number;
}

function distances(discriminant: bigint): Workshop['distanceOf'] {
  let [precision, root] = [0n, 0n];
  return ([t, y], bits) => {
    if (t === 0n || y === 0n) return 0n;
    if (precision < bits + 8) {
      precision = BigInt(bits + 8);
      root = integerSqrt(discriminant << (2n * precision));
    }
    // |α/ᾱ| or its inverse is (|t| + |y|√D)²/|t² − y²D|, where nothing cancels.
    const larger = (abs(t) << precision) + abs(y) * root;
    const quotient = ((larger * larger) >> precision) / abs(t * t - y * y * discriminant);
    const log = fixedLog(quotient, Number(precision), bits) >> 1n;
    return t > 0n === y > 0n ? log : -log;
  };
}

/** Whether the factor base was shown to span every invertible prime up to the bound, by induction on the norm. */
function spansPrimes({ base, sieve, bounds }: Workshop, progress: Progress): boolean {
  return primesUpTo(bounds.generatorBound).every((p) => {
    const prime = p > base.bound && base.above(p);
    if (!prime) return true;
    progress('Checking that the factor base generates', p / bounds.generatorBound);
    return sieve.reducesToSmaller(prime);
  });
}

/** One relation for each prime, and a few more. Small primes turn up unasked. */
function firstRelations({ base, sieve }: Workshop, progress: Progress): SievedRelation[] | null {
  const width = base.primes.length;
  const relations: SievedRelation[] = [];
  const counts = new Int32Array(width);
  // The square of a ramified prime is rational.
  base.isRamified.forEach((is, index) => is && relations.push({ trace: 0n, exponents: [[index, 2]] }));
  for (let index = width - 1; index >= 0 || relations.length < width + EXTRA_RELATIONS; index--) {
    if (index >= 0 && counts[index] >= ENOUGH_APPEARANCES) continue;
    progress('Sieving for relations', Math.min(1, relations.length / (width + EXTRA_RELATIONS)));
    const relation = sieve.relationFor(index >= 0 ? index : counts.lastIndexOf(Math.min(...counts)), 0);
    if (!relation) return null;
    relations.push(relation);
    for (const [other] of relation.exponents) counts[other]++;
  }
  return relations;
}

function complete(workshop: Workshop, progress: Progress): SievedPresentation | null {
  const { field, base, sieve, bounds, distanceOf } = workshop;
  const [width, isReal] = [base.primes.length, field.discriminant > 0n];
  const relations = firstRelations(workshop, progress);
  if (!relations) return null;
  const elements = {
    weights: isReal ? [1, 1] : [2],
    logsOf: (i: number, bits: number): bigint[] => [distanceOf([relations[i].trace, 1n], bits)],
  };
  for (let round = 0, targets: number[] = []; round < MOST_ROUNDS; round++) {
    for (const index of targets) {
      progress('Sieving for relations');
      const relation = sieve.relationFor(index, round);
      if (!relation) return null;
      relations.push(relation);
    }
    const rows = relations.map(({ exponents }) => exponents);
    const matrix = new RelationMatrix(elements, rows, width, progress);
    targets = [...matrix.weakPrimes, sieve.random(width), sieve.random(width)];
    if (matrix.order === 0n) continue;
    const [unit = null] = matrix.units(progress);
    if (isReal && !unit) continue;
    const regulator = unit ? Math.abs(fixedToNumber(unit.values[0], unit.bits)) : 1;
    // order·regulator is a whole multiple of hR, so below 2hR it is hR. The only roots of unity are ±1.
    const excess = logAbs(matrix.order) + Math.log(regulator / 2) - bounds.logEstimate;
    ensure(excess > -bounds.error, 'hR is no smaller than the Euler product allows');
    if (excess < bounds.error) return { ...workshop, matrix, unit, regulator, ratio: Math.exp(excess) };
  }
  return null;
}

/** The class group and the unit of an order with |D| above 10⁹ or so, under GRH. The invertible primes up to `spanned` lie in the group without it. */
export function sievePresentation(field: NumberField, progress: Progress, spanned = 1): SievedPresentation {
  const { discriminant } = field;
  const digits = abs(discriminant).toString().length;
  if (digits > SIEVE_DIGITS) {
    throw new LimitError(
      `The discriminant has ${digits} digits, and in degree 2 the relation method stops at ${SIEVE_DIGITS}.`,
    );
  }
  progress('Estimating hR');
  const conductor = conductorOf(field);
  const [fundamental, factors] = [discriminant / conductor ** 2n, factor(conductor)];
  const residue = residuesOf(fundamental);
  const norms = (p: number): number[] => [[p * p], [p], [p, p]][1 + splitting(residue(4 * p), p)];
  const bounds = grhBounds({ field, logDiscriminant: logAbs(fundamental) }, { norms });
  bounds.logEstimate += logResidueClasses(fundamental, factors);
  bounds.generatorBound = Math.max(bounds.generatorBound, spanned);
  const forms = formsAtConductor(discriminant, conductor, factors, bounds.generatorBound);
  const log = logAbs(discriminant);
  const reach = 2 ** Math.min(14, Math.round(2 + log / 6));
  let size = 20 + 3 * Math.exp(0.052 * log);
  for (let attempt = 0; attempt < MOST_FACTOR_BASES; attempt++, size += 10 + size / 2) {
    const base = new PrimeForms(discriminant, conductor, Math.round(size));
    const sieve = new FormSieve(base, reach);
    const workshop = { field, base, sieve, bounds, distanceOf: distances(discriminant) };
    const generates =
      spansPrimes(workshop, progress) && forms.every((form) => decomposeForm(base, sieve, form));
    const presentation = generates && complete(workshop, progress);
    if (presentation) return presentation;
  }
  throw new LimitError(`The sieve found too few relations with each of ${MOST_FACTOR_BASES} factor bases.`);
}
