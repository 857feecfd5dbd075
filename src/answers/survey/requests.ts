import { InputError, LimitError } from '../../arithmetic/errors';
import type { Progress } from '../../arithmetic/progress';
import { type ListChoice, type ListReading, previewList } from '../../input/lists/read-list';
import { computeChunk } from '../../survey/compute';
import { mergeResults, readResults } from '../../survey/result-files';
import type { SurveyRow } from '../../survey/row';
import type { Chunk, ChunkResult } from '../../survey/run';
import { withRows } from '../../survey/saved';

interface File {
  name: string;
  bytes: Uint8Array;
}

function named<Value>({ name, bytes }: File, read: (bytes: Uint8Array) => Value): Value {
  try {
    return read(bytes);
  } catch (error) {
    throw error instanceof InputError ? new InputError(`Could not read ${name}. ${error.message}`) : error;
  }
}

/** The merged rows as the blocks of a saved survey. */
function mergeSurveyFiles({ files, limit }: { files: File[]; limit: number }, progress: Progress): string[] {
  const read = (file: File, i: number): SurveyRow[] => {
    progress('Reading', i / files.length);
    const rows = named(file, readResults);
    // A job that failed leaves such a file, and the merged survey would lack its share unnoticed.
    if (rows.length === 0) throw new InputError(`${file.name} holds no rows.`);
    return rows;
  };
  const rows = mergeResults(files.flatMap(read));

  if (rows.length > limit)
    throw new LimitError(`The files hold ${rows.length} rows, and the window takes ${limit}.`);
  return withRows([], rows);
}

export const surveyRequests = {
  surveyChunk: (chunk: Chunk, progress: Progress): ChunkResult => computeChunk(chunk, progress),
  previewList: ({ file, ...choice }: { file: File } & ListChoice): ListReading =>
    named(file, (bytes) => previewList(bytes, choice)),
  mergeSurveyFiles,
};
