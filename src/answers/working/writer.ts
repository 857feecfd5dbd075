// How a piece of working names the elements and ideals of its field.
import type { Vector } from '../../arithmetic/matrix';
import type { Ideal } from '../../field/ideal';
import type { NumberField } from '../../field/number-field';
import type { Element } from '../../field/order';
import type { PrimeIdeal } from '../../field/prime-ideals';
import { rootSymbol } from '../../objects/naming';
import type { Link } from '../../output/argument/argument';
import type { Argument } from '../../output/argument/argument';
import { type Formula, power, product } from '../../output/formula/formula';
import { primeLetters } from '../../output/ideal-notation';
import { elementGp } from '../../output/notation';
import { writeGenerators } from '../elements';
import { type FieldPreview, previewField } from '../field/preview';
import { showBasis, showElement, showIdeal } from '../formulas';
import type { FieldSession } from '../session';

export const WORKED_DIGITS = 45;

export type Worked = { argument: Argument; isComplete: boolean };

export class Writer {
  readonly field: NumberField;
  readonly preview: FieldPreview;
  readonly symbol: Formula;
  private readonly primeNames = new Map<PrimeIdeal, Formula>();

  constructor({ K, field }: Pick<FieldSession, 'K' | 'field'>) {
    [this.field, this.preview, this.symbol] = [field, previewField(K), rootSymbol(field)];
  }

  readonly element = (element: Element): Formula => showElement(this.field, element, WORKED_DIGITS);
  readonly ideal = (ideal: Ideal): Formula => showIdeal(this.field, ideal, WORKED_DIGITS);
  readonly basis = (ideal?: Ideal): Formula => showBasis(this.field, ideal, WORKED_DIGITS);
  readonly prime = (prime: PrimeIdeal): Formula => this.primeNames.get(prime)!;

  /** Give all the primes above one p. */
  namePrimes(primes: PrimeIdeal[]): void {
    primeLetters(primes[0].p, primes.length).forEach((letter, i) => this.primeNames.set(primes[i], letter));
  }

  primePowers(primes: PrimeIdeal[], exponents: Vector): Formula {
    return product(
      primes.flatMap((prime, i) => (exponents[i] ? power(this.prime(prime), exponents[i]) : [])),
    );
  }

  link(label: string, tab: string, ideal?: Ideal): Link {
    const generators = ideal && writeGenerators(this.field, ideal).map((element) => elementGp(element));
    return {
      label,
      field: this.preview.canonicalText,
      tab,
      ...(generators && { ideal: generators.join(', ') }),
    };
  }
}
