// The result files of several shards as one survey.
import { InputError } from '../../arithmetic/errors';
import type { Progress } from '../../arithmetic/progress';
import { mergeResults, readResultFile } from '../../survey/result-files';
import type { SurveyRow } from '../../survey/row';
import { shardProblems } from '../../survey/shards';

export interface NamedFile {
  name: string;
  bytes: Uint8Array;
}

export interface Merged {
  rows: SurveyRow[];
  /** A sentence for each shard that is missing or unfinished. */
  problems: string[];
}

export function readNamed<Value>({ name, bytes }: NamedFile, read: (bytes: Uint8Array) => Value): Value {
  try {
    return read(bytes);
  } catch (error) {
    throw error instanceof InputError ? new InputError(`Could not read ${name}. ${error.message}`) : error;
  }
}

export function mergeFiles(files: NamedFile[], progress: Progress): Merged {
  const results = files.map((file, i) => {
    progress('Reading', i / files.length);
    return { name: file.name, ...readNamed(file, readResultFile) };
  });
  const [rows, problems] = [mergeResults(results.flatMap((file) => file.rows)), shardProblems(results)];
  if (rows.length === 0) throw new InputError(problems.join(' '));
  return { rows, problems };
}
