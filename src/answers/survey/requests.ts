import type { Progress } from '../../arithmetic/progress';
import { type ListChoice, type ListReading, previewList } from '../../input/lists/read-list';
import { namingFile } from '../../survey/merge';
import { withRows } from '../../survey/saved';
import { surveyChunk } from './chunk';
import { mergeFiles, type NamedFile } from './merge';

/** The merged rows as the blocks of a saved survey. */
function mergeSurveyFiles(
  { files, limit }: { files: NamedFile[]; limit: number },
  progress: Progress,
): { results: string[]; problems: string[] } {
  const { rows, problems } = mergeFiles(files, progress, limit);
  return { results: withRows([], rows), problems };
}

export const surveyRequests = {
  surveyChunk,
  previewList({ file, ...choice }: { file: NamedFile } & ListChoice): ListReading {
    try {
      return previewList(file.bytes, choice);
    } catch (error) {
      throw namingFile(file.name, error);
    }
  },
  mergeSurveyFiles,
};
