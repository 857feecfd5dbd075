// The proof of a family's formulas, in words.
import { type Block, listed, type Prose, type Step, tex } from '../../output/argument/argument';
import type { FamilyCase } from '../../reduction/families/cases';
import type { CubicStep, OutsidePlane } from '../../reduction/families/cubic-step';
import type { FamilyOrder } from '../../reduction/families/family-order';
import { hasCycleAt } from '../../reduction/families/member-cycle';
import { signsOfStep } from '../../reduction/families/prove';
import type { QuadraticStep } from '../../reduction/families/quadratic-step';
import { latestOf, type Sign } from '../../reduction/families/signs';
import { classProse, elementTex, inK, leadingTerms } from './notation';

type Proved = Extract<FamilyCase, { kind: 'proved' }>;

const POSITIVE = tex`We say that a polynomial is positive from $s$ if, in powers of $k - s$, it has a positive constant term and no negative coefficient.`;

const CUBIC_LEMMAS: Step[] = [
  {
    title: 'Signs',
    body: [
      tex`Write $\xi'$ for a complex conjugate of $\xi$. Since $N(\xi) = \xi\,|\xi'|^2$, an element has the sign of its norm, and $|\xi'|^2 = N(\xi)/\xi$ is again an element. So each inequality below is the sign of a polynomial in $k$. ${POSITIVE}`,
    ],
  },
  {
    title: 'Rivals in the plane',
    body: [
      tex`Let $\mu$ be a minimum, with $0 < \mu < \nu$ and $|\nu'| < |\mu'|$. Then $\nu$ is the next minimum unless there is a rival: a $\xi \ne 0$ in $\mathbb Z[\alpha]$ with $|\xi| < \nu$ and $|\xi'| < |\mu'|$.`,
      tex`If $|\nu' - \mu'| > |\mu'|$, no integer combination of $\mu$ and $\nu$ is a rival. A rival would have coefficients of opposite signs, say $\xi = b\nu - a\mu$ with $a, b > 0$. If $a > b$, then $|\xi'| > (a - b)|\mu'|$. If $a \le b$, then $|\xi'|^2 \ge a^2|\mu'|^2 + b(b - a)|\nu'|^2$. Either way $|\xi'| \ge |\mu'|$.`,
    ],
  },
  {
    title: 'Rivals outside the plane',
    body: [
      tex`The height $\det(\mu, \nu, \xi)$, taken on the basis $1, \alpha, \alpha^2$, is an integer. Like any linear form in $\xi$, it is $\operatorname{Tr}(\delta\xi/g)$ for some $\delta$, where $g = F'(\alpha) > 0$. For a rival its size is at most $|\delta\nu|/g + 2|\delta'\mu'/g'|$. As $|g'|^2 = |\Delta|/g$, this is below $B$ if`,
      {
        display: tex`P = Bg - |\delta\nu| > 0 \quad\text{and}\quad Q = |\Delta|P^2 - 4g^3|\delta'\mu'|^2 > 0.`,
      },
      tex`Each table below gives the norm of the difference of the two sides, times a power of $N(\mu)$.`,
    ],
  },
];

const QUADRATIC_LEMMAS: Step[] = [
  {
    title: 'One step',
    body: [
      tex`Let $\mu$ be a minimum, $n = |N(\mu)|$, and $\theta = \nu/\mu$ with conjugate $\theta'$. If $n\theta - \alpha$ is an integer, then $\mu, \nu$ is a basis and $\theta > \theta'$. If also $N(n\theta) < 0$, $N(n\theta - n) < 0$ and $N(n\theta + n) > 0$, then $\theta > 1$ and $-1 < \theta' < 0$.`,
      tex`Now $|a + b\theta| \ge \theta$ if $a$ and $b$ have one sign or $a = 0$, and $|a + b\theta'| \ge 1$ if they have opposite signs or $b = 0$. So $\nu$ is the next minimum. ${POSITIVE}`,
    ],
  },
];

function signTable(rows: [inequality: string, Sign][]): Block {
  return {
    head: ['Inequality', 'Polynomial', 'Positive from'],
    rows: rows.map(([inequality, { polynomial, from }]) => [
      `$${inequality}$`,
      `$${leadingTerms(polynomial)}$`,
      `$${from}$`,
    ]),
  };
}

function quadraticBody({ ratio, signs }: QuadraticStep): Block[] {
  const inequalities = [tex`n > 0`, tex`N(n\theta) < 0`, tex`N(n\theta - n) < 0`, tex`N(n\theta + n) > 0`];
  return [
    tex`Here $n\theta = ${elementTex(ratio)}$.`,
    signTable(inequalities.map((text, i) => [text, signs[i]])),
  ];
}

function outsideProse(part: OutsidePlane, height: bigint, isWhole: boolean): Prose {
  const { third, bounds, exclusions } = part;
  const sentences = [
    tex`${isWhole ? 'With' : `For ${classProse(part)}, with`} $w = ${elementTex(third)}$ the determinant of $\mu, \nu, w$ is 1.`,
    tex`The same bound shows, for $k \ge ${latestOf(bounds.flatMap(({ signs }) => signs))}$, that a rival $\pm(c_1\mu + c_2\nu + c_3w)$ has $|c_1| < ${bounds[0].below}$, $|c_2| < ${bounds[1].below}$ and $0 < c_3 < ${height}$.`,
  ];
  for (const [reason, inequality] of [
    ['conjugate', tex`|\xi'| > |\mu'|`],
    ['value', tex`|\xi| > \nu`],
  ]) {
    const excluded = exclusions.filter((exclusion) => exclusion.reason === reason);
    if (excluded.length === 0) continue;
    const triples = listed(excluded.map(({ coefficients }) => `$(${coefficients.join(', ')})$`));
    sentences.push(
      tex`For $k \ge ${latestOf(excluded.map(({ sign }) => sign))}$, a sign shows $${inequality}$ at ${triples}.`,
    );
  }
  return sentences.join(' ');
}

function cubicBody({ plane, height, outside }: CubicStep): Block[] {
  const table = signTable([
    [tex`\nu > \mu`, plane[0]],
    [tex`|\mu'|^2 > |\nu'|^2`, plane[1]],
    [tex`|\nu' - \mu'|^2 > |\mu'|^2`, plane[2]],
    [tex`\pm\delta\nu > 0`, height.signs[0]],
    ['P > 0', height.signs[1]],
    ['Q > 0', height.signs[2]],
  ]);
  const rest =
    outside.length > 0
      ? outside.map((part) => outsideProse(part, height.below, outside.length === 1))
      : [
          tex`So a rival has height 0. The three minors of $\mu$ and $\nu$ have no common factor, so it would be an integer combination of the two, and there is none.`,
        ];
  return [tex`Take $B = ${height.below}$.`, table, ...rest];
}

function closingStep(order: FamilyOrder, { minima, modulus, proof }: Proved): Step {
  const { from, signsFrom, general, steps } = proof;
  const period = minima.length - 1;
  const lastWalked = signsFrom - modulus;
  const small =
    from === lastWalked ? `$k = ${from}$` : tex`each $k$ of the class from $${from}$ to $${lastWalked}$`;
  const before = from - modulus;
  const sentences = [
    tex`The discriminant $\Delta = ${leadingTerms(order.discriminant, 4)}$ is ${order.degree === 2 ? 'positive' : 'negative'}${period > 1 ? tex`, and each norm between $\mu_0$ and $\mu_{${period}}$ exceeds 1,` : ''} for $k \ge ${latestOf(general)}$.`,
    tex`The norm of $\mu_{${period}}$ is $${inK(order.norm(minima[period]))}$, so $\mathbb Z[\alpha]$ has a unit of infinite order, $F$ is irreducible, and $\mu_0 = 1$ is a minimum.`,
    tex`Every unit above 1 is a minimum, so $\mu_{${period}}$ is the least of them.`,
    tex`This proves the theorem for $k \ge ${latestOf([...general, ...steps.flatMap(signsOfStep)])}$.`,
    from < signsFrom ? `Walking the cycle in exact arithmetic proves it for ${small}.` : '',
    before < 0n
      ? ''
      : tex`At $k = ${before}$ ${hasCycleAt(order, before) ? 'the cycle is another' : 'there is no field of unit rank 1'}.`,
  ];
  return { title: 'The unit, and small $k$', body: [sentences.filter(Boolean).join(' ')] };
}

/** Only the first proof of a family gives the lemmas. */
export function proofSteps(order: FamilyOrder, found: Proved, isFirst: boolean): Step[] {
  const lemmas = order.degree === 2 ? QUADRATIC_LEMMAS : CUBIC_LEMMAS;
  const steps = found.proof.steps.map((step, i) => ({
    title: tex`From $\mu = \mu_{${i}}$ to $\nu = \mu_{${i + 1}}$`,
    body: 'signs' in step ? quadraticBody(step) : cubicBody(step),
  }));
  return [
    ...(isFirst ? lemmas : [{ body: ['The notation and the criteria are those of the first proof.'] }]),
    ...steps,
    closingStep(order, found),
  ];
}
