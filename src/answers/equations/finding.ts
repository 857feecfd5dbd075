// What a method finds out about F(x, y) = n, before it is written as an answer.
import type { Proof } from '../../classgroup/class-group';
import type { Pair } from '../../equations/binary-form';
import type { Orbit } from '../../equations/orbits';
import type { Formula } from '../../output/notation';
import type { LinkedTable, Step } from '../tools/answer';
import type { Obstruction, SolutionMap } from './answer';

export interface Family {
  map: SolutionMap;
  orbits: Orbit[];
  rule: Formula;
  /** The rule with every digit. */
  ruleInFull: string;
  remark: string;
}

export interface Finding {
  solutions: Pair[];
  steps: Step[];
  /** Proved, if left out. */
  proof?: Proof;
  /** Where there are infinitely many. The orbits hold every solution. */
  family?: Family;
  /** Why there is none, if there is none. */
  reason?: [Obstruction, string];
  tables?: LinkedTable[];
}

export const localReason = (modulus: bigint): [Obstruction, string] => [
  { kind: 'local', modulus: String(modulus) },
  `There is no solution even modulo ${modulus}.`,
];
