// The values that a row gets only when they are asked for. Each is a cell, or null where there is none.
import { coefficientOf, jacobiPerronOf } from '../approximation/invariants';
import { lagrangeOfForm, leastOnCycle } from '../approximation/quadratic';
import { unlessRefused } from '../arithmetic/errors';
import { expandFactors, factor } from '../arithmetic/factor';
import { abs, greatest, integerSqrt, mod, product } from '../arithmetic/integers';
import { perObject } from '../arithmetic/memo';
import { polynomialDiscriminant } from '../arithmetic/polynomial';
import type { Progress } from '../arithmetic/progress';
import type { ClassGroup, ClassGroupFigures, Proof } from '../classgroup/class-group';
import type { Method } from '../classgroup/methods';
import { narrowClassGroup } from '../classgroup/narrow-class-group';
import { estimatedDigits } from '../field/compact-element';
import { embeddingsOf } from '../field/embeddings';
import { galoisGroupOf } from '../field/galois/galois-group';
import { conductorOf, type NumberField, toPowerBasis } from '../field/number-field';
import { elementGp, elementText } from '../output/notation';
import { normSequence, quadraticUnitModulo } from '../reduction/cycles/principal-cycle';
import { unitModulo } from '../reduction/general/compact';
import { capitulationName, capitulationType, extensionGroups } from './capitulation-values';
import { formulasOf } from './language/formula';
import { surveyScope } from './language/names';
import { isOrder, proofKey, type SurveyRow } from './row';

/** The field of a row, and what is computed of it when it is first read. */
export interface RowWork {
  row: SurveyRow;
  field: NumberField;
  method: Method;
  progress: Progress;
  /** As well founded as the row says. */
  group(): ClassGroup;
  /** Of a field that is given as text, with a row's effort. */
  figuresOf(text: string): ClassGroupFigures;
}

type Cell = string | number | bigint | null;

/** A value that has its own proof comes with it. */
type Computation = (work: RowWork, ...values: string[]) => Cell | [Cell, Proof];

const [MOST_NORMS, MOST_UNIT_DIGITS, JACOBI_PERRON_STEPS] = [1000, 1000, 1000];

/** Following a continued fraction this far is quicker than finding the unit as a product. */
const SHORT_PERIOD = 20_000;

const listed = (values: bigint[] | null): string | null => values && `[${values.join(', ')}]`;

const hasMinima = ({ signature: [r1, r2] }: NumberField): boolean => r1 > 0 && r1 + r2 === 2;

/** Of α as it was given, before m or d was freed of powers. */
const givenPolynomial = ({ row: { m, d }, field }: RowWork): bigint[] =>
  m ? [-BigInt(m), 0n, 0n, 1n] : d ? [-BigInt(d), 0n, 1n] : field.polynomial;

function unit({ field, group }: RowWork): string | null {
  const [fundamental] = group().fundamentalUnits;
  if (estimatedDigits(fundamental) > MOST_UNIT_DIGITS) return null;
  const { numerator, denominator } = toPowerBasis(field, fundamental.expand());
  return elementGp(elementText(numerator, denominator));
}

/** Of the fundamental unit, modulo n. */
function unitCoordinate({ field, group }: RowWork, i: string, modulus: string): bigint | null {
  const n = abs(BigInt(modulus));
  if (!hasMinima(field) || n === 0n) return null;
  const walked = field.degree === 2 ? quadraticUnitModulo(field, n, SHORT_PERIOD) : null;
  return (walked ?? unitModulo(embeddingsOf(field), group().fundamentalUnits[0], n))[Number(i)] ?? null;
}

/** Only a real quadratic unit above 1 can have a negative norm, and then the narrow group is no larger. */
function unitNorm({ field, group }: RowWork): number {
  if (field.degree > 2) return 1;
  return product(narrowClassGroup(field, group())!) === product(group().invariants) ? -1 : 1;
}

/** disc(α) is the square of the index times the discriminant of the field. */
function index(work: RowWork): bigint | null {
  const [{ field }, polynomial] = [work, givenPolynomial(work)];
  if (polynomial.at(-1) !== 1n) return null;
  return integerSqrt((polynomialDiscriminant(polynomial) * conductorOf(field) ** 2n) / field.discriminant);
}

function conductor({ row, field }: RowWork): bigint {
  if (field.degree === 2 || isOrder(row.input)) return conductorOf(field);
  const root = expandFactors(factor(field.discriminant).map(([p, exponent]) => [p, exponent >> 1]));
  return mod(field.discriminant / root ** 2n, 4n) === 1n ? root : root / 2n;
}

function lagrange({ field, group }: RowWork): number | null {
  const { cycles } = group();
  if (!cycles) return null;
  const leasts = Array.from({ length: cycles.count }, (_, cycle) => leastOnCycle(cycles, cycle));
  return lagrangeOfForm(greatest(leasts), field.discriminant).value;
}

const expansionOf = perObject((work: RowWork) => jacobiPerronOf(givenPolynomial(work), JACOBI_PERRON_STEPS));

const COMPUTATIONS: Record<string, Computation> = {
  norms: ({ field }) => listed(normSequence(field, MOST_NORMS)),
  unit,
  unitNorm,
  index,
  conductor,
  coefficient: (work) => coefficientOf(givenPolynomial(work)),
  lagrange,
  jpPreperiod: (work) => expansionOf(work)?.preperiod ?? null,
  jpPeriod: (work) => expansionOf(work)?.period ?? null,
  Cl({ figuresOf }, text) {
    const { invariants, proof } = figuresOf(text);
    return [listed(invariants), proof];
  },
  unitmod: unitCoordinate,
  capitulationType,
  capitulationName,
  extensionGroups: (work) => extensionGroups(work, '3', 'whole'),
  galoisLabel: ({ field }) => galoisGroupOf(field)?.label ?? null,
  galoisOrder: ({ field }) => galoisGroupOf(field)?.order ?? null,
  capitulation: capitulationType,
  extensions: (work, p) => extensionGroups(work, p, 'primary'),
};

/** What a key adds to a row's `more`. What is no field, or is past a limit, has no value. */
export function computationOf(key: string): (work: RowWork) => SurveyRow['more'] {
  const { name, argumentsAt } = Object.hasOwn(COMPUTATIONS, key)
    ? { name: key, argumentsAt: () => [] }
    : formulasOf(key, surveyScope())[0].request!;
  return (work) => {
    const found = unlessRefused(() => {
      const values = argumentsAt(work.row);
      return values.some((value) => value === null)
        ? null
        : COMPUTATIONS[name](work, ...(values as string[]));
    });
    const [value, proof] = Array.isArray(found) ? found : [found];
    return { [key]: value?.toString() ?? null, ...(proof === 'grh' && { [proofKey(key)]: proof }) };
  };
}
