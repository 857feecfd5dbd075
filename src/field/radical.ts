// √d and ∛m: the numbers that fields are most often given by, and go by.
import { factor } from '../arithmetic/factor';
import { exactRoot } from '../arithmetic/integers';
import { type Formula, root, shorten } from '../output/formula/formula';
import type { FieldSpec } from './field-spec';

export abstract class Radical {
  abstract readonly degree: number;
  /** What the radicand is called, and what it must not be. */
  abstract readonly letter: string;
  abstract readonly power: string;
  /** Its field, and that as the Field box reads it. */
  abstract readonly spec: FieldSpec;
  abstract readonly text: string;

  constructor(readonly radicand: bigint) {}

  /** The one before or after it, among those whose radicands are free of powers. */
  abstract neighbour(step: bigint): Radical;

  get formula(): Formula {
    return root(shorten(this.radicand), this.degree);
  }

  /** What elements call it, unless that is α. */
  get symbol(): Formula | null {
    return null;
  }

  get isReal(): boolean {
    return this.radicand >= 0n || this.degree % 2 === 1;
  }

  get isRational(): boolean {
    return exactRoot(this.radicand, this.degree) !== null;
  }

  protected nextRadicand(step: bigint): bigint {
    let n = this.radicand + step;
    while (n === 0n || n === 1n || factor(n).some(([, exponent]) => exponent >= this.degree)) n += step;
    return n;
  }
}

export class SquareRoot extends Radical {
  readonly degree = 2;
  readonly letter = 'd';
  readonly power = 'square';
  readonly spec: FieldSpec = { kind: 'quadratic', d: this.radicand };

  get text(): string {
    return `sqrt(${this.radicand})`;
  }

  override get symbol(): Formula {
    return this.formula;
  }

  neighbour(step: bigint): Radical {
    return new SquareRoot(this.nextRadicand(step));
  }
}

export class CubeRoot extends Radical {
  readonly degree = 3;
  readonly letter = 'm';
  readonly power = 'cube';
  readonly spec: FieldSpec = { kind: 'pure', m: this.radicand };

  get text(): string {
    return String(this.radicand);
  }

  /** There is no m before 2, so that one stays. */
  neighbour(step: bigint): Radical {
    return this.radicand + step < 2n ? this : new CubeRoot(this.nextRadicand(step));
  }
}
