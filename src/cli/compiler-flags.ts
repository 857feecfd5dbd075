import { setFlagsFromString } from 'node:v8';

/**
 * Node 20 spends about 3.5 s in each thread optimising BigInt code that runs once a field and gains nothing,
 * which takes a core away from a survey. A larger budget leaves the compiler only the hot loops. Later
 * versions of V8 have no such flag.
 */
export function spareTheCompiler(): void {
  if (process.versions.v8.startsWith('11.')) setFlagsFromString('--interrupt-budget=700000');
}
