// A whole survey on this thread.
import type { Progress } from '../arithmetic/progress';
import { computeChunk } from './compute';
import type { SurveyRow } from './row';
import type { Survey } from './run';
import type { RangeSource } from './source';
import { stepsOf } from './steps';

const LARGEST_CHUNK = 4096;

/** The batches start small, so that the first rows come at once. */
export function* surveyRows(
  survey: Survey & { source: RangeSource },
  progress: Progress,
): Generator<SurveyRow[]> {
  const total = stepsOf(survey.source).count;
  for (let from = 0; from < total;) {
    const count = Math.min(from + 1, LARGEST_CHUNK, total - from);
    const { rows, done } = computeChunk({ ...survey, from, count });
    from += done;
    progress('Surveying', from / total);
    yield rows;
  }
}
