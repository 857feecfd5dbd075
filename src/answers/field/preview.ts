// A field's name and description, which need no class group.
import { isPrime } from '../../arithmetic/factor';
import { abs, integerRoot } from '../../arithmetic/integers';
import { isListable } from '../../classgroup/plan';
import { type FieldSpec, meaningOf } from '../../field/field-spec';
import { leastRadical } from '../../field/identity/canonical-polynomial';
import { fieldKind } from '../../field/kinds';
import { conductorOf, type NumberField, unitRank } from '../../field/number-field';
import { dedekindType } from '../../field/pure-cubic';
import { Radical } from '../../field/radical';
import { Embedding } from '../../objects/embedding';
import { Field } from '../../objects/field';
import { canonicalText, nameOf, rootName } from '../../objects/naming';
import { math, root } from '../../output/formula/formula';
import { elementGp, type ElementText, type Formula, shorten } from '../../output/notation';

export interface FieldPreview {
  /** ℚ(∛7) */
  name: Formula;
  /** Text that names the same field again, and is equal for equal readings. */
  canonicalText: string;
  /** "Pure cubic field, Dedekind type I" */
  description: string;
  /** How the input was normalised, if it was. */
  note: string | null;
  /** m for ℚ(∛m), d for ℚ(√d). */
  radicand: string | null;
  /** What views ask, in place of the kind. */
  can: Abilities;
}

export interface Abilities {
  /** The reduced ideals of a class form a cycle, with a norm sequence; or they tile a torus. */
  cycles: boolean;
  tori: boolean;
  /** x is a real quadratic number, or x and x² are a real cubic pair. */
  approximation: 'number' | 'pair' | null;
  /** There are three real roots to approximate. */
  chooseRoot: boolean;
  /** A cycle is a continued fraction; or each class has one reduced form. */
  continuedFraction: boolean;
  reducedForms: boolean;
  /** x³ + my³ + m²z³ − 3mxyz = n can be solved. */
  ternaryNorm: boolean;
  /** The degree allows a subfield other than ℚ. */
  subfields: boolean;
}

export function abilitiesOf(field: NumberField): Abilities {
  const rank = isListable(field) ? unitRank(field) : 0;
  const approximation = field.degree === 3 ? 'pair' : field.degree === 2 && rank > 0 ? 'number' : null;
  return {
    cycles: rank === 1,
    tori: rank > 1,
    approximation,
    chooseRoot: approximation === 'pair' && unitRank(field) > 1,
    continuedFraction: approximation === 'number',
    reducedForms: unitRank(field) === 0,
    ternaryNorm: Boolean(field.pure),
    subfields: !isPrime(BigInt(field.degree)),
  };
}

const HIGHER_DEGREES = ['quartic', 'quintic', 'sextic', 'septic', 'octic'];
const capitalised = (words: string): string => words[0].toUpperCase() + words.slice(1);

function describe(field: NumberField): string {
  const { pure, within, degree, signature } = field;
  const [usual, index] = [degree < 4 ? `${fieldKind(field)} ` : '', conductorOf(field)];
  if (pure) return `pure cubic field, Dedekind type ${dedekindType(pure.m)}`;
  if (within) return `${usual}order of index ${index} in ${nameOf(within.maximal).plain}`;
  if (index > 1n) return `${usual}order of conductor ${index} in ℚ(${leastRadical(field)!.formula.plain})`;
  if (usual) return `${usual}field`;
  const word = HIGHER_DEGREES[degree - 4];
  const kind = word ? `${word} field` : `field of degree ${degree}`;
  if (signature[0] * signature[1] === 0) return `totally ${signature[1] === 0 ? 'real' : 'complex'} ${kind}`;
  return `${kind} ${word ? 'of' : 'and'} mixed signature`;
}

function normalisationNote(spec: FieldSpec, field: NumberField): string | null {
  const [{ radical: typed, given, ifMaximal }, { radical: own }] = [meaningOf(spec), field];
  if (ifMaximal && conductorOf(field) === 1n) return ifMaximal;
  if (own && given)
    return `${given.root.name.plain} has the polynomial of ${own.formula.plain}, and x stands for it.`;
  if (!own || !typed || typed.radicand === own.radicand) return null;
  const ratio = typed.radicand / own.radicand;
  const size = integerRoot(abs(ratio), own.degree);
  const multiple = `${ratio < 0n ? '−' : ''}${size > 1n ? `${size}·` : ''}`;
  const before = ratio < 0n ? root(math`(${shorten(typed.radicand)})`, own.degree) : typed.formula;
  return `${before.plain} = ${multiple}${own.formula.plain}, so ${own.letter} was normalised to ${shorten(own.radicand).plain}.`;
}

/** The images of x. */
export const shortestFirst = (maps: Embedding[]): ElementText[] =>
  maps
    .map(({ image }) => image.written())
    .sort((a, b) => elementGp(a).length - elementGp(b).length || (elementGp(a) < elementGp(b) ? -1 : 1));

/** √d or ∛m, for a ring of integers whose x is that. */
export const ownRadical = (field: NumberField): Radical | null =>
  (conductorOf(field) === 1n && field.radical) || null;

/** ℚ(∛m) or ℚ(√d), if the field is one and its x is not that root; and the root in terms of x. */
export function radicalField(given: Field): { radical: Field; root: ElementText } | null {
  const { core, index } = given.order;
  const least = index > 1n || ownRadical(core) ? null : leastRadical(core);
  if (!least) return null;
  const radical = new Field(least.spec);
  // The positive square root at the largest real root, or the one in the upper half plane.
  const roots = shortestFirst(radical.embeddingsInto(given));
  return { radical, root: roots.find(({ coefficients }) => BigInt(coefficients[1]) > 0n) ?? roots[0] };
}

/** ℚ(∛m) or ℚ(√d), for a field that was given by another polynomial. */
export interface KnownAs {
  name: Formula;
  /** Opens that field. */
  text: string;
  /** ∛m or √d, and its value in the given field's root. */
  radical: Formula;
  root: ElementText;
}

export function knownAs(given: Field): KnownAs | null {
  const known = radicalField(given);
  if (!known) return null;
  const { core } = known.radical.order;
  return { name: nameOf(core), text: String(known.radical), radical: rootName(core)!, root: known.root };
}

export function previewField({ spec, order: { core: field } }: Field): FieldPreview {
  return {
    name: nameOf(field),
    canonicalText: canonicalText(spec, field),
    description: capitalised(describe(field)),
    note: normalisationNote(spec, field),
    radicand: ownRadical(field)?.radicand.toString() ?? null,
    can: abilitiesOf(field),
  };
}
