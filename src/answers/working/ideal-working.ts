// Why one ideal is principal, or why it is not.
import { InputError } from '../../arithmetic/errors';
import { factor } from '../../arithmetic/factor';
import { isZero, multiplyMatrices, solveTriangular } from '../../arithmetic/matrix';
import { classOrder } from '../../classgroup/class-group';
import { WRITTEN_DIGITS } from '../../classgroup/generators';
import { Obstructions } from '../../classgroup/working/obstructions';
import { estimatedDigits } from '../../field/compact-element';
import { Embeddings } from '../../field/embeddings';
import { isInvertible } from '../../field/fractional-ideal';
import { type Ideal, idealNorm, shownBasis, shownIdeal } from '../../field/ideal';
import { conductorOf } from '../../field/number-field';
import { norm } from '../../field/order';
import type { Argument, Block } from '../../output/argument/argument';
import { math, sum, type Term } from '../../output/formula/formula';
import { listed, prose } from '../../output/formula/prose';
import { QUICK_DIGITS } from '../elements';
import type { FieldSession } from '../session';
import { characterBlocks, obstructionBlocks, principalCycleBlocks } from './obstruction-text';
import { type Worked, Writer } from './writer';

/** A character's logarithms are found by listing the ℓ-th roots of unity. */
const LARGEST_ELL = 100_000n;

function principalBlocks(writer: Writer, { field, group }: FieldSession, ideal: Ideal): Block[] | null {
  const generator = group.generatorOf(ideal)!;
  if (estimatedDigits(generator) > WRITTEN_DIGITS) return null;
  const element = generator.expand();
  const basis = shownBasis(field, ideal);
  const [shown] = field.shown ? multiplyMatrices([element], field.shown.to) : [element];
  const terms = solveTriangular(shownIdeal(field, ideal), shown)!.map((c, i): Term => [
    c,
    math`(${writer.element(basis[i])})`,
  ]);
  return [
    prose`It is principal. The element $γ = ${writer.element(element)}$ lies in $𝔞$, since $γ = ${sum(terms)}$. Its norm is $${norm(field, element)}$, so $(γ)$ has the same index in $𝒪$ as $𝔞$, and $𝔞 = (γ)$.`,
  ];
}

function otherBlocks(
  writer: Writer,
  { field, group }: FieldSession,
  ideal: Ideal,
  order: bigint,
): Block[] | null {
  const finder = new Obstructions(new Embeddings(field), group);
  const [, why] = finder.simplest([{ ideal }]) ?? [];
  const verdict = prose`So $𝔞$ is not principal.`;
  if (why)
    return [
      ...(why.kind === 'cycle' ? principalCycleBlocks(writer, group) : []),
      ...obstructionBlocks(writer, math`𝔞`, why),
    ];
  const [[ell]] = factor(order);
  const isShort = group.fundamentalUnits.every(
    (unit) => unit.factors || estimatedDigits(unit) <= QUICK_DIGITS,
  );
  const test =
    conductorOf(field) === 1n && ell <= LARGEST_ELL && isShort
      ? finder.characterTest([{ ideal, exponent: order }], ell)
      : null;
  return (
    test && [
      ...characterBlocks(writer, test, [math`𝔞`]),
      order === ell ? verdict : prose`A power of $𝔞$ is not principal, so neither is $𝔞$.`,
    ]
  );
}

export function idealWorking(session: FieldSession, ideal: Ideal): Worked {
  const { field, group } = session;
  if (!isInvertible(field, ideal))
    throw new InputError('The ideal is not invertible, so it is not principal and lies in no class.');
  const writer = new Writer(session);
  const exponents = group.classOf(ideal);
  const order = classOrder(group.invariants, exponents);
  const reasons = isZero(exponents)
    ? principalBlocks(writer, session, ideal)
    : otherBlocks(writer, session, ideal, order);
  const body = reasons ?? [
    `No argument that fits on paper applies. In the class group that was computed${group.proof === 'grh' ? ', which assumes GRH,' : ','} it is ${order === 1n ? 'principal, with a generator too long to write out' : `not principal, and its class has order ${order}`}.`,
  ];
  const argument: Argument = {
    title: prose`The ideal $${writer.ideal(ideal)}$ of $${writer.preview.name}$`,
    sections: [
      {
        kind: 'working',
        body: [
          prose`Let $𝔞 = ${writer.ideal(ideal)}$. It consists of the integer combinations of ${listed(shownBasis(field, ideal).map(writer.element))}, and has norm ${idealNorm(ideal)}.`,
          ...body,
        ],
      },
    ],
  };
  return { argument, isComplete: reasons !== null };
}
