import { expect, test } from 'vitest';
import { requests } from '../../src/answers/requests';
import { silent } from '../../src/arithmetic/progress';

test.each(['x^3-x^2-50x+7', 'x^3-100x-1', 'x^4-17', 'x^4-9x^2-3x+7'])(
  'in %s, classes multiply and positions add up to a unit',
  (text) => {
    const field = { text };
    const { tori, classGroup } = requests.field({ field }, silent);
    const placeAt = (n) => {
      const cycle = n % tori.count;
      return { cycle, position: (7 * n) % requests.tilingSummary({ field, cycle }, silent).size };
    };
    for (let n = 0; n < 12; n++) {
      const answer = requests.torusProduct(
        { field, multiplier: placeAt(n), chosen: placeAt(n * n + 1) },
        silent,
      );
      const { multiplier, chosen, product, offset, reduction, units } = answer;
      expect(product.class).toEqual(
        classGroup.map((order, i) => String((+multiplier.class[i] + +chosen.class[i]) % order)),
      );
      // `units` is a whole combination of the fundamental units, so nothing can be absorbed in it.
      product.logs.forEach((log, k) =>
        expect(multiplier.logs[k] + chosen.logs[k] + offset[k] + reduction[k] + units[k]).toBeCloseTo(log, 4),
      );
      if (multiplier.cycle === 0) for (const part of offset) expect(part).toBeCloseTo(0, 4);
    }
  },
);
