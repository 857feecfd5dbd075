// What the calculator is asked, which the list of ideals also sets.
import { z } from 'zod';
import type { FieldReport } from '../../../src/answers/field/overview';
import { idealProductFormula } from '../../../src/output/ideal-notation';
import { type Setting, setting } from '../../state';

const schema = z.object({
  text: z.string(),
  operation: z.enum(['describe', 'product', 'inverse', 'power', 'quotient']),
  operand: z.string(),
});
export type Question = z.infer<typeof schema>;

export const describing = (text: string): Question => ({ text, operation: 'describe', operand: '' });

/** Call it while a component is set up. */
export function calculatorQuestion(report: () => FieldReport): Setting<Question> {
  const { sampleIdeal: generators, symbol } = report();
  const { plain } = idealProductFormula([{ generators, exponent: 1 }], { symbol });
  return setting('ideals.question', schema, describing(plain));
}
