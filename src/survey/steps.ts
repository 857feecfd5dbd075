// The positions of a source that are worth a visit, numbered in order. Residue classes may leave very few.
import { compareIntegers, mod } from '../arithmetic/integers';
import { positionCount, type SurveySource } from './source';

export interface Steps {
  count: number;
  /** For the step after the last, the end of the source. */
  positionOf(step: number): number;
  /** How many steps come before a position. */
  before(position: number): number;
}

export function stepsOf(source: SurveySource): Steps {
  const total = positionCount(source);
  if (source.kind === 'list' || !source.congruence)
    return { count: total, positionOf: (step) => step, before: (position) => position };
  const modulus = BigInt(source.congruence.modulus);
  // Past the end of the range a modulus need not be exact.
  const period = Math.min(Number(modulus), total);
  const offsets = source.congruence.residues
    .map((residue) => mod(BigInt(residue) - BigInt(source.from), modulus))
    .sort(compareIntegers)
    .map(Number)
    .filter((offset) => offset < total);
  const before = (position: number): number =>
    Math.floor(position / period) * offsets.length +
    offsets.filter((offset) => offset < position % period).length;
  const count = before(total);
  const positionOf = (step: number): number =>
    step < count ? Math.floor(step / offsets.length) * period + offsets[step % offsets.length] : total;
  return { count, positionOf, before };
}
