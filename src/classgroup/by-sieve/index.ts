// The sieve as a source of relations for a large quadratic order, maximal or not, as Jacobson uses it.
import { residuesOf } from '../../arithmetic/doubles';
import { ensure } from '../../arithmetic/errors';
import { factor } from '../../arithmetic/factor';
import { fixedLog } from '../../arithmetic/fixed-point';
import { abs, integerSqrt, logAbs } from '../../arithmetic/integers';
import { LIMITS, limitText } from '../../arithmetic/limits';
import { type Progress, silent } from '../../arithmetic/progress';
import { splitting } from '../../arithmetic/quadratic-residues';
import { primesUpTo } from '../../arithmetic/sieve';
import { QUADRATIC_KINDS } from '../../field/kinds';
import { conductorOf, type NumberField } from '../../field/number-field';
import type { Form } from '../../reduction/quadratic/forms';
import { QuadraticGeometry } from '../../reduction/quadratic/quadratic-geometry';
import { type GrhBounds, grhBounds } from '../analytic/grh-bounds';
import { countedGroup, countText } from '../by-forms';
import { PresentedClassGroup, relationRefusal } from '../by-relations';
import { findPresentation } from '../by-relations/presentation';
import type { Relation, RelationSource, Workshop } from '../by-relations/source';
import { asProved, type ClassGroup } from '../class-group';
import { type Route, sizeOf } from '../method';
import { formsAtConductor, logResidueClasses } from './conductor';
import { decomposeForm, type Surd } from './decomposition';
import { FormSieve } from './form-sieve';
import { PrimeForms } from './prime-forms';

/** ½·ln |α/ᾱ|, within 4 ulps. It ignores rational factors, and is ln |α| for a unit. */
function distances(discriminant: bigint): (element: Surd, bits: number) => bigint {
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

/** `forms` generate the group together with the invertible primes. */
function sieveSource(geometry: QuadraticGeometry, base: PrimeForms, forms: Form[]): RelationSource {
  const sieve = new FormSieve(base, 2 ** Math.min(14, Math.round(2 + logAbs(base.discriminant) / 6)));
  const [width, distanceOf] = [base.primes.length, distances(base.discriminant)];
  return {
    width,
    bound: base.bound,
    idealOf: (i) => geometry.idealOf(BigInt(base.primes[i]), base.middle(i)),
    spansPrimesUpTo: (bound, progress) =>
      primesUpTo(bound).every((p) => {
        const prime = p > base.bound && base.above(p);
        if (prime) progress('Checking that the factor base generates', p / bound);
        return !prime || sieve.reducesToSmaller(prime);
      }) && forms.every((form) => decomposeForm(base, sieve, form)),
    // The square of a ramified prime is rational.
    freeRelations: () =>
      [...base.isRamified].flatMap((is, index) =>
        is ? [{ exponents: [[index, 2]], logs: () => ({ values: [0n], error: 4n }) }] : [],
      ),
    relationsFor(index, variety) {
      const found = sieve.relationFor(index, variety);
      if (!found) return [];
      const logs: Relation['logs'] = (bits) => ({ values: [distanceOf([found.trace, 1n], bits)], error: 4n });
      return [{ exponents: found.exponents, logs }];
    },
    randomIndex: () => sieve.random(width),
    spareIndex: (appearances) => appearances.lastIndexOf(Math.min(...appearances)),
    decompose(ideal) {
      const parts = decomposeForm(base, sieve, geometry.formOf(ideal));
      return (
        parts && {
          exponents: parts.exponents,
          logs: (bits) => ({
            values: [parts.elements.reduce((sum, element) => sum + distanceOf(element, bits), 0n)],
            error: 8n,
          }),
        }
      );
    },
  };
}

/** For |D| above 10⁹ or so, under GRH. The invertible primes up to `spanned` lie in the group without it. */
export function sievedClassGroup(field: NumberField, progress: Progress = silent, spanned = 1): ClassGroup {
  progress('Estimating hR');
  const [{ discriminant }, conductor, geometry] = [field, conductorOf(field), new QuadraticGeometry(field)];
  const [fundamental, factors] = [discriminant / conductor ** 2n, factor(conductor)];
  const residue = residuesOf(fundamental);
  const norms = (p: number): number[] => [[p * p], [p], [p, p]][1 + splitting(residue(4 * p), p)];
  // These are of the ring of integers, but with the estimate for the order.
  function bounds(error: number): GrhBounds {
    const found = grhBounds({ field, logDiscriminant: logAbs(fundamental) }, { norms }, error);
    found.logEstimate += logResidueClasses(fundamental, factors);
    return { ...found, generatorBound: Math.max(found.generatorBound, spanned) };
  }
  const size = (attempt: number): number =>
    attempt === 0 ? 20 + 3 * Math.exp(0.052 * logAbs(discriminant)) : 10 + 1.5 * size(attempt - 1);
  const workshop: Workshop = {
    field,
    geometry,
    bounds,
    rootsOfUnity: 2,
    source: (attempt, generatorBound) =>
      sieveSource(
        geometry,
        new PrimeForms(discriminant, conductor, Math.round(size(attempt))),
        formsAtConductor(discriminant, conductor, factors, generatorBound),
      ),
    tuning: { spare: 8, appearances: 4, repeats: 1 },
    words: {
      generators: conductor > 1n ? ' and a few ideals at the conductor' : '',
      relations: ' by sieving',
    },
  };
  return new PresentedClassGroup(findPresentation(workshop, progress));
}

const serves = (field: NumberField): boolean => sizeOf(field) > LIMITS.quadraticWalkUnasked;

export const sieve: Route = {
  kinds: QUADRATIC_KINDS,
  serves,
  yields: 'group',
  proves: false,
  estimate: (field) => ({
    quick: true,
    refusal: relationRefusal(field),
    run: (progress) => sievedClassGroup(field, progress),
  }),
};

/** If the factor base spans the generators of the count, the group presented maps onto the class group, and with the same order it is that. */
export const countedSieve: Route = {
  kinds: QUADRATIC_KINDS,
  serves,
  yields: 'group',
  proves: true,
  estimate: (field) => ({
    quick: sizeOf(field) <= LIMITS.quadraticProof,
    refusal:
      sizeOf(field) > LIMITS.quadraticProof &&
      `A proof is out of reach past a discriminant of ${limitText(LIMITS.quadraticProof)}.`,
    cost: () => ({ seconds: 1e-8 * Math.sqrt(sizeOf(field)) }),
    run(progress) {
      progress('Counting the classes');
      const counted = countedGroup(field);
      if (!counted) return null;
      const group = sievedClassGroup(field, progress, counted.generatedBy);
      const agree =
        Math.abs(group.regulator / counted.regulator - 1) < 1e-9 &&
        group.invariants.join() === counted.invariants.join();
      ensure(agree, 'the relations agree with the proof');
      return asProved(group, countText(field, counted));
    },
  }),
};
