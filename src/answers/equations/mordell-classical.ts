// The textbook arguments for y² = x³ + k, in words.
import { abs } from '../../arithmetic/integers';
import type { Progress } from '../../arithmetic/progress';
import type { Pair } from '../../equations/binary-form';
import { type ClassicalProof, classicalProof } from '../../equations/mordell-classical';
import type { Step } from '../../output/argument/argument';
import { type Formula, math, sum } from '../../output/formula/formula';
import { listed, prose } from '../../output/formula/prose';
import { showElement } from '../formulas';
import { type FieldSession, openSession } from '../session';
import { groupStep } from './answer';
import { formFormula, freshLetters, letter, step, type Unknowns } from './notation';

type Proof = ClassicalProof<FieldSession>;

function imaginaryEnd(
  k: bigint,
  { denominator: s, roots, points }: Extract<Proof, { kind: 'imaginary' }>,
  [x, y]: Formula[],
  [a, b]: string[],
): Step[] {
  const cube = s === 1n ? math`(${a} + ${b}√${k})³` : math`((${a} + ${b}√${k})/2)³`;
  const found = roots.map(
    ([p, q], i) => prose`$(${a}, ${b}) = (${p ? '±' : ''}${p}, ${q})$, which gives $${x} = ${points[i][0]}$`,
  );
  return [
    step`Every unit is a cube, so $${y} + √${k} = ${cube}$ for integers $${a}$ and $${b}$${s > 1n ? ' of equal parity' : ''}.`,
    step`The coefficients of $√${k}$ give $${b}(${formFormula([3n, 0n, k], [a, b])}) = ${s ** 3n}$. Trying the divisors $${b}$ of $${s ** 3n}$ leaves ${found.length > 0 ? listed(found) : 'nothing'}.`,
  ];
}

function realEnd(
  k: bigint,
  { opened: session, unit, form, modulus }: Extract<Proof, { kind: 'real' }>,
  [, y]: Formula[],
  [a, b]: string[],
): Step[] {
  return [
    step`The fundamental unit is $ε = ${showElement(session.field, unit, 20)}$. After a change of the sign of $${y}$ if need be, $${y} + √${k}$ is $(${a} + ${b}√${k})³$, or $ε$ times that.`,
    step`In the first case the coefficients of $√${k}$ give $${b}(${formFormula([3n, 0n, k], [a, b])}) = 1$, which is impossible.`,
    step`In the second they give $${formFormula(form, [a, b], 20)} = 1$, which is impossible modulo $${modulus}$.`,
  ];
}

function bySquareRoot(k: bigint, proof: Exclude<Proof, { kind: 'cubic' }>, unknowns: Unknowns): Step[] {
  const [[x, y], letters] = [unknowns.map(letter), freshLetters(unknowns, 'ab', 'mn', 'rs')];
  return [
    step`Factor the equation as $(${y} + √${k})(${y} − √${k}) = ${x}³$. As $${k}$ is no square modulo 8, $${x}$ is odd, and as $${k}$ is square-free, $${x}$ is prime to it. So the two factors are coprime, and each generates the cube of an ideal.`,
    groupStep(proof.opened, '', ' Its order is prime to 3, so that ideal is principal.'),
    ...(proof.kind === 'imaginary'
      ? imaginaryEnd(k, proof, [x, y], letters)
      : realEnd(k, proof, [x, y], letters)),
  ];
}

function byCubeRoot(
  k: bigint,
  { opened: session, unit, moduli: [plain, twisted] }: Extract<Proof, { kind: 'cubic' }>,
  unknowns: Unknowns,
): Step[] {
  const [[x, y], [a, b, c]] = [unknowns.map(letter), freshLetters(unknowns, 'abc', 'pqr', 'lmn')];
  const side = k < 0n ? -1n : 1n;
  const element = sum([
    [1n, x],
    [side, 'α'],
  ]);
  return [
    step`With $α = ∛${abs(k)}$, the norm of $${element}$ is $${y}²$. The ring of integers is $ℤ[α]$, and above each rational prime at most one prime ideal divides $${element}$, of degree 1. So it generates the square of an ideal.`,
    groupStep(session, '', ' Its order is odd, so that ideal is principal.'),
    step`The fundamental unit is $ε = ${showElement(session.field, unit, 20)}$. As $${element}$ is positive, it is $(${a} + ${b}α + ${c}α²)²$, or $ε$ times that.`,
    step`The coefficients of $α$ and $α²$ must be $${side}$ and 0. That is impossible modulo $${plain}$ in the first case, and modulo $${twisted}$ in the second.`,
  ];
}

/** The points have y ≥ 0. Null where neither argument settles the equation. */
export function classicalArgument(
  k: bigint,
  unknowns: Unknowns,
  progress: Progress,
): { steps: Step[]; points: Pair[] } | null {
  const proof = classicalProof(k, (radicand, degree) =>
    openSession({ text: degree === 2 ? `sqrt(${radicand})` : String(radicand) }, progress),
  );
  if (!proof) return null;
  const steps = proof.kind === 'cubic' ? byCubeRoot(k, proof, unknowns) : bySquareRoot(k, proof, unknowns);
  return { steps, points: proof.points };
}
