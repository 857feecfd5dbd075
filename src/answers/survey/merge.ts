// The result files of several shards as one survey, in memory.
import { LimitError } from '../../arithmetic/errors';
import type { Progress } from '../../arithmetic/progress';
import { mergedRows, sortInMemory } from '../../survey/merge';
import type { SurveyRow } from '../../survey/row';
import { withRows } from '../../survey/saved';

export interface NamedFile {
  name: string;
  bytes: Uint8Array;
}

const PIECE_BYTES = 2 ** 20;

/** The problems are a sentence for each shard that is missing or unfinished. */
export function mergeFiles(
  files: NamedFile[],
  progress: Progress,
  limit = Infinity,
): { rows: SurveyRow[]; problems: string[] } {
  const total = files.reduce((sum, { bytes }) => sum + bytes.length, 0);
  let done = 0;
  function* piecesOf(bytes: Uint8Array): Generator<Uint8Array> {
    for (let at = 0; at < bytes.length; at += PIECE_BYTES) {
      const piece = bytes.subarray(at, at + PIECE_BYTES);
      progress('Reading', (done += piece.length) / total);
      yield piece;
    }
  }
  const merged = mergedRows(
    files.map(({ name, bytes }) => ({ name, pieces: () => piecesOf(bytes) })),
    sortInMemory,
  );
  const rows: SurveyRow[] = [];
  let next = merged.next();
  for (; !next.done; next = merged.next()) rows.push(next.value);
  if (rows.length > limit)
    throw new LimitError(`The files hold ${rows.length} rows, and the window takes ${limit}.`);
  return { rows, problems: next.value };
}

/** The merged rows as the blocks of a saved survey. */
export function mergeSurveyFiles(
  { files, limit }: { files: NamedFile[]; limit: number },
  progress: Progress,
): { results: string[]; problems: string[] } {
  const { rows, problems } = mergeFiles(files, progress, limit);
  return { results: withRows([], rows), problems };
}
