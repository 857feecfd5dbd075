// Shows what a row of a survey stands for.
import { isEquation, type SurveyRow } from '../../../src/survey/row';
import { openField, openTool } from '../../state';

export function openRow({ input }: SurveyRow): void {
  if (isEquation(input)) openTool('pell', { solve: [input] });
  else void openField(input);
}
