// The benchmark's class fields and capitulation.
import { minima, rowsOf, surveyOf } from '../support/against-gp';
import { capitulationDisagreements, capitulationScript } from '../support/class-fields';
import { fixtureLines } from '../support/fields';
import { gp, MORE_STACK } from '../support/gp';
import { unlessEqual, versus } from './timing';

export function hilbertClassFields() {
  for (const f of [
    'x^2+5',
    'x^2+14',
    'x^2-79',
    'x^2-82',
    'x^2-401',
    'x^3-7',
    'x^3-11',
    'x^3-113',
    'x^4-17',
  ]) {
    const script = `${MORE_STACK}\nprint(polredabs(bnrclassfield(bnfinit(${f.replaceAll('x', 't')},1),,2)))`;
    versus({
      name: `Hilbert class field of ${f}`,
      peer: 'bnrclassfield',
      ours: () => minima(['class-field', f]),
      theirs: (program) => gp(script, program),
      faultsOf: ([{ absolutePolynomial }], [line]) => unlessEqual(absolutePolynomial, line),
    });
  }
}

export function capitulationTypes() {
  const discriminants = fixtureLines('capitulation.tsv')
    .slice(1)
    .map((line) => parseInt(line));
  const script = capitulationScript(discriminants.map((D) => `quadpoly(${D},'t)`));
  versus({
    name: `capitulation types (${discriminants.length})`,
    peer: 'bnrclassfield + bnfinit',
    ours: () =>
      surveyOf(
        discriminants.map((D) => `disc(${D})`),
        ['--show', 'D, capitulationType'],
      ),
    theirs: (program) => gp(script, program),
    faultsOf: capitulationDisagreements,
  });
}

export function mayerStatistics() {
  const start = performance.now();
  const question = ['--where', 'isfundamental(D) and part(3) = [3, 3]', '--group-by', 'capitulationName'];
  const groups = rowsOf(
    minima(['survey', '-1000000..-3', '--family', 'disc(D)', '--threads', '2', ...question]),
  );
  const counts = groups.map(({ group, count }) => `${group} ${count}`).join(', ');
  console.log(
    `Mayer's statistics, on two threads: ${((performance.now() - start) / 1000).toFixed(0)} s; ${counts}`,
  );
}
