// The plots that a survey starts with, which depend on its family.
import { hasOddLaw, kindOf } from '../ask/populations';
import type { SurveyTable } from '../browse/survey-table';
import type { PlotSpec } from './plot';

export interface PlotDefaults {
  /** What the fields are set against. */
  x: string;
  logX?: boolean;
  logY?: boolean;
  /** Of hR against √|Δ|. */
  formulaRange?: PlotSpec['range'];
}

export function defaultPlots(
  table: SurveyTable,
  { x, logX = false, logY = true, formulaRange }: PlotDefaults,
): PlotSpec[] {
  if (table.noun === 'equation') {
    return [
      { kind: 'points', x, y: 'solutions' },
      { kind: 'points', x, y: 'largestX', logY },
      { kind: 'bars', x: 'solutions', y: '' },
    ];
  }
  const first = table.rows.find(({ error }) => !error);
  const [signatures, degrees] = [table.column('signature').cells, table.column('degree').cells];
  const uniform = (cells: typeof signatures): boolean => {
    const own = cells.find((cell) => cell !== null);
    return cells.every((cell) => cell === null || cell === own);
  };
  const kind = first && uniform(degrees) ? kindOf(first) : undefined;
  const pure = table.filled('dedekindType') > 0 && x !== 'D';
  const colour = !uniform(signatures) ? 'signature' : pure ? 'type' : '';
  const against = (y: string): PlotSpec => ({ kind: 'points', x, y, colour, logX, logY });
  const running = (y: string, by = ''): PlotSpec => ({ kind: 'running', x, y, colour: by, logX });
  const bars = (of: string): PlotSpec => ({ kind: 'bars', x: of, y: '' });
  const byOddPart = hasOddLaw(kind);
  if (byOddPart && kind?.unitRank === 0 && !colour) {
    const odd = [bars('part(3)'), running('3 | h, 5 | h, 7 | h'), running('torsion(3)')];
    return [against('h'), bars('h/sqrt(abs(D))'), bars('rank(2)'), ...odd];
  }
  const common = [
    against('h'),
    against('R'),
    ...(table.filled('period') > 0 && (byOddPart || x !== 'D') ? [against('period')] : []),
    // By the class number formula, hR/√|Δ| is a constant times the residue of the zeta function at 1.
    { ...against('h*R'), x: 'sqrt(abs(D))', logX: logY, range: formulaRange },
  ];
  if (byOddPart) return [...common, bars('oddpart'), running(colour ? '3 | h' : 'oddpart = [], 3 | h')];
  const all = [...common, bars('Cl'), running('h = 1', uniform(degrees) ? '' : 'degree')];
  return kind && x === 'D' ? [...all, running('torsion(2)')] : all;
}
