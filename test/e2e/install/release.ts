// `npm run test:release -- PROGRAM…` starts each packaged application, computes a field and saves it.
import { resolve } from 'node:path';
import { removeTemporaryFolders } from '../support/app';
import startDisplay from '../support/display';
import { computeAndSave } from '../support/packaged';

const programs = process.argv.slice(2);
if (programs.length === 0) throw new Error('Name the program of a packaged application.');

const stopDisplay = await startDisplay();
try {
  for (const program of programs) {
    await computeAndSave(resolve(program));
    console.log(`${program} computed a field and saved it.`);
  }
} finally {
  stopDisplay();
  removeTemporaryFolders();
}
