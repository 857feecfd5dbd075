// Which field it is: whether another is the same, and the fields of a label or a discriminant.
import type { Progress } from '../../arithmetic/progress';
import { checkListable, cubicPolynomials } from '../../field/cubic-forms/cubic-fields';
import { canonicalPolynomial } from '../../field/identity/canonical-polynomial';
import { AmbiguousLabel, fieldOfLabel, isLabel } from '../../input/label';
import { Field } from '../../objects/field';
import {
  elementGp,
  type ElementText,
  type Formula,
  polynomialFormula,
  polynomialGp,
  shorten,
} from '../../output/notation';
import { previewField, shortestFirst } from './preview';

export interface SameResult {
  isomorphic: boolean;
  /** The first field's x as a polynomial in the second's. */
  map: string | null;
  /** The polynomials of the two x. */
  polynomials: string[];
  canonicalPolynomials: string[];
}

export interface Verdict {
  record: SameResult;
  names: Formula[];
  /** "The same field." or why not. */
  sentence: string;
  /** Every isomorphism, the shortest to write first. */
  maps: ElementText[];
}

/** The plainest invariant that tells two different fields apart. */
function difference([first, second]: Field[], canonical: bigint[][]): string {
  if (first.degree !== second.degree) return `their degrees are ${first.degree} and ${second.degree}`;
  if (first.signature[0] !== second.signature[0]) {
    return `their signatures are (${first.signature.join(', ')}) and (${second.signature.join(', ')})`;
  }
  const [one, other] = [first, second].map(({ discriminant }) => shorten(discriminant, 40).plain);
  if (first.discriminant !== second.discriminant) return `their discriminants are ${one} and ${other}`;
  const polynomials = canonical.map((polynomial) => polynomialFormula(polynomial).plain);
  return `both have discriminant ${one}, but their canonical polynomials are ${polynomials.join(' and ')}`;
}

export function compareFields({ texts }: { texts: [string, string] }): Verdict {
  const fields = texts.map((text) => Field.of(text));
  const [first, second] = fields;
  const maps = shortestFirst(first.degree === second.degree ? first.embeddingsInto(second) : []);
  const canonical = fields.map(({ order }) => canonicalPolynomial(order.core));
  const they = fields.some(({ order }) => order.index > 1n) ? 'They lie in' : 'They are';
  return {
    record: {
      isomorphic: maps.length > 0,
      map: maps.length > 0 ? elementGp(maps[0]) : null,
      polynomials: fields.map(({ polynomial }) => polynomial),
      canonicalPolynomials: canonical.map(polynomialGp),
    },
    names: fields.map((field) => previewField(field).name),
    sentence:
      maps.length > 0
        ? `${they} the same field.`
        : `${they} different fields: ${difference(fields, canonical)}.`,
    maps,
  };
}

/** The fields that a label may mean, where there are several. */
export function labelChoices({ text }: { text: string }): { text: string; polynomial: Formula }[] {
  try {
    if (isLabel(text)) fieldOfLabel(text);
  } catch (error) {
    if (!(error instanceof AmbiguousLabel)) throw error;
    return error.polynomials.map((f) => ({ text: polynomialGp(f), polynomial: polynomialFormula(f) }));
  }
  return [];
}

export interface CubicRecord {
  discriminant: string;
  canonicalPolynomial: string;
}

/** Every cubic field with from ≤ Δ ≤ to, by discriminant. */
export function* cubicRecords(from: bigint, to: bigint, progress: Progress): Generator<CubicRecord, void> {
  [from, to].forEach(checkListable);
  // The same terms come again and again, and sharing their text spares the collector.
  const [heads, tails] = [new Map<number, string>(), new Map<number, string>()];
  for (const stretch of cubicPolynomials(Number(from), Number(to))) {
    for (const { discriminant, polynomial } of stretch) {
      const [constant, linear, square] = polynomial;
      // The coefficient of x² is 0 or −1.
      const key = 2 * linear - square;
      if (!heads.has(key)) heads.set(key, polynomialGp([0n, BigInt(linear), BigInt(square), 1n]));
      if (!tails.has(constant)) tails.set(constant, ` ${constant < 0 ? '-' : '+'} ${Math.abs(constant)}`);
      yield {
        discriminant: String(discriminant),
        canonicalPolynomial: heads.get(key)! + tails.get(constant)!,
      };
    }
    if (stretch.length > 0)
      progress('Listing', (stretch[0].discriminant - Number(from)) / Number(to - from + 1n));
  }
}
