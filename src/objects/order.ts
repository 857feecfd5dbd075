// An order of a number field: its ring of integers, or a smaller ring such as ℤ[α].
import { InputError } from '../arithmetic/errors';
import { isPrime } from '../arithmetic/factor';
import type { Progress } from '../arithmetic/progress';
import { computeClassGroup, type Method, METHODS } from '../classgroup/methods';
import { idealFromGenerators, shownBasis, unitIdeal } from '../field/ideal';
import { isIdeal } from '../field/ideal-test';
import { conductorOf, fromPowerBasis, type NumberField, toPowerBasis } from '../field/number-field';
import { commonDenominator, fromInteger } from '../field/order';
import { primesAbove } from '../field/prime-ideals';
import { conductorIdeal } from '../field/suborders';
import { parseElement, parseModule } from '../input/ideal';
import { ClassGroup } from './class-group';
import { Element, type ElementLike } from './element';
import type { Field } from './field';
import { Ideal, type IdealLike, PrimeIdeal } from './ideal';
import { type IntegerLike, integerOf } from './rational';

export interface ClassGroupOptions {
  /** 'proof' asks for a result without GRH, however long it takes. */
  method?: Method;
  progress?: Progress;
}

/**
 * @example
 * const O = Field.of('Z[sqrt(-3)]').order;
 * O.index; // 2n
 */
export class Order {
  private readonly groups = new Map<Method, ClassGroup>();

  constructor(
    readonly field: Field,
    readonly core: NumberField,
  ) {}

  get discriminant(): bigint {
    return this.core.discriminant;
  }

  /** In the ring of integers. */
  get index(): bigint {
    return conductorOf(this.core);
  }

  /** Over ℤ, in Hermite form on the powers of x. */
  basis(): Element[] {
    return shownBasis(this.core).map((row) => new Element(this, row));
  }

  /** The largest ideal of the ring of integers that lies in this order. */
  conductor(): Ideal {
    return new Ideal(this, this.index > 1n ? conductorIdeal(this.core) : unitIdeal(this.core));
  }

  private checkField({ field }: Element | Ideal): void {
    if (field.polynomial !== this.field.polynomial)
      throw new InputError(
        `This belongs to ${field.name}, and not to ${this.field.name}. An embedding can carry it over.`,
      );
  }

  /** Any element of the field. */
  element(given: ElementLike): Element {
    if (given instanceof Element && given.order.core === this.core) return given;
    if (given instanceof Element) {
      this.checkField(given);
      const powers = toPowerBasis(given.order.core, given.core.numerator, given.core.denominator);
      const { numerator, denominator } = fromPowerBasis(this.core, powers.numerator, powers.denominator);
      return new Element(this, numerator, denominator);
    }
    if (typeof given !== 'string') return new Element(this, fromInteger(this.core, integerOf(given)));
    const { numerator, denominator } = parseElement(this.core, given, this.field.typed);
    return new Element(this, numerator, denominator);
  }

  /** The ideal that all of these generate. An ideal of another order of the field stands for its basis. */
  ideal(...given: IdealLike[]): Ideal {
    const [first] = given;
    if (given.length === 1 && first instanceof Ideal && first.order.core === this.core) return first;
    if (given.length === 1 && typeof first === 'string') return this.read(first);
    const elements = given
      .flatMap((item): ElementLike[] => (item instanceof Ideal ? item.basis() : [item]))
      .map((item) => this.element(item).core);
    const { rows, denominator } = commonDenominator(elements);
    return new Ideal(this, idealFromGenerators(this.core, rows), denominator);
  }

  private read(text: string): Ideal {
    const { rows, denominator, byGenerators } = parseModule(this.core, text, this.field.typed);
    if (byGenerators || isIdeal(this.core, rows)) return new Ideal(this, rows, denominator);
    throw new InputError('This module is not an ideal: it is not closed under multiplication by the order.');
  }

  /** By increasing residue degree. Where p divides the index, their e means nothing. */
  primesAbove(given: IntegerLike): PrimeIdeal[] {
    const p = integerOf(given);
    if (p < 2n || !isPrime(p)) throw new InputError(`${p} is not a prime.`);
    return primesAbove(this.core, p).map((prime) => new PrimeIdeal(this, prime));
  }

  /** The Picard group, for a smaller order. Without a method, it is the one computed last. */
  classGroup({ method, progress }: ClassGroupOptions = {}): ClassGroup {
    method ??= [...this.groups.keys()].at(-1) ?? 'auto';
    if (!METHODS.includes(method)) throw new InputError(`The method must be one of ${METHODS.join(', ')}.`);
    if (!this.groups.has(method))
      this.groups.set(method, new ClassGroup(this, computeClassGroup(this.core, method, progress)));
    return this.groups.get(method)!;
  }
}
