// `npm run build [-- TARGET…]` builds the named targets, or all of them, into dist/.
import { join } from 'node:path';
import { root, targets } from './targets';

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(targets);

await Promise.all(
  names.map(async (name) => {
    try {
      if (!Object.hasOwn(targets, name))
        throw new Error(`The targets are ${Object.keys(targets).join(', ')}.`);
      await targets[name](join(root, 'dist'));
    } catch (error) {
      console.error(`Could not build ${name}: ${(error as Error).message}`);
      process.exitCode = 1;
    }
  }),
);
