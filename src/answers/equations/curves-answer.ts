// The answer to an equation in two unknowns.
import { InputError } from '../../arithmetic/errors';
import { abs } from '../../arithmetic/integers';
import type { Pair } from '../../equations/binary-form';
import type { Curve, PoleTest } from '../../input/equation';
import { type Formula, joined, math, words } from '../../output/formula/formula';
import { counted } from '../../output/notation';
import { formulaColumn, integerColumn, type Table } from '../../output/table';
import { type Obstruction, solutionList, type SolveAnswer, type SolveRecord, withProof } from './answer';
import { conicKind, findConic } from './conic';
import { curveFigure, TOO_LARGE } from './curve';
import { type Context, type Finding, united } from './finding';
import { findForm } from './form-equation';
import { findMordell, mordellSides } from './mordell';
import { formTerms, inUnknowns, type Monomial, step, type Unknowns } from './notation';

const HEADLINE_CHARACTERS = 90;
const PLOTTED = 24;
const FIRST_FEW = 10;
const DEGREES = ['linear', 'quadratic', 'cubic', 'quartic', 'quintic', 'sextic', 'septic', 'octic'] as const;

const kindOf = (curve: Curve): SolveRecord['kind'] =>
  curve.kind === 'form'
    ? (DEGREES[curve.form.length - 2] ?? 'power')
    : curve.kind === 'conic'
      ? conicKind(curve)
      : 'mordell';

function find(curve: Curve, context: Context): Finding {
  if (curve.kind === 'form') return findForm(curve.form, curve.n, context);
  return curve.kind === 'conic' ? findConic(curve, context) : findMordell(curve, context);
}

/** The terms of the two sides that are not 0. */
function sidesOf(curve: Curve): Monomial[][] {
  const sides: Monomial[][] =
    curve.kind === 'mordell'
      ? mordellSides(curve)
      : [
          [...formTerms(curve.form), ...formTerms(curve.kind === 'conic' ? curve.linear : [])],
          [[curve.n, 0, 0]],
        ];
  return sides.map((side) => side.filter(([c]) => c !== 0n));
}

/** Two equations that differ in the sign of one term, other than the first, as one with ±. */
function merged([left, right]: Monomial[][], second: Monomial[][]): Monomial[][] | null {
  const terms = [...left, ...right];
  for (let at = 1; at < terms.length; at++) {
    const [c, i, j] = terms[at] as [bigint, number, number];
    if (String(terms.with(at, [-c, i, j])) !== String(second.flat())) continue;
    const both = terms.with(at, [`±${abs(c)}`, i, j]);
    return [both.slice(0, left.length), both.slice(left.length)];
  }
  return null;
}

function equationFormula(curves: Curve[], unknowns: Unknowns, maxDigits: number): Formula {
  const write = (sides: Monomial[][]): Formula =>
    joined(
      sides.map((side) => inUnknowns(side, unknowns, maxDigits)),
      ' = ',
    );
  const [first, second] = curves.map(sidesOf);
  const one = second ? merged(first, second) : first;
  return one ? write(one) : math`${write(first)}${words(' or ')}${write(second)}`;
}

/** Of an equation whose denominators were cleared, the solutions at which none of them is 0. */
function awayFromPoles(found: Finding, cleared: Formula, isPole: PoleTest): Finding {
  if (found.family)
    throw new InputError(
      `Without its denominators the equation is ${cleared.plain}, which has infinitely many solutions. Solve that, and leave out those at which a denominator is 0.`,
    );
  const poles = found.solutions.filter(isPole).map(([x, y]) => math`(${x}, ${y})`);
  return {
    ...found,
    solutions: found.solutions.filter((point) => !isPole(point)),
    reason:
      poles.length > 0
        ? [{ kind: 'other' }, 'There is no solution at which the denominators are not 0.']
        : found.reason,
    steps: [
      step`Multiplying by the denominators gives $${cleared}$.`,
      ...found.steps,
      ...(poles.length > 0 ? [step`A denominator is 0 at $${poles}$.`] : []),
    ],
  };
}

export function answerCurves(
  { curves, isPole }: { curves: Curve[]; isPole?: PoleTest },
  { count, drawn }: { count?: number; drawn: boolean },
  context: Context,
): SolveAnswer {
  const { unknowns } = context;
  const whole = united(curves.map((curve) => [equationFormula([curve], unknowns, 40), find(curve, context)]));
  const found = isPole ? awayFromPoles(whole, equationFormula(curves, unknowns, 40), isPole) : whole;
  const stated = (maxDigits: number): Formula =>
    isPole
      ? math`${equationFormula(curves, unknowns, maxDigits)}${words(', where no denominator is 0')}`
      : equationFormula(curves, unknowns, maxDigits);
  const { solutions, steps, proof = 'proved', family, reason, tables = [] } = found;
  const written = (pairs: Pair[]): string[][] => pairs.map((pair) => pair.map(String));
  const columns = unknowns.map((name) => integerColumn(name));
  const nearest = (wanted: number): Pair[] => family?.nearest(wanted) ?? solutions.slice(0, wanted);
  const [obstruction, why]: [Obstruction | null, string?] = (solutions.length === 0 && reason) || [null];

  let room = HEADLINE_CHARACTERS;
  const listed = solutions
    .slice(0, 12)
    .map(([x, y]) => math`(${x}, ${y})`)
    .filter(({ plain }, i) => (room -= plain.length) >= 0 || i === 0);
  const rows = written(solutions);
  // The first few of a family are listed unasked, unless they are very long.
  const few = !family
    ? solutions
    : JSON.stringify([family.others[0], rows[0]]).length < 2000
      ? nearest(PLOTTED)
      : null;
  const first = count
    ? written(nearest(count))
    : family && few
      ? written(few.slice(0, FIRST_FEW))
      : undefined;
  const figure = drawn && (few ? curveFigure(curves, unknowns, few, !family) : TOO_LARGE);
  const finding =
    why ??
    family?.remark ??
    `There ${solutions.length === 1 ? 'is' : 'are'} ${counted(solutions.length, 'solution')}.`;
  // The rule is in the table too, since an export of Pell's (1, 0) alone would say nothing.
  const all: Table = family
    ? {
        title: 'One solution from each orbit',
        columns: [...columns, { ...formulaColumn('map', 'The others'), trailing: true }],
        rows: rows.map((row, i) => [...row, family.others[i]]),
      }
    : { title: 'All solutions', columns, rows };
  const near: Table[] = first
    ? [{ title: `The ${counted(first.length, 'solution')} nearest to the origin`, columns, rows: first }]
    : [];
  const listing = count ? [...near, ...(family ? [all] : [])] : [all, ...near];
  return {
    record: {
      subject: stated(Infinity).plain,
      kind: kindOf(curves[0]),
      solutions: rows,
      finite: !family,
      proof,
      map: family?.map ?? null,
      obstruction,
      ...(first && { first }),
    },
    headline: [stated(40), solutionList(listed, solutions.length), ...(family?.rules ?? [])],
    remarks: [withProof(finding, Boolean(why), proof)],
    steps,
    tables: [...listing, ...tables],
    figures: typeof figure === 'object' ? [figure] : [],
    ...(typeof figure === 'string' && { undrawn: figure }),
  };
}
