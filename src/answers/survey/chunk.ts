// A worker's share of any survey, of fields or of equations.
import { type Progress, silent } from '../../arithmetic/progress';
import { computeChunk } from '../../survey/compute';
import type { Chunk, ChunkResult } from '../../survey/run';
import { mordellPoints } from '../equations/mordell';

export const surveyChunk = (chunk: Chunk, progress: Progress = silent): ChunkResult =>
  computeChunk(chunk, progress, mordellPoints);
