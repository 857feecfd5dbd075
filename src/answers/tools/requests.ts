import { type Progress, silent } from '../../arithmetic/progress';
import { parseNamedInteger } from '../../input/named-integer';
import { superscript } from '../../output/notation';
import type { ToolAnswer } from './answer';
import { composeForms, reduceFormTool, representPrime } from './form-tools';
import { continuedFraction } from './fraction-tool';
import { interleaving } from './interleaving-tool';
import { pell } from './pell-tool';
import { cycleFraction, reducedForms, reducedFormsOfField } from './reduced-forms';
import { squareRootsTool } from './square-root-tool';

/** The tool with its question on its record and on every table and figure, so that each stands alone. */
function naming<Params, Result extends object>(
  tool: (params: Params, progress: Progress) => ToolAnswer<Result>,
  subjectOf: (params: Params) => string,
): (params: Params, progress?: Progress) => ToolAnswer<Result & { subject: string }> {
  return (params, progress = silent) => {
    const answer = tool(params, progress);
    const subject = subjectOf(params);
    return {
      ...answer,
      record: { ...answer.record, subject },
      tables: answer.tables.map((table) => ({ ...table, about: { subject } })),
      figures: answer.figures.map((figure) => ({ ...figure, about: { subject } })),
    };
  };
}

/** As it was typed, without a name such as “D =”. */
const integerText = (text: string): string => text.replace(/^.*=/s, '').trim().replace(/^-/, '−');

export const toolRequests = {
  continuedFraction: naming(continuedFraction, ({ text, root }) =>
    root?.trim() ? `real root ${root} of ${text}` : text,
  ),
  pell: naming(pell, ({ d, n }) =>
    `x² − ${parseNamedInteger(d)}y² = ${parseNamedInteger(n?.trim() || '1')}`.replace('-', '−'),
  ),
  reduceForm: naming(reduceFormTool, ({ form }) => `the form ${form}`),
  composeForms: naming(composeForms, ({ first, second }) => `the forms ${first} and ${second}`),
  representPrime: naming(
    representPrime,
    ({ p, discriminant }) =>
      `p = ${integerText(p)} by a form of discriminant ${integerText(discriminant?.trim() || '-4')}`,
  ),
  reducedForms: naming(reducedForms, ({ discriminant }) => `discriminant ${integerText(discriminant)}`),
  reducedFormsOfField,
  cycleFraction,
  squareRoots: naming(
    squareRootsTool,
    ({ a, p, exponent }) =>
      `x² ≡ ${integerText(a)} modulo p${superscript(exponent?.trim() ? parseNamedInteger(exponent) : '')} with p = ${integerText(p)}`,
  ),
  interleaving: naming(interleaving, ({ inputs }) => inputs.filter((text) => text.trim()).join('; ')),
};
