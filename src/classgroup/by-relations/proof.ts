// Removes GRH from a result of the relation method. The group and the units given are checked, not trusted.
import { PresentedGroup } from '../../arithmetic/abelian-group';
import { LimitError } from '../../arithmetic/errors';
import { factor } from '../../arithmetic/factor';
import { fixedFromNumber } from '../../arithmetic/fixed-point';
import { product } from '../../arithmetic/integers';
import { inFull, LIMITS } from '../../arithmetic/limits';
import { identity, scale } from '../../arithmetic/matrix';
import { type Progress, silent } from '../../arithmetic/progress';
import { primesUpTo } from '../../arithmetic/sieve';
import type { PowerProduct } from '../../field/compact-element';
import { unitIdeal } from '../../field/ideal';
import { type NumberField, unitRank, workingRoot } from '../../field/number-field';
import { PowerResidues } from '../../field/power-residues';
import { chainFactors, squaringChain } from '../../reduction/general/compact';
import { Frame } from '../../reduction/general/frame';
import { smallUnit } from '../../reduction/general/small-unit';
import { regulatorOf } from '../../reduction/general/unit-lattice';
import { classBound, classBoundText, greatestNorm } from '../analytic/minkowski-bound';
import { figureText, lowerBoundText } from '../bound-text';
import { asProved, type ClassGroup, restated } from '../class-group';
import { inverseProduct, rootOfUnity, smallProduct } from '../generators';
import { type Route, sizeOf } from '../method';
import { smallPrimesOf } from '../small-primes';
import { PresentedClassGroup, relationClassGroup, relationRefusal } from '.';
import { regulatorLowerBound } from './regulator-bound';

/** Measured on one core: seconds for each prime below Minkowski's bound, for each ℓ and unit, and for each point listed. */
const SECONDS_PER_PRIME = 6e-6;
const SECONDS_PER_SYMBOL = 8e-5;
const SECONDS_PER_POINT = 4e-8;

/** More points give a better bound for the regulator, which pays when it is large. */
const pointsFor = (regulator: number): number => Math.min(5e6, Math.min(1e4, 20 * regulator) + regulator);
const primeCount = (bound: number): number => (1.1 * bound) / Math.log(bound + 3);

const normToReach = (field: NumberField): number => greatestNorm(classBound(field).bound);

function minkowskiRefusal(field: NumberField): string | false {
  // A polynomial is raised to a power modulo p with sums of n products, in doubles.
  const most = Math.min(LIMITS.minkowskiBound, Math.floor(2 ** 27 / Math.sqrt(field.degree)));
  return (
    !(normToReach(field) < most) &&
    `A proof needs every prime up to ${classBoundText(field)}, and Minima stops at ${inFull(most)}.`
  );
}

function indexRefusal(index: number): string | false {
  return (
    !(index <= LIMITS.unitIndex) &&
    `A proof must rule out roots of the units of every prime degree up to ${index.toPrecision(2)}, which is out of reach.`
  );
}

function stopAt(refusal: string | false): void {
  if (refusal) throw new LimitError(refusal);
}

/** What a proof would take, or why it is out of reach. */
export function proofOffer(field: NumberField, group: ClassGroup): { seconds: number } | { reason: string } {
  const bound = normToReach(field);
  let reason = minkowskiRefusal(field);
  if (reason) return { reason };
  const index =
    group.regulator /
    regulatorLowerBound(smallPrimesOf(field).frame, Math.min(1e4, pointsFor(group.regulator)), silent);
  reason = indexRefusal(index);
  if (reason) return { reason };
  const saturation = SECONDS_PER_SYMBOL * primeCount(index) * unitRank(field);
  return {
    seconds:
      0.1 +
      SECONDS_PER_PRIME * Math.max(1, field.degree / 8) ** 3.5 * primeCount(bound) +
      SECONDS_PER_POINT * pointsFor(group.regulator) +
      saturation,
  };
}

function demand(condition: boolean, failure: string): asserts condition {
  if (!condition) throw new LimitError(`The proof failed: ${failure}.`);
}

/** The units claimed, each found again from its logarithms in exact arithmetic. */
function verifiedUnits(frame: Frame, group: ClassGroup): PowerProduct[] {
  const { field, embeddings } = frame;
  const bits = 160;
  const logs = group.fundamentalUnits.map((unit) => unit.logs.map((log) => fixedFromNumber(log, bits)));
  demand(logs.length === unitRank(field), 'the number of units is not the unit rank');
  const regulator = regulatorOf(logs, embeddings.weights, bits);
  demand(Math.abs(regulator - group.regulator) < 1e-9 * regulator, 'the regulator is not that of the units');
  return logs.map((values, i) => {
    const base = smallUnit(frame, group.fundamentalUnits[i].logs);
    if (base) return [{ base, exponent: 1n }];
    const chain = squaringChain(embeddings, unitIdeal(field), { values, bits });
    demand(chain !== null, 'no unit has the logarithms given');
    return chainFactors(field, chain);
  });
}

/** For each generator g of order d, an element β with (β) = gᵈ. `computed` presents a group that maps onto the true one. */
function verifiedRelations({ geometry }: Frame, computed: ClassGroup, group: ClassGroup): PowerProduct[] {
  const { invariants } = computed;
  demand(
    group.generators.length === group.invariants.length,
    'there is not one generator for each invariant factor',
  );
  const orders = identity(invariants.length).map((row, i) => scale(row, invariants[i]));
  const classes = group.generators.map((ideal) => computed.classOf(ideal));
  const quotient = new PresentedGroup([...orders, ...classes], invariants.length, product(invariants));
  demand(quotient.invariants.length === 0, 'the generators were not shown to generate the class group');
  return group.generators.map((generator, i) => {
    const { ideal, multiplier } = smallProduct(geometry, [[generator, group.invariants[i]]]);
    const factors = computed.generatorOf(ideal)?.factors;
    demand(!!factors, `the power ${group.invariants[i]} of a generator was not shown to be principal`);
    return [...factors, ...inverseProduct(multiplier)];
  });
}

/** `index` bounds the index of the units found in all units. */
function proofText(field: NumberField, leastRegulator: number, index: number, hasClasses: boolean): string {
  const primes = [
    ...(index > 1 ? [`every prime up to ${figureText(index)}`] : []),
    ...(hasClasses ? ['every prime that divides h'] : []),
  ];
  return [
    `Every prime ideal of norm up to ${classBoundText(field)}, ${hasClasses ? 'lies in a known class' : 'is principal'}.`,
    `The regulator is at least ${lowerBoundText(leastRegulator)}, so the units found`,
    index > 1 ? `have index at most ${figureText(index)}.` : 'are fundamental.',
    ...(primes.length > 0
      ? [
          `Power residue symbols show that the units${hasClasses ? ' and class relations' : ''} are saturated at ${primes.join(' and ')}.`,
        ]
      : []),
  ].join(' ');
}

/**
 * Minkowski's bound makes the group claimed map onto the class group. If the map had a kernel of prime order ℓ, or
 * the units an index divisible by ℓ, some product of the units and the β with ℓ | d would be an ℓ-th power.
 */
export function proveRelationClassGroup(
  field: NumberField,
  group: ClassGroup,
  progress: Progress = silent,
): ClassGroup {
  const bound = normToReach(field);
  stopAt(minkowskiRefusal(field));
  const { frame } = smallPrimesOf(field);
  const least = regulatorLowerBound(frame, pointsFor(group.regulator), progress);
  const index = Math.floor(group.regulator / least);
  stopAt(indexRefusal(index));

  const presentation =
    (group as PresentedClassGroup).presentation ?? relationClassGroup(field, progress).presentation;
  const units = verifiedUnits(frame, group);
  const relations = verifiedRelations(frame, new PresentedClassGroup(presentation), group);
  const roots = frame.rootsOfUnity().length;
  demand(roots === group.rootsOfUnity, `the field has ${roots} roots of unity`);
  const torsion = [{ base: rootOfUnity(field, roots), exponent: 1n }];

  demand(
    presentation.source.spansPrimesUpTo(bound, progress),
    "a prime below Minkowski's bound was not placed in a known class",
  );

  demand(index >= 1, 'the regulator is below its lower bound');
  const classPrimes = factor(product(group.invariants)).map(([ell]) => ell);
  const degrees = [...new Set([...classPrimes, ...Array.from(primesUpTo(index), BigInt)])];
  const residues = new PowerResidues(workingRoot(field));
  for (const [done, ell] of degrees.entries()) {
    progress('Ruling out roots of the units', done / degrees.length);
    const elements = [...units, ...relations.filter((_, i) => group.invariants[i] % ell === 0n)];
    if (BigInt(group.rootsOfUnity) % ell === 0n) elements.push(torsion);
    demand(
      residues.areIndependent(elements, ell),
      `the units and class relations are not saturated at ${ell}`,
    );
  }
  return asProved(group, proofText(field, least, index, classPrimes.length > 0));
}

export const provedRelations: Route = {
  kinds: ['totally real cubic', 'quartic', 'higher'],
  yields: 'group',
  proves: true,
  estimate: (field, { method, effort }) => ({
    // Above degree 8, Minkowski's bound is small for a discriminant of that size.
    quick: (field.degree > 8 ? (10 * classBound(field).bound) ** 2 : sizeOf(field)) <= effort.certifyUpTo,
    refusal: relationRefusal(field),
    cost: (group) => proofOffer(field, group),
    run(progress) {
      const group = relationClassGroup(field, progress);
      try {
        return proveRelationClassGroup(field, group, progress);
      } catch (error) {
        if (method === 'proof' || !(error instanceof LimitError)) throw error;
        // Nobody asked for the proof, and the result under GRH does not depend on it.
        return restated(
          group,
          'grh',
          `${group.justification} A proof without GRH was tried. ${error.message}`,
        );
      }
    },
  }),
};
