// Orders of complex cubic fields against GP's class group and unit of the field, through the snippet that users copy.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fieldRequests } from '../../src/answers/field/requests';
import { snippet } from '../../src/output/snippets';
import { gp } from '../support/gp';

test('seeded orders ℤ[kθ] have GP’s discriminant, Picard number and regulator, and ideals GP’s norm', () => {
  const cubics = fc.tuple(
    fc.integer({ min: 1, max: 40 }),
    fc.integer({ min: 1, max: 60 }),
    fc.integer({ min: 2, max: 14 }),
  );
  const texts = fc
    .sample(cubics, { seed: 1, numRuns: 60 })
    .filter(([a, b]) => [1, 2, 3].every((root) => root ** 3 + a * root !== b))
    .map(([a, b, k]) => `Z[x]/(x^3+${a * k * k}x-${b * k ** 3})`);
  const large = ['Z[cbrt(100000)]', 'Z[cbrt(4000004)]', 'Z[cbrt(16000000)]', 'Z[x]/(x^3+101^2x+101^3)'];
  const reports = [...texts, ...large, 'Z[x]/(x^3-x^2-2x-8)'].map((text) =>
    fieldRequests.field({ field: { text } }, () => {}),
  );
  const script = reports.map(
    (report) =>
      snippet('GP', report, { kind: 'field' }) +
      snippet('GP', report, { kind: 'ideal', basis: report.maximalOrder.conductor.basis }),
  );
  const lines = gp(script.join(''));
  reports.forEach((report, i) => {
    const [discriminant, h, regulator] = lines[2 * i].slice(1, -1).split(', ');
    expect([report.discriminant, report.classNumber], report.name.plain).toEqual([discriminant, h]);
    expect(report.regulator / Number(regulator)).toBeCloseTo(1, 9);
    expect(lines[2 * i + 1]).toMatch(`[${report.maximalOrder.conductor.norm}, `);
  });
});
