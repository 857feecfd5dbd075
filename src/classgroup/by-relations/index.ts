// The class group and units that a presentation gives, under GRH.
import { InputError, LimitError } from '../../arithmetic/errors';
import { fixedLog } from '../../arithmetic/fixed-point';
import { abs, mod } from '../../arithmetic/integers';
import { LIMITS, limitText } from '../../arithmetic/limits';
import { isZero } from '../../arithmetic/matrix';
import { type Progress, silent } from '../../arithmetic/progress';
import type { CompactElement } from '../../field/compact-element';
import { embeddingsOf } from '../../field/embeddings';
import { type Ideal, idealNorm, unitIdeal } from '../../field/ideal';
import { FIELD_KINDS } from '../../field/kinds';
import { conductorOf, type NumberField } from '../../field/number-field';
import { compactGenerator } from '../../reduction/general/compact';
import { upperBoundText } from '../bound-text';
import type { ClassGroup } from '../class-group';
import type { Route } from '../method';
import { type GroupStructure, groupStructure } from './group-structure';
import { findPresentation, type Presentation } from './presentation';
import { shortElementWorkshop } from './relation-search';
import type { Decomposition } from './source';

function justification({ workshop: { words }, bounds, source, ratio }: Presentation): string {
  return (
    `Under GRH the primes of norm up to ${Math.max(bounds.generatorBound, source.bound)}${words.generators} generate the class group, and the Euler product up to ${bounds.cutoff} ` +
    `gives hR within a factor of ${upperBoundText(Math.exp(bounds.error))}. The relations found${words.relations} give a whole multiple of hR ` +
    `that is ${ratio.toFixed(3)} times this estimate, so it is hR.`
  );
}

export class PresentedClassGroup implements ClassGroup {
  readonly invariants: bigint[];
  readonly regulator: number;
  readonly rootsOfUnity: number;
  readonly proof = 'grh';
  readonly cycles = null;
  private readonly basis: GroupStructure['basis'];
  private knownUnits?: CompactElement[];

  /** A proof needs the relations again. */
  constructor(readonly presentation: Presentation) {
    const { workshop, matrix, source } = presentation;
    const structure = groupStructure(matrix, workshop.geometry, (i) => source.idealOf(i));
    [this.invariants, this.basis] = [structure.invariants, structure.basis];
    [this.regulator, this.rootsOfUnity] = [presentation.regulator, workshop.rootsOfUnity];
  }

  get justification(): string {
    return justification(this.presentation);
  }

  get narrowInvariants(): bigint[] | undefined {
    return this.presentation.matrix.narrowInvariants();
  }

  get generators(): Ideal[] {
    return this.basis().generators();
  }

  get fundamentalUnits(): CompactElement[] {
    const { units, workshop } = this.presentation;
    return (this.knownUnits ??= units.map(({ values, bits }) =>
      compactGenerator(embeddingsOf(workshop.field), unitIdeal(workshop.field), {
        values: values[0] < 0n ? values.map((x) => -x) : values,
        bits,
      }),
    ));
  }

  private decompose(ideal: Ideal): Decomposition & { class: bigint[] } {
    const parts = this.presentation.source.decompose(ideal);
    if (!parts) throw new LimitError('No multiple of the ideal was found that splits over the factor base.');
    const inverse = this.basis().classOf(parts.exponents);
    return { ...parts, class: inverse.map((x, i) => mod(-x, this.invariants[i])) };
  }

  classOf(ideal: Ideal): bigint[] {
    return this.invariants.length === 0 ? [] : this.decompose(ideal).class;
  }

  generatorOf(ideal: Ideal, progress: Progress = silent): CompactElement | null {
    const { matrix, units, workshop } = this.presentation;
    const parts = this.decompose(ideal);
    if (!isZero(parts.class)) return null;
    // The logarithms are as even as units can make them.
    const { values, bits } =
      units.length > 0
        ? matrix.quotientLogs(parts.logs, parts.exponents, progress)
        : { values: [0n], bits: 96 };
    const share = fixedLog(idealNorm(ideal), 0, bits) / BigInt(workshop.field.degree);
    return compactGenerator(embeddingsOf(workshop.field), ideal, {
      values: values.map((log) => log + share),
      bits,
    });
  }
}

export function relationRefusal({ discriminant, degree }: NumberField): string | false {
  if (degree > LIMITS.classGroupDegree)
    return `The field has degree ${degree}, and class groups stop at degree ${LIMITS.classGroupDegree}. Elements, subfields and the splitting of primes go up to degree ${LIMITS.degree}.`;
  const further = Math.floor(LIMITS.relationDigitsPerDegree * Math.max(0, degree - 8));
  const [digits, most] = [
    abs(discriminant).toString().length,
    degree === 3 ? LIMITS.cubicRelationDigits : LIMITS.relationDigits + further,
  ];
  return (
    digits > most &&
    `The discriminant has ${digits} digits, and in degree ${degree} the relation method stops at ${most}.`
  );
}

/** For a ring of integers of any degree. */
export function relationClassGroup(field: NumberField, progress: Progress = silent): PresentedClassGroup {
  if (conductorOf(field) > 1n) {
    throw new InputError(
      `${field.degree === 2 ? `Up to a discriminant of ${limitText(LIMITS.quadraticWalkUnasked)} the` : 'The'} relation method needs the ring of integers, and this order is smaller.`,
    );
  }
  const refusal = relationRefusal(field);
  if (refusal) throw new LimitError(refusal);
  progress('Estimating hR');
  return new PresentedClassGroup(findPresentation(shortElementWorkshop(field), progress));
}

export const shortElementRelations: Route = {
  kinds: FIELD_KINDS,
  yields: 'group',
  proves: false,
  estimate: (field) => ({
    quick: conductorOf(field) === 1n,
    refusal: relationRefusal(field),
    run: (progress) => relationClassGroup(field, progress),
  }),
};
