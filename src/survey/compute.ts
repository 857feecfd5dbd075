// A worker's share of a survey.
import { lagrangeValue, pureCoefficient } from '../approximation/coefficient';
import { factor } from '../arithmetic/factor';
import { abs } from '../arithmetic/integers';
import { type Progress, silent } from '../arithmetic/progress';
import { bareFigures, classGroupFigures } from '../classgroup/methods';
import { buildField } from '../field/build-field';
import type { NumberField } from '../field/number-field';
import { parseField } from '../input/field';
import { entriesOf, type Entry } from './entries';
import { fieldRecord } from './field-invariants';
import { furtherInvariants } from './further-invariants';
import { blankRow, type SurveyRow } from './row';
import type { Chunk, ChunkResult } from './run';
import { inShard } from './source';
import { stepsOf } from './steps';

/** A chunk that turns out slow is handed back unfinished, so that rows keep coming and others can help. */
const CHUNK_LIMIT_MS = 400;

function addRadicand(row: SurveyRow, given: bigint, { pure, quadratic }: NumberField): void {
  const powers = factor(given).map(([p, exponent]) => (exponent === 1 ? `${p}` : `${p}^${exponent}`));
  row.factors = (given < 0n ? '-' : '') + (powers.join('*') || '1');
  const normal = pure?.m ?? quadratic!.d;
  // ∛(ab²) and ∛(a²b) generate one field.
  const other = given !== normal ? normal : pure ? pure.a * pure.a * pure.b : null;
  row.sameField = other === null ? null : String(other);
  const size = Number(abs(given));
  if (size < 1e300) row.coefficient = pure ? pureCoefficient(size) : given > 0n ? lagrangeValue(size) : null;
}

function computeRow(
  { input, parameter, error, build }: Entry,
  { method, bare }: Chunk,
  progress: Progress,
): SurveyRow {
  const row = blankRow(input, parameter, error);
  // The text of a line that could not be read is no radicand, whatever it looks like.
  if (error) return { ...row, m: null, d: null };
  try {
    const field = build?.() ?? buildField(parseField(input));
    if (bare) Object.assign(row, fieldRecord(field, bareFigures(field, method, progress)));
    else {
      const group = classGroupFigures(field, method, progress);
      Object.assign(row, fieldRecord(field, group), furtherInvariants(field, group));
    }
    row.m ??= field.pure?.m.toString() ?? null;
    const radicand = row.m ?? row.d;
    if (radicand !== null) addRadicand(row, BigInt(radicand), field);
    return row;
  } catch (failure) {
    return blankRow(input, parameter, (failure as Error).message);
  }
}

export function computeChunk(chunk: Chunk, progress: Progress = silent): ChunkResult {
  const { source, from, count, shard } = chunk;
  const started = performance.now();
  const entriesAt = entriesOf(source, from);
  const { positionOf } = stepsOf(source);
  const rows: SurveyRow[] = [];
  let done = 0;
  for (; done < count && (done === 0 || performance.now() - started < CHUNK_LIMIT_MS); done++) {
    const position = positionOf(from + done);
    if (shard && !inShard(position, shard)) continue;
    for (const entry of entriesAt(position)) rows.push(computeRow(entry, chunk, progress));
  }
  return { rows, done, milliseconds: performance.now() - started };
}
