import { LimitError } from '../../arithmetic/errors';
import type { Progress } from '../../arithmetic/progress';
import { type ListChoice, type ListReading, previewList } from '../../input/lists/read-list';
import { computeChunk } from '../../survey/compute';
import type { Chunk, ChunkResult } from '../../survey/run';
import { withRows } from '../../survey/saved';
import { mergeFiles, type NamedFile, readNamed } from './merge';

/** The merged rows as the blocks of a saved survey. */
function mergeSurveyFiles(
  { files, limit }: { files: NamedFile[]; limit: number },
  progress: Progress,
): { results: string[]; problems: string[] } {
  const { rows, problems } = mergeFiles(files, progress);
  if (rows.length > limit)
    throw new LimitError(`The files hold ${rows.length} rows, and the window takes ${limit}.`);
  return { results: withRows([], rows), problems };
}

export const surveyRequests = {
  surveyChunk: (chunk: Chunk, progress: Progress): ChunkResult => computeChunk(chunk, progress),
  previewList: ({ file, ...choice }: { file: NamedFile } & ListChoice): ListReading =>
    readNamed(file, (bytes) => previewList(bytes, choice)),
  mergeSurveyFiles,
};
