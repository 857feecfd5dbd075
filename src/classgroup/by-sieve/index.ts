// The class group and unit of a large quadratic order, maximal or not, from sieved relations.
import { ensure, LimitError } from '../../arithmetic/errors';
import { fixedLog } from '../../arithmetic/fixed-point';
import { abs, mod } from '../../arithmetic/integers';
import { isZero } from '../../arithmetic/matrix';
import { type Progress, silent } from '../../arithmetic/progress';
import type { CompactElement } from '../../field/compact-element';
import { Embeddings } from '../../field/embeddings';
import { type Ideal, idealNorm, unitIdeal } from '../../field/ideal';
import { conductorOf, type NumberField } from '../../field/number-field';
import { compactGenerator } from '../../reduction/general/compact';
import { QuadraticGeometry } from '../../reduction/quadratic/quadratic-geometry';
import { upperBoundText } from '../bound-text';
import { type CountedGroup, countText } from '../by-forms';
import { type GroupStructure, groupStructure } from '../by-relations/group-structure';
import type { ClassGroup, Proof } from '../class-group';
import { type Decomposition, decomposeForm } from './decomposition';
import { type SievedPresentation, sievePresentation } from './presentation';

export class SievedClassGroup implements ClassGroup {
  readonly invariants: bigint[];
  readonly regulator: number;
  readonly proof: Proof;
  readonly cycles = null;
  readonly rootsOfUnity = 2;
  private readonly presentation: SievedPresentation;
  private readonly geometry: QuadraticGeometry;
  private readonly structure: GroupStructure;
  private knownEmbeddings?: Embeddings;
  private knownUnits?: CompactElement[];

  /**
   * `counted` removes GRH. If the factor base spans its generators, the group presented maps onto the class group,
   * and with the same order it is the class group.
   */
  constructor(
    private readonly field: NumberField,
    progress: Progress = silent,
    private readonly counted: CountedGroup | null = null,
  ) {
    const { matrix, base, regulator } = (this.presentation = sievePresentation(
      field,
      progress,
      counted?.generatedBy,
    ));
    const geometry = (this.geometry = new QuadraticGeometry(field));
    this.structure = groupStructure(matrix, geometry, (i) =>
      geometry.idealOf(BigInt(base.primes[i]), base.middle(i)),
    );
    this.invariants = this.structure.invariants;
    this.regulator = regulator;
    this.proof = counted ? 'proved' : 'grh';
    if (!counted) return;
    const agree =
      Math.abs(regulator / counted.regulator - 1) < 1e-9 &&
      this.invariants.join() === counted.invariants.join();
    ensure(agree, 'the relations agree with the proof');
  }

  get justification(): string {
    if (this.counted) return countText(this.field, this.counted);
    const { bounds, base, ratio } = this.presentation;
    const extra = conductorOf(this.field) > 1n ? ' and a few ideals at the conductor' : '';
    return (
      `Under GRH the primes of norm up to ${Math.max(bounds.generatorBound, base.bound)}${extra} generate the class group, and the Euler product up to ${bounds.cutoff} ` +
      `gives hR within a factor of ${upperBoundText(Math.exp(bounds.error))}. The relations found by sieving give a whole multiple of hR ` +
      `that is ${ratio.toFixed(3)} times this estimate, so it is hR.`
    );
  }

  get generators(): Ideal[] {
    return this.structure.basis().generators;
  }

  private get embeddings(): Embeddings {
    return (this.knownEmbeddings ??= new Embeddings(this.field));
  }

  get fundamentalUnits(): CompactElement[] {
    const { unit } = this.presentation;
    if (!unit) return [];
    const logs = { values: [abs(unit.values[0]), -abs(unit.values[0])], bits: unit.bits };
    return (this.knownUnits ??= [compactGenerator(this.embeddings, unitIdeal(this.field), logs)]);
  }

  private decompose(ideal: Ideal): Decomposition {
    const parts = decomposeForm(this.presentation.base, this.presentation.sieve, this.geometry.formOf(ideal));
    if (!parts) throw new LimitError('No multiple of the ideal was found that splits over the factor base.');
    return parts;
  }

  private classOfParts({ exponents }: Decomposition): bigint[] {
    const inverse = this.structure.basis().classOf(exponents);
    return inverse.map((x, i) => mod(-x, this.invariants[i]));
  }

  classOf(ideal: Ideal): bigint[] {
    return this.invariants.length === 0 ? [] : this.classOfParts(this.decompose(ideal));
  }

  generatorOf(ideal: Ideal, progress: Progress = silent): CompactElement | null {
    const { matrix, unit, distanceOf } = this.presentation;
    const parts = this.decompose(ideal);
    if (!isZero(this.classOfParts(parts))) return null;
    const distance = (bits: number): { values: bigint[]; error: bigint } => ({
      values: [parts.elements.reduce((sum, element) => sum + distanceOf(element, bits), 0n)],
      error: 8n,
    });
    const { values, bits } = unit
      ? matrix.quotientLogs(distance, parts.exponents, progress)
      : { values: [0n], bits: 96 };
    const share = fixedLog(idealNorm(ideal), 0, bits) >> 1n;
    return compactGenerator(this.embeddings, ideal, { values: values.map((log) => log + share), bits });
  }
}
