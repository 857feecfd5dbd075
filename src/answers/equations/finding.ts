// What a method finds out about an equation in two unknowns, before it is written as an answer.
import type { Progress } from '../../arithmetic/progress';
import type { Proof } from '../../classgroup/class-group';
import { type Pair, sortedPairs } from '../../equations/binary-form';
import { firstOfFamilies, type Parametrisation, pointAt } from '../../equations/orbits';
import type { Step } from '../../output/argument/argument';
import { type Formula, math, words } from '../../output/formula/formula';
import { counted, elementGp, elementText } from '../../output/notation';
import type { FieldRef } from '../session';
import type { LinkedTable } from '../tools/answer';
import type { Obstruction, SolutionMap } from './answer';
import { freshLetters, inLetter, inUnknowns, letter, type Monomial, step, type Unknowns } from './notation';

export interface Context {
  unknowns: Unknowns;
  method: FieldRef['method'];
  progress: Progress;
}

/** How infinitely many solutions come from those that are listed. */
export interface Family {
  map: SolutionMap;
  /** So many of them, from the origin outward. */
  nearest(count: number): Pair[];
  /** For the headline. */
  rules: Formula[];
  /** For each listed solution, its rule with every digit. */
  others: string[];
  remark: string;
}

export interface Finding {
  solutions: Pair[];
  steps: Step[];
  /** Proved, if left out. */
  proof?: Proof;
  family?: Family;
  /** Why there is none, if there is none. */
  reason?: [Obstruction, string];
  tables?: LinkedTable[];
}

export const localReason = (modulus: bigint): [Obstruction & { kind: 'local' }, string] => [
  { kind: 'local', modulus: String(modulus) },
  `There is no solution even modulo ${modulus}.`,
];

export const SIGN_REASON: [Obstruction, string] = [
  { kind: 'sign' },
  'There is no solution even in real numbers: the two sides have opposite signs.',
];

/** The orbits of the solutions under a map whose images of x and y are given, up to `sign`. */
export function orbitFamily(
  solutions: Pair[],
  unknowns: Unknowns,
  images: Monomial[][],
  sign = '',
): Pick<Family, 'rules' | 'others' | 'remark'> {
  const rule = (digits: number): Formula =>
    math`(${unknowns.map(letter)}) ↦ ${sign}(${images.map((terms) => inUnknowns(terms, unknowns, digits))})`;
  return {
    rules: [math`${words('and then ')}${rule(20)}`],
    // A rule that may be long is written once.
    others: solutions.map((_, i) => (i === 0 ? rule(Infinity).plain : 'likewise')),
    remark: `There are infinitely many solutions, in ${counted(solutions.length, 'orbit')} under this map and its inverse.`,
  };
}

const HEADLINE_RULES = 4;

/** Solutions that are polynomials in one integer. */
export function parametric(
  families: Parametrisation[],
  unknowns: Unknowns,
): Pick<Finding, 'solutions' | 'family'> {
  if (families.length === 0) return { solutions: [] };
  const [t] = freshLetters(unknowns, 't', 'k', 'n');
  const rule = ([x, y]: Parametrisation, digits: number): Formula =>
    math`(${inLetter(x, t, digits)}, ${inLetter(y, t, digits)})`;
  const rules = families
    .slice(0, HEADLINE_RULES)
    .map((family, i) => math`${words(i ? 'or ' : 'in general ')}${rule(family, 20)}`);
  return {
    solutions: families.map((family) => pointAt(family, 0n)),
    family: {
      map: {
        kind: 'parametric',
        families: families.map((family) => family.map((f) => elementGp(elementText(f), 't'))),
      },
      nearest: (count) => firstOfFamilies(families, count),
      rules:
        families.length > rules.length
          ? [...rules, words(`and ${families.length - rules.length} more`)]
          : rules,
      others: families.map((family) => rule(family, Infinity).plain),
      remark: `There are infinitely many solutions, in ${families.length > 1 ? `${families.length} families` : 'one family'}: ${t} is any integer.`,
    },
  };
}

function unitedFamily(parts: Finding[]): Family {
  const maps = parts.map(({ family }) => family?.map ?? null);
  const families = parts.flatMap(({ family }) => family ?? []);
  const alike = maps.every((map) => JSON.stringify(map) === JSON.stringify(maps[0]));
  const solutions = parts.flatMap((part) => part.solutions);
  const cases = parts.map((part, i) => ({
    solutions: part.solutions.map((pair) => pair.map(String)),
    map: maps[i],
  }));
  return {
    map: alike ? families[0].map : { kind: 'cases', cases },
    nearest: (count) =>
      sortedPairs(parts.flatMap((part) => part.family?.nearest(count) ?? part.solutions)).slice(0, count),
    rules: alike ? families[0].rules : families.flatMap(({ rules }) => rules),
    others: parts.flatMap((part) => part.family?.others ?? part.solutions.map(() => 'none')),
    remark: `There are infinitely many solutions, in ${counted(solutions.length, 'orbit')}.`,
  };
}

/** The solutions of any of several equations. */
export function united(cases: [equation: Formula, Finding][]): Finding {
  const findings = cases.map(([, finding]) => finding);
  if (findings.length === 1) return findings[0];
  const parts = findings.filter(({ solutions }) => solutions.length > 0);
  const solutions = parts.flatMap((part) => part.solutions);
  const family = parts.some((part) => part.family)
    ? parts.length > 1
      ? unitedFamily(parts)
      : parts[0].family
    : undefined;
  return {
    solutions: family ? solutions : sortedPairs(solutions),
    family,
    proof: findings.some(({ proof }) => proof === 'grh') ? 'grh' : 'proved',
    reason: [{ kind: 'other' }, 'There is no solution with either sign.'],
    steps: cases.flatMap(([equation, { steps, solutions, reason }], i) => [
      step`${i ? 'Now take' : 'First take'} $${equation}$.`,
      ...steps,
      ...(solutions.length === 0 && reason ? [{ body: [reason[1]] }] : []),
    ]),
    tables: cases.flatMap(([equation, { tables = [] }]) =>
      tables.map((table) => ({ ...table, title: `${table.title}, for ${equation.plain}` })),
    ),
  };
}
