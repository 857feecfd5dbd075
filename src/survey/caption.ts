// How a paper would name the fields of a range.
import type { About } from '../output/about';
import { prettyFamily } from './browse/field-text';
import { parseFamily, type RangeSource } from './source';

/** "x³ + kx + 1 for 1 ≤ k ≤ 40" */
export function paperSubject({ family, from, to, second, primes, congruence }: RangeSource): About {
  const { parameter, secondParameter } = parseFamily(family, 2);
  const isRadicand = !/x|sqrt|cbrt|root|disc|cubic|[√∛∜[]/.test(family);
  const name = isRadicand
    ? `∛${family === parameter ? family : `(${prettyFamily(family)})`}`
    : prettyFamily(family);
  const conditions = [
    `${from} ≤ ${parameter} ≤ ${to}`,
    ...(second ? [`${second.from} ≤ ${secondParameter} ≤ ${second.to}`] : []),
  ].map((text) => text.replaceAll('-', '−'));
  const only = [
    ...(primes ? ['prime'] : []),
    ...(congruence ? [`${congruence.residues.join(', ')} mod ${congruence.modulus}`] : []),
  ];
  const restriction = only.length > 0 ? `, where ${parameter} is ${only.join(' and ')}` : '';
  return {
    subject: `${name} for ${conditions.join(' and ')}${restriction}`,
    formulas: [...conditions, name],
  };
}

/** Those of the texts that a caption can set as mathematics without touching its words. */
export const relationsAmong = (texts: string[]): string[] => texts.filter((text) => /[=<>|≤≥≡(]/.test(text));
