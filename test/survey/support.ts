import { surveyChunk } from '../../src/answers/survey/chunk';
import { mergeFiles } from '../../src/answers/survey/merge';
import { silent } from '../../src/arithmetic/progress';
import { runSurvey } from '../../src/survey/run';
import { rangeSource } from '../../src/survey/source';

export const range = (from, to, more = {}) => rangeSource({ from: `${from}`, to: `${to}`, ...more });

export async function rowsOf(source, survey = {}, options = {}) {
  const rows = [];
  const batches = runSurvey(
    { source, method: 'auto', ...survey },
    { workers: 1, compute: (chunk) => surveyChunk(chunk), ...options },
  );
  for await (const batch of batches) rows.push(...batch.rows);
  return rows;
}

/** Of files named a, b, c and d. */
export const merge = (...texts) =>
  mergeFiles(
    texts.map((text, i) => ({ name: 'abcd'[i], bytes: Buffer.from(text) })),
    silent,
  );
