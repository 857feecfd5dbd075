// `npm run test:soak -- MINUTES [SEED [WORD…]]`: seeded fields against PARI/GP, until the time is up.
// With words, only the kinds whose names hold one of them are run: `degree` gives those of degree 5 to 24.
import {
  cubeFreeFrom,
  disagreements,
  discriminantsFrom,
  pariOf,
  rowsOf,
  seededPolynomials,
  surveyOf,
} from '../support/against-gp';
import { capitulationFaults, classFieldFaults, orderFaults, rayFaults } from '../support/class-fields';
import { discriminantShapes } from '../support/discriminants';
import { range } from '../support/fields';
import {
  fieldsOfHighDegree,
  fieldsOfSignature,
  fieldsWithSubfields,
  SIGNATURES,
} from '../support/higher-degree';
import { seededIntegers } from '../support/polynomials';

const [minutes = 5, firstSeed = 1] = process.argv.slice(2, 4).map(Number);
const words = process.argv.slice(4);
const random = seededIntegers(firstSeed);

/** Of a size that is evenly spread in its number of digits. */
function sized(fewest, most) {
  const digits = random(fewest, most);
  return (random(1e14, 1e15) * 10n ** digits) / 10n ** 15n + 2n;
}
const runs = (count, make) => () => range(1, count).flatMap(make);
const signed = (n) => (random(0, 1) === 0n ? n : -n);
const polynomials =
  (degree, count, heights, lead = 1) =>
  () =>
    seededPolynomials({ seed: random(0, 1e15), count, degree, height: random(...heights), lead });

/** An order that is not maximal. */
function order() {
  const [field] = discriminantsFrom(signed(sized(1, 6)), 1);
  return `disc(${BigInt(field.slice(5, -1)) * random(2, 60) ** 2n})`;
}

const shapes = Object.values(discriminantShapes(firstSeed));
const shaped = (fewest, most) => () => shapes.map((shape) => `disc(${shape(Number(random(fewest, most)))})`);

const KINDS = {
  'quadratic to 10^8': [runs(80, () => discriminantsFrom(signed(sized(2, 8)), 50)), 'quadclassunit'],
  'quadratic, imaginary and dense enough to be swept': [
    () => [...discriminantsFrom(-sized(3, 7), 3000), ...discriminantsFrom(-sized(8, 8), 9000).reverse()],
    'quadclassunit',
  ],
  'quadratic to 10^13': [runs(30, () => discriminantsFrom(signed(sized(9, 13)), 10)), 'quadclassunit'],
  'quadratic to 10^16': [runs(20, () => discriminantsFrom(signed(sized(14, 16)), 5)), 'quadclassunit'],
  'quadratic to 10^26': [runs(12, () => discriminantsFrom(signed(sized(14, 26)), 2)), 'quadclassunit'],
  'quadratic to 10^34': [runs(2, () => discriminantsFrom(signed(sized(27, 34)), 1)), 'quadclassunit'],
  'quadratic orders': [runs(600, order), 'quadclassunit'],
  'quadratic orders to 10^15': [runs(20, shaped(7, 15)), 'quadclassunit'],
  'quadratic orders to 10^24': [runs(8, shaped(16, 24)), 'quadclassunit'],
  'pure cubic to 10^5': [runs(40, () => cubeFreeFrom(sized(3, 5), 20)), 'bnfinit'],
  'pure cubic near 10^6': [runs(10, () => cubeFreeFrom(sized(6, 7), 40)), 'bnfinit'],
  'pure cubic to 10^10': [runs(10, () => cubeFreeFrom(sized(6, 10), 3)), 'bnfinit'],
  'small cubic': [polynomials(3, 3000, [20, 80]), 'bnfinit'],
  'cubic, not monic': [polynomials(3, 500, [10, 40], 12), 'bnfinit'],
  'cubic to 400': [polynomials(3, 1000, [100, 400]), 'bnfinit'],
  'large cubic': [polynomials(3, 60, [300, 5000]), 'bnfinit'],
  'small quartic': [polynomials(4, 700, [5, 14]), 'bnfinit'],
  'quartic with a subfield': [
    () =>
      polynomials(2, 150, [20, 60])().map((f) =>
        f.replace('x^2', 'y^4').replace('x', 'x^2').replace('y', 'x'),
      ),
    'bnfinit',
  ],
  'large quartic': [polynomials(4, 30, [30, 1000], 3), 'bnfinit'],
  ...Object.fromEntries(
    SIGNATURES.map(([real, complex]) => [
      `degree ${real + 2 * complex}, signature (${real}, ${complex})`,
      [() => fieldsOfSignature(random(0, 1e15), 60, [real, complex]), 'bnfinit'],
    ]),
  ),
  'degree 5, random': [polynomials(5, 100, [5, 40], 2), 'bnfinit'],
  'degree 6, random': [polynomials(6, 60, [4, 20], 2), 'bnfinit'],
  'degree 7, random': [polynomials(7, 40, [3, 10]), 'bnfinit'],
  'degree 8, random': [polynomials(8, 30, [2, 6]), 'bnfinit'],
  'degree 6 or 8, with a subfield': [() => fieldsWithSubfields(random(0, 1e15), 60), 'bnfinit'],
  'degree 9 to 24': [() => fieldsOfHighDegree(random(0, 1e15), 60), 'bnfinit'],
  'degree 5 to 7, pure': [
    runs(10, () => [`x^5-${random(2, 3000)}`, `x^6+${random(2, 300)}`, `x^7-${random(2, 60)}`]),
    'bnfinit',
  ],
};
/** These make their own comparisons: each takes a seed and a count, and gives a line for each fault. */
const CHECKS = {
  'ray class groups': [rayFaults, 100],
  'Picard groups': [orderFaults, 100],
  'class fields': [classFieldFaults, 20],
  capitulation: [capitulationFaults, 6],
};
const kinds = Object.entries({ ...KINDS, ...CHECKS }).filter(
  ([kind]) => words.length === 0 || words.some((word) => kind.includes(word)),
);
if (kinds.length === 0) throw new Error(`The kinds are: ${Object.keys({ ...KINDS, ...CHECKS }).join('; ')}.`);

const counts = Object.fromEntries(kinds.map(([kind]) => [kind, 0]));
// Small random polynomials repeat, and none is to count twice.
const seen = new Set();
const isNew = (field) => seen.size < seen.add(field).size;
const end = Date.now() + 60_000 * minutes;
let faults = 0;
for (let round = 0; Date.now() < end; round++) {
  for (const [kind, [list, peer]] of kinds) {
    if (Date.now() >= end) break;
    if (kind in CHECKS) {
      const [check, count] = CHECKS[kind];
      const lines = check(random(0, 1e15), count);
      lines.forEach((line) => console.log(line));
      faults += lines.length;
      counts[kind] += count;
      continue;
    }
    // Every third round has all the columns, and so takes the other methods.
    const flags = round % 3 === 2 ? [] : ['--no-cycles'];
    const given = list().filter(isNew);
    if (given.length === 0) continue;
    const all = rowsOf(surveyOf(given, flags));
    // x⁴ + ax² + b may be reducible though x² + ax + b is not.
    const isField = (_, i) => !/reducible/.test(all[i].error ?? '');
    const fields = given.filter(isField);
    for (const line of disagreements(fields, all.filter(isField), pariOf(fields, peer))) {
      console.log(line);
      faults++;
    }
    counts[kind] += fields.length;
  }
}
console.table(counts);
console.log(`${Object.values(counts).reduce((a, b) => a + b) - faults} passed, ${faults} failed`);
process.exitCode = faults > 0 ? 1 : 0;
