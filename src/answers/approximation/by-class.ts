// How badly the numbers of each ideal class can be approximated.
import { normedLattice } from '../../approximation/cubic-pair';
import { ceilingOf, type LeastNorms, leastNorms } from '../../approximation/least-norms';
import { searchPairs } from '../../approximation/pair-search';
import { lagrangeOfForm, lagrangeSpectrum, leastOnCycle } from '../../approximation/quadratic';
import { InputError, LimitError } from '../../arithmetic/errors';
import { inFull, LIMITS } from '../../arithmetic/limits';
import { silent } from '../../arithmetic/progress';
import { Embeddings } from '../../field/embeddings';
import { trace } from '../../field/order';
import type { Series } from '../../output/figures/figure';
import { type Formula, math, words } from '../../output/formula/formula';
import { classFormula, elementFormula, elementGp } from '../../output/notation';
import { formulaColumn, integerColumn, realColumn, tableOf } from '../../output/table';
import { abilitiesOf } from '../field/preview';
import { aboutSession, classesOf, cyclesOf, type FieldSession } from '../session';
import { level, optionalCount, type ToolAnswer, withAbout } from '../tools/answer';
import { closedForm } from '../tools/fraction-tool';
import { ALPHA, lagrangeFormula, signedNorms, writeQuotient } from './subjects';

export interface ClassApproximation {
  /** The number of its ring or torus. */
  cycle: number;
  class: string[];
  /** Of an element, over the norm of the ideal. In a totally real cubic field there is one of each sign. */
  leastNorms: string[];
  /** The Lagrange value of its numbers, or the ceiling of c₀² for its pairs. */
  value: number;
  /** A number of the class, or a pair, as GP reads it. */
  example: string;
}

export interface ClassesRecord {
  subject: string;
  polynomial: string;
  /** The worst approximated first. */
  classes: ClassApproximation[];
}

/** How the classes of a field are measured, and what is said of that. */
interface Measure {
  /** `shown` is the example for a reader. */
  of(cycle: number): Pick<ClassApproximation, 'leastNorms' | 'value' | 'example'> & { shown: Formula };
  labels: { value: string; example: string; figure: string };
  remark: string;
  /** What stands before the value of the worst class. */
  lead(worst: ClassApproximation): Formula;
  lines(ends: number[]): Series[];
}

function lagrangeValues(session: FieldSession): Measure {
  const { field } = session;
  return {
    of(cycle) {
      const cycles = cyclesOf(session);
      const [[length], element] = cycles.ideal({ cycle, position: 0 });
      const surd = { p: trace(field, element), q: 2n * length, d: field.discriminant };
      const least = leastOnCycle(cycles, cycle);
      const { gp, formula } = closedForm({ kind: 'quadratic', surd });
      return {
        leastNorms: [String(least)],
        value: lagrangeOfForm(least, field.discriminant).value,
        example: gp,
        shown: formula,
      };
    },
    labels: { value: 'Lagrange value', example: 'A number', figure: 'The classes and the Lagrange spectrum' },
    remark: 'The numbers of a class share one Lagrange value: the least norm on its ring, over √Δ.',
    lead: (worst) =>
      math`${words('Lagrange value ')}${lagrangeFormula({ least: BigInt(worst.leastNorms[0]), discriminant: field.discriminant })} = `,
    // The three greatest Lagrange values, and the limit of the discrete part of the spectrum.
    lines: (ends) => [
      ...lagrangeSpectrum(3).map((found, i) => level(lagrangeFormula(found).plain, ends, found.value, i + 1)),
      level('1/3', ends, 1 / 3, 'muted'),
    ],
  };
}

/** The ideal is the dual of the pairs' lattice. */
function ceilings(session: FieldSession, root: number): Measure {
  const { field, group, progress } = session;
  const [real] = field.signature;
  const cubic = { field, embeddings: new Embeddings(field), place: real - root };
  return {
    of(cycle) {
      const dual = normedLattice(field, classesOf(session).ideal({ cycle, position: 0 }));
      const norms: LeastNorms = group.cycles
        ? [leastOnCycle(group.cycles, cycle), null]
        : leastNorms(cubic, dual, progress);
      const [{ pair }] = searchPairs(cubic, dual, norms, { height: 2, count: 1 }, silent).best;
      const written = pair.map((number) => writeQuotient(field, number));
      return {
        leastNorms: signedNorms(norms).filter((n) => n !== null),
        value: ceilingOf(norms, field.discriminant)!,
        example: written.map((number) => elementGp(number)).join(', '),
        shown: math`${written.map((number) => elementFormula(number, ALPHA))}`,
      };
    },
    labels: { value: 'Ceiling of c₀²', example: 'A pair', figure: 'The ceiling of each class' },
    remark: `Take the ideal as the dual of the lattice of 1, A and B. Then its least norm${real > 1 ? 's of each sign bound' : ' bounds'} c₀² for every such pair.`,
    lead: () => math`c₀² ≤ `,
    lines: (ends) => [level('2/7', ends, 2 / 7, 1)],
  };
}

const MEASURES = { number: lagrangeValues, pair: ceilings };

export function approximationByClass(session: FieldSession, rootText?: string): ToolAnswer<ClassesRecord> {
  const { K, field, group, progress } = session;
  const [{ approximation }, real] = [abilitiesOf(field), field.signature[0]];
  if (!approximation) throw new InputError('Approximation takes a real quadratic order or a cubic field.');
  const root = optionalCount(rootText, 'number of the root', real) ?? real;
  const listed = classesOf(session);
  if (listed.count > LIMITS.approximationClasses)
    throw new LimitError(`Approximation by class stops at ${inFull(LIMITS.approximationClasses)} classes.`);
  const { labels, ...measure } = MEASURES[approximation](session, root);
  const examples: Formula[] = [];
  const classes = Array.from({ length: listed.count }, (_, cycle) => {
    progress('Taking the classes', cycle / listed.count);
    const { shown, ...found } = measure.of(cycle);
    examples.push(shown);
    return { cycle, class: listed.classOfCycle(cycle).map(String), ...found };
  }).sort((a, b) => b.value - a.value);

  const [worst] = classes;
  const ties = classes.filter(({ value }) => value === worst.value).length - 1;

  const ends = [0.5, classes.length + 0.5];
  const answer: ToolAnswer<ClassesRecord> = {
    record: { subject: K.name, polynomial: K.polynomial, classes },
    headline: [
      math`${words(classes.length > 1 ? 'Worst approximated: the class ' : 'The only class, ')}${classFormula(worst.class)}${words(`${ties ? ` and ${ties} more` : ''}, with `)}${measure.lead(worst)}${words(worst.value.toPrecision(6))}`,
    ],
    remarks: [measure.remark],
    tables: [
      tableOf('Approximation by class', classes, [
        integerColumn('cycle', group.tori ? 'Torus' : 'Ring'),
        [formulaColumn('class', 'Class'), (row) => classFormula(row.class)],
        [
          formulaColumn('leastNorms', real === 3 ? 'Least norms' : 'Least norm'),
          (row) => row.leastNorms.join(', '),
        ],
        realColumn('value', labels.value),
        [formulaColumn('example', labels.example), ({ cycle }) => examples[cycle]],
      ]),
    ],
    figures: [
      {
        title: labels.figure,
        x: { label: 'Classes, the worst first', integer: true, min: ends[0], max: ends[1] },
        y: { label: labels.value, min: 0 },
        series: [
          {
            kind: 'points',
            name: 'Classes',
            x: classes.map((_, i) => i + 1),
            y: classes.map(({ value }) => value),
            size: classes.length > 100 ? 2 : 4,
          },
          ...measure.lines(ends),
        ],
      },
    ],
  };
  return withAbout(answer, aboutSession(session));
}
