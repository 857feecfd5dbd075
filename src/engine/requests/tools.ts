import { composeForms, reduceFormTool, representPrime } from '../tools/form-tools';
import { continuedFraction } from '../tools/fraction-tool';
import { interleaving } from '../tools/interleaving-tool';
import { pell } from '../tools/pell-tool';
import { cycleFraction, reducedForms, reducedFormsOfField } from '../tools/reduced-forms';
import { squareRootsTool } from '../tools/square-root-tool';

export const toolRequests = {
  continuedFraction,
  pell,
  reduceForm: reduceFormTool,
  composeForms,
  representPrime,
  reducedForms,
  reducedFormsOfField,
  cycleFraction,
  squareRoots: squareRootsTool,
  interleaving,
};
