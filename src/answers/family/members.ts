// What a family's view asks: one of its orders for the slider, and the first few for the plot of their periods.
import { abs, logAbs } from '../../arithmetic/integers';
import { lastFew } from '../../arithmetic/memo';
import type { Progress } from '../../arithmetic/progress';
import { norm } from '../../field/order';
import { parseInteger } from '../../input/evaluate';
import { parseFamilyOrder, type TypedFamily } from '../../input/family';
import { parseField } from '../../input/field';
import type { Figure, Series } from '../../output/figures/figure';
import { plainProse } from '../../output/formula/prose';
import { polynomialGp } from '../../output/notation';
import { CaseFinder, type FamilyCase, isInClass } from '../../reduction/families/cases';
import { elementAt } from '../../reduction/families/family-order';
import { normsOf } from '../../reduction/families/properties';
import { holdsAt } from '../../reduction/families/prove';
import { logValue } from '../../reduction/geometry';
import { atlasMember, familyThrough } from './atlas';
import { classProse, familyName, inK } from './notation';

const LONGEST_DRAWN = 500;
/** The plot of periods stops at this k, at this many steps in all, or where doubles cannot hold the walk. */
const [LAST_PLOTTED, MOST_STEPS, LARGEST_DISCRIMINANT] = [120n, 1e6, 2n ** 52n];

export interface Member {
  /** The order, as the Field box reads it. */
  text: string;
  /** Why there is no cycle to draw. */
  reason: string | null;
  regulator: number;
  /** `formula` is null where the theorem does not hold. */
  minima: { distance: number; norm: string; formula: string | null }[];
  /** ln √|Δ|, which bounds the logarithms of the norms. */
  logBound: number;
}

function memberAt({ order: family }: TypedFamily, cases: FamilyCase[], k: bigint): Member {
  const order = family.at(k);
  const text = `Z[x]/(${polynomialGp(elementAt(family.polynomial, k))})`;
  const cycle = family.cycleAt(k, LONGEST_DRAWN);
  if (!cycle) {
    const reason = family.hasCycleAt(k)
      ? `The period at k = ${k} is above ${LONGEST_DRAWN}, too long to draw here.`
      : `At k = ${k} the polynomial gives no field of unit rank 1.`;
    return { text: family.hasCycleAt(k) ? text : '', reason, regulator: 0, minima: [], logBound: 0 };
  }
  const found = cases.find((members) => isInClass(k, members))!;
  const formulas =
    found.kind !== 'open' && holdsAt(family, found.minima, k) ? normsOf(family, found.minima) : null;
  const geometry = new family.Geometry(order);
  const distances = cycle.map((minimum) => logValue(geometry, minimum));
  const minima = cycle.slice(0, -1).map((minimum, i) => ({
    distance: distances[i],
    norm: String(abs(norm(order, minimum))),
    formula: formulas && inK(formulas[i]).plain,
  }));
  return {
    text,
    reason: null,
    regulator: distances.at(-1)!,
    minima,
    logBound: logAbs(order.discriminant) / 2,
  };
}

function periodFigure(family: TypedFamily, cases: FamilyCase[], progress: Progress): Figure {
  const points: { k: bigint; period: number }[] = [];
  walking: for (let k = 0n, steps = 0; k <= LAST_PLOTTED; k++) {
    if (!family.order.hasCycleAt(k)) continue;
    const order = family.order.at(k);
    if (abs(order.discriminant) > LARGEST_DISCRIMINANT) continue;
    progress('Walking the first cycles', steps / MOST_STEPS);
    const walker = new family.order.Walker(order);
    let period = 0;
    do {
      if (++steps > MOST_STEPS) break walking;
      walker.step();
      period++;
    } while (walker.state[0] !== 1);
    points.push({ k, period });
  }
  const series = ['with formulas', 'without formulas'].flatMap((usual, colour): Series[] => {
    const classes = cases.filter(({ kind }) => (kind === 'open') === (colour === 1));
    const own = points.filter(({ k }) => classes.some((members) => isInClass(k, members)));
    const name = classes.length === 1 ? plainProse(classProse(classes[0])) : usual;
    const [x, y] = [own.map(({ k }) => Number(k)), own.map(({ period }) => period)];
    return own.length > 0 ? [{ kind: 'points', name, colour, x, y }] : [];
  });
  return {
    title: 'The period against k',
    about: { subject: familyName(family).plain },
    x: { label: 'k', integer: true },
    y: { label: 'period', log: true },
    series,
  };
}

/** The slider asks about one family many times. */
const lastOpened = lastFew<{ family: TypedFamily; cases: FamilyCase[] }>(1);

export const openFamily = (text: string, progress: Progress): ReturnType<typeof lastOpened> =>
  lastOpened(text, () => {
    const family = parseFamilyOrder(text);
    return { family, cases: new CaseFinder(family.order, undefined, progress).all() };
  });

export const familyRequests = {
  atlasMember,

  familyMember({ text, k }: { text: string; k: string }, progress: Progress): Member {
    const { family, cases } = openFamily(text, progress);
    return memberAt(family, cases, parseInteger(k));
  },

  familyPeriods({ text }: { text: string }, progress: Progress): Figure {
    const { family, cases } = openFamily(text, progress);
    return periodFigure(family, cases, progress);
  },

  familyThrough: ({ text }: { text: string }) => ({ passing: familyThrough(parseField(text)) }),
};
