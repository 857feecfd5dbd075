// A quick reader for a workspace's rows, which are nearly always just as Minima wrote them. It accepts nothing that
// the general reader would refuse or read otherwise, and leaves every other block to that one.
import type { SurveyRow } from './row';

/** Up to 15 digits, so that none can have been rounded, and doubles hold them. */
const INTEGER = '-?[1-9]\\d{0,14}|0';
const COUNT = '[1-9]\\d{0,14}|0';
const TEXT = '[\\dxsQZd][\\w ^*+/()[\\]-]*[\\w)\\]]|\\d';
const GROUP = '\\[(?:[1-9]\\d*)?\\]|"\\[[1-9]\\d*(?:, [1-9]\\d*)+\\]"';
const REAL = '\\d+(?:\\.\\d+)?(?:e[+-]\\d{1,3})?';

const needed = (pattern: string): string => `(${pattern})`;
const optional = (pattern: string): string => `(${pattern})?`;

const CELLS = [
  optional(INTEGER),
  needed(TEXT),
  '"\\[(\\d), (\\d)\\]"',
  needed(INTEGER),
  needed(COUNT),
  needed(GROUP),
  needed(REAL),
  needed('proved|grh'),
  optional(COUNT),
  optional(COUNT),
  optional(INTEGER),
  optional('-?[1-9]\\d*(?:\\^\\d+)?(?:\\*\\d+(?:\\^\\d+)?)*'),
  optional(INTEGER),
  optional(REAL),
  needed(`${INTEGER}|(?![\\d\\se]*,)(?:${TEXT})`),
  needed(INTEGER),
  '',
  optional(TEXT),
  optional('[ACDSV][234]'),
  optional(COUNT),
  optional(GROUP),
  optional(COUNT),
  optional('alpha|beta|gamma'),
  optional(COUNT),
];
const LINE = `${CELLS.join(',')}\n`;

const count = (text?: string): number | null => (text === undefined ? null : Number(text));
const invariants = (text: string): string[] =>
  text[0] === '"' ? text.slice(2, -2).split(', ') : text === '[]' ? [] : [text.slice(1, -1)];

/** Null unless every line is a finished row in its usual form. */
export function plainRows(block: string): SurveyRow[] | null {
  const [line, rows] = [new RegExp(LINE, 'y'), [] as SurveyRow[]];
  while (line.lastIndex < block.length) {
    const cells = line.exec(block);
    if (!cells) return null;
    const classGroup = invariants(cells[7]);
    if (classGroup.reduce((h, n) => h * Number(n), 1) !== Number(cells[6])) return null;
    rows.push({
      m: cells[1] ?? null,
      polynomial: cells[2],
      signature: [Number(cells[3]), Number(cells[4])],
      discriminant: cells[5],
      classNumber: cells[6],
      classGroup,
      regulator: Number(cells[8]),
      proof: cells[9] as SurveyRow['proof'],
      period: count(cells[10]),
      reducedIdeals: count(cells[11]),
      d: cells[12] ?? null,
      factors: cells[13] ?? null,
      sameField: cells[14] ?? null,
      coefficient: count(cells[15]),
      input: cells[16],
      parameter: cells[17],
      error: null,
      canonicalPolynomial: cells[18] ?? null,
      galoisGroup: (cells[19] ?? null) as SurveyRow['galoisGroup'],
      rootsOfUnity: count(cells[20]),
      narrowClassGroup: cells[21] === undefined ? null : invariants(cells[21]),
      commonIndexDivisor: count(cells[22]),
      factorisationType: (cells[23] ?? null) as SurveyRow['factorisationType'],
      cosetsWithMinima: count(cells[24]),
    });
  }
  return rows;
}
