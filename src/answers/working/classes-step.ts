// Which primes lie in each class, and what congruences can say of them.
import { abs, kronecker, mod } from '../../arithmetic/integers';
import { isZero, type Vector } from '../../arithmetic/matrix';
import type { Progress } from '../../arithmetic/progress';
import { type NormCondition, residueLabel } from '../../classgroup/working/norm-residues';
import { genusResidues, type PrimesByClass } from '../../classgroup/working/primes-by-class';
import type { NumberField } from '../../field/number-field';
import type { Block, Step } from '../../output/argument/argument';
import { type Formula, fraction, math } from '../../output/formula/formula';
import { listed, type Prose, prose } from '../../output/formula/prose';
import { classFormula } from '../../output/notation';
import { type Form, nextStep, reduceForm, rootOf } from '../../reduction/quadratic/forms';
import { criterionBlocks } from '../class-fields/prime-values';
import { inUnknowns } from '../equations/notation';

const MOST_RESIDUES = 12;
const FORMS_TRIED = 200;

function oneCondition(condition: NormCondition, p: bigint, letter: string): Formula {
  const { modulus } = condition;
  if ('norms' in condition) {
    const residues = condition.norms.map((value) => mod(value * p, modulus)).sort((a, b) => Number(a - b));
    return math`${letter} ≡ ${residues} (mod ${modulus})`;
  }
  if (condition.exponent === 2n) return math`(${fraction(letter, modulus)}) = ${kronecker(p, modulus)}`;
  return math`${letter}^${(modulus - 1n) / condition.exponent} ≡ ${residueLabel(condition, p)} (mod ${modulus})`;
}

function conditionProse(field: NumberField, conditions: NormCondition[], p: bigint): Prose {
  const few = genusResidues(field, conditions, p, MOST_RESIDUES);
  if (few) return math`p ≡ ${few.residues} (mod ${few.modulus})`;
  const signMatters =
    field.signature[0] > 0 && conditions.some((condition) => residueLabel(condition, -1n) !== 1n);
  // The condition is plainest for the sign that a norm of an element would have.
  const n = signMatters && conditions.every((condition) => residueLabel(condition, -p) === 1n) ? -p : p;
  const all = listed(conditions.map((condition) => oneCondition(condition, n, signMatters ? 'n' : 'p')));
  return signMatters ? prose`${all}, for $n = p$ or $n = −p$` : all;
}

function rowForm(field: NumberField, form: Form, classes: Vector[]): Formula {
  const root = rootOf(field.discriminant);
  let step = reduceForm(form);
  let least = step.form;
  // An indefinite form stands for its whole cycle and their negatives, of which a small one reads best.
  for (let i = 0; root > 0n && i < FORMS_TRIED; i++) {
    step = nextStep(step, root);
    if (abs(step.form[0]) < abs(least[0])) least = step.form;
  }
  const [a, b] = isZero(classes[0]) ? [1n, field.discriminant] : [abs(least[0]), least[1]];
  const middle = [mod(b, 2n * a), mod(-b, 2n * a)].reduce((x, y) => (x < y ? x : y));
  const last = (middle * middle - field.discriminant) / (4n * a);
  return inUnknowns(
    [
      [a, 2, 0],
      [classes.length > 1 && middle > 0n ? `±${middle}` : middle, 1, 1],
      [last, 0, 2],
    ],
    ['x', 'y'],
  );
}

/** What is said of rows that are quadratic forms, and of rows that are only classes. */
const OF_FORMS = {
  things: 'forms',
  introduction: ({ signature: [real] }: NumberField, isOneClass: boolean): Prose =>
    prose`${isOneClass ? 'There is an element' : 'A class holds a prime ideal'} of norm $${isOneClass && real > 0 ? '±p' : 'p'}$ just if ${isOneClass ? 'this' : 'its'} quadratic form takes the value ${real > 0 ? prose`$p$ or $−p$` : math`p`}.`,
  exact:
    'No two rows share a genus, so each condition is exact: a prime that does not divide the discriminant is represented just if it meets it.',
};
const OF_CLASSES = {
  things: 'classes',
  introduction: (): Prose =>
    prose`Each row gives the first $p$ for which the class holds a prime ideal of norm $p$.`,
  exact: 'Each genus has one class, so the norm of a prime ideal decides its class.',
};

function verdict({ things, exact }: typeof OF_FORMS, { rows, conditions, isComplete }: PrimesByClass): Prose {
  const shared = rows.filter((row) => rows.some((other) => other !== row && other.genus === row.genus));
  if (rows.length === 1) return prose`The condition is exact: it says that $p$ splits.`;
  if (shared.length === 0) return exact;
  const isOneGenus = rows.every(({ genus }) => genus === 0);
  const start = isOneGenus
    ? `All these ${things} lie in one genus`
    : `${shared.length < rows.length ? 'A condition that only one row has is exact. ' : ''}Rows with the same condition lie in one genus`;
  if (!isComplete)
    return conditions.length > 0
      ? `Rows with the same condition are not told apart by the congruences that were tried.`
      : 'No congruence that was tried tells these classes apart.';
  return prose`${start}, and no congruence on $p$ tells them apart: by Chebotarev’s theorem, a residue class that holds infinitely many primes of one holds infinitely many of each.`;
}

/** Where congruences leave the principal form among others, class field theory picks it out. */
function criterion(field: NumberField, { rows }: PrimesByClass, progress: Progress): Block[] {
  if (!rows[0].form || field.discriminant > 0n || !rows.slice(1).some(({ genus }) => genus === rows[0].genus))
    return [];
  const classNumber = BigInt(rows.flatMap(({ classes }) => classes).length);
  const lead =
    'A polynomial does pick out the first form: that of the field whose Galois group is this class group.';
  return [lead, ...criterionBlocks(field.discriminant, classNumber, progress)];
}

/** Nothing, where the one row would only list primes. */
export function classesStep(field: NumberField, found: PrimesByClass, progress: Progress): Step[] {
  const [[first], isOneClass] = [found.rows, found.rows.length === 1];
  if (isOneClass && !first.form) return [];
  const wording = first.form ? OF_FORMS : OF_CLASSES;
  const hasConditions =
    found.conditions.length > 0 && found.rows.some(({ form, genus }) => form || genus > 0);
  const rows = found.rows.map(({ form, classes, primes }) => [
    ...(isOneClass ? [] : [math`${classes.map(classFormula)}`]),
    ...(form ? [rowForm(field, form, classes)] : []),
    math`${primes}`,
    ...(hasConditions ? [conditionProse(field, found.conditions, primes[0])] : []),
  ]);
  const usesLegendre =
    hasConditions &&
    found.conditions.some((condition) => 'exponent' in condition && condition.exponent === 2n) &&
    !genusResidues(field, found.conditions, first.primes[0], MOST_RESIDUES);
  const head = [!isOneClass && 'Class', first.form && 'Form', 'First primes', hasConditions && 'Condition'];
  const body = [
    prose`${wording.introduction(field, isOneClass)} Primes that divide the discriminant are left out.${usesLegendre ? ' A fraction in brackets is a Legendre symbol.' : ''}`,
    { head: head.flatMap((label) => label || []), rows },
    verdict(wording, found),
    ...criterion(field, found, progress),
  ];
  return [{ title: isOneClass ? 'The primes that are norms' : 'The primes in each class', body }];
}
