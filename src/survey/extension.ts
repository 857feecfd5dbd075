// A saved survey whose range changes. What was done before it grew downwards lies `ahead` until the survey reaches it.
import { InputError } from '../arithmetic/errors';
import type { SurveyRow } from './row';
import { type SavedSurvey, withRows } from './saved';
import { positionCount, type RangeSource, rangeSource, widthOf } from './source';

type Part = NonNullable<SavedSurvey['ahead']>[number];

const partsOf = ({ position, results, ahead = [] }: SavedSurvey): Part[] => [
  { from: 0, to: position, results },
  ...ahead,
];

function withParts(survey: SavedSurvey, parts: Part[]): SavedSurvey {
  const ahead = parts.filter(({ from, to }) => from < to);
  let [position, results] = [0, [] as string[]];
  while (ahead[0]?.from === position)
    [position, results] = [ahead[0].to, results.concat(ahead.shift()!.results)];
  return { ...survey, position, results, ahead };
}

/** The survey with the finished stretches that it has reached taken in. */
export const caughtUp = (survey: SavedSurvey): SavedSurvey => withParts(survey, partsOf(survey));

/** The share of its positions that are done. */
export function fractionDone(survey: SavedSurvey): number {
  const { source } = survey;
  if (!source || source.kind === 'files') return 1;
  return partsOf(survey).reduce((done, { from, to }) => done + to - from, 0) / positionCount(source);
}

const positionOf = (source: RangeSource, { parameter, secondParameter }: SurveyRow): number =>
  Number(BigInt(parameter) - BigInt(source.from)) * widthOf(source) +
  (source.second ? Number(BigInt(secondParameter!) - BigInt(source.second.from)) : 0);

/** The survey with these rows, which are in order, in place of its own. Those outside its finished stretches are left out. */
export function withAllRows(survey: SavedSurvey, rows: SurveyRow[]): SavedSurvey {
  const { source } = survey;
  if (source?.kind !== 'range') return { ...survey, results: withRows([], rows) };
  const positions = rows.map((row) => positionOf(source, row));
  const filled = ({ from, to }: Part): Part => ({
    from,
    to,
    results: withRows(
      [],
      rows.filter((_, i) => from <= positions[i] && positions[i] < to),
    ),
  });
  return withParts(survey, partsOf(survey).map(filled));
}

function moved(
  survey: SavedSurvey,
  before: RangeSource,
  { from, to }: Pick<RangeSource, 'from' | 'to'>,
): SavedSurvey {
  const source = { ...before, from, to };
  const shift = Number(BigInt(before.from) - BigInt(from)) * widthOf(source);
  const place = (position: number): number => Math.max(0, Math.min(positionCount(source), position + shift));
  return withParts(
    { ...survey, source },
    partsOf(survey).map((part) => ({ ...part, from: place(part.from), to: place(part.to) })),
  );
}

/** The survey over a wider range, with all its rows. It is the same object if the range is. */
export function extended(survey: SavedSurvey, from: string, to: string): SavedSurvey {
  const { source } = survey;
  if (source?.kind !== 'range') throw new InputError('Only a range can be extended.');
  const ends = rangeSource({ from, to, family: source.family, second: source.second });
  if (BigInt(ends.from) > BigInt(source.from) || BigInt(ends.to) < BigInt(source.to))
    throw new InputError(
      `The new range must hold ${source.from} to ${source.to}. To see fewer rows, filter them.`,
    );
  if (ends.from === source.from && ends.to === source.to) return survey;
  return { ...moved(survey, source, ends), previous: { from: source.from, to: source.to } };
}

/** The survey over the range that it had before its last extension. `rows` are all that it has, in order. */
export function takenBack(survey: SavedSurvey, rows: SurveyRow[]): SavedSurvey {
  const { previous, ...rest } = survey;
  return previous && rest.source?.kind === 'range'
    ? withAllRows(moved(rest, rest.source, previous), rows)
    : survey;
}

/** How many of the survey's rows lie past its position. */
export function countAhead({ source, position, ahead = [] }: SavedSurvey, rows: SurveyRow[]): number {
  if (source?.kind !== 'range' || ahead.length === 0) return 0;
  return rows.reduce((count, row) => count + Number(positionOf(source, row) >= position), 0);
}
