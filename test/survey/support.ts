import { computeChunk } from '../../src/survey/compute';
import { runSurvey } from '../../src/survey/run';
import { rangeSource } from '../../src/survey/source';

export const range = (from, to, more = {}) => rangeSource({ from: `${from}`, to: `${to}`, ...more });

export async function rowsOf(source, survey = {}, options = {}) {
  const rows = [];
  const batches = runSurvey(
    { source, method: 'auto', ...survey },
    { workers: 1, compute: (chunk) => computeChunk(chunk), ...options },
  );
  for await (const batch of batches) rows.push(...batch.rows);
  return rows;
}
