import { describe, expect, test } from 'vitest';
import { requests } from '../../src/answers/requests';
import { factor, isPrime } from '../../src/arithmetic/factor';
import { fixedAngle } from '../../src/arithmetic/fixed-point';
import { kronecker, modPow } from '../../src/arithmetic/integers';
import { silent } from '../../src/arithmetic/progress';
import { PI } from '../../src/arithmetic/real-number';
import { valueAt } from '../../src/equations/binary-form';
import { reduceBound } from '../../src/equations/thue/bounds';
import { cf, ideal, InputError, solve } from '../../src/index';
import { keys, seeded, solveForm } from './support';

const valueOf = (form: number[], x: number, y: number): number =>
  form.reduce((sum, c, j) => sum * x + c * y ** j, 0);

function inDisc(form: number[], n: number, radius: number): number[][] {
  const found: number[][] = [];
  for (let x = -radius; x <= radius; x++) {
    for (let y = -radius; y <= radius; y++)
      if (x * x + y * y <= radius ** 2 && valueOf(form, x, y) === n) found.push([x, y]);
  }
  return found;
}

describe('against brute force', () => {
  test.each([
    [1, 100],
    [2, 400],
    [3, 100],
    [4, 30],
  ])(
    'forms of degree %i',
    (degree, count) => {
      const random = seeded(degree);
      let [solvable, local] = [0, 0];
      for (let i = 0; i < count; i++) {
        const form = Array.from({ length: degree + 1 }, () => random(-6, 6));
        if (!form.some(Boolean)) continue;
        const n = i % 3 === 0 ? random(-40, 40) : valueOf(form, random(-6, 6), random(-6, 6));
        const radius = 30;
        const expected = inDisc(form, n, radius);
        const { first = [], solutions, obstruction, finite } = solveForm(form, n, expected.length + 2);
        const near = first.filter(([x, y]) => Number(x) ** 2 + Number(y) ** 2 <= radius ** 2);
        expect(keys(near), `${form} = ${n}`).toEqual(keys(expected));
        for (const [x, y] of [...first, ...solutions])
          expect(valueAt(form.map(BigInt), [BigInt(x), BigInt(y)])).toBe(BigInt(n));
        if (!finite) expect(first).toHaveLength(expected.length + 2);
        expect(obstruction === null).toBe(solutions.length > 0);
        if (solutions.length > 0) solvable++;
        const solvableModulo = (m: number): boolean =>
          Array.from({ length: m * m }).some(
            (_, k) => (valueOf(form, k % m, Math.floor(k / m)) - n) % m === 0,
          );
        if (obstruction?.kind === 'local' && Number(obstruction.modulus) < 300) {
          expect(solvableModulo(Number(obstruction.modulus)), `${form} = ${n}`).toBe(false);
          local++;
        }
        if (degree === 2 && obstruction?.kind === 'class')
          expect([64, 81, 25, 49].every(solvableModulo)).toBe(true);
      }
      expect(solvable).toBeGreaterThan(count / 2);
      expect(local).toBeGreaterThan(2);
    },
    60_000,
  );
});

describe('quadratic equations', () => {
  test('the examples of the notes', () => {
    expect(keys(solve('x² + 19y² = 23').solutions)).toEqual(['-2,-1', '-2,1', '2,-1', '2,1']);
    expect(keys(solve('x^2 - 9y^2 = 180').solutions)).toEqual(['-18,-4', '-18,4', '18,-4', '18,4']);
    expect(solve('x^2 = 19y^2 + 5')).toMatchObject({
      solutions: [
        ['9', '2'],
        ['9', '-2'],
      ],
      finite: false,
      map: {
        kind: 'automorph',
        matrix: [
          ['170', '741'],
          ['39', '170'],
        ],
      },
    });
    expect(solve('x^2 + 5y^2 = 3').obstruction).toEqual({ kind: 'local', modulus: '4' });
    expect(solve('x^2 + 14y^2 = 71').obstruction).toEqual({ kind: 'class' });
    expect(solve('x^2 + y^2 = -1').obstruction).toEqual({ kind: 'sign' });
  });

  test('the seventh Fermat number is a sum of two squares in two ways', () => {
    const { solutions } = solve('x² + y² = 2¹²⁸ + 1');
    expect(solutions).toHaveLength(16);
    expect(solutions).toContainEqual(['16382350221535464479', '8479443857936402504']);
  }, 30_000);

  test('factors that were typed are not searched for', () => {
    const [p, q] = [10n ** 30n + 57n, 10n ** 31n + 33n];
    const { solutions } = solve('x^2+y^2=(10^30+57)*(10^31+33)');
    expect(solutions.map(([x, y]) => BigInt(x) ** 2n + BigInt(y) ** 2n)).toEqual(Array(16).fill(p * q));
  });

  test('a prime of 19 digits is found in n', () => {
    const n = 11010687948945771476232707399136402333237771797n;
    const { solutions } = solve(`x^2+y^2=${n}`);
    expect(solutions.map(([x, y]) => BigInt(x) ** 2n + BigInt(y) ** 2n)).toEqual(Array(16).fill(n));
  }, 30_000);

  test('the search for the factors of a long number is short', () => {
    let curves = 0;
    expect(() =>
      solve('x^4+y^4=10^400+1', { onProgress: (stage) => (curves += Number(stage.includes('elliptic'))) }),
    ).toThrow('could not be factored');
    expect(curves).toBeLessThan(10);
  });

  test('elliptic curves split what rho cannot', () => {
    const primes = [10n ** 14n + 31n, 10n ** 15n + 37n, 10n ** 20n + 39n];
    expect(factor(primes[0] * primes[1] * primes[2], silent)).toEqual(primes.map((p) => [p, 1]));
  }, 30_000);

  test.each(['x^2 + 14y^2 = 135', 'x^2 + xy + 6y^2 = 48', 'x^2 - 79y^2 = 225'])(
    'the forms of %s link to ideals of their norm and class',
    (equation) => {
      const { rows, links } = requests.solve({ equation }, silent).tables.at(-1)!;
      expect(rows.length).toBeGreaterThan(2);
      rows.forEach(([, form, , solution], i) => {
        const { norm, principal } = ideal(links!.field, links!.ideals[i]!);
        expect([norm, principal]).toEqual([/\d+/.exec(String(form))![0], solution !== 'another class']);
      });
    },
  );
});

describe('Thue equations', () => {
  test('known solutions', () => {
    expect(solve('x³ − 2y³ = 10')).toMatchObject({
      solutions: [
        ['2', '-1'],
        ['4', '3'],
      ],
      finite: true,
      proof: 'proved',
    });
    expect(solve('x^3 + x^2y - 2xy^2 - y^3 = 1').solutions).toHaveLength(9);
    expect(solve('x^3 - xy^2 + y^3 = 1').solutions).toHaveLength(5);
    expect(solve('x^3 + y^3 = 1729').solutions).toHaveLength(4);
  });

  test.each([
    [[1, 0, 0, -2], 'cbrt(2)'],
    [[1, 1, -2, -1], 'x^3+x^2-2x-1'],
    [[3, -1, -7, 2], '3x^3-x^2-7x+2'],
    [[5, 1, 0, -3], '5x^3+x^2-3'],
    [[1, 0, 0, 0, -2], 'x^4-2'],
    [[2, 1, -7, 0, 3], '2x^4+x^3-7x^2+3'],
  ])('a solution of %j planted at each convergent is found, however deep it lies', (form, root) => {
    for (const [, , x, y] of requests.continuedFraction({
      text: root,
      terms: form.length > 4 ? '11' : '16',
    }).tables[0].rows) {
      const n = valueAt(form.map(BigInt), [BigInt(x!), BigInt(y!)]);
      expect(solveForm(form, n).solutions).toContainEqual([x, y]);
    }
  });

  test('the reduction names every exponent at which the form is small', () => {
    const random = seeded(5);
    const large = (): bigint => BigInt(random(-1e9, 1e9)) * 2n ** 34n + BigInt(random(0, 1e9));
    let small = 0;
    for (let i = 0; i < 300; i++) {
      const periods = [large(), 2n ** 66n + large()];
      const constant = i % 2 ? large() : BigInt(random(-20, 20)) * periods[0] + 3n * periods[1] + 1000n;
      const { logLeast, exceptions } = reduceBound(
        { constants: [[constant]], periods: periods.map((period) => [period]), rank: 1 },
        20n,
        64,
      )!;
      for (let b = -20n; b <= 20n; b++) {
        const partial = constant + b * periods[0];
        for (const m of [-1n, 0n, 1n].map((k) => k - partial / periods[1])) {
          if (Math.abs(Number(partial + m * periods[1])) / 2 ** 64 >= Math.exp(logLeast)) continue;
          expect(exceptions).toEqual([{ orbit: 0, exponents: [b] }]);
          small++;
        }
      }
    }
    expect(small).toBeGreaterThanOrEqual(150);
  });

  test('arguments are right to 2 ulps', () => {
    const bits = 500;
    // Machin's formula, with the second point in the opposite quadrant.
    const pi = 16n * fixedAngle(5n, 1n, bits + 8) + 4n * fixedAngle(-239n, 1n, bits + 8);
    for (const value of [pi >> 8n, fixedAngle(0n, 7n, bits + 1)])
      expect(Math.abs(Number(value - (PI(bits + 32)![0] >> 32n)))).toBeLessThan(4);
  });

  test('an answer from relations is labelled, in every table too', () => {
    const { record, remarks, tables } = requests.solve(
      { equation: 'x^3 - 2y^3 = 10', method: 'relations' },
      silent,
    );
    expect(record).toMatchObject({
      proof: 'grh',
      solutions: [
        ['2', '-1'],
        ['4', '3'],
      ],
    });
    expect(remarks[0]).toContain('assumes GRH');
    expect(tables.map(({ about }) => about?.proof)).toEqual(['grh', 'grh', 'grh']);
  });
});

describe('norm equations', () => {
  test('in an imaginary field every solution is listed', () => {
    expect(solve('N(x) = 109', { field: 'sqrt(-105)' })).toMatchObject({ finite: true, map: null });
    expect(keys(solve('N(x) = 109', { field: 'sqrt(-105)' }).solutions)).toEqual([
      '-x + 2',
      '-x - 2',
      'x + 2',
      'x - 2',
    ]);
  });

  test('the roots of unity do not depend on the polynomial', () => {
    const counts = ['x^2+10x+28', 'x^2-14x+53', '7x^2+5x+1'].map(
      (field) => new Set(solve('N(x) = 1', { field }).solutions).size,
    );
    expect(counts).toEqual([6, 4, 6]);
  });

  test('a quadratic order has as many solutions, or orbits, as its principal form', () => {
    for (const d of [-3, -4, -12, -16, -23, -27, -36, -99, 5, 12, 20, 45, 72, 136, 148, 316]) {
      for (let n = -12; n <= 28; n++) {
        const b = Math.abs(d % 2);
        const [elements, pairs] = [
          solve(`N(x) = ${n}`, { field: `disc(${d})` }),
          solveForm([1, b, (b - d) / 4], n),
        ];
        expect([elements.solutions.length, elements.finite], `${d} ${n}`).toEqual([
          pairs.solutions.length,
          pairs.finite,
        ]);
      }
    }
  }, 30_000);

  test('each reason for none', () => {
    const reason = (field: string, n: number): unknown => solve(`N(x) = ${n}`, { field }).obstruction?.kind;
    expect([
      reason('sqrt(-5)', 11),
      reason('sqrt(-5)', 3),
      reason('sqrt(3)', -1),
      reason('Z[cbrt(10)]', 3),
    ]).toEqual(['ideal', 'class', 'sign', 'other']);
  });
});

test.each([
  ['', /empty/],
  ['x = y = 1', /one “=”/],
  ['x^2 = 4', /only the unknown x/],
  ['x + y + z = 1', /the letters x, y, z/],
  ['y^2 = x^3 + x', /degree 3, 2 and 1\. Minima solves .* Mordell/],
  ['x^9 - 2y^9 = 1', /degree is too high/],
  ['x^2 + 7 = 2^y', /exponent\. Minima solves/],
  ['x^2 ± y^2 = ±1', /one ±/],
  ['(x + y)^1000 = 1', /degree is too high/],
  ['x + y = y + x', /cancel/],
  ['x/y = 2', /a denominator is 0/],
  ['x + y = 1.000', /ambiguous/],
  ['N(x) + 1 = 5', /N\(x\) alone/],
  ['N(x) = 5', /needs a field/],
])('%j is refused', (equation, message) => {
  expect(() => solve(equation)).toThrow(message);
  expect(() => solve(equation)).toThrow(InputError);
});

test('a continued fraction goes back to its number', () => {
  expect(cf('[2; 1, 1, 1, 11]').value).toBe('93/35');
  expect(cf('[(1)]').value).toBe('(sqrt(5) + 1)/2');
  expect(cf('[1; \\overline{2}]').value).toBe('sqrt(2)');
  const random = seeded(3);
  for (let i = 0; i < 60; i++) {
    const number = `(${random(-30, 30)} + (${random(-3, 3) || 1})*sqrt(${[2, 3, 7, 19, 61][i % 5]}))/${random(1, 7)}`;
    const { preperiod, period } = cf(number);
    const back = cf(`[${[...preperiod, `(${period.join(', ')})`].join(', ')}]`);
    expect(cf(back.value!)).toMatchObject({ preperiod, period });
  }
  for (const text of ['[1; 0, 2]', '[1; (2), 3]', '[1; 2, …]', '[1,234]', '[1; 2,, 3]', '[1; 2 345]'])
    expect(() => cf(text), text).toThrow(InputError);
});

test('two forms share a genus just when they take the same values modulo D', () => {
  for (const d of [
    -3, -4, -20, -32, -56, -64, -84, -96, -99, -108, -120, -160, -231, 5, 12, 32, 60, 96, 136, 145, 148,
  ]) {
    const { record, tables } = requests.reducedForms({ discriminant: String(d) });
    const m = Math.abs(d);
    const coprime = (value: number): boolean => kronecker(BigInt(d), BigInt(value + m)) !== 0;
    const pairs = tables[0].rows.map((row) => {
      const form = row.slice(0, 3).map(Number);
      const values = new Set(
        Array.from({ length: m * m }, (_, k) => ((valueOf(form, k % m, Math.floor(k / m)) % m) + m) % m),
      );
      return [row[5], keys([...values].filter(coprime)).join()];
    });
    const distinct = (list: unknown[]): number => new Set(list.map(String)).size;
    const genera = 2 ** (record.characters.length - 1);
    expect(
      [record.genera.length, distinct(pairs), distinct(pairs.map(([, values]) => values))],
      String(d),
    ).toEqual([genera, genera, genera]);
    expect(record.genera[0].values).not.toContain(-1);
  }
});

describe('misprints in Elber', () => {
  test('Problem 2.3.11 has no solution', () => {
    const p = 10n ** 50n + 151n;
    expect([isPrime(p), p % 20n, modPow(-5n, (p - 1n) / 2n, p)]).toEqual([true, 11n, p - 1n]);
    for (const n of [p, 2n * p]) expect(solve(`a^2 + 5b^2 = ${n}`).solutions).toEqual([]);
  });

  test('Example 3.46: x² + 2y² takes the odd primes that are 1 or 3 modulo 8', () => {
    for (let p = 3n; p < 300n; p += 2n)
      if (isPrime(p))
        expect(solve(`x^2 + 2y^2 = ${p}`).solutions.length > 0).toBe(p % 8n === 1n || p % 8n === 3n);
  });

  test('Exercise 3.41: 5 is no square modulo 43', () => {
    expect(modPow(5n, 21n, 43n)).toBe(42n);
  });
});

test.each([
  ['x^3 - 2', 1],
  ['x^4 - 2', 2],
  ['x^5 - 2', 1],
])('−1 has norm 1 only in an even degree: %s has %i such roots of unity', (field, rootsOfUnity) => {
  expect(solve('N(x) = 1', { field }).map).toMatchObject({ kind: 'units', rootsOfUnity });
});
