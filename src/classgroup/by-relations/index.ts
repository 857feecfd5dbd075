// The class group and units of any maximal order of degree 2 to 4 by the relation method, under GRH.
import { LimitError } from '../../arithmetic/errors';
import { fixedLog } from '../../arithmetic/fixed-point';
import { mod } from '../../arithmetic/integers';
import { isZero } from '../../arithmetic/matrix';
import { type Progress, silent } from '../../arithmetic/progress';
import type { CompactElement } from '../../field/compact-element';
import { type Ideal, idealNorm, unitIdeal } from '../../field/ideal';
import type { NumberField } from '../../field/number-field';
import { compactGenerator } from '../../reduction/general/compact';
import type { FixedLogs, Logs } from '../../reduction/general/unit-lattice';
import { type Equivalent, smallEquivalent } from '../../reduction/geometry';
import { upperBoundText } from '../bound-text';
import type { ClassGroup } from '../class-group';
import { groupStructure } from './group-structure';
import { findPresentation, type Presentation } from './presentation';
import type { Relation } from './relation-search';

type Decomposition = Relation & Equivalent;

/** (point) = (element/denominator)·given·∏Pᵉ */
function decompose({ frame, search }: Presentation, given: Ideal): Decomposition {
  const reduction = smallEquivalent(frame.geometry, given);
  const relation = search.decompose(reduction.ideal);
  if (!relation) throw new LimitError('No multiple of the ideal was found that splits over the factor base.');
  return { ...reduction, ...relation };
}

/** The logarithms of a generator of a principal ideal, as even as units can make them. */
function generatorLogs(
  { frame, matrix }: Presentation,
  given: Ideal,
  parts: Decomposition,
  progress: Progress,
): FixedLogs {
  const { embeddings } = frame;
  const rank = embeddings.weights.length - 1;
  const share = (bits: number): bigint => fixedLog(idealNorm(given), 0, bits) / BigInt(frame.degree);
  if (rank === 0) return { values: [share(96)], bits: 96 };
  const cofactorLogs = (bits: number): Logs => {
    const offset = fixedLog(parts.denominator, 0, bits) - share(bits);
    const divisor = embeddings.logs(parts.element, bits, rank);
    const logs = embeddings.logs(frame.element(parts.point), bits, rank);
    return { values: logs.map((log, i) => log - divisor[i] + offset), error: 16n };
  };
  const { values, bits } = matrix.quotientLogs(cofactorLogs, parts.exponents, progress);
  return { values: values.map((log) => log + share(bits)), bits };
}

function justification({ bounds, base, ratio }: Presentation): string {
  return (
    `Under GRH the primes of norm up to ${Math.max(bounds.generatorBound, base.bound)} generate the class group, and the Euler product up to ${bounds.cutoff} ` +
    `gives hR within a factor of ${upperBoundText(Math.exp(bounds.error))}. The relations found give a whole multiple of hR ` +
    `that is ${ratio.toFixed(3)} times this estimate, so it is hR.`
  );
}

/** Kept for a proof, which needs the relations again. */
export const presentations = new WeakMap<ClassGroup, Presentation>();

export function presentedClassGroup(presentation: Presentation): ClassGroup {
  const { matrix, frame, source, base } = presentation;
  const { embeddings, field } = frame;
  const { invariants, basis } = groupStructure(matrix, frame.geometry, (i) => source.idealOf(base.primes[i]));
  const classOfParts = ({ exponents }: Decomposition): bigint[] =>
    basis()
      .classOf(exponents)
      .map((x, i) => mod(-x, invariants[i]));
  const unit = ({ values, bits }: FixedLogs): CompactElement =>
    compactGenerator(embeddings, unitIdeal(field), {
      values: values[0] < 0n ? values.map((x) => -x) : values,
      bits,
    });
  const group: ClassGroup = {
    invariants,
    regulator: presentation.regulator,
    proof: 'grh',
    get justification() {
      return justification(presentation);
    },
    cycles: null,
    get generators() {
      return basis().generators;
    },
    rootsOfUnity: presentation.rootsOfUnity,
    fundamentalUnits: presentation.units.map(unit),
    classOf: (ideal) => (invariants.length === 0 ? [] : classOfParts(decompose(presentation, ideal))),
    generatorOf(ideal, progress = silent) {
      const parts = decompose(presentation, ideal);
      if (!isZero(classOfParts(parts))) return null;
      return compactGenerator(embeddings, ideal, generatorLogs(presentation, ideal, parts, progress));
    },
  };
  presentations.set(group, presentation);
  return group;
}

export const relationClassGroup = (field: NumberField, progress: Progress = silent): ClassGroup =>
  presentedClassGroup(findPresentation(field, progress));
