import { availableParallelism } from 'node:os';
import { setFlagsFromString } from 'node:v8';

/**
 * Node 20 spends about 3.5 s in each thread optimising BigInt code that runs once a field and gains little. Where that
 * would take a core away from a survey, a large budget leaves the compiler only the hot loops. Later versions of V8
 * have no such flag.
 */
export function spareTheCompiler(workers: number): void {
  const budget = workers < availableParallelism() ? 150_000 : 700_000;
  if (process.versions.v8.startsWith('11.')) setFlagsFromString(`--interrupt-budget=${budget}`);
}
