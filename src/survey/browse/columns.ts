// The columns of a survey. Each is declared here once, for the table, its filters, expressions and what is computed.
import { AbelianGroup } from '../../arithmetic/abelian-group';
import { galoisNames } from '../../arithmetic/groups/transitive-groups';
import { LIMITS } from '../../arithmetic/limits';
import { isElementary } from '../../classgroup/class-fields/capitulation-type';
import {
  FACTORISATION_TYPES,
  type FactorisationType,
} from '../../classgroup/principal-factors/factorisation-type';
import { dedekindType } from '../../field/pure-cubic';
import { TYPE_LETTERS } from '../../output/factorisation-text';
import { galoisFormula } from '../../output/group-notation';
import { proofText } from '../../output/notation';
import type { Column, PlainCell } from '../../output/table';
import { type SurveyRow, valueCell } from '../row';
import { prettyField, prettyFormula, prettyGroup, prettyPowers } from './field-text';

/** In expressions it is named by its key, and its value is its cell: a group, if that is its notation. */
export interface BrowseColumn extends Column {
  /** A short name for expressions, beside the key. */
  symbol?: string;
  /** What has to be computed for it beyond the ring of integers: a key of `DEFAULT_WANTED` or of a row's `more`. */
  needs?: string;
  /** Whether it is to be computed for a row. Only a column that is computed on request says so. */
  applies?(row: SurveyRow): boolean;
  /** As a program would have it. */
  cell(row: SurveyRow): PlainCell;
  /** As a reader would. */
  pretty?(cell: string): string;
  /** What it sorts by first. Without this a number sorts by its value, and a text as it is shown. */
  rank?(row: SurveyRow): number;
  /** Of a text: an example of a filter, or all the values there are. */
  hint?: string | string[];
}

type Details = Partial<BrowseColumn>;

const tex = String.raw;

/** By default its cell is the row's value of the same key. */
function column(key: string, label: string, type: Column['type'], details: Details = {}): BrowseColumn {
  const { hint } = details;
  const cell = details.cell ?? ((row) => valueCell(row[key as 'input'] ?? null));
  const rank = Array.isArray(hint) ? (row: SurveyRow) => hint.indexOf(cell(row) as string) : undefined;
  return { key, label, type, cell, rank, ...details };
}

const integer = (key: string, label: string, details?: Details): BrowseColumn =>
  column(key, label, 'integer', details);
const text = (key: string, label: string, hint: string | string[], details?: Details): BrowseColumn =>
  column(key, label, 'text', { hint, ...details });

const formula = (key: string, label: string, hint: string, details?: Details): BrowseColumn =>
  text(key, label, hint, { notation: 'formula', pretty: prettyFormula, ...details });

const group = (key: 'classGroup' | 'narrowClassGroup', label: string, details: Details): BrowseColumn =>
  column(key, label, 'text', {
    notation: 'group',
    needs: key,
    pretty: prettyGroup,
    rank: (row) => row[key]!.reduce((order, n) => order * Number(n), 1),
    ...details,
  });

const ofSignature = (key: string, label: string, value: (r1: number, r2: number) => number): BrowseColumn =>
  integer(key, label, { optional: true, cell: ({ signature }) => signature && value(...signature) });

/** Computed only when it is asked for, by the entry of the same key in `on-request.ts`. */
function onRequest(
  base: BrowseColumn,
  applies: (r1: number, r2: number, row: SurveyRow) => boolean,
  definition: string,
): BrowseColumn {
  const { key, type } = base;
  return {
    ...base,
    definition,
    optional: true,
    needs: key,
    applies: (row) => row.signature !== null && applies(...row.signature, row),
    cell({ more }) {
      const value = more?.[key] ?? null;
      return type === 'real' && value !== null ? Number(value) : value;
    },
  };
}

const isCubic = (r1: number, r2: number): boolean => r1 + 2 * r2 === 3;
const isRealQuadratic = (r1: number, r2: number): boolean => r1 === 2 && r2 === 0;

/** Whether the 3-class group is C₃ × C₃, or may be. */
const hasThreeByThree = (_r1: number, _r2: number, { classGroup }: SurveyRow): boolean =>
  !classGroup || isElementary(new AbelianGroup(classGroup.map(BigInt)), 3n);

/** Real quadratic, or complex cubic. */
const hasOneCycleOfMinima = (r1: number, r2: number): boolean => r1 > 0 && r1 + r2 === 2;

/** From the polynomial, whose constant term is the cube-free part of m. */
export function typeOf({ m, polynomial }: SurveyRow): 'I' | 'II' | null {
  const cubeFree = m === null ? null : /\d+$/.exec(polynomial ?? '');
  return cubeFree && dedekindType(BigInt(cubeFree[0]));
}

const SIGNATURES: Record<string, string | undefined> = {
  '[2, 0]': 'Real quadratic',
  '[0, 1]': 'Imaginary quadratic',
  '[1, 1]': 'Complex cubic',
  '[3, 0]': 'Totally real cubic',
  '[4, 0]': 'Totally real quartic',
  '[2, 1]': 'Quartic with two real places',
  '[0, 2]': 'Totally complex quartic',
};

function prettySignature(cell: string): string {
  const [r1, r2]: number[] = JSON.parse(cell);
  return SIGNATURES[cell] ?? `Degree ${r1 + 2 * r2} with ${r1 || 'no'} real place${r1 === 1 ? '' : 's'}`;
}

export const COLUMNS: BrowseColumn[] = [
  formula('field', 'Field', 'x^3', { cell: ({ input }) => input, pretty: prettyField }),
  integer('parameter', 'No.', { cell: ({ parameter }) => parameter || null }),
  integer('secondParameter', 'Second parameter'),
  integer('m', 'm'),
  integer('d', 'd'),
  formula('factors', 'Factors', 'prime', {
    pretty: (cell) => prettyPowers(cell).replaceAll('*', ' · '),
    rank: ({ factors }) => factors!.split('*').length,
  }),
  text('dedekindType', 'Type', ['I', 'II'], {
    symbol: 'type',
    cell: typeOf,
    definition: tex`Dedekind’s type. With cube-free $m = ab^2$ it is II if $m \equiv \pm1 \pmod 9$, and then $\Delta = -3a^2b^2$. Otherwise it is I, and $\Delta = -27a^2b^2$.`,
  }),
  integer('solutions', 'Solutions', {
    definition: tex`How many pairs of integers $(x, y)$ solve it, with both signs of $y$.`,
  }),
  integer('largestX', 'Largest x', { tex: tex`\max x` }),
  integer('discriminant', 'Discriminant', { symbol: 'D', tex: tex`\Delta` }),
  integer('classNumber', 'h', { symbol: 'h', needs: 'classGroup', definition: 'The class number.' }),
  group('classGroup', 'Class group', { symbol: 'Cl' }),
  integer('threeRank', '3-rank', {
    needs: 'classGroup',
    cell: ({ classGroup }) => classGroup?.filter((n) => BigInt(n) % 3n === 0n).length ?? null,
    definition: 'How many of the invariant factors of the class group are multiples of 3.',
  }),
  column('regulator', 'Regulator', 'real', { symbol: 'R', tex: 'R', needs: 'classGroup' }),
  integer('period', 'Period', {
    needs: 'period',
    definition: 'How many reduced ideals the principal cycle has.',
  }),
  integer('reducedIdeals', 'Reduced ideals', {
    needs: 'reducedIdeals',
    definition: 'How many there are in all classes together.',
  }),
  column('coefficient', 'c₀', 'real', {
    symbol: 'c0',
    // That of a radicand is a closed form, and is always there.
    needs: 'coefficient',
    applies: ({ coefficient, signature }) =>
      coefficient === null && !!signature && (isCubic(...signature) || isRealQuadratic(...signature)),
    cell: ({ coefficient, more }) => coefficient ?? (more?.coefficient ? Number(more.coefficient) : null),
    definition: tex`The approximation coefficient of $(\alpha, \alpha^2)$, or of $\alpha$ in degree 2, for the greatest real root $\alpha$ as given. For $m = 520$ it is that of $\sqrt[3]{520}$, though the field is that of $\sqrt[3]{65}$.`,
  }),
  text('proof', 'Proof', ['proved', 'grh', 'failed'], {
    needs: 'classGroup',
    cell: ({ proof }) => proof ?? 'failed',
    pretty: proofText,
  }),
  integer('sameField', 'Same as', { definition: 'Another radicand that gives the same field.' }),
  text('factorisationType', 'PF type', [...FACTORISATION_TYPES], {
    needs: 'factorisationType',
    pretty: (cell) => TYPE_LETTERS[cell as FactorisationType],
    definition: tex`The principal factorisation type. It is β if the field has principal factors besides the radicals, α if its normal closure has class number $h^2/3$, and otherwise γ.`,
  }),
  integer('cosetsWithMinima', 'M', {
    symbol: 'M',
    needs: 'factorisationType',
    definition:
      'For PF type β: how many of the two cosets of principal factors hold a minimum. The field is M0, M1 or M2.',
  }),
  group('narrowClassGroup', 'Narrow group', { optional: true }),
  text('galoisGroup', 'Galois group', galoisNames(), {
    optional: true,
    needs: 'galoisGroup',
    notation: 'formula',
    pretty: (cell) => galoisFormula(cell).plain,
  }),
  integer('rootsOfUnity', 'Roots of unity', { optional: true, needs: 'rootsOfUnity' }),
  integer('commonIndexDivisor', 'Index divisor', {
    optional: true,
    needs: 'commonIndexDivisor',
    definition: tex`The greatest common divisor of the indices of all the orders $\mathbb Z[\theta]$.`,
  }),
  formula('polynomial', 'Polynomial', 'x^3', { optional: true }),
  formula('canonicalPolynomial', 'Canonical', 'x^3', { optional: true, needs: 'canonicalPolynomial' }),
  text('signature', 'Signature', 'real', { optional: true, pretty: prettySignature }),
  ofSignature('degree', 'Degree', (r1, r2) => r1 + 2 * r2),
  ofSignature('r1', 'r₁', (r1) => r1),
  ofSignature('r2', 'r₂', (_, r2) => r2),
  ofSignature('unitRank', 'Unit rank', (r1, r2) => r1 + r2 - 1),
  onRequest(
    formula('norms', 'Norm sequence', '1, 9'),
    hasOneCycleOfMinima,
    'The norms of the minima over one period, in absolute value. Empty past 1,000 terms.',
  ),
  onRequest(
    formula('unit', 'Unit', 'x^2', { tex: tex`\varepsilon` }),
    (r1, r2) => r1 + r2 === 2,
    tex`The fundamental unit, in a root $x$ of the row’s polynomial. Empty past 1,000 digits.`,
  ),
  onRequest(
    integer('unitNorm', 'Unit norm', { tex: tex`N(\varepsilon)` }),
    (r1, r2) => r1 + r2 === 2,
    tex`The norm of the fundamental unit, which is taken above 1 where there is a real place.`,
  ),
  onRequest(
    integer('index', 'Index'),
    () => true,
    tex`The index of $\mathbb Z[\alpha]$ in the ring of integers, for the root $\alpha$ as given.`,
  ),
  onRequest(
    integer('conductor', 'Conductor'),
    (r1, r2) => r1 + 2 * r2 < 4,
    tex`Of an order, its index in the ring of integers. Of a cubic field, the $f$ in $\Delta = \Delta_0f^2$, where $\Delta_0$ is 1 or fundamental.`,
  ),
  onRequest(
    column('lagrange', 'Lagrange value', 'real'),
    isRealQuadratic,
    tex`The greatest, over the ideal classes, of $\liminf q\,|q\xi - p|$ for a number $\xi$ of the class.`,
  ),
  onRequest(
    integer('jpPreperiod', 'JP preperiod'),
    isCubic,
    tex`The length of the preperiod of the Jacobi–Perron expansion of $(\alpha, \alpha^2)$. Empty if no period shows in 1,000 steps.`,
  ),
  onRequest(
    integer('jpPeriod', 'JP period'),
    isCubic,
    tex`The length of the period of the Jacobi–Perron expansion of $(\alpha, \alpha^2)$. Empty if none shows in 1,000 steps.`,
  ),
  onRequest(
    text('capitulationType', 'Capitulation', '1123'),
    hasThreeByThree,
    tex`For a 3-class group $C_3 \times C_3$: which subgroup capitulates in each of the four unramified cyclic cubic extensions, with 0 for the whole group.`,
  ),
  onRequest(
    text('capitulationName', 'Capitulation name', 'D.10'),
    hasThreeByThree,
    'The usual name of the capitulation type.',
  ),
  onRequest(
    text('extensionGroups', 'Extensions’ groups', '9, 3'),
    () => true,
    'The class groups of the unramified cyclic cubic extensions, from the largest.',
  ),
  onRequest(
    text('galoisLabel', 'Galois label', '6T7'),
    (r1, r2) => r1 + 2 * r2 <= LIMITS.galoisDegree,
    'The LMFDB’s label of the Galois group, which also says how it permutes the roots.',
  ),
  onRequest(integer('galoisOrder', 'Galois order'), () => true, 'The order of the Galois group.'),
  text('error', 'Cause', 'cube', { needs: 'classGroup' }),
];

export const columnOf = (key: string): BrowseColumn => COLUMNS.find((own) => own.key === key)!;

const APPLIES = new Map(COLUMNS.map(({ key, applies }) => [key, applies]));

/** Whether a key of `more` is still to be computed for a row. */
export const lacksKey = (row: SurveyRow, key: string): boolean =>
  row.error === null && row.more?.[key] === undefined && APPLIES.get(key)?.(row) !== false;
