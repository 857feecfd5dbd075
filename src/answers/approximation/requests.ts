import type { Progress } from '../../arithmetic/progress';
import type { Cell } from '../../output/table';
import { type ApproximationReport, approximationRows, reportApproximation } from './approximants';

export const approximationRequests = {
  approximation: (
    { text, terms }: { text: string; terms: number },
    progress: Progress,
  ): ApproximationReport => reportApproximation(text, terms, progress),
  approximationRows: (
    { text, from, count }: { text: string; from: number; count: number },
    progress: Progress,
  ): Cell[][] => approximationRows(text, from, count, progress),
};
