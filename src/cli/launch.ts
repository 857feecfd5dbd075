// Starts a bundle of the `minima` command from the bytecode that the build saved beside it.
// V8 refuses the bytecode of another version of Node, and then compiles the source.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Script } from 'node:vm';

const filename = join(__dirname, process.argv[2] === 'field' ? 'field.js' : 'commands.js');
const bytecode = `${filename}.bytecode`;
const script = new Script(
  `(function (exports, require, __filename, __dirname) {${readFileSync(filename, 'utf8')}\n})`,
  { filename, cachedData: existsSync(bytecode) ? readFileSync(bytecode) : undefined },
);
// Functions are compiled on first use, so the build saves them after a run.
if (process.env.MINIMA_SAVE_BYTECODE)
  process.on('exit', () => writeFileSync(bytecode, script.createCachedData()));
// Commander needs this only to start commands that are other programs. We have none, and it takes several milliseconds.
const load = (name: string): unknown => (name === 'node:child_process' ? {} : module.require(name));
script.runInThisContext()({}, load, filename, __dirname);
