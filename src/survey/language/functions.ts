// The functions that expressions may call.
import { smallGcd } from '../../arithmetic/doubles';
import { LimitError } from '../../arithmetic/errors';
import { factor, isPrime } from '../../arithmetic/factor';
import { gcd, integerSqrt, isSquare, kronecker, lcm, logAbs } from '../../arithmetic/integers';
import { primesUpTo } from '../../arithmetic/sieve';
import { squareFreePart } from '../../field/quadratic-field';
import { realColumn } from '../../output/table';
import { cellText } from '../../output/tables/cells';
import {
  add,
  compare,
  divide,
  divides,
  type Exact,
  floor,
  Fraction,
  type Integer,
  integerOf,
  multiply,
  negate,
  residue,
  toDouble,
} from './exact';
import type { Group, Type, Value } from './values';

export interface Builtin {
  /** As completion shows it. */
  usage: string;
  meaning: string;
  /** A `group` comes first, and is the class group if left out. */
  takes: ('number' | 'integer' | 'prime' | 'group')[];
  /** `same` is the widest type among the arguments. */
  gives: Type | 'same';
  /** No argument is empty. If one number is real, `real` is called instead, and all are doubles. */
  exact?(...values: never[]): Value;
  real?(...values: number[]): Value;
  /** The user's own columns may take its name. */
  yields?: boolean;
}

const TRIAL_BOUND = 1 << 14;

/** Of the primes in n ≠ 0. Small numbers, which are nearly all, need no bigint. */
function exponentsOf(n: Integer): number[] {
  const exponents: number[] = [];
  if (typeof n === 'bigint') return factor(n).map(([, exponent]) => exponent);
  let rest = Math.abs(n);
  for (const p of primesUpTo(TRIAL_BOUND)) {
    if (p * p > rest) return rest > 1 ? [...exponents, 1] : exponents;
    let exponent = 0;
    for (; Math.floor(rest / p) * p === rest; rest /= p) exponent++;
    if (exponent > 0) exponents.push(exponent);
  }
  return [...exponents, ...exponentsOf(BigInt(rest))];
}

const isSquareFree = (n: Integer): boolean => squareFreePart(BigInt(n)) === BigInt(n);

export function isPrimeValue(n: Integer): boolean {
  if (n < 2 || n > TRIAL_BOUND ** 2) return isPrime(BigInt(n));
  for (const p of primesUpTo(TRIAL_BOUND)) {
    if (p * p > n) break;
    if (((n as number) | 0) % p === 0) return false;
  }
  return true;
}

function valuation(n: Integer, p: Integer): number | null {
  if (n === 0 || p < 2) return null;
  let exponent = 0;
  for (; divides(p, n); n = divide(n, p) as Integer) exponent++;
  return exponent;
}

/** Extended to n ≤ 0 as in Cohen, A Course in Computational Algebraic Number Theory, 1.4.8. */
function kroneckerSymbol(a: Integer, n: Integer): number {
  if (n === 0) return Number(a === 1 || a === -1);
  return kronecker(BigInt(a), BigInt(n < 0 ? -n : n)) * (n < 0 && a < 0 ? -1 : 1) + 0;
}

const commonDivisor = (a: Integer, b: Integer): Integer =>
  typeof a === 'number' && typeof b === 'number' ? smallGcd(a, b) : integerOf(gcd(BigInt(a), BigInt(b)));

function primeTo(n: Integer, p: Integer): Integer {
  while (divides(p, n)) n = divide(n, p) as Integer;
  return n;
}

const subgroup = (group: Group, part: (n: Integer) => Exact): Group =>
  group.map((n) => String(part(integerOf(n)))).filter((n) => n !== '1');

const orderOf = (group: Group, part = (n: Integer): Integer => n): Exact =>
  group.reduce<Exact>((order, n) => multiply(order, part(integerOf(n))), 1);

function fromDouble(x: number): Integer {
  if (Math.abs(x) < 2 ** 53) return x + 0;
  throw new LimitError(
    'A real past 2⁵³ has lost its last digits, and cannot be rounded. For a square root there is isqrt.',
  );
}

type Defining<Arguments extends unknown[]> = (
  usage: string,
  meaning: string,
  gives: Builtin['gives'],
  exact?: (...values: Arguments) => Value,
  real?: Builtin['real'],
) => Builtin;

/** For functions whose arguments are all of one kind. The usage shows how many there are. */
const taking =
  (kind: 'number' | 'integer'): Defining<never[]> =>
  (usage, meaning, gives, exact, real) => ({
    usage,
    meaning,
    takes: usage.split(',').map(() => kind),
    gives,
    exact,
    real,
  });
const ofNumbers = taking('number') as Defining<Exact[]>;
const ofIntegers = taking('integer') as Defining<Integer[]>;

/** The usage shows whether a prime p or an integer n follows the group. */
const ofGroup: Defining<[Group, Integer]> = (usage, meaning, gives, exact) => {
  const second = usage.endsWith('(p)') ? 'prime' : usage.endsWith('(n)') ? 'integer' : null;
  return { usage, meaning, takes: second ? ['group', second] : ['group'], gives, exact };
};

const ofExponents = (usage: string, meaning: string, count: (exponents: number[]) => number): Builtin =>
  ofIntegers(usage, meaning, 'integer', (n) => (n === 0 ? null : count(exponentsOf(n))));

/** `real` rounds a double in the same way. */
const rounding = (
  usage: string,
  meaning: string,
  exact: (x: Exact) => Exact,
  real: typeof Math.floor,
): Builtin => ofNumbers(usage, meaning, 'integer', exact, (x) => fromDouble(real(x)));

const exactLog = (x: Exact): number => (typeof x === 'bigint' && x > 0n ? logAbs(x) : Math.log(toDouble(x)));

function isFundamental(n: Integer): boolean {
  const rest = residue(n, 16) as number;
  if (rest % 4 !== 1 && rest !== 8 && rest !== 12) return false;
  return isSquareFree(rest % 4 === 1 ? n : (divide(n, 4) as Integer));
}

const shownReal = (x: number): number => Number(cellText(x, realColumn('', '')));

const FUNCTIONS: Builtin[] = [
  ofGroup('rank(p)', 'the p-rank of the class group', 'integer', (group, p) =>
    group.reduce((rank, n) => rank + Number(divides(p, integerOf(n))), 0),
  ),
  ofGroup('part(p)', 'the p-part of the class group', 'group', (group, p) =>
    subgroup(group, (n) => divide(n, primeTo(n, p))!),
  ),
  ofGroup('oddpart', 'the odd part of the class group', 'group', (group) =>
    subgroup(group, (n) => primeTo(n, 2)),
  ),
  ofGroup('torsion(n)', 'how many classes have order dividing n', 'integer', (group, n) =>
    orderOf(group, (invariant) => commonDivisor(invariant, n)),
  ),
  ofGroup('exponent', 'the exponent of the class group', 'integer', (group) => integerOf(group[0] ?? '1')),
  ofGroup('cyclic', 'whether the class group is cyclic', 'truth', (group) => group.length < 2),
  ofGroup('order(G)', 'the order of a group', 'integer', (group) => orderOf(group)),

  ofIntegers('isprime(n)', 'whether n is a prime', 'truth', isPrimeValue),
  ofIntegers('issquare(n)', 'whether n is a square', 'truth', (n) => isSquare(BigInt(n))),
  ofIntegers('issquarefree(n)', 'whether n is square-free', 'truth', (n) =>
    n === 0 ? null : isSquareFree(n),
  ),
  ofExponents('omega(n)', 'how many primes divide n', ({ length }) => length),
  ofExponents('bigomega(n)', 'the same, with multiplicity', (all) => all.reduce((a, b) => a + b, 0)),
  ofIntegers('valuation(n, p)', 'the exponent of p in n', 'integer', valuation),
  ofIntegers('kronecker(a, n)', 'the Kronecker symbol', 'integer', kroneckerSymbol),
  ofIntegers('gcd(a, b)', 'the greatest common divisor', 'integer', commonDivisor),
  ofIntegers('lcm(a, b)', 'the least common multiple', 'integer', (a, b) =>
    integerOf(lcm(BigInt(a), BigInt(b))),
  ),
  ofIntegers('isqrt(n)', 'the floor of √n, exactly', 'integer', (n) =>
    n < 0 ? null : integerOf(integerSqrt(BigInt(n))),
  ),

  ofNumbers('abs(x)', 'also written |x|', 'same', (x) => (compare(x, 0) < 0 ? negate(x) : x), Math.abs),
  ofNumbers('sign(x)', '−1, 0 or 1', 'integer', (x) => compare(x, 0), Math.sign),
  rounding('floor(x)', 'x rounded down', floor, Math.floor),
  rounding('ceil(x)', 'x rounded up', (x) => negate(floor(negate(x))), Math.ceil),
  rounding('round(x)', 'the nearest integer', (x) => floor(add(x, new Fraction(1, 2))), Math.round),
  ofNumbers('sqrt(x)', 'the square root', 'real', undefined, Math.sqrt),
  ofNumbers('cbrt(x)', 'the cube root', 'real', undefined, Math.cbrt),
  ofNumbers('exp(x)', 'the exponential', 'real', undefined, Math.exp),
  ofNumbers('log(x)', 'the natural logarithm', 'real', exactLog, Math.log),
  ofNumbers('ln(x)', 'the same as log', 'real', exactLog, Math.log),
  ofNumbers('min(x, y)', 'the lesser', 'same', (x, y) => (compare(x, y) < 0 ? x : y), Math.min),
  ofNumbers('max(x, y)', 'the greater', 'same', (x, y) => (compare(x, y) > 0 ? x : y), Math.max),

  ofGroup('iscyclic(G)', 'whether a group is cyclic', 'truth', (group) => group.length < 2),
  ...[
    ofIntegers(
      'isfundamental(D)',
      'whether D is 1 or the discriminant of a quadratic field',
      'truth',
      isFundamental,
    ),
    ofNumbers('shown(x)', 'x rounded as the table shows it', 'real', undefined, shownReal),
  ].map((later) => ({ ...later, yields: true })),
];

const byName = <One extends { usage: string }>(list: One[]): Map<string, One> =>
  new Map(list.map((one) => [one.usage.split('(')[0], one]));

export const BUILTINS = byName(FUNCTIONS);

/** These see empty values, text or fields, so the compiler makes them itself. */
export const SPECIAL_FORMS = byName<Pick<Builtin, 'usage' | 'meaning' | 'yields'>>([
  { usage: 'contains(x, "text")', meaning: 'whether the table shows this text in x', yields: true },
  { usage: 'Cl(FIELD)', meaning: 'the class group of a second field, such as sqrt(-3*d)' },
  {
    usage: 'unitmod(i, n)',
    meaning: 'coefficient i of the unit on the integral basis, modulo n',
    yields: true,
  },
  { usage: 'capitulation(p)', meaning: 'the capitulation type of a p-class group (p, p)', yields: true },
  {
    usage: 'extensions(p)',
    meaning: 'the p-class groups of the unramified extensions of degree p',
    yields: true,
  },
  { usage: 'if(condition, x, y)', meaning: 'x where the condition holds, or else y' },
  { usage: 'empty(x)', meaning: 'whether x has no value' },
]);
