// Why one ideal is principal, or why it is not.
import { InputError } from '../../arithmetic/errors';
import { factor } from '../../arithmetic/factor';
import { isZero, solveTriangular } from '../../arithmetic/matrix';
import { WRITTEN_DIGITS } from '../../classgroup/certificate/generators';
import { classOrder } from '../../classgroup/class-group';
import { Obstructions } from '../../classgroup/working/obstructions';
import { estimatedDigits } from '../../field/compact-element';
import { Embeddings } from '../../field/embeddings';
import { isInvertible } from '../../field/fractional-ideal';
import { type Ideal, idealNorm } from '../../field/ideal';
import { conductorOf } from '../../field/number-field';
import { norm } from '../../field/order';
import { type Argument, type Block, tex } from '../../output/argument/argument';
import { QUICK_DIGITS } from '../elements';
import type { FieldSession } from '../session';
import { characterBlocks, obstructionProse, principalCycleBlocks } from './obstruction-text';
import { sumTex, Writer } from './writer';

const NAME = '\\mathfrak{a}';
/** A character's logarithms are found by listing the ℓ-th roots of unity. */
const LARGEST_ELL = 100_000n;

function principalBlocks(writer: Writer, { field, group }: FieldSession, ideal: Ideal): Block[] | null {
  const generator = group.generatorOf(ideal)!;
  if (estimatedDigits(generator) > WRITTEN_DIGITS) return null;
  const element = generator.expand();
  const terms = solveTriangular(ideal, element)!.map((c, i): [bigint, string] => [
    c,
    `(${writer.element(ideal[i])})`,
  ]);
  return [
    tex`It is principal. The element $\gamma = ${writer.element(element)}$ lies in $${NAME}$, since $\gamma = ${sumTex(terms)}$. Its norm is $${norm(field, element)}$, so $(\gamma)$ has the same index in $\mathcal O$ as $${NAME}$, and $${NAME} = (\gamma)$.`,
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
  const verdict = tex`So $${NAME}$ is not principal.`;
  if (why)
    return [
      ...(why.kind === 'cycle' ? principalCycleBlocks(writer, group) : []),
      `${obstructionProse(writer, NAME, why)} ${verdict}`,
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
      ...characterBlocks(writer, test, [NAME]),
      order === ell ? verdict : tex`A power of $${NAME}$ is not principal, so neither is $${NAME}$.`,
    ]
  );
}

export function idealWorking(
  session: FieldSession,
  ideal: Ideal,
): { argument: Argument; isComplete: boolean } {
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
    title: tex`The ideal $${writer.ideal(ideal)}$ of $${writer.name}$`,
    sections: [
      {
        kind: 'working',
        body: [tex`Let $${NAME} = ${writer.basis(ideal)}$, which has norm ${idealNorm(ideal)}.`, ...body],
      },
    ],
  };
  return { argument, isComplete: reasons !== null };
}
