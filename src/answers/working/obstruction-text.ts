// The arguments that an ideal is not principal, in words.
import { abs, integerSqrt, isSquare } from '../../arithmetic/integers';
import { isZero } from '../../arithmetic/matrix';
import type { ClassGroup } from '../../classgroup/class-group';
import type { CharacterTest, Obstruction } from '../../classgroup/working/obstructions';
import type { PowerProduct } from '../../field/compact-element';
import { unitIdeal } from '../../field/ideal';
import { type Element, norm, trace } from '../../field/order';
import type { Block } from '../../output/argument/argument';
import { type Formula, math, power, product, sum, type Piece } from '../../output/formula/formula';
import { listed, type Prose, prose, spaced } from '../../output/formula/prose';
import { formFormula } from '../equations/notation';
import { showProduct } from '../formulas';
import { cubicBoxBlocks, quadraticBoxBlocks } from './box-text';
import { WORKED_DIGITS, type Writer } from './writer';

/** A longer product is of no use on a page. */
const MOST_FACTORS = 6;
const POWER_NAMES: Record<string, string | undefined> = {
  2: 'square',
  3: 'cube',
  4: 'fourth power',
  5: 'fifth power',
};
const powerName = (exponent: bigint, plural = ''): string =>
  POWER_NAMES[String(exponent)]?.concat(plural) ?? `power${plural} with exponent ${exponent}`;

/** N(x + yω) = …, in degree 2. */
function normForm({ field, element }: Writer): Formula {
  const omega = unitIdeal(field)[1];
  return math`N(x + ${product(['y', element(omega)])}) = ${formFormula([1n, trace(field, omega), norm(field, omega)])}`;
}

function normFormProse(writer: Writer, name: Formula, size: bigint, mostY: bigint): Prose {
  const discriminant = abs(writer.field.discriminant);
  const least = discriminant % 4n === 0n ? sum([[discriminant / 4n, 'y²']]) : math`${discriminant}y²/4`;
  const others =
    mostY === 0n ? prose`so $y = 0$` : prose`so $|y| ≤ ${mostY}$, and trying each leaves only $y = 0$`;
  const last = isSquare(size)
    ? prose`Then $x = ±${integerSqrt(size)}$, but $${name} ≠ (${integerSqrt(size)})$.`
    : `But ${size} is not a square.`;
  return prose`A generator of $${name}$ would solve $${normForm(writer)} = ${size}$. The form is at least $${least}$, ${others}. ${last}`;
}

/** What a generator of this norm would do, and why norms are powers modulo a tame prime: by the norm form, in degree 2. */
function normArgument(
  writer: Writer,
  size: Piece,
): { start: Prose; tame(modulus: bigint, exponent: bigint): string } {
  if (writer.field.degree === 2)
    return {
      start: prose`solve $${normForm(writer)} = ${size}$`,
      tame: (modulus, exponent) =>
        `Modulo ${modulus}, which divides the discriminant, every norm is a ${powerName(exponent)}`,
    };
  return {
    start: prose`have norm $${size}$`,
    tame: (modulus, exponent) =>
      `Each prime above ${modulus} has a ramification index divisible by ${exponent}, so every norm is a ${powerName(exponent)} modulo ${modulus}`,
  };
}

function congruenceProse(
  writer: Writer,
  name: Formula,
  { norm: size, failures }: Extract<Obstruction, { kind: 'congruence' }>,
): Prose {
  const { start, tame } = normArgument(writer, failures.length > 1 ? math`±${size}` : size);
  const reasons = [...new Set(failures.map(({ condition }) => condition))].map((condition) => {
    const values = failures
      .filter((failure) => failure.condition === condition)
      .map(({ value }) => math`${value}`);
    const { modulus } = condition;
    const rule =
      'norms' in condition
        ? prose`Modulo ${modulus}, trying every element shows that a norm prime to ${modulus} is ${listed(condition.norms.map(String), 'or')}`
        : tame(modulus, condition.exponent);
    return prose`${rule}, and ${values.length > 1 ? prose`neither ${listed(values, 'nor')} is` : prose`${values[0]} is not`}.`;
  });
  return prose`A generator of $${name}$ would ${start}. ${spaced(reasons)}`;
}

/** The table that an argument by the cycle refers to. */
export function principalCycleBlocks(writer: Writer, group: ClassGroup): Block[] {
  const entries = group.cycles!.entries(0, 0, Infinity);
  const minima = group.cycles!.minima(0, 0, entries.length + 1);
  const method = writer.preview.can.continuedFraction ? 'The continued fraction' : 'Voronoi’s algorithm';
  const rows = entries.map(({ ideal }, i) => [
    writer.element(minima[i]),
    math`${norm(writer.field, minima[i])}`,
    writer.basis(ideal),
  ]);
  return [
    prose`A reduced ideal is principal just if it is a rational multiple of $(1/μ)$ for a minimum $μ$ of $𝒪$. ${method} gives the minima from 1 up to the fundamental unit $${writer.element(minima.at(-1)!)}$, and so the whole principal cycle.`,
    { head: [math`μ`, math`N(μ)`, 'Reduced principal ideal'], rows },
  ];
}

/** They open with a paragraph, and close with the verdict. */
export function obstructionBlocks(writer: Writer, name: Formula, why: Obstruction): [Prose, ...Block[]] {
  const concluded = (reason: Prose): [Prose] => [prose`${reason} So $${name}$ is not principal.`];
  switch (why.kind) {
    case 'norm form':
      return concluded(normFormProse(writer, name, why.norm, why.mostY));
    case 'congruence':
      return concluded(congruenceProse(writer, name, why));
    case 'quadratic box':
      return quadraticBoxBlocks(writer, name, why);
    case 'cubic box':
      return cubicBoxBlocks(writer, name, why);
    case 'form': {
      const reduces =
        String(why.form) === String(why.reduced)
          ? 'is reduced'
          : prose`reduces to $${formFormula(why.reduced)}$`;
      return concluded(
        prose`The form of $${name}$ is $${formFormula(why.form)}$, which ${reduces}. Each class has one reduced form, and that of the principal class begins with $x²$.`,
      );
    }
    case 'cycle': {
      const reduced = writer.basis(why.reduced);
      return concluded(
        why.minimum
          ? prose`Dividing $${name}$ by its minimum $${writer.element(why.minimum)}$ gives the equivalent reduced ideal $${reduced}$, which is not in the principal cycle.`
          : prose`The ideal $${name} = ${reduced}$ is reduced, and is not in the principal cycle.`,
      );
    }
  }
}

/** `names` are those of the test's ideals. */
export function characterBlocks(
  writer: Writer,
  { ell, torsion, units, powers, characters }: CharacterTest,
  names: Formula[],
): [Prose, ...Block[]] {
  const numbered = (letter: string, count: number): Formula[] =>
    Array.from({ length: count }, (_, i) => (count > 1 ? math`${letter}_${i + 1}` : math`${letter}`));
  const [unitNames, betas] = [numbered('ε', units.length), numbered('β', powers.length)];
  const isMinusOne = (root: Element): boolean => isZero(root.slice(1));
  const value = (letter: Formula, factors: PowerProduct): Prose =>
    factors.length > MOST_FACTORS
      ? prose`${letter} (a product of ${factors.length} small elements)`
      : math`${letter} = ${showProduct(writer.field, factors, WORKED_DIGITS)}`;
  const kind = powerName(ell);
  const generated = powers.map(
    ({ exponent, generator }, i) =>
      prose`${power(names[i], exponent)} is generated by ${value(betas[i], generator)}`,
  );
  const parts = powers.map(({ exponent }, i) => power(names[i], exponent / ell));
  const supposition =
    powers.length === 1
      ? prose`If ${parts[0]} were principal, $β$ would be a unit times a ${kind}.`
      : prose`If a product of ${listed(parts)}, with exponents not all divisible by ${ell}, were principal, the same product of the $β_i$ would be a unit times a ${kind}.`;
  const known = [
    ...torsion.map((root) =>
      isMinusOne(root) ? math`−1` : prose`the root of unity $ζ = ${writer.element(root)}$`,
    ),
    ...units.map((unit, i) => value(unitNames[i], unit)),
  ];
  const rows = characters.map(({ q, root, zeta, residues, logs }) =>
    [
      q,
      root,
      ...(ell > 2n ? [zeta] : []),
      ...residues.map((residue, i) => math`${residue} → ${logs[i]}`),
    ].map((cell) => math`${cell}`),
  );
  const meaning =
    ell === 2n
      ? 'then 0 if that is a square and 1 if not'
      : prose`then the $e$ with $v^{(q − 1)/${ell}} ≡ z^e$, which is 0 for a ${kind}`;
  const count = torsion.length + units.length;
  return [
    prose`The ideal ${listed(generated)}. ${supposition} By Dirichlet’s theorem, the units modulo ${powerName(ell, 's')} have rank ${count}.${count > 0 ? prose` Take ${listed(known)}.` : ''}`,
    prose`Each row maps $𝒪$ to the integers modulo a prime $q$, with $${writer.symbol} ↦ r$. It gives the image $v$ of each element, and ${meaning}.`,
    {
      head: [
        'q',
        'r',
        ...(ell > 2n ? ['z'] : []),
        ...torsion.map((root) => (isMinusOne(root) ? '−1' : 'ζ')),
        ...unitNames,
        ...betas,
      ].map((cell) => math`${cell}`),
      rows,
    },
    prose`The matrix of the second numbers is invertible modulo ${ell}. So the units taken give all units modulo ${powerName(ell, 's')}, and ${powers.length === 1 ? prose`$β$ is no` : 'no such product is a'} unit times a ${kind}.`,
  ];
}
