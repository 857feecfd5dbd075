// The arguments that an ideal is not principal, in words.
import { abs, integerSqrt, isSquare } from '../../arithmetic/integers';
import type { ClassGroup } from '../../classgroup/class-group';
import type { NormCondition } from '../../classgroup/working/norm-residues';
import type { CharacterTest, Obstruction } from '../../classgroup/working/obstructions';
import { unitIdeal } from '../../field/ideal';
import { norm, trace } from '../../field/order';
import { type Block, listed, type Prose, tex } from '../../output/argument/argument';
import { formTex, powerTex, type Writer } from './writer';

const POWER_NAMES: Record<string, string | undefined> = {
  2: 'square',
  3: 'cube',
  4: 'fourth power',
  5: 'fifth power',
};
const powerName = (exponent: bigint, plural = ''): string =>
  POWER_NAMES[String(exponent)]?.concat(plural) ?? `power${plural} with exponent ${exponent}`;

/** N(x + yω) = …, in degree 2. */
function normFormTex(writer: Writer): string {
  const { field } = writer;
  const omega = unitIdeal(field)[1];
  const written = writer.element(omega);
  const factor = /^\\frac|^[^ ]*$/.test(written) ? written : `(${written})`;
  return tex`N(x + y${factor}) = ${formTex([1n, trace(field, omega), norm(field, omega)])}`;
}

function normFormProse(writer: Writer, name: string, size: bigint, mostY: bigint): Prose {
  const discriminant = abs(writer.field.discriminant);
  const least =
    discriminant % 4n === 0n
      ? `${discriminant / 4n === 1n ? '' : discriminant / 4n}y^2`
      : `${discriminant}y^2/4`;
  const others =
    mostY === 0n ? 'so $y = 0$' : tex`so $|y| \le ${mostY}$, and trying each leaves only $y = 0$`;
  const last = isSquare(size)
    ? tex`Then $x = \pm${integerSqrt(size)}$, but $${name} \ne (${integerSqrt(size)})$.`
    : `But ${size} is not a square.`;
  return tex`A generator of $${name}$ would solve $${normFormTex(writer)} = ${size}$. The form is at least $${least}$, ${others}. ${last}`;
}

function conditionProse(writer: Writer, condition: NormCondition): Prose {
  const { modulus } = condition;
  if ('norms' in condition)
    return tex`Modulo ${modulus}, trying every element shows that a norm prime to ${modulus} is ${listed(condition.norms.map(String), 'or')}`;
  const power = powerName(condition.exponent);
  if (writer.field.degree === 2)
    return `Modulo ${modulus}, which divides the discriminant, every norm is a ${power}`;
  return `Each prime above ${modulus} has a ramification index divisible by ${condition.exponent}, so every norm is a ${power} modulo ${modulus}`;
}

function congruenceProse(
  writer: Writer,
  name: string,
  { norm: size, failures }: Extract<Obstruction, { kind: 'congruence' }>,
): Prose {
  const signed = failures.length > 1 ? tex`\pm${size}` : size;
  const start =
    writer.field.degree === 2 ? tex`solve $${normFormTex(writer)} = ${signed}$` : `have norm $${signed}$`;
  const reasons = [...new Set(failures.map(({ condition }) => condition))].map((condition) => {
    const values = failures
      .filter((failure) => failure.condition === condition)
      .map(({ value }) => `$${value}$`);
    return `${conditionProse(writer, condition)}, and ${values.length > 1 ? `neither ${values.join(' nor ')} is` : `${values[0]} is not`}.`;
  });
  return `A generator of $${name}$ would ${start}. ${reasons.join(' ')}`;
}

/** The table that an argument by the cycle refers to. */
export function principalCycleBlocks(writer: Writer, group: ClassGroup): Block[] {
  const entries = group.cycles!.entries(0, 0, Infinity);
  const minima = group.cycles!.minima(0, 0, entries.length + 1);
  const method = writer.field.degree === 2 ? 'The continued fraction' : 'Voronoi’s algorithm';
  const rows = entries.map(({ ideal }, i) =>
    [writer.element(minima[i]), norm(writer.field, minima[i]), writer.basis(ideal)].map(
      (cell) => `$${cell}$`,
    ),
  );
  return [
    tex`A reduced ideal is principal just if it is a rational multiple of $(1/\mu)$ for a minimum $\mu$ of $\mathcal O$. ${method} gives the minima from 1 up to the fundamental unit $${writer.element(minima.at(-1)!)}$, and so the whole principal cycle.`,
    { head: [tex`$\mu$`, tex`$N(\mu)$`, 'Reduced principal ideal'], rows },
  ];
}

export function obstructionProse(writer: Writer, name: string, why: Obstruction): Prose {
  switch (why.kind) {
    case 'norm form':
      return normFormProse(writer, name, why.norm, why.mostY);
    case 'congruence':
      return congruenceProse(writer, name, why);
    case 'form': {
      const reduces =
        String(why.form) === String(why.reduced) ? 'is reduced' : `reduces to $${formTex(why.reduced)}$`;
      return `The form of $${name}$ is $${formTex(why.form)}$, which ${reduces}. Each class has one reduced form, and that of the principal class begins with $x^2$.`;
    }
    case 'cycle': {
      const reduced = writer.basis(why.reduced);
      return why.minimum
        ? `Dividing $${name}$ by its minimum $${writer.element(why.minimum)}$ gives the equivalent reduced ideal $${reduced}$, which is not in the principal cycle.`
        : `The ideal $${name} = ${reduced}$ is reduced, and is not in the principal cycle.`;
    }
  }
}

/** `names` are those of the test's ideals. */
export function characterBlocks(
  writer: Writer,
  { ell, torsion, units, powers, characters }: CharacterTest,
  names: string[],
): Block[] {
  const numbered = (letter: string, count: number): string[] =>
    Array.from({ length: count }, (_, i) => (count > 1 ? `${letter}_{${i + 1}}` : letter));
  const [unitNames, betas] = [numbered('\\varepsilon', units.length), numbered('\\beta', powers.length)];
  const roots = torsion.map((root) => (writer.element(root) === '-1' ? '-1' : '\\zeta'));
  const value = (letter: string, factors: CharacterTest['units'][number]): string => {
    const written = writer.product(factors);
    return written
      ? `$${letter} = ${written}$`
      : `$${letter}$ (a product of ${factors.length} small elements)`;
  };
  const power = powerName(ell);
  const bracket = (name: string): string =>
    /^\\mathfrak\{?.\}?(_\{\d+\})?$/.test(name.replace(' ', '')) ? name : `(${name})`;
  const generated = powers.map(
    ({ exponent, generator }, i) =>
      `$${powerTex(bracket(names[i]), exponent)}$ is generated by ${value(betas[i], generator)}`,
  );
  const parts = powers.map(({ exponent }, i) => `$${powerTex(bracket(names[i]), exponent / ell)}$`);
  const supposition =
    powers.length === 1
      ? tex`If ${parts[0]} were principal, $\beta$ would be a unit times a ${power}.`
      : tex`If a product of ${listed(parts)}, with exponents not all divisible by ${ell}, were principal, the same product of the $\beta_i$ would be a unit times a ${power}.`;
  const known = [
    ...torsion.map((root, i) =>
      roots[i] === '-1' ? '$-1$' : tex`the root of unity $\zeta = ${writer.element(root)}$`,
    ),
    ...units.map((unit, i) => value(unitNames[i], unit)),
  ];
  const rows = characters.map(({ q, root, zeta, residues, logs }) =>
    [
      q,
      root,
      ...(ell > 2n ? [zeta] : []),
      ...residues.map((residue, i) => tex`${residue} \to ${logs[i]}`),
    ].map((cell) => `$${cell}$`),
  );
  const meaning =
    ell === 2n
      ? 'then 0 if that is a square and 1 if not'
      : tex`then the $e$ with $v^{(q - 1)/${ell}} \equiv z^e$, which is 0 for a ${power}`;
  const count = torsion.length + units.length;
  return [
    `The ideal ${listed(generated)}. ${supposition} By Dirichlet’s theorem, the units modulo ${powerName(ell, 's')} have rank ${count}.${count > 0 ? ` Take ${listed(known)}.` : ''}`,
    tex`Each row maps $\mathcal O$ to the integers modulo a prime $q$, with $${writer.symbol} \mapsto r$. It gives the image $v$ of each element, and ${meaning}.`,
    {
      head: ['q', 'r', ...(ell > 2n ? ['z'] : []), ...roots, ...unitNames, ...betas].map(
        (cell) => `$${cell}$`,
      ),
      rows,
    },
    tex`The matrix of the second numbers is invertible modulo ${ell}. So the units taken give all units modulo ${powerName(ell, 's')}, and ${powers.length === 1 ? tex`$\beta$ is no` : 'no such product is a'} unit times a ${power}.`,
  ];
}
