// The textbook arguments for y² = x³ + k, by factoring in ℚ(√k) or in ℚ(∛k). Each settles only some k.
import { factor } from '../../arithmetic/factor';
import { abs, integerSqrt, isSquare, mod, product } from '../../arithmetic/integers';
import { addMultiple, scale } from '../../arithmetic/matrix';
import type { Progress } from '../../arithmetic/progress';
import type { Pair } from '../../equations/binary-form';
import { smallObstructingModulus } from '../../equations/local-obstruction';
import { estimatedDigits } from '../../field/compact-element';
import { toPowerBasis } from '../../field/number-field';
import { type Element, multiply } from '../../field/order';
import { listed, type Step } from '../../output/argument/argument';
import { elementFormula, elementText, type Formula } from '../../output/notation';
import { QUICK_DIGITS } from '../elements';
import { rootSymbol } from '../field/preview';
import { type FieldSession, openSession } from '../session';
import { groupStep } from './answer';
import { formFormula, freshLetters, letter, prose, step, type Unknowns } from './notation';

export interface ClassicalArgument {
  steps: Step[];
  /** With y ≥ 0. */
  points: Pair[];
}

/** Past these, the class group is not worth waiting for. */
const LARGEST_QUADRATIC = 10n ** 8n;
const LARGEST_CUBIC = 10n ** 4n;
const MODULI = [4n, 8n, 3n, 9n, 5n, 7n, 16n];

const classNumber = ({ group }: FieldSession): bigint => product(group.invariants);

/** The fundamental unit, if it is short enough to work with. */
const shortUnit = ({
  group: {
    fundamentalUnits: [unit],
  },
}: FieldSession): Element | null => (estimatedDigits(unit) <= QUICK_DIGITS ? unit.expand() : null);

const written = ({ field }: FieldSession, element: Element): Formula =>
  elementFormula(elementText(toPowerBasis(field, element).numerator), {
    symbol: rootSymbol(field),
    maxDigits: 20,
  });

/** Every unit is a cube, so y + √k = ((a + b√k)/s)³, where s is 2 if the integers of the field need it. */
function imaginaryEnd(k: bigint, [x, y]: Formula[], [a, b]: string[]): ClassicalArgument {
  const s = mod(k, 4n) === 1n ? 2n : 1n;
  const roots = [1n, -1n, 2n, -2n, 4n, -4n, 8n, -8n].flatMap((second): Pair[] => {
    const tripled = s ** 3n / second - k * second * second;
    if (s ** 3n % second !== 0n || tripled % 3n !== 0n || !isSquare(tripled / 3n)) return [];
    const first = integerSqrt(tripled / 3n);
    return (first - second) % s === 0n ? [[first, second]] : [];
  });
  const points = roots.map(([p, q]): Pair => [
    (p * p - k * q * q) / (s * s),
    abs(p ** 3n + 3n * k * p * q * q) / s ** 3n,
  ]);
  const cube = s === 1n ? prose`(${a} + ${b}\sqrt{${k}})^3` : prose`((${a} + ${b}\sqrt{${k}})/2)^3`;
  const found = roots.map(
    ([p, q], i) =>
      prose`$(${a}, ${b}) = (${p ? '\\pm' : ''} ${p}, ${q})$, which gives $${x} = ${points[i][0]}$`,
  );
  return {
    points,
    steps: [
      step`Every unit is a cube, so $${y} + \sqrt{${k}} = ${cube}$ for integers $${a}$ and $${b}$${s > 1n ? ' of equal parity' : ''}.`,
      step`The coefficients of $\sqrt{${k}}$ give $${b}(${formFormula([3n, 0n, k], [a, b])}) = ${s ** 3n}$. Trying the divisors $${b}$ of $${s ** 3n}$ leaves ${found.length > 0 ? listed(found) : 'nothing'}.`,
    ],
  };
}

/** Up to conjugation, y + √k is a cube or the unit times a cube. A congruence may rule the second out. */
function realEnd(
  session: FieldSession,
  k: bigint,
  [, y]: Formula[],
  [a, b]: string[],
): ClassicalArgument | null {
  const unit = mod(k, 4n) === 1n ? null : shortUnit(session);
  if (!unit) return null;
  const [t, u] = toPowerBasis(session.field, unit).numerator;
  const form = addMultiple(scale([0n, 3n, 0n, k], t), [1n, 0n, 3n * k, 0n], u);
  const modulus = smallObstructingModulus(form, 1n);
  if (!modulus) return null;
  return {
    points: [],
    steps: [
      step`The fundamental unit is $\varepsilon = ${written(session, unit)}$. After a change of the sign of $${y}$ if need be, $${y} + \sqrt{${k}}$ is $(${a} + ${b}\sqrt{${k}})^3$, or $\varepsilon$ times that.`,
      step`In the first case the coefficients of $\sqrt{${k}}$ give $${b}(${formFormula([3n, 0n, k], [a, b])}) = 1$, which is impossible.`,
      step`In the second they give $${formFormula(form, [a, b], 20)} = 1$, which is impossible modulo $${modulus}$.`,
    ],
  };
}

function bySquareRoot(k: bigint, unknowns: Unknowns, progress: Progress): ClassicalArgument | null {
  if (abs(k) > LARGEST_QUADRATIC || mod(k, 8n) === 1n || k === -3n) return null;
  const session = openSession({ text: `sqrt(${k})` }, progress);
  if (session.group.proof !== 'proved' || classNumber(session) % 3n === 0n) return null;
  const [[x, y], letters] = [unknowns.map(letter), freshLetters(unknowns, 'ab', 'mn', 'rs')];
  const end = k < 0n ? imaginaryEnd(k, [x, y], letters) : realEnd(session, k, [x, y], letters);
  const start = [
    step`Factor the equation as $(${y} + \sqrt{${k}})(${y} - \sqrt{${k}}) = ${x}^3$. As $${k}$ is no square modulo 8, $${x}$ is odd, and as $${k}$ is square-free, $${x}$ is prime to it. So the two factors are coprime, and each generates the cube of an ideal.`,
    groupStep(session, '', ' Its order is prime to 3, so that ideal is principal.'),
  ];
  return end && { points: end.points, steps: [...start, ...end.steps] };
}

/** x + ∛k is a square, or the unit times a square. Congruences may rule both out. */
function byCubeRoot(k: bigint, unknowns: Unknowns, progress: Progress): ClassicalArgument | null {
  if (abs(k) > LARGEST_CUBIC || (k * k) % 9n === 1n) return null;
  const session = openSession({ text: String(abs(k)) }, progress);
  const unit = session.group.proof === 'proved' && classNumber(session) % 2n === 1n && shortUnit(session);
  if (!unit) return null;
  const { field } = session;
  const side = k < 0n ? -1n : 1n;
  function isPossible(multiplier: Element, modulus: bigint): boolean {
    const small = multiplier.map((c) => c % modulus);
    for (let i = 0n; i < modulus ** 3n; i++) {
      const root = [i % modulus, (i / modulus) % modulus, i / modulus ** 2n];
      const [, linear, square] = multiply(field, small, multiply(field, root, root));
      if ((linear - side) % modulus === 0n && square % modulus === 0n) return true;
    }
    return false;
  }
  const [plain, twisted] = [[1n, 0n, 0n], unit].map((multiplier) =>
    MODULI.find((modulus) => !isPossible(multiplier, modulus)),
  );
  if (!plain || !twisted) return null;
  const [[x, y], [a, b, c]] = [unknowns.map(letter), freshLetters(unknowns, 'abc', 'pqr', 'lmn')];
  const element = prose`${x} ${k < 0n ? '-' : '+'} \alpha`;
  return {
    points: [],
    steps: [
      step`With $\alpha = \sqrt[3]{${abs(k)}}$, the norm of $${element}$ is $${y}^2$. The ring of integers is $\mathbb{Z}[\alpha]$, and above each rational prime at most one prime ideal divides $${element}$, of degree 1. So it generates the square of an ideal.`,
      groupStep(session, '', ' Its order is odd, so that ideal is principal.'),
      step`The fundamental unit is $\varepsilon = ${written(session, unit)}$. As $${element}$ is positive, it is $(${a} + ${b}\alpha + ${c}\alpha^2)^2$, or $\varepsilon$ times that.`,
      step`The coefficients of $\alpha$ and $\alpha^2$ must be $${side}$ and 0. That is impossible modulo $${plain}$ in the first case, and modulo $${twisted}$ in the second.`,
    ],
  };
}

/** Null where neither argument settles the equation. */
export function classicalArgument(
  k: bigint,
  unknowns: Unknowns,
  progress: Progress,
): ClassicalArgument | null {
  if (factor(k).some(([, exponent]) => exponent > 1)) return null;
  return bySquareRoot(k, unknowns, progress) ?? byCubeRoot(k, unknowns, progress);
}
