// The benchmark's lists of fields, each against GP.
import {
  cubeFreeFrom,
  disagreements,
  discriminantsFrom,
  pariOf,
  pureQuinticsTo,
  seededPolynomials,
  surveyOf,
} from '../support/against-gp';
import { range } from '../support/fields';
import { fieldsOfHighDegree } from '../support/higher-degree';
import { versus, wanted } from './timing';

function versusPari(name, list, peer, proof, flags = ['--no-cycles']) {
  if (!wanted(name)) return;
  const fields = list();
  versus({
    name: `${name}, ${proof} (${fields.length})`,
    peer,
    ours: () => surveyOf(fields, flags),
    theirs: (program) => pariOf(fields, peer, program),
    faultsOf: (rows, lines) => [
      ...disagreements(fields, rows, lines),
      ...(proof === 'proved' && rows.some((row) => row.proof !== proof) ? ['Not all are proved.'] : []),
    ],
  });
}

const polynomials = (degree, height, count, realRoots) => () =>
  seededPolynomials({ seed: 1, count, degree, height, realRoots });
const CERTIFY = 'bnfinit + bnfcertify';
const family = (count, member) => () => range(2, count + 1).map(member);

export function bareLists() {
  versusPari(
    'imaginary quadratic near 10^6',
    () => discriminantsFrom(-1e6, 20000),
    'quadclassunit',
    'proved',
  );
  versusPari(
    'short list, imaginary quadratic near 10^6',
    () => discriminantsFrom(-1e6, 9000),
    'quadclassunit',
    'proved',
  );
  versusPari(
    'imaginary quadratic near 10^10',
    () => discriminantsFrom(-1e10, 4000),
    'quadclassunit',
    'proved',
  );
  versusPari(
    'imaginary quadratic near 10^20',
    () => discriminantsFrom(-(10n ** 20n), 200),
    'quadclassunit',
    'GRH',
  );
  versusPari('real quadratic near 10^20', () => discriminantsFrom(10n ** 20n, 200), 'quadclassunit', 'GRH');
  versusPari('complex cubic to 30', polynomials(3, 30, 10000, 1), 'bnfinit', 'proved');
  versusPari('totally real cubic to 30', polynomials(3, 30, 10000, 3), 'bnfinit', 'proved');
  versusPari('short list, totally real cubic to 30', polynomials(3, 30, 2500, 3), 'bnfinit', 'proved');
  versusPari('quartic to 10', polynomials(4, 10, 2500), CERTIFY, 'proved');
  versusPari('quartic to 1000', polynomials(4, 1000, 400), 'bnfinit', 'GRH');
  versusPari('quintic to 10', polynomials(5, 10, 1000), 'bnfinit', 'GRH');
  versusPari('sextic to 10', polynomials(6, 10, 600), 'bnfinit', 'GRH');
  for (const [degree, height, count] of [
    [5, 10, 1000],
    [6, 10, 600],
    [8, 3, 300],
  ])
    versusPari(
      `by relations, degree ${degree} to ${height}`,
      polynomials(degree, height, count),
      'bnfinit',
      'GRH',
      ['--no-cycles', '--method', 'relations'],
    );
  versusPari('degree 9 to 24', () => fieldsOfHighDegree(1, 90), 'bnfinit', 'GRH');
  versusPari('fifth roots to 1000', () => pureQuinticsTo(1000), 'bnfinit', 'GRH');
  versusPari('m near 10^5', () => cubeFreeFrom(1e5 + 1, 2500), 'bnfinit', 'proved');
  versusPari('m near 10^6', () => cubeFreeFrom(1e6 + 1, 1200), 'bnfinit', 'proved');
  versusPari('m in 2..5000', () => cubeFreeFrom(2, 4159), CERTIFY, 'proved');
}

export function listsWithEveryColumn() {
  versusPari('2..5000 walked', () => cubeFreeFrom(2, 4159), CERTIFY, 'proved', []);
  versusPari('2..5000 walked, against GRH', () => cubeFreeFrom(2, 4159), 'bnfinit', 'proved', []);
  versusPari('from 10^6+1', () => cubeFreeFrom(1e6 + 1, 11), CERTIFY, 'proved', []);
  versusPari('from 1234567', () => cubeFreeFrom(1234567, 9), CERTIFY, 'proved', []);
  for (const [digits, count] of [
    [9, 49],
    [12, 16],
    [15, 5],
  ])
    versusPari(`from 10^${digits}+1000`, () => cubeFreeFrom(10 ** digits + 1000, count), 'bnfinit', 'GRH', [
      '--method',
      'relations',
    ]);
  versusPari('real quadratic from 5', () => discriminantsFrom(5, 6082), 'quadclassunit', 'proved', []);
  versusPari(
    'x^3+kx+1',
    family(999, (k) => `x^3+${k}*x+1`),
    'bnfinit',
    'proved',
    [],
  );
  versusPari(
    'x^3-kx-1',
    family(199, (k) => `x^3-${k + 1}*x-1`),
    'bnfinit',
    'proved',
    [],
  );
  versusPari('m = 7 alone', () => ['7'], CERTIFY, 'proved', []);
}
