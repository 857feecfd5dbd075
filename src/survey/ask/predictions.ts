// What Cohen, Lenstra and Martinet predict for an expression, and the two means that are theorems.
import { product } from '../../arithmetic/integers';
import { type Chance, cohenLenstraLaw, oddPartShare } from '../../classgroup/analytic/cohen-lenstra';
import { realColumn, type Table, textColumn } from '../../output/table';
import { type Formula, formulasOf } from '../language/formula';
import { surveyScope } from '../language/names';
import { type Value, valueDouble, valueText } from '../language/values';
import { blankRow, type SurveyRow } from '../row';
import { hasOddLaw, kindOf, type Population, populationOf } from './populations';

export interface Prediction {
  value: number;
  /** Whose conjecture or theorem it is. */
  status: string;
}

type Outcome = Chance & { row: SurveyRow };

const laws = new Map<string, Outcome[]>();

/** Each group of the law as a row, so that any expression can be taken at it. */
function lawOf(p: number, u: number): Outcome[] {
  const law =
    laws.get(`${p} ${u}`) ??
    cohenLenstraLaw(p, u).map((chance) => {
      const [classNumber, classGroup] = [String(product(chance.invariants)), chance.invariants.map(String)];
      return { ...chance, row: { ...blankRow('', '0'), classNumber, classGroup } };
    });
  laws.set(`${p} ${u}`, law);
  return law;
}

/** The limit of the mean of a formula, or of the share of a condition, if one is known or conjectured. */
export function predictedMean({ text, reads: p, at }: Formula, population: Population): Prediction | null {
  const { unitRank: u, conjecture: status, theorem, leastGoodPrime } = population;
  const plain = text.replace(/\s|\(\)|\(Cl\)/g, '');
  const hasLaw = hasOddLaw(population);
  if (hasLaw && /^(is)?cyclic\(oddpart\)$/.test(plain)) return { value: oddPartShare(u, true), status };
  if (hasLaw && u > 0 && /^(oddpart==?\[1?\]|order\(oddpart\)==?1)$/.test(plain))
    return { value: oddPartShare(u, false), status };
  if (typeof p !== 'number') return null;
  const law = lawOf(p, u);
  // The mean of |Cl[p]| is 1 + p⁻ᵘ: Davenport and Heilbronn (1971) for p = 3, and Bhargava (2005) for p = 2.
  if (p === theorem.p && law.every(({ row }) => at(row) === p ** row.classGroup!.length))
    return { value: 1 + p ** -u, status: theorem.name };
  if (p < leastGoodPrime) return null;
  let [value, tail] = [0, 0];
  for (const { row, probability, last } of law) {
    const term = probability * valueDouble(at(row));
    value += term;
    if (last) tail += Math.abs(term);
  }
  // Some means are infinite, such as that of the order of the p-part where u = 0.
  return tail < 1e-6 && Number.isFinite(value) ? { value, status } : null;
}

/** The share of each value of the keys, if they all depend on one p-part. */
export function predictedShares(
  keys: Formula[],
  population: () => Population | null,
): { status: string; share(values: Value[]): number } | null {
  const p = keys[0]?.reads;
  const family = typeof p === 'number' && keys.every(({ reads }) => reads === p) && population();
  if (!family || p < family.leastGoodPrime) return null;
  const name = (values: Value[]): string => values.map(valueText).join(';');
  const shares = new Map<string, number>();
  for (const { row, probability } of lawOf(p, family.unitRank)) {
    const key = name(keys.map(({ at }) => at(row)));
    shares.set(key, (shares.get(key) ?? 0) + probability);
  }
  return { status: family.conjecture, share: (values) => shares.get(name(values)) ?? 0 };
}

const STATEMENTS = 'torsion(2), torsion(3), 3 | h, 5 | h, 7 | h, cyclic(oddpart), oddpart = []';

export const classicalFormulas = (): Formula[] => formulasOf(STATEMENTS, surveyScope(), 'quantity', Infinity);

/** The best-known predictions beside the data, for each signature of which the chosen rows are a whole family. */
export function predictionTable(
  list: SurveyRow[],
  chosen: number[],
  all: SurveyRow[] | null,
  valuesOf = ({ at }: Formula): number[] => list.map((row) => valueDouble(at(row))),
): Table {
  const rows = [...new Set(chosen.map((i) => kindOf(list[i])))].flatMap((kind) => {
    const fields = chosen.filter((i) => kindOf(list[i]) === kind);
    const population = populationOf(
      fields.map((i) => list[i]),
      all,
    );
    return classicalFormulas().flatMap((formula) => {
      const prediction = population && predictedMean(formula, population);
      if (!prediction) return [];
      const values = valuesOf(formula);
      const observed = fields.reduce((sum, i) => sum + values[i], 0) / fields.length;
      const quantity = `${formula.type === 'truth' ? 'share with' : 'mean of'} ${formula.text}`;
      return [[population.name, quantity, observed, prediction.value, prediction.status]];
    });
  });
  const columns = [
    textColumn('family', 'Fields'),
    textColumn('quantity', 'Quantity'),
    realColumn('observed', 'Observed'),
    realColumn('predicted', 'Limit'),
    textColumn('status', 'By'),
  ];
  const proof = chosen.some((i) => list[i].proof === 'grh') ? 'grh' : 'proved';
  return { title: 'Predictions', about: { proof }, columns, rows };
}
