import { expect, test } from 'vitest';
import { requests as tools } from '../../src/answers/requests';
import { isSquare } from '../../src/arithmetic/integers';
import { computeClassGroup } from '../../src/classgroup/methods';
import { narrowClassGroup } from '../../src/classgroup/narrow-class-group';
import { solvePell } from '../../src/equations/quadratic-equation';
import { norm } from '../../src/field/order';
import { orderOfDiscriminant } from '../../src/field/quadratic-field';
import { range } from '../support/fields';
import { gp } from '../support/gp';
import { seededIntegers } from '../support/polynomials';

const parsed = (script) => gp(script).map((line) => JSON.parse(line));

/** Rows are [D, invariants, regulator, narrow invariants, norm of the unit], the last two optional. */
function expectAgreement(rows) {
  for (const [D, invariants, regulator, narrow, unitNorm] of rows) {
    const order = orderOfDiscriminant(BigInt(D));
    const group = computeClassGroup(order);
    expect([D, group.invariants.map(Number), group.proof]).toEqual([D, invariants, 'proved']);
    expect(group.regulator / regulator).toBeCloseTo(1, 10);
    if (narrow)
      expect([
        D,
        narrowClassGroup(order, group).map(Number),
        Number(norm(order, group.fundamentalUnits[0].expand())),
      ]).toEqual([D, narrow, unitNorm]);
  }
}

const ROW =
  'row(D)=my(b=bnfinit(quadpoly(D),1));print(concat([D,b.cyc,b.reg],if(D>0,[bnfnarrow(b)[2],norm(quadunit(D))],[])));';

test('every fundamental discriminant up to 20,000 in size', () => {
  const rows = parsed(`${ROW}\nfor(D=-20000,20000,if(D!=1&&isfundamental(D),row(D)))`);
  expect(rows.length).toBeGreaterThan(12000);
  expectAgreement(rows);
});

test('large discriminants, many with several cyclic factors', () => {
  const smooth = 'for(i=1,60,D=quaddisc((-1)^i*prod(k=1,5,prime(1+random(30))));if(D!=1,row(D)))';
  const rows = parsed(
    `${ROW}\nsetrand(1);${smooth};foreach([-3321607,-3640387,-4019207,-11199,-12451,-63499,32009,-4*9999999967,4*9999999967,-9999999967],D,row(D))`,
  );
  expect(rows.filter(([, invariants]) => invariants.length >= 3).length).toBeGreaterThan(30);
  expectAgreement(rows);
});

test('orders that are not maximal', () => {
  const rows = parsed(
    'for(D=-4000,4000,if(D%4<2&&!issquare(D)&&!isfundamental(D),q=quadclassunit(D,,[6,6]);print([D,q.cyc,q.reg])))',
  );
  expect(rows.length).toBeGreaterThan(1400);
  expectAgreement(rows);
});

test('2,000 Pell equations: the unit, and the orbits of qfbsolve', () => {
  const random = seededIntegers(21);
  const equations = [];
  while (equations.length < 2000) {
    const d = random(2, [60, 2000, 100000][equations.length % 3]);
    const n =
      equations.length % 2
        ? random(-300, 300) * random(1, 6) ** 2n
        : random(0, 400) ** 2n - d * random(1, 6) ** 2n;
    if (!isSquare(d) && n !== 0n) equations.push([d, n]);
  }
  const script = equations.map(
    ([d, n]) =>
      `u=quadunit(4*${d});if(norm(u)<0,u=u^2);print(real(u)," ",imag(u));print(strjoin(apply(s->strjoin(s," "),qfbsolve(Qfb(1,0,-${d}),${n},3)),";"),".");`,
  );
  const lines = gp(script.join('\n'));
  const pair = (text) => text.split(' ').map(BigInt);
  let solvable = 0;
  equations.forEach(([d, n], i) => {
    const { unit, solutions } = solvePell(d, n);
    const theirs = lines[2 * i + 1].slice(0, -1).split(';').filter(Boolean).map(pair);
    expect(unit).toEqual(pair(lines[2 * i]));
    const sameOrbit = ([x, y], [s, t]) => (x * s - d * y * t) % n === 0n && (x * t - y * s) % n === 0n;
    expect([d, n, theirs.map((other) => solutions.filter((ours) => sameOrbit(ours, other)).length)]).toEqual([
      d,
      n,
      theirs.map(() => 1),
    ]);
    expect([d, n, solutions.length]).toEqual([d, n, theirs.length]);
    if (solutions.length > 0) solvable++;
  });
  expect(solvable).toBeGreaterThan(1000);
});

test('continued fractions', () => {
  const random = seededIntegers(22);
  const surds = range(1, 60).map(
    () =>
      `(${random(-50, 50)}+(${random(1, 9) * (2n * random(0, 1) - 1n)})*sqrt(${4n * random(1, 90) + 2n}))/${random(1, 30)}`,
  );
  const cases = [
    ...surds.map((text) => [text, text]),
    ['pi', 'Pi'],
    ['pi^2/6-e', 'Pi^2/6-exp(1)'],
    ['cbrt(5)', '5^(1/3)'],
    ['sqrt(2)+cbrt(3)', 'sqrt(2)+3^(1/3)'],
    ['x^7-7x+3', 'polrootsreal(x^7-7*x+3)[3]'],
    ['x^3-8x-10', 'polrootsreal(x^3-8*x-10)[1]'],
  ];
  const lines = gp(
    `default(realprecision,6000);\n${cases.map(([, value]) => `print(contfrac(${value})[1..1000])`).join('\n')}`,
  );
  cases.forEach(([text], i) => {
    const { preperiod, period } = tools.continuedFraction({ text, terms: '1000' }, () => {}).record;
    const terms = range(0, 999).map((n) => preperiod[n] ?? period[(n - preperiod.length) % period.length]);
    expect(`${text} [${terms.join(', ')}]`).toBe(`${text} ${lines[i]}`);
  });
});
