// The tools. A workspace keeps a tool's inputs under the name of its request, so those names stay as they are.
import { InputError } from '../../arithmetic/errors';
import { rememberDivisors } from '../../arithmetic/factor';
import { LIMITS } from '../../arithmetic/limits';
import { parseEquation, typedFactors } from '../../input/equation';
import { parseNamedInteger } from '../../input/evaluate';
import { superscript } from '../../output/notation';
import { primeValues } from '../class-fields/prime-values';
import type { SolveAnswer, SolveRecord } from '../equations/answer';
import { answerCurves } from '../equations/curves-answer';
import { answerNormEquation } from '../equations/norm';
import { formFormula } from '../equations/notation';
import { openSession } from '../session';
import { optionalCount, type ToolAnswer, withAbout, withWorking, workingOf } from '../tools/answer';
import { composeForms, reduceFormTool, representPrime } from '../tools/form-tools';
import { continuedFraction } from '../tools/fraction-tool';
import { interleaving } from '../tools/interleaving-tool';
import { pell as pellTool } from '../tools/pell-tool';
import { reducedForms } from '../tools/reduced-forms';
import { squareRootsTool } from '../tools/square-root-tool';
import { command } from './command';
import {
  argument,
  listArgument,
  METHOD,
  optionalArgument,
  ROOT,
  switchOption,
  textOption,
} from './parameters';
import { firstFigure, presentTool } from './tool-answer';

const TOOL = { topic: 'Tools', present: presentTool } as const;

/** The answer with its question on its record too. */
const named = <Result extends object>(
  answer: ToolAnswer<Result>,
  subject: string,
): ToolAnswer<Result & { subject: string }> =>
  withAbout({ ...answer, record: { ...answer.record, subject } }, { subject });

/** As it was typed, without a name such as “D =”. */
const integerText = (text: string): string => text.replace(/^.*=/s, '').trim().replace(/^-/, '−');

export const cf = command({
  ...TOOL,
  name: 'cf',
  request: 'continuedFraction',
  summary:
    'the continued fraction of a number, or of a real root of a polynomial; or the number of "[1; (2)]"',
  arguments: [argument('text', '<number>')],
  options: {
    terms: textOption('<count>', 'how many terms and convergents (default: 30, or one period)'),
    root: ROOT,
  },
  run: ({ text, terms, root }, progress) =>
    named(
      continuedFraction({ text, terms, root }, progress),
      root?.trim() ? `real root ${root} of ${text}` : text,
    ),
  figure: firstFigure,
});

const SUBJECT_CHARACTERS = 200;

function withEquation(answer: SolveAnswer): SolveAnswer {
  const { subject, proof } = answer.record;
  return withAbout(answer, {
    subject: subject.length > SUBJECT_CHARACTERS ? answer.headline[0].plain : subject,
    proof,
  });
}

/** An equation in two unknowns, or with `field` N(x) = n. */
export const solve = command({
  name: 'solve',
  topic: 'Tools',
  summary: 'solve a quadratic, Thue or Mordell equation in two unknowns, or N(x) = n in a field',
  arguments: [argument('equation')],
  options: {
    field: textOption('<field>', 'the field of N(x) = n'),
    first: textOption('<count>', 'also list this many solutions, from the origin outward'),
    working: switchOption(
      'the working as a document, in text, markdown, latex, html or pdf; in JSON, as a key',
    ),
    method: METHOD,
  },
  run({ equation: text, field, first, method }, progress, { figure: drawn }) {
    const equation = parseEquation(text);
    rememberDivisors(typedFactors(text));
    const count = optionalCount(first, 'number of solutions', LIMITS.solutions);
    if (equation.kind === 'curves') {
      if (field?.trim())
        throw new InputError('A field goes only with N(x) = n. This equation is solved in integers.');
      return withEquation(
        answerCurves(equation, { count, drawn }, { unknowns: equation.unknowns, method, progress }),
      );
    }
    if (!field?.trim()) throw new InputError('N(x) = n needs a field, such as sqrt(-105) or x^3 - 7.');
    if (count) throw new InputError('The first solutions are listed only for an equation in two unknowns.');
    return withEquation(answerNormEquation({ text: field, method }, equation.norms, progress));
  },
  returns: (answer, { working }): SolveRecord => (working ? withWorking(answer) : answer.record),
  present: (answer, { working }) => ({
    ...presentTool(answer),
    ...(working && { json: () => withWorking(answer), argument: () => workingOf(answer) }),
  }),
  document: workingOf,
  figure: firstFigure,
});

export const pell = command({
  ...TOOL,
  name: 'pell',
  summary: 'solve x^2 - d*y^2 = n',
  arguments: [argument('d'), optionalArgument('n')],
  run: ({ d, n }, progress) =>
    named(
      pellTool({ d, n }, progress),
      `x² − ${parseNamedInteger(d)}y² = ${parseNamedInteger(n?.trim() || '1')}`.replace('-', '−'),
    ),
});

export const reduce = command({
  ...TOOL,
  name: 'reduce',
  request: 'reduceForm',
  summary: 'reduce a binary quadratic form "a,b,c"',
  arguments: [argument('form')],
  run: (params) => named(reduceFormTool(params), `the form ${params.form}`),
});

export const compose = command({
  ...TOOL,
  name: 'compose',
  request: 'composeForms',
  summary: 'compose two forms',
  arguments: [argument('first'), argument('second')],
  run: (params) => named(composeForms(params), `the forms ${params.first} and ${params.second}`),
});

export const forms = command({
  ...TOOL,
  name: 'forms',
  request: 'reducedForms',
  summary: 'the reduced forms and the genera of a discriminant',
  arguments: [argument('discriminant')],
  run({ discriminant }, progress, { view }) {
    const session = openSession(
      { text: `disc(${parseNamedInteger(discriminant)})`, method: 'cycles' },
      progress,
    );
    return named(reducedForms(session, { exponents: !view }), `discriminant ${integerText(discriminant)}`);
  },
  figure: firstFigure,
});

export const represent = command({
  ...TOOL,
  name: 'represent',
  request: 'representPrime',
  summary: 'write a prime as a value of a reduced form (default: x^2 + y^2)',
  arguments: [argument('p'), optionalArgument('discriminant')],
  run: ({ p, discriminant }) =>
    named(
      representPrime({ p, discriminant }),
      `p = ${integerText(p)} by a form of discriminant ${integerText(discriminant?.trim() || '-4')}`,
    ),
});

export const primes = command({
  ...TOOL,
  name: 'primes',
  request: 'primeValues',
  summary: 'which primes are x^2 + n*y^2: the theorem with its polynomial, and a test of p',
  arguments: [argument('form'), optionalArgument('p')],
  run(question, progress) {
    const answer = primeValues(question, progress);
    return named(answer, `The primes ${formFormula(answer.record.form.map(BigInt)).plain}`);
  },
});

export const sqrtmod = command({
  ...TOOL,
  name: 'sqrtmod',
  request: 'squareRoots',
  summary: 'the square roots of a modulo p^k',
  arguments: [argument('a'), argument('p'), optionalArgument('exponent', '[k]')],
  run: ({ a, p, exponent }) =>
    named(
      squareRootsTool({ a, p, exponent }),
      `x² ≡ ${integerText(a)} modulo p${superscript(exponent?.trim() ? parseNamedInteger(exponent) : '')} with p = ${integerText(p)}`,
    ),
});

export const interleave = command({
  ...TOOL,
  name: 'interleave',
  request: 'interleaving',
  summary: 'interleave sequences such as "norms 7", "cf pi" and "1,(2,3)"',
  arguments: [listArgument('inputs', '<sequences...>')],
  options: { blocks: textOption('<count>', 'how many blocks (default: 7)') },
  run: (params, progress) =>
    named(interleaving(params, progress), params.inputs.filter((text) => text.trim()).join('; ')),
  figure: firstFigure,
});
