import { join } from 'node:path';
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import { hosts, removeTemporaryFolders, temporaryFolder } from './support/app';
import { button, openField, spoken } from './support/page';

describe.each(hosts)('the Integral basis view in $name', ({ launch }) => {
  let app, page;
  beforeAll(async () => ({ page } = app = await launch()));
  afterEach(() => expect(app.errors).toEqual([]));
  afterAll(() => app.close().then(removeTemporaryFolders));

  const main = () => spoken(page, 'main');

  test('shows Tornheim’s working for Dedekind’s cubic, and exports it', async () => {
    await openField(page, 'x^3 - x^2 - 2x - 8', 'Integral basis');
    await expect
      .poll(main)
      .toMatch(/\(α \+ α²\)\/2\].*−503.*Common index divisor.*2.*P₁ P₂ P₃.*Tornheim.*6c.*F = 2/);
    const saved = await app.saving(join(temporaryFolder(), 'working.csv'), async () => {
      await button(page, 'Export working').click();
      await button(page, 'CSV').click();
    });
    expect(String(saved)).toMatch(/p,s,case,reason,e,congruence,source\r?\n2,3,6c,.*Q\[x\]/);
  });

  test('shows the lemmas for a nested root', async () => {
    await openField(page, 'sqrt(3+2*sqrt(7))', 'Integral basis');
    await expect
      .poll(main)
      .toMatch(/−59584.*Ledermann.*γ = A \+ Bω = 3 \+ 2ω.*Lemma 9.*β₃ = \(1 \+ ω \+ η\)\/2/);
  });

  test('shows Round 2 where the papers say nothing', async () => {
    await openField(page, 'x^4 - 17', 'Integral basis');
    await expect.poll(main).toMatch(/−19652.*Round 2.*enlarged by index 2/);
  });
});
