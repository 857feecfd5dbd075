import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { fieldRequests } from '../../src/answers/field/requests';
import { silent } from '../../src/arithmetic/progress';
import { snippet } from '../../src/output/snippets';
import { gp } from '../support/gp';

const folder = mkdtempSync(join(tmpdir(), 'minima-'));
afterAll(() => rmSync(folder, { recursive: true }));

test.each(['7', 'disc(-12)', 'Z[cbrt(10)]', '10^12+39', 'disc(-4*10^20-156)'])(
  'GP reads the code for %s from a file',
  (text) => {
    const report = fieldRequests.field({ field: { text } }, silent);
    const file = join(folder, 'field.gp');
    writeFileSync(file, snippet('GP', report, { kind: 'field' }));
    // Two threads are what GP takes by itself on any machine with two cores.
    expect(gp(`default(nbthreads, 2);\nprint(read("${file}"))`).join('')).toContain(
      `[${report.discriminant}, ${report.classNumber}, `,
    );
  },
);
