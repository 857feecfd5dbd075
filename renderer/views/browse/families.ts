// The families that the form offers, and how a survey is named.
import type { About } from '../../../src/output/about';
import { originOf } from '../../../src/survey/ask/question';
import { paperSubject } from '../../../src/survey/caption';
import { prettyFamily } from '../../../src/survey/browse/field-text';
import type { SavedSurvey } from '../../../src/survey/saved';

export const FAMILIES = [
  { family: 'm', title: 'Pure cubic fields ∛m', name: '∛m' },
  { family: 'k^3+1', title: 'Pure cubic fields with m = k³ + 1', name: 'm = k³ + 1' },
  { family: 'k^3-1', title: 'Pure cubic fields with m = k³ − 1', name: 'm = k³ − 1' },
  { family: 'Z[cbrt(m)]', title: 'Cubic orders ℤ[∛m]', name: 'ℤ[∛m]' },
  { family: 'sqrt(d)', title: 'Quadratic fields √d', name: '√d' },
  { family: 'disc(D)', title: 'Quadratic orders of discriminant D', name: 'Discriminant D' },
  { family: 'cubic(D)', title: 'All cubic fields of discriminant D', name: 'Cubic fields, Δ' },
  { family: 'cbrt(m), sqrt(m)', title: '∛m beside √m', name: '∛m and √m' },
  { family: 'x^3+k*x+1', title: 'Cubics x³ + kx + 1', name: 'x³ + kx + 1' },
  { family: 'y^2=x^3+k', title: 'Mordell’s equations y² = x³ + k', name: 'y² = x³ + k' },
];

const familyName = (family: string): string =>
  FAMILIES.find((known) => known.family === family)?.name ?? prettyFamily(family);

export function surveyLabel({ source, name }: Pick<SavedSurvey, 'source' | 'name'>): string {
  if (name) return name;
  if (!source) return 'Untitled survey';
  if (source.kind === 'list')
    return source.family ? `${familyName(source.family)}, ${source.name}` : source.name;
  if (source.kind === 'files') {
    return source.names.length === 1
      ? source.names[0]
      : `${source.names[0]} and ${source.names.length - 1} more`;
  }
  const { family, from, to, second, primes, congruence } = source;
  const range =
    `${primes ? 'primes ' : ''}${from} to ${to}${second ? ` by ${second.from} to ${second.to}` : ''}`.replaceAll(
      '-',
      '−',
    );
  return `${familyName(family)}, ${range}${congruence ? `, ${congruence.residues.join(', ')} mod ${congruence.modulus}` : ''}`;
}

/** An export says what was surveyed, whatever the survey is called. */
export function exportedName({ source, name }: SavedSurvey): About {
  const isFormula = source?.kind === 'range' && !originOf(source).isBare;
  const { subject, formulas = ['∛m', '√d'] } = isFormula
    ? paperSubject(source)
    : { subject: surveyLabel({ source }) };
  const title = `${isFormula ? 'Survey of' : 'Survey'} ${subject}`;
  return { subject: name ? `${name.replace(/[^.?!]$/, '$&.')} ${title}` : title, formulas };
}
