// A plot as the commands and the library ask for it.
import type { Question } from '../ask/question';

export const PLOT_KINDS = ['points', 'bars', 'running', 'records', 'lows'] as const;

export interface PlotQuestion extends Question {
  /** The expression on the y axis. Bars may have none, and then show shares. */
  plot: string;
  /** That on the x axis: by default, the family's parameter. */
  against?: string;
  colour?: string;
  /** By default `points`. */
  kind?: (typeof PLOT_KINDS)[number];
  logX?: boolean;
  logY?: boolean;
}
