// The middle steps of a working: the small primes, their relations, and the group that these present.
import { abs, gcd, mod } from '../../arithmetic/integers';
import { isZero, scale, type Vector } from '../../arithmetic/matrix';
import type { Relation } from '../../classgroup/working/relations';
import type { Solution } from '../../classgroup/working/solution';
import { firstGenerator, type Splitting } from '../../classgroup/working/splitting';
import { unitIdeal } from '../../field/ideal';
import { norm } from '../../field/order';
import { type Block, listed, type Prose, type Step, tex } from '../../output/argument/argument';
import { plainMath } from '../../output/argument/plain-math';
import { generatorFormula, groupFormula } from '../../output/notation';
import { factoredTex, generatorSymbol } from './ring-steps';
import { classTex, polynomialTex, powerTex, type Writer } from './writer';

function factorsTex({ primes }: Splitting): string {
  const isAlone = primes.length === 1 && primes[0].prime.ramification === 1;
  return primes
    .map(({ prime, factor }) => {
      const written = polynomialTex(factor!);
      return isAlone ? written : powerTex(written === 'x' ? written : `(${written})`, prime.ramification);
    })
    .join('');
}

/** For a prime that divides the index of the first generator. */
function indexPrimeProse(writer: Writer, splitting: Splitting): Prose {
  const { p, generator, crowded } = splitting;
  const start = tex`The prime ${p} divides the index of $\mathbb Z[${generatorSymbol(writer)}]$, so $f$ does not show how it splits.`;
  if (generator) {
    const index =
      generator.index === 1n ? tex`generates $\mathcal O$` : `generates a ring of index ${generator.index}`;
    return tex`${start} But $${writer.element(generator.element)}$ ${index}, so for ${p} we factor its polynomial, $${polynomialTex(generator.polynomial)}$.`;
  }
  const generators = unitIdeal(writer.field).slice(1);
  const images = splitting.primes
    .filter(({ prime }) => prime.degree === 1)
    .map(({ prime }) => {
      const values = generators.map((_, i) => mod(-prime.ideal[i + 1][0], p));
      return `$(${values.join(', ')})$ for $${writer.prime(prime)}$`;
    });
  const onto =
    images.length === 0
      ? ''
      : tex` Those onto $\mathbb F_{${p}}$ send $${writer.generated(generators)}$ to ${listed(images)}.`;
  const none = crowded
    ? ` No polynomial could have shown this: there are ${crowded.primes} primes of degree ${crowded.degree}, and only ${crowded.polynomials} monic irreducible ${crowded.polynomials === 1n ? 'polynomial' : 'polynomials'} of that degree modulo ${p}.`
    : '';
  return tex`${start} Its primes are the kernels of the homomorphisms from $\mathcal O$ onto fields of characteristic ${p}, which the products of the basis determine.${onto}${none}`;
}

export function primesStep(writer: Writer, { splittings, base }: Solution): Step {
  const { index } = firstGenerator(writer.field);
  const rows = splittings.map((splitting) => {
    const { p, generator, primes } = splitting;
    const all = primes.map(({ prime }) => prime);
    const isInert = all[0].degree === writer.field.degree;
    const needed = primes.filter(({ prime }) => base.includes(prime));
    return [
      `$${p}$`,
      generator ? `$${factorsTex(splitting)}$${index % p === 0n ? ' *' : ''}` : '*',
      `$${writer.primePowers(
        all,
        all.map(({ ramification }) => BigInt(ramification)),
      )}$${isInert ? ', inert' : ''}`,
      needed
        .map(({ prime, generators }) => `$${writer.prime(prime)} = ${writer.generated(generators)}$`)
        .join(', ') || 'none',
    ];
  });
  return {
    title: 'The small primes',
    body: [
      tex`If $p$ does not divide the index, Dedekind’s theorem factors $(p)$ as $f$ factors modulo $p$: a factor $g$ of degree $d$ gives the prime $(p,\ g(${generatorSymbol(writer)}))$ of norm $p^d$.`,
      { head: ['$p$', 'Factors modulo $p$', '$(p)$', 'Primes of norm at most $M$'], rows },
      ...splittings
        .filter(({ p }) => index % p === 0n)
        .map((splitting) => `* ${indexPrimeProse(writer, splitting)}`),
    ],
    links: base.map((prime) => writer.primeLink(prime)),
  };
}

/** What each relation says of the primes that remain. Exponents are lowered by the orders that earlier rows gave. */
function consequences(writer: Writer, { base, relations }: Solution): string[] {
  const orders = base.map(() => 0n);
  const lowered = (exponents: Vector): Vector =>
    exponents.map((e, j) => (orders[j] === 0n ? e : mod(e, orders[j])));
  return relations.map(({ removes, substituted }: Relation) => {
    if (removes !== null)
      return tex`${writer.prime(base[removes])} \sim ${writer.primePowers(base, lowered(scale(substituted.with(removes, 0n), -1n)))}`;
    const rest = lowered(substituted);
    const [only, ...others] = rest.flatMap((e, j) => (e === 0n ? [] : j));
    if (only === undefined || others.length > 0) return tex`${writer.primePowers(base, rest)} \sim 1`;
    orders[only] = gcd(orders[only], abs(rest[only]));
    return tex`${powerTex(writer.prime(base[only]), orders[only])} \sim 1`;
  });
}

export function relationsStep(writer: Writer, solution: Solution): Step {
  const { base, relations } = solution;
  const says = consequences(writer, solution);
  const rows = relations.map(({ element, exponents }, i) => {
    const isRational = isZero(element.slice(1));
    const size = isRational
      ? `${element[0]}^{${writer.field.degree}}`
      : factoredTex(norm(writer.field, element));
    return [writer.element(element), size, writer.primePowers(base, exponents), says[i]].map(
      (cell) => `$${cell}$`,
    );
  });
  return {
    title: 'Relations',
    body: [
      tex`Write $\sim$ between ideals of one class. The ideal of an element is principal, and its norm and the primes that hold the element show how it factors. Each row uses those above it.`,
      { head: ['Element', 'Norm', 'Its ideal', 'So'], rows },
    ],
  };
}

export function groupStep(
  writer: Writer,
  { base, classes, relations, generators }: Solution,
  invariants: bigint[],
): Step {
  const remaining = base.flatMap((_, j) => (relations.some(({ removes }) => removes === j) ? [] : j));
  const names = listed(remaining.map((j) => `$${writer.prime(base[j])}$`));
  const letters = invariants.map((_, i) => generatorFormula(i, invariants.length).tex);
  const ideals = generators.map(({ exponents }) => writer.primePowers(base, exponents));
  const definitions = listed(letters.map((letter, i) => `$${letter} = [${ideals[i]}]$`));
  const values = remaining
    .filter((j) => !ideals.includes(writer.prime(base[j])))
    .map((j) => `$[${writer.prime(base[j])}] = ${classTex(classes[j])}$`);
  const orders = `$${letters.map((letter, i) => powerTex(letter, invariants[i])).join(' = ')} = 1$`;
  const body: Block[] = [
    tex`The ${remaining.length > 1 ? 'classes' : 'class'} of ${names} ${remaining.length > 1 ? 'generate' : 'generates'} the class group. With ${definitions}, the relations come to ${listed([...values, orders])}. So the class group is $${groupFormula(invariants)}$, or a quotient of it.`,
  ];
  const tab = writer.field.signature[0] + writer.field.signature[1] > 1 ? 'cycles' : 'ideals';
  return {
    title: 'The group that is left',
    body,
    links: generators.map(({ ideal }, i) =>
      writer.link(
        `Show ${plainMath(letters[i])}${tab === 'cycles' ? ' among the reduced ideals' : ' in the calculator'}`,
        tab,
        ideal,
      ),
    ),
  };
}
