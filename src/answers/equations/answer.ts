// What the answers to all kinds of equation share.
import { type Factorisation, PROVED_PRIME_BOUND } from '../../arithmetic/factor';
import { abs } from '../../arithmetic/integers';
import type { Proof } from '../../classgroup/class-group';
import type { TriedIdeal } from '../../equations/generators';
import { canonicalCoefficients } from '../../field/ideal';
import { nameOf } from '../../objects/naming';
import type { Step } from '../../output/argument/argument';
import { firstFew, type Formula, math, SHOWN_DIGITS, words } from '../../output/formula/formula';
import { type Prose, prose } from '../../output/formula/prose';
import { classFormula, counted, factorsFormula, groupFormula } from '../../output/notation';
import { type Column, formulaColumn, tableOf } from '../../output/table';
import { showIdeal } from '../formulas';
import type { FieldSession } from '../session';
import type { LinkedTable, ToolAnswer } from '../tools/answer';

/** How the listed solutions give the rest. */
export type SolutionMap =
  /** Add any multiple of the step. */
  | { kind: 'translation'; step: string[] }
  /** Multiply by any integer. */
  | { kind: 'multiples' }
  /** Multiply the column (x, y) by ± any power of the matrix. */
  | { kind: 'automorph'; matrix: string[][] }
  /** Apply (x, y) ↦ matrix·(x, y) + offset, or its inverse, any number of times. */
  | { kind: 'affine'; matrix: string[][]; offset: string[] }
  /** x and y as polynomials in any integer t. The listed solutions are those for t = 0. */
  | { kind: 'parametric'; families: string[][] }
  /** The equations for the two signs have different maps. */
  | { kind: 'cases'; cases: { solutions: string[][]; map: SolutionMap | null }[] }
  /** Multiply by any product of powers of these units, and by any root of unity of norm 1, of which there are so many. */
  | { kind: 'units'; units: string[]; rootsOfUnity: number };

export type Obstruction =
  | { kind: 'local'; modulus: string }
  /** The sign; no ideal of the norm; no such ideal or form in the right class; or whatever else the working shows. */
  | { kind: 'sign' | 'ideal' | 'class' | 'other' };

export interface SolveRecord<Solution = string[] | string> {
  subject: string;
  /** The degree of a form, the shape of a quadratic with linear terms, or one of the last two. */
  kind:
    | 'linear'
    | 'quadratic'
    | 'cubic'
    | 'quartic'
    | 'quintic'
    | 'sextic'
    | 'septic'
    | 'octic'
    | 'power'
    | 'ellipse'
    | 'hyperbola'
    | 'parabola'
    | 'lines'
    | 'mordell'
    | 'norm';
  /** All of them if `finite`, and otherwise one for each orbit. */
  solutions: Solution[];
  finite: boolean;
  /** That none is missing. */
  proof: Proof;
  map: SolutionMap | null;
  obstruction: Obstruction | null;
  /** The solutions nearest to the origin, if they were asked for or are the first few of a family. */
  first?: string[][];
  /** The steps in plain text, if they were asked for. */
  working?: string[];
  /** For N(x) = n: the polynomial whose root is x in the solutions. */
  polynomial?: string;
}

export type SolveAnswer = ToolAnswer<SolveRecord>;

export const short = (n: bigint): string => math`${n}`.plain;

export function solutionList(solutions: Formula[], count: number): Formula {
  if (count === 0) return words('no solution in integers');
  return math`${firstFew(solutions, count, count > solutions.length)}`;
}

/** What was found, and what that rests on. */
export function withProof(finding: string, isNone: boolean, proof: Proof): string {
  if (proof === 'grh') return `${finding} That none is missing assumes GRH.`;
  return `${finding} ${isNone ? 'This is proved.' : 'It is proved that none is missing.'}`;
}

/** Nothing, if n is ±1. */
export function factorStep(n: bigint, factors: Factorisation): Step[] {
  if (factors.length === 0) return [];
  const isPrime = factors.length === 1 && factors[0][1] === 1 && n > 0n;
  const text = isPrime
    ? prose`$${n}$ is a prime.`
    : prose`$${n} = ${factorsFormula(factors, n < 0n, SHOWN_DIGITS)}$.`;
  const probable = factors.some(([p]) => p >= PROVED_PRIME_BOUND)
    ? prose` A factor past $3 · 10²⁴$ counts as prime by the Baillie–PSW test.`
    : '';
  return [{ body: [prose`${text}${probable}`] }];
}

export function groupStep({ K, group }: FieldSession, opening: Prose = '', ending = ''): Step {
  const hypothesis = group.proof === 'grh' ? ', under GRH' : '';
  return {
    body: [
      prose`${opening}The class group of $${nameOf(K.order.core)}$ is $${groupFormula(group.invariants)}$${hypothesis}.${ending}`,
    ],
    links: [{ label: 'Open the field', field: String(K), tab: 'overview' }],
  };
}

/** A row for each ideal of norm |n|, which opens in the calculator. There is an outcome for each principal one. */
export function idealTable(
  { K, field }: FieldSession,
  n: bigint,
  tried: TriedIdeal[],
  [classLabel, outcome]: [string, Column],
  outcomes: string[],
  otherwise: string,
): LinkedTable {
  let principal = 0;
  const table = tableOf(`The ideals of norm ${short(abs(n))}`, tried, [
    [formulaColumn('ideal', 'Ideal'), ({ ideal }) => showIdeal(field, ideal)],
    [formulaColumn('class', classLabel), (ideal) => classFormula(ideal.class)],
    [outcome, ({ generator }) => (generator ? outcomes[principal++] : otherwise)],
  ]);
  const ideals = tried.map(({ ideal }) => `[${canonicalCoefficients(field, ideal).join(', ')}]`);
  return { ...table, links: { column: 'ideal', field: String(K), ideals } };
}

/** How many ideals of the norm there are, and how many are principal. */
export function idealCount(tried: number, principal: number): string {
  if (tried < 2)
    return tried === 0 ? 'There is none.' : `There is one, and it is ${principal ? '' : 'not '}principal.`;
  return `There are ${counted(tried, 'such ideal')}, and ${principal === tried ? 'all' : principal || 'none'} of them ${principal > 1 ? 'are' : 'is'} principal.`;
}
