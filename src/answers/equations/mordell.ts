// The working for y² = x³ + k.
import { ensure } from '../../arithmetic/errors';
import { factor } from '../../arithmetic/factor';
import { compareIntegers, product, valuation } from '../../arithmetic/integers';
import type { Progress } from '../../arithmetic/progress';
import type { Proof } from '../../classgroup/class-group';
import { type BinaryForm, type Pair, sortedPairs } from '../../equations/binary-form';
import { mordellForms, mordellPoint } from '../../equations/mordell';
import type { Parametrisation } from '../../equations/orbits';
import type { MordellCurve } from '../../input/equation';
import { math } from '../../output/formula/formula';
import { counted } from '../../output/notation';
import { formulaColumn, tableOf, textColumn } from '../../output/table';
import type { FieldRef } from '../session';
import { tuplesText } from '../tools/answer';
import { type Context, type Finding, parametric } from './finding';
import { findForm } from './form-equation';
import { classicalArgument } from './mordell-classical';
import { formFormula, freshLetters, inLetter, letter, type Monomial, step, type Unknowns } from './notation';

/** Its points have y ≥ 0. */
type SolvedForm = { form: BinaryForm; found: Finding; points: Pair[] };

export interface MordellPoints {
  /** With both signs of y, by increasing x. */
  points: Pair[];
  proof: Proof;
}

function solveForms(
  k: bigint,
  method: FieldRef['method'],
  progress: Progress,
): MordellPoints & { forms: SolvedForm[] } {
  const forms = mordellForms(k, progress).map((form, i, all) => {
    const within: Progress = () => progress('Solving the Thue equations', i / all.length);
    const found = findForm(form, 1n, { unknowns: ['u', 'v'], method, progress: within });
    return { form, found, points: sortedPairs(found.solutions.map((at) => mordellPoint(k, form, at))) };
  });
  const points = sortedPairs(
    forms.flatMap((solved) =>
      solved.points.flatMap(([x, y]): Pair[] => [
        [x, y],
        [x, -y],
      ]),
    ),
  );
  return {
    forms,
    points: points.sort(([x, y], [u, v]) => compareIntegers(x, u) || compareIntegers(v, y)),
    proof: forms.some(({ found }) => found.proof === 'grh') ? 'grh' : 'proved',
  };
}

/** Every integer point of y² = x³ + k, for k ≠ 0. */
export function mordellPoints(k: bigint, progress: Progress): MordellPoints {
  const { points, proof } = solveForms(k, 'auto', progress);
  return { points, proof };
}

const noPoint = ({ reason }: Finding): string =>
  reason?.[0].kind === 'local' ? `no point, even modulo ${reason[0].modulus}` : 'no point';

/** The letters are those of x and y in y² = x³ + k. */
function findStandard(k: bigint, letters: Unknowns, { method, progress }: Context): Finding {
  const { forms, points, proof } = solveForms(k, method, progress);
  const [x, y] = letters.map(letter);
  const variables = freshLetters(letters, 'uv', 'pq', 'rs') as Unknowns;
  const [u, v] = variables;
  const solvable = forms.filter((solved) => solved.points.length > 0).length;
  const classical = classicalArgument(k, letters, progress);
  const abscissas = (pairs: Pair[]): string =>
    [...new Set(pairs.map(([first]) => first))].sort(compareIntegers).join();
  ensure(
    !classical || abscissas(classical.points) === abscissas(points),
    'the two methods for Mordell’s equation agree',
  );
  const byForms = [
    step`A solution gives the cubic form $${u}³ − 3${x}${u}${v}² + 2${y}${v}³$, of discriminant $${-108n * k}$, which takes the value 1. Conversely, where a form of this discriminant whose middle coefficients are multiples of 3 is 1, its Hessian is $${x}$ and half its Jacobian is $${y}$.`,
    step`Reduction bounds the coefficients, and leaves ${counted(forms.length, 'primitive form')}. Each Thue equation $F(${u}, ${v}) = 1$ is solved in full, and ${solvable || 'none'} of them ${solvable > 1 ? 'have' : 'has'} solutions.`,
  ];
  return {
    solutions: points,
    proof: classical ? 'proved' : proof,
    steps: classical
      ? [
          ...classical.steps,
          step`The general method, by the cubic forms of discriminant $${-108n * k}$ in the table, gives the same.`,
        ]
      : byForms,
    reason: [{ kind: 'other' }, 'There is no solution.'],
    tables: [
      tableOf('The cubic forms', forms, [
        [formulaColumn('form', `F(${u}, ${v})`), ({ form }) => formFormula(form, variables)],
        [formulaColumn('points', `(${letters[0]}, |${letters[1]}|)`), (solved) => tuplesText(solved.points)],
        [textColumn('solutions', 'F = 1 at'), ({ found }) => tuplesText(found.solutions, noPoint(found))],
      ]),
    ],
  };
}

export function mordellSides({ square, cube, n, exchanged }: MordellCurve): Monomial[][] {
  const term = (c: bigint, x: number, y: number): Monomial => (exchanged ? [c, y, x] : [c, x, y]);
  return [[term(square, 0, 2)], [term(cube, 3, 0), term(n, 0, 0)]];
}

/** Multiplying by a³b² takes ay² = bx³ + n to Y² = X³ + k, for X = abx and Y = a²by. */
export function findMordell(curve: MordellCurve, context: Context): Finding {
  const { square: a, cube: b, n, exchanged } = curve;
  const inOrder = <Item>(two: Item[]): [Item, Item] => (exchanged ? [two[1], two[0]] : [two[0], two[1]]);
  const [scales, k, own] = [[a * b, a * a * b], a ** 3n * b * b * n, inOrder(context.unknowns)];
  const isStandard = a === 1n && b === 1n;
  const letters = isStandard ? own : (freshLetters(own, 'XY', 'UV', 'PQ') as Unknowns);
  const [first, second] = own.map((name, i) => math`${letters[i]} = ${inLetter([0n, scales[i]], name)}`);
  const standard = math`${letter(letters[1])}² = ${inLetter([k, 0n, 0n, 1n], letters[0])}`;
  const scaling = isStandard ? [] : [step`With ${first} and ${second}, the equation is $${standard}$.`];
  if (k === 0n) {
    const least = product(
      factor(a * b).map(
        ([p]) => p ** BigInt(Math.ceil(Math.max(valuation(scales[0], p) / 2, valuation(scales[1], p) / 3))),
      ),
    );
    const family: Parametrisation = inOrder([
      [0n, 0n, least ** 2n / scales[0]],
      [0n, 0n, 0n, least ** 3n / scales[1]],
    ]);
    const steps = [...scaling, step`By unique factorisation, a square that is a cube is a sixth power.`];
    return { ...parametric([family], context.unknowns), steps };
  }
  const found = findStandard(k, letters, context);
  const solutions = found.solutions
    .filter((point) => point.every((c, i) => c % scales[i] === 0n))
    .map((point) => inOrder(point.map((c, i) => c / scales[i])));
  const kept =
    scales[1] ** 2n === 1n
      ? []
      : [
          step`Of these points, ${solutions.length || 'none'} ${solutions.length > 1 ? 'make' : 'makes'} the unknowns integers.`,
        ];
  return { ...found, solutions: sortedPairs(solutions), steps: [...scaling, ...found.steps, ...kept] };
}
