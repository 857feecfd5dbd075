// Which field it is: whether another is the same, and the fields of a label or a discriminant.
import type { Progress } from '../../arithmetic/progress';
import { buildField } from '../../field/build-field';
import { checkListable, cubicPolynomials } from '../../field/cubic-forms/cubic-fields';
import { canonicalPolynomial } from '../../field/identity/canonical-polynomial';
import { isomorphisms } from '../../field/identity/isomorphism';
import { conductorOf, type NumberField } from '../../field/number-field';
import { parseField } from '../../input/field';
import { AmbiguousLabel, fieldOfLabel, isLabel } from '../../input/label';
import {
  elementGp,
  elementText,
  type ElementText,
  type Formula,
  polynomialFormula,
  shorten,
} from '../../output/notation';
import { shortestFirst } from './known-as';
import { previewField } from './preview';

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

const written = (polynomial: bigint[]): string => elementGp(elementText(polynomial));

/** The plainest invariant that tells two different fields apart. */
function difference([first, second]: NumberField[]): string {
  if (first.degree !== second.degree) return `their degrees are ${first.degree} and ${second.degree}`;
  if (first.signature[0] !== second.signature[0]) {
    return `their signatures are (${first.signature.join(', ')}) and (${second.signature.join(', ')})`;
  }
  const [one, other] = [first, second].map((field) => field.discriminant / conductorOf(field) ** 2n);
  const text = (n: bigint): string => shorten(String(n), 40).plain;
  if (one !== other) return `their discriminants are ${text(one)} and ${text(other)}`;
  const polynomials = [first, second].map(
    (field) => polynomialFormula(elementText(canonicalPolynomial(field))).plain,
  );
  return `both have discriminant ${text(one)}, but their canonical polynomials are ${polynomials.join(' and ')}`;
}

export function compareFields({ texts }: { texts: [string, string] }): Verdict {
  const specs = texts.map((text) => parseField(text));
  const fields = specs.map((spec) => buildField(spec));
  const maps = shortestFirst(isomorphisms(fields[0], fields[1]));
  const orders = fields.some((field) => conductorOf(field) > 1n);
  return {
    record: {
      isomorphic: maps.length > 0,
      map: maps.length > 0 ? elementGp(maps[0]) : null,
      polynomials: fields.map(({ polynomial }) => written(polynomial)),
      canonicalPolynomials: fields.map((field) => written(canonicalPolynomial(field))),
    },
    names: fields.map((field, i) => previewField(specs[i], field).name),
    sentence:
      maps.length > 0
        ? `${orders ? 'They lie in' : 'They are'} the same field.`
        : `${orders ? 'They lie in' : 'They are'} different fields: ${difference(fields)}.`,
    maps,
  };
}

/** The fields that a label may mean, where there are several. */
export function labelChoices({ text }: { text: string }): { text: string; polynomial: Formula }[] {
  try {
    if (isLabel(text)) fieldOfLabel(text);
  } catch (error) {
    if (!(error instanceof AmbiguousLabel)) throw error;
    return error.polynomials.map((f) => ({
      text: written(f),
      polynomial: polynomialFormula(elementText(f)),
    }));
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
      if (!heads.has(key)) heads.set(key, written([0n, BigInt(linear), BigInt(square), 1n]));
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
