import { InputError } from '../../arithmetic/errors';
import { rememberDivisors } from '../../arithmetic/factor';
import { LIMITS } from '../../arithmetic/limits';
import type { Progress } from '../../arithmetic/progress';
import { parseEquation, typedFactors } from '../../input/equation';
import type { FieldRef } from '../session';
import { optionalCount, withAbout } from '../tools/answer';
import type { SolveAnswer } from './answer';
import { answerCurves } from './curves-answer';
import { answerNormEquation } from './norm';

export interface EquationQuestion {
  equation: string;
  /** For N(x) = n. */
  field?: string;
  /** How many solutions to list, from the origin outward. */
  first?: string;
  method?: FieldRef['method'];
  /** False leaves out the picture. */
  drawn?: boolean;
}

const SUBJECT_CHARACTERS = 200;

function answer(
  { equation: text, field, first, method, drawn = true }: EquationQuestion,
  progress: Progress,
): SolveAnswer {
  const equation = parseEquation(text);
  rememberDivisors(typedFactors(text));
  const count = optionalCount(first, 'number of solutions', LIMITS.solutions);
  if (equation.kind === 'curves') {
    if (field?.trim())
      throw new InputError('A field goes only with N(x) = n. This equation is solved in integers.');
    return answerCurves(equation, { count, drawn }, { unknowns: equation.unknowns, method, progress });
  }
  if (!field?.trim()) throw new InputError('N(x) = n needs a field, such as sqrt(-105) or x^3 - 7.');
  if (count) throw new InputError('The first solutions are listed only for an equation in two unknowns.');
  return answerNormEquation({ text: field, method }, equation.norms, progress);
}

/** Every table and figure names the equation, so that it stands alone. */
export function solveEquation(question: EquationQuestion, progress: Progress): SolveAnswer {
  const found = answer(question, progress);
  const { subject, proof } = found.record;
  const about = { subject: subject.length > SUBJECT_CHARACTERS ? found.headline[0].plain : subject, proof };
  return withAbout(found, about);
}
