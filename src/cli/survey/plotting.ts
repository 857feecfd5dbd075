// The options that draw a plot of the rows in place of printing them. `survey` and `merge` share them.
import { existsSync } from 'node:fs';
import { type Command, Option } from 'commander';
import { InputError } from '../../arithmetic/errors';
import type { About } from '../../output/about';
import type { FigureOptions } from '../../output/figures/options';
import type { Origin } from '../../survey/ask/question';
import { PlotPlan } from '../../survey/plots/plan';
import { PLOT_KINDS, type PlotQuestion } from '../../survey/plots/question';
import type { SurveyRow } from '../../survey/row';
import { addFigureOptions, figureFormatOf, saveFigure } from '../figure-options';
import { clearProgress } from '../output';
import { questionOf, type QuestionOptions, reportOmissions } from './asking';

export interface PlotOptions
  extends
    QuestionOptions,
    FigureOptions,
    Partial<Pick<PlotQuestion, 'plot' | 'against' | 'colour' | 'kind' | 'logX' | 'logY'>> {
  output?: string;
}

export const addPlotOptions = (command: Command): Command =>
  addFigureOptions(
    command
      .option(
        '--plot <expression>',
        'draw this into the --output file: .svg, .pdf, .png, or .tex for PGFPlots',
      )
      .option('--against <expression>', 'on the x axis (default: the parameter)')
      .option('--colour <expression>', 'a colour for each of its values')
      .addOption(new Option('--kind <kind>', 'of plot (default: points)').choices(PLOT_KINDS))
      .option('--log-x', 'a logarithmic x axis')
      .option('--log-y', 'a logarithmic y axis'),
  );

const ONLY_FOR_PLOTS =
  'against colour kind logX logY title xLabel yLabel width height fontSize greyscale dpi curve fit'.split(
    ' ',
  );

/** Null if no plot is asked for. Faults show before anything is computed. */
export function plotPlanOf(options: PlotOptions, origin: Origin): PlotPlan | null {
  const { plot, against, colour, kind, logX, logY, output } = options;
  if (plot === undefined) {
    const stray = ONLY_FOR_PLOTS.find((key) => key in options);
    if (stray)
      throw new InputError(
        `--${stray.replace(/[A-Z]/, (letter) => `-${letter.toLowerCase()}`)} needs --plot.`,
      );
    return null;
  }
  if (output === undefined) throw new InputError('A plot needs a file, such as --output plot.pdf.');
  figureFormatOf(output);
  if (existsSync(output)) throw new InputError(`${output} exists. Remove it, or choose another name.`);
  return new PlotPlan({ ...questionOf(options), plot, against, colour, kind, logX, logY }, origin);
}

export async function savePlot(
  plan: PlotPlan,
  batches: AsyncIterable<SurveyRow[]>,
  about: About,
  options: PlotOptions,
): Promise<void> {
  for await (const rows of batches) plan.take(rows);
  clearProgress();
  await saveFigure(plan.figure(about), options.output!, options);
  reportOmissions(plan.inquiry);
}
