// The definitions that Term shows. TeX goes between dollar signs.
import { cycleTerms } from './cycles';
import { fieldTerms } from './fields';
import { surveyTerms } from './surveys';
import { toolTerms } from './tools';

export const glossary = { ...fieldTerms, ...cycleTerms, ...toolTerms, ...surveyTerms };

export type TermName = keyof typeof glossary;
