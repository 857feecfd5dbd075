// F(x, y) = n: the choice of method, and the answer.
import { content } from '../../arithmetic/integers';
import { divideExactly } from '../../arithmetic/matrix';
import type { Progress } from '../../arithmetic/progress';
import type { BinaryForm, Pair } from '../../equations/binary-form';
import { smallObstructingModulus } from '../../equations/local-obstruction';
import { firstSolutions } from '../../equations/orbits';
import { integerColumn, type Table, textColumn } from '../../output/table';
import type { Form } from '../../reduction/quadratic/forms';
import type { FieldRef } from '../session';
import { math } from '../tools/answer';
import { completeness, counted, type Obstruction, short, solutionList, type SolveAnswer } from './answer';
import { curveFigure } from './curve';
import { type Family, type Finding, localReason } from './finding';
import { formFormula, type Unknowns } from './notation';
import { findQuadratic } from './quadratic';
import { findSplit, findZeros } from './split';
import { findThue } from './thue';

export interface FormEquation {
  form: BinaryForm;
  n: bigint;
  unknowns: Unknowns;
}

const HEADLINE_CHARACTERS = 90;
const PLOTTED = 24;

/** The form is primitive, and its first coefficient that is not 0 is positive. */
function findPrimitive(
  { form, n, unknowns }: FormEquation,
  method: FieldRef['method'],
  progress: Progress,
): Finding {
  if (n === 0n) return findZeros(form, unknowns);
  const modulus = form.length === 4 ? smallObstructingModulus(form, n) : null;
  if (modulus) return { solutions: [], steps: [], reason: localReason(modulus) };
  const split = findSplit(form, n, unknowns, progress);
  if (!split)
    return form.length === 3
      ? findQuadratic(form as Form, n, unknowns, progress)
      : findThue(form, n, unknowns, method, progress);
  const local = split.solutions.length === 0 && smallObstructingModulus(form, n);
  return local ? { ...split, reason: localReason(local) } : split;
}

function find({ form, n, unknowns }: FormEquation, method: FieldRef['method'], progress: Progress): Finding {
  const common = content(form);
  if (n % common !== 0n) {
    const steps = [
      { text: `${short(common)} divides every coefficient on the left, and does not divide ${short(n)}.` },
    ];
    return { solutions: [], steps, reason: localReason(common) };
  }
  const divisor = form.find(Boolean)! < 0n ? -common : common;
  const primitive = { form: divideExactly(form, divisor), n: n / divisor, unknowns };
  const found = findPrimitive(primitive, method, progress);
  if (divisor === 1n) return found;
  const text = `Division by ${short(divisor)} leaves ${formFormula(primitive.form, unknowns).plain} = ${short(primitive.n)}.`;
  const [obstruction] = found.reason ?? [];
  // A modulus of the divided equation grows by what was divided out.
  const reason =
    obstruction?.kind === 'local' ? localReason(BigInt(obstruction.modulus) * common) : found.reason;
  return { ...found, reason, steps: [{ text }, ...found.steps] };
}

/** The map is in the table too, since an export of Pell's (1, 0) alone would say nothing. */
const orbitTable = (solutions: Pair[], { ruleInFull }: Family, unknowns: Unknowns): Table => ({
  title: 'One solution from each orbit',
  columns: [...unknowns.map((name) => integerColumn(name)), textColumn('map', 'The others')],
  rows: solutions.map((pair, i) => [...pair.map(String), i === 0 ? ruleInFull : 'likewise']),
});

export function answerFormEquation(
  equation: FormEquation,
  count: number | undefined,
  method: FieldRef['method'],
  progress: Progress,
): SolveAnswer {
  const { form, n, unknowns } = equation;
  const {
    solutions,
    steps,
    proof = 'proved',
    family,
    reason,
    tables = [],
  } = find(equation, method, progress);
  const written = (pairs: Pair[]): string[][] => pairs.map((pair) => pair.map(String));
  const table = (title: string, rows: string[][]): Table => ({
    title,
    columns: unknowns.map((name) => integerColumn(name)),
    rows,
  });
  const nearest = (wanted: number): Pair[] =>
    family ? firstSolutions(family.orbits, wanted) : solutions.slice(0, wanted);
  const first = count === undefined ? undefined : written(nearest(count));
  const [obstruction, why]: [Obstruction | null, string?] = (solutions.length === 0 && reason) || [null];

  let room = HEADLINE_CHARACTERS;
  const listed = solutions
    .slice(0, 12)
    .map(([x, y]) => math`(${x}, ${y})`)
    .filter(({ plain }, i) => (room -= plain.length) >= 0 || i === 0);
  const rows = written(solutions);
  const drawable = !family || JSON.stringify([family.map, rows[0]]).length < 2000;
  const figure = drawable && curveFigure(form, n, unknowns, family ? nearest(PLOTTED) : solutions, !family);
  const finding =
    why ??
    family?.remark ??
    `There ${solutions.length === 1 ? 'is' : 'are'} ${counted(solutions.length, 'solution')}.`;
  return {
    record: {
      subject: `${formFormula(form, unknowns, Infinity).plain} = ${String(n).replace('-', '−')}`,
      kind: (['linear', 'quadratic', 'cubic'] as const)[form.length - 2],
      solutions: rows,
      finite: !family,
      proof,
      map: family?.map ?? null,
      obstruction,
      ...(first && { first }),
    },
    headline: [
      math`${formFormula(form, unknowns)} = ${n}`,
      solutionList(listed, solutions.length),
      ...(family ? [family.rule] : []),
    ],
    remarks: [why && proof === 'proved' ? why : `${finding} ${completeness(proof)}`],
    steps,
    tables: [
      ...(first ? [table(`The ${counted(first.length, 'solution')} nearest to the origin`, first)] : []),
      ...(family ? [orbitTable(solutions, family, unknowns)] : first ? [] : [table('All solutions', rows)]),
      ...tables,
    ],
    figures: figure ? [figure] : [],
  };
}
