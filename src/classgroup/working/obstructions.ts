// Why an ideal is not principal: the simplest argument that applies.
import { logarithmTo, residuesModulo } from '../../arithmetic/discrete-log';
import { abs, gcd, integerSqrt, isSquare, modPow } from '../../arithmetic/integers';
import type { Vector } from '../../arithmetic/matrix';
import { asProduct, type PowerProduct } from '../../field/compact-element';
import type { Embeddings } from '../../field/embeddings';
import { equalIdeals, type Ideal, idealNorm, primitivePart } from '../../field/ideal';
import { type NumberField, unitRank } from '../../field/number-field';
import { type Element, trace } from '../../field/order';
import { PowerResidues, residueAt, symbolAt } from '../../field/power-residues';
import { geometryOf } from '../../reduction/geometries';
import { divideByMinimum } from '../../reduction/geometry';
import { type Form, formOf, reduceForm } from '../../reduction/quadratic/forms';
import type { ClassGroup } from '../class-group';
import { generatorOfProduct, rootOfUnity, shortProduct } from '../generators';
import { type CubicBox, emptyBox, type QuadraticBox } from './box';
import { type NormCondition, normConditions, normSigns, residueLabel } from './norm-residues';

/** A longer principal cycle is not written out, and no more values of y are tried in a norm form. */
const [LONGEST_CYCLE, MOST_TRIED] = [12, 6n];

export type Obstruction =
  /** 4N = u² + |Δ|y² has no solution with 0 < y ≤ `mostY`, and one with y = 0 is not in the ideal. */
  | { kind: 'norm form'; norm: bigint; mostY: bigint }
  /** For each sign that a norm can have, a modulus at which the signed norm is none. */
  | { kind: 'congruence'; norm: bigint; failures: { value: bigint; condition: NormCondition }[] }
  | QuadraticBox
  | CubicBox
  | { kind: 'form'; form: Form; reduced: Form }
  /** `minimum` is null if the ideal is reduced as it is. */
  | { kind: 'cycle'; minimum: Element | null; reduced: Ideal };

/** With the root sent to `root` modulo q, each element has a residue r, and r^((q − 1)/ℓ) = zeta^log. */
export interface Character {
  q: bigint;
  root: bigint;
  zeta: bigint;
  residues: Vector;
  logs: Vector;
}

/** The elements are a root of unity if ℓ divides their number, the units, and for each ideal a generator of its power. */
export interface CharacterTest {
  ell: bigint;
  torsion: Element[];
  units: PowerProduct[];
  powers: { ideal: Ideal; exponent: bigint; generator: PowerProduct }[];
  /** As many as the elements, with an invertible matrix of logarithms. */
  characters: Character[];
}

/** (a, b, c) for the primitive part [a, (b + √Δ)/2] of a quadratic ideal. */
export function formOfIdeal(field: NumberField, ideal: Ideal): Form {
  const [[a], second] = primitivePart(ideal);
  return formOf(a, trace(field, second), field.discriminant);
}

export class Obstructions {
  readonly field: NumberField;
  private known?: NormCondition[];

  constructor(
    readonly embeddings: Embeddings,
    readonly group: ClassGroup,
  ) {
    this.field = embeddings.field;
  }

  private normForm(ideal: Ideal): Obstruction | null {
    const [norm, size] = [idealNorm(ideal), abs(this.field.discriminant)];
    const mostY = integerSqrt((4n * norm) / size);
    if (mostY > MOST_TRIED) return null;
    for (let y = 1n; y <= mostY; y++) if (isSquare(4n * norm - size * y * y)) return null;
    return { kind: 'norm form', norm, mostY };
  }

  private congruence(ideal: Ideal): Obstruction | null {
    const { field } = this;
    const conditions = (this.known ??= normConditions(field).conditions);
    const norm = idealNorm(ideal);
    const values = normSigns(field).map((sign) => sign * norm);
    const fails = (condition: NormCondition, value: bigint): boolean =>
      gcd(value, condition.modulus) === 1n && residueLabel(condition, value) !== 1n;
    const forAll = conditions.find((condition) => values.every((value) => fails(condition, value)));
    const failures = values.flatMap((value) => {
      const condition = forAll ?? conditions.find((other) => fails(other, value));
      return condition ? { value, condition } : [];
    });
    return failures.length === values.length ? { kind: 'congruence', norm, failures } : null;
  }

  private cycle(ideal: Ideal, longest: number): Obstruction | null {
    const { field, group } = this;
    if (field.degree > 3 || unitRank(field) !== 1 || !group.cycles || group.cycles.size(0) > longest)
      return null;
    const geometry = geometryOf(field);
    const isReduced = equalIdeals(ideal, primitivePart(ideal)) && geometry.witness(ideal) === null;
    const minimum = isReduced ? null : geometry.minimumOf(ideal);
    const reduced = minimum ? divideByMinimum(field, ideal, minimum) : ideal;
    const principal = group.cycles.entries(0, 0, Infinity);
    return principal.some((entry) => equalIdeals(entry.ideal, reduced))
      ? null
      : { kind: 'cycle', minimum, reduced };
  }

  /** The first argument that applies to one of these ideals, none of which is principal. Null if it takes a character. */
  simplest<Item extends { ideal: Ideal }>(
    items: Item[],
    longest = LONGEST_CYCLE,
  ): [Item, Obstruction] | null {
    const isImaginary = unitRank(this.field) === 0;
    const byForm = (ideal: Ideal): Obstruction => {
      const form = formOfIdeal(this.field, ideal);
      return { kind: 'form', form, reduced: reduceForm(form).form };
    };
    const ways = isImaginary
      ? [(ideal: Ideal) => this.normForm(ideal), (ideal: Ideal) => this.congruence(ideal), byForm]
      : [
          (ideal: Ideal) => this.congruence(ideal),
          (ideal: Ideal) => emptyBox(this.field, this.group, idealNorm(ideal)),
          (ideal: Ideal) => this.cycle(ideal, longest),
        ];
    for (const way of ways) {
      for (const item of items) {
        const found = way(item.ideal);
        if (found) return [item, found];
      }
    }
    return null;
  }

  /** Shows that no product of the ideals' powers with exponents a multiple of `exponent`/ℓ is principal but the trivial ones. */
  characterTest(given: { ideal: Ideal; exponent: bigint }[], ell: bigint): CharacterTest | null {
    const { embeddings, group, field } = this;
    const powers = given.map(({ ideal, exponent }) => ({
      ideal,
      exponent,
      generator: generatorOfProduct(group, embeddings, [[ideal, exponent]]),
    }));
    const units = group.fundamentalUnits.map(shortProduct);
    const torsion = BigInt(group.rootsOfUnity) % ell === 0n ? [rootOfUnity(field, group.rootsOfUnity)] : [];
    const elements = [...torsion.map(asProduct), ...units, ...powers.map(({ generator }) => generator)];
    const characters = new PowerResidues(field).separating(elements, ell)?.map((prime): Character => {
      const { q, root } = prime;
      let zeta = 1n;
      for (let base = 2n; zeta === 1n; base++) zeta = modPow(base, (q - 1n) / ell, q);
      const log = logarithmTo(residuesModulo(q), zeta, [[ell, 1]]);
      const residues = elements.map((factors) => residueAt(prime, factors));
      return { q, root, zeta, residues, logs: elements.map((factors) => log(symbolAt(prime, factors, ell))) };
    });
    return characters ? { ell, torsion, units, powers, characters } : null;
  }
}
