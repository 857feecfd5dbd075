// Reducing and composing forms, and representing a prime (Elber, 2.3.4 and chapter 3).
import { ensure, InputError } from '../../arithmetic/errors';
import { isPrime } from '../../arithmetic/factor';
import { abs, mod } from '../../arithmetic/integers';
import { leftToSolve } from '../../equations/refusal';
import { checkDiscriminant } from '../../field/quadratic-field';
import { parseNamedInteger } from '../../input/evaluate';
import { parseCoefficientsOfForm } from '../../input/form';
import { type Formula, math, sum, type Term, words } from '../../output/formula/formula';
import {
  type ColumnOf,
  integerColumn,
  integerColumns,
  type Table,
  tableOf,
  textColumn,
} from '../../output/table';
import {
  compose,
  discriminantOf,
  type Form,
  isPrimitive,
  primeForm,
  type ReductionStep,
  reductionSteps,
} from '../../reduction/quadratic/forms';
import { short } from '../equations/answer';
import { formFormula } from '../equations/notation';
import { bracketed, type ToolAnswer, tupleText } from './answer';

export interface FormRecord {
  discriminant: string;
  reduced: string[];
  /** (x, y) → (px + qy, rx + sy) takes the form to the reduced one. */
  substitution: string[];
}

function parseForm(text: string): Form {
  const form = parseCoefficientsOfForm(text);
  checkDiscriminant(discriminantOf(form));
  if (discriminantOf(form) < 0n && form[0] < 0n)
    throw new InputError('The form is negative definite; change the signs of a, b and c.');
  return form;
}

function moveText({ flip, shift }: ReductionStep): string {
  const moves = [
    flip ? '(x, y) → (−y, x)' : '',
    shift === 0n ? '' : `x → ${formFormula([1n, shift], ['x', 'y'], Infinity).plain}`,
  ];
  return moves.filter(Boolean).join(', then ') || 'start';
}

type Reduction = ReductionStep & { record: FormRecord; table: Table };

/** The last step, with the table of all of them. */
function reduction(form: Form, title: string, ...further: ColumnOf<ReductionStep>[]): Reduction {
  const steps = reductionSteps(form);
  const last = steps[steps.length - 1];
  const record = {
    discriminant: String(discriminantOf(form)),
    reduced: last.form.map(String),
    substitution: last.substitution.map(String),
  };
  const table = tableOf(title, steps, [
    [integerColumn('step', 'Step'), (_, i) => i],
    [textColumn('move', 'Substitution'), moveText],
    ...integerColumns('a', 'b', 'c').map((column, k): ColumnOf<ReductionStep> => [
      column,
      (step) => step.form[k],
    ]),
    ...further,
  ]);
  return { ...last, record, table };
}

const kindOf = (form: Form): string =>
  discriminantOf(form) < 0n
    ? 'The form is definite, so this is the only reduced form in its class.'
    : 'The form is indefinite, so its class holds a whole cycle of reduced forms.';

export function reduceFormTool({ form: text }: { form: string }): ToolAnswer<FormRecord> {
  const form = parseForm(text);
  const { form: reduced, record, table } = reduction(form, 'Reduction');
  const headline = [math`(${form}) ∼ (${reduced})`, math`D = ${discriminantOf(form)}`];
  return { record, headline, remarks: [kindOf(form)], tables: [table], figures: [] };
}

export function composeForms(params: {
  first: string;
  second: string;
}): ToolAnswer<FormRecord & { composite: string[] }> {
  const [first, second] = [params.first, params.second].map(parseForm);
  if (discriminantOf(first) !== discriminantOf(second)) {
    throw new InputError(`The discriminants differ: ${discriminantOf(first)} and ${discriminantOf(second)}.`);
  }
  if (!isPrimitive(first) || !isPrimitive(second))
    throw new InputError('Only primitive forms compose: a, b and c have a common factor.');
  const composite = compose(first, second);
  const { form: last, record, table } = reduction(composite, 'Reduction of the composite');
  const reduced = last === composite ? math`` : math` ∼ (${last})`;
  const headline = [math`(${first})·(${second}) = (${composite})${reduced}`];
  return {
    record: { ...record, composite: composite.map(String) },
    headline,
    remarks: [kindOf(first)],
    tables: [table],
    figures: [],
  };
}

export function parsePrime(text: string): bigint {
  const p = parseNamedInteger(text);
  if (!isPrime(p)) throw new InputError(`${math`${p}`.plain} is not a prime.`);
  return p;
}

function valueFormula([a, b, c]: Form, x: bigint, y: bigint): Formula {
  const [u, v] = [bracketed(x), bracketed(y)];
  const term = (k: bigint, value: Formula): Term =>
    abs(k) > 1n ? [k / abs(k), math`${abs(k)}·${value}`] : [k, value];
  return sum([term(a, math`${u}²`), term(b, math`${u}·${v}`), term(c, math`${v}²`)]);
}

export interface RepresentationRecord {
  /** Null if no form of this discriminant represents the prime. */
  form: string[] | null;
  x: string | null;
  y: string | null;
}

/** The form (p, b, ·) represents p at (1, 0); reducing it is Gauss's reduction of the lattice [p, (b + √D)/2]. */
export function representPrime(params: {
  p: string;
  discriminant?: string;
}): ToolAnswer<RepresentationRecord> {
  const p = parseNamedInteger(params.p);
  const discriminant = params.discriminant?.trim() ? parseNamedInteger(params.discriminant) : -4n;
  checkDiscriminant(discriminant);
  if (!isPrime(p)) {
    const odd = mod(discriminant, 2n);
    const principal = formFormula([1n, odd, (odd - discriminant) / 4n]).plain;
    throw leftToSolve(`${math`${p}`.plain} is not a prime.`, `${principal} = ${p}`);
  }
  const start = primeForm(p, discriminant);
  if (!start) {
    const headline = [math`${p}${words(' is represented by no form of discriminant ')}${discriminant}`];
    return {
      record: { form: null, x: null, y: null },
      headline,
      remarks: ['The discriminant is not a square modulo 4p.'],
      tables: [],
      figures: [],
    };
  }
  const [, b] = start;
  const half = b % 2n === 0n ? 2n : 1n;
  const label = half === 2n ? `First vector X + Y√${short(discriminant / 4n)}` : `First vector (X + Y√D)/2`;
  const { table, ...last } = reduction(start, 'Lattice reduction', [
    textColumn('vector', label),
    ({ substitution: [u, , v] }) => tupleText([(2n * u * p + v * b) / half, v]),
  ]);
  const [A, B, C] = last.form;
  let [x, y] = [last.substitution[3], -last.substitution[2]];
  if (B === 0n) [x, y] = A === C && abs(y) > abs(x) ? [abs(y), abs(x)] : [abs(x), abs(y)];
  else if (x < 0n) [x, y] = [-x, -y];
  ensure(A * x * x + B * x * y + C * y * y === p, 'the form represents the prime');

  return {
    record: { form: last.form.map(String), x: String(x), y: String(y) },
    headline: [math`${p} = ${valueFormula(last.form, x, y)}`],
    remarks: [`The start is the form (p, b, ·), with b² ≡ D (mod 4p).`],
    tables: [table],
    figures: [],
  };
}
