import { parseInteger } from './evaluate';
import { normaliseSpelling } from './tokens';

/** An integer in a box of its own, which may carry its name: `-1520`, `D = -1520` or `disc(-1520)`. */
export function parseNamedInteger(text: string): bigint {
  const value = /^(?:\p{L}+\s*:?=|[dD]isc(?:riminant)?\b)(.+)$/su.exec(normaliseSpelling(text))?.[1];
  return parseInteger(value ?? text);
}
