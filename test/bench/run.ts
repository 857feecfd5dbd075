// Minima and PARI/GP side by side, as whole processes, with their results compared.
// `npm run bench -- WORD…` runs only the rows whose names hold one of the words. ROUNDS is 3 unless it is set.
// MORE_GP names further GP programs, separated as in PATH. Each row is compared with the fastest, and names its version.
import { cpus } from 'node:os';
import { capitulationTypes, hilbertClassFields, mayerStatistics } from './class-fields';
import { bareLists, listsWithEveryColumn } from './lists';
import { atlas, listCubicFields, scale, secondFields, threeRanks } from './questions';
import { isNamed, VERSIONS, wanted } from './timing';
import { growth, kummer, startUp, stepAgainstLogarithm, tori, twoThreads } from './walks';

console.log(
  `${cpus()[0].model}, ${cpus().length} cores; Node ${process.versions.node}; PARI/GP ${VERSIONS.join(' and ')}`,
);
console.log('A ratio above 1 means that Minima is faster. In brackets: the number of fields.');

console.log('With --no-cycles:');
if (wanted('range of sqrt(d)')) threeRanks();
bareLists();
console.log('With every column:');
listsWithEveryColumn();
if (wanted('start-up')) startUp();
if (wanted('Q(zeta_23)')) kummer();
if (wanted('tori')) tori();
if (wanted('list cubic fields')) listCubicFields();
if (wanted('Hilbert class field')) hilbertClassFields();
if (wanted('capitulation')) capitulationTypes();
if (isNamed('Mayer')) mayerStatistics();
if (wanted('step')) stepAgainstLogarithm();
if (wanted('threads')) twoThreads();
if (wanted('growth')) growth();
if (wanted('second fields')) secondFields();
if (wanted('atlas')) atlas();
if (isNamed('scale')) scale();
