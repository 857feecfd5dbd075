// A page says once what it is about, and every export menu inside it passes that on.
import { getContext, setContext } from 'svelte';
import type { About } from '../../src/output/about';

const KEY = Symbol('export scope');

/** Call while a component is being made. */
export const exportScope = (): (() => About) =>
  getContext<(() => About) | undefined>(KEY) ?? ((): About => ({}));

/** Adds to what the enclosing components have said. `proof: undefined` marks results that need no class group. */
export function describeExports(about: () => About): void {
  const outer = exportScope();
  setContext(KEY, (): About => ({ ...outer(), ...about() }));
}
