// A field's name and description, which need no class group.
import { abs, integerRoot } from '../../arithmetic/integers';
import type { FieldSpec } from '../../field/field-spec';
import { conductorOf, type NumberField } from '../../field/number-field';
import { dedekindType } from '../../field/pure-cubic';
import { fieldSpecText } from '../../input/field';
import { cyclotomicPolynomial } from '../../input/radicals';
import {
  elementText,
  type ElementText,
  type Formula,
  polynomialFormula,
  shorten,
  subscript,
  superscript,
} from '../../output/notation';
import { radicalField } from './known-as';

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
  kind: 'pure' | 'cubic' | 'quadratic' | 'quartic' | 'higher';
}

const ALPHA: Formula = { plain: 'α', tex: '\\alpha' };
const signed = (n: bigint): string => shorten(String(n)).plain;

/** √d, if that is the root of the polynomial. */
function squareRoot({ quadratic, polynomial }: NumberField): Formula | null {
  if (!quadratic || polynomial.join() !== `${-quadratic.d},0,1`) return null;
  return { plain: `√${signed(quadratic.d)}`, tex: `\\sqrt{${quadratic.d}}` };
}

export const rootSymbol = (field: NumberField): Formula => squareRoot(field) ?? ALPHA;

/** ⁵√11 or ζ₁₅, if that is the root of a polynomial of degree above 4. */
function higherRoot({ degree, polynomial }: NumberField): Formula | null {
  const [constant, ...rest] = polynomial;
  if (degree <= 4) return null;
  if (constant < 0n && /^(0,)+1$/.test(rest.join()))
    return { plain: `${superscript(degree)}√${-constant}`, tex: `\\sqrt[${degree}]{${-constant}}` };
  for (let n = degree + 1; constant === 1n && n < 4 * degree; n++)
    if (cyclotomicPolynomial(n).join() === polynomial.join())
      return { plain: `ζ${subscript(n)}`, tex: `\\zeta_{${n}}` };
  return null;
}

function nameOf(field: NumberField): Formula {
  const { pure, quadratic } = field;
  if (pure) return { plain: `ℚ(∛${pure.m})`, tex: `\\mathbb{Q}(\\sqrt[3]{${pure.m}})` };
  if (quadratic && quadratic.conductor > 1n) {
    return { plain: `O(${signed(field.discriminant)})`, tex: `\\mathcal{O}_{${field.discriminant}}` };
  }
  if (field.within) {
    const [constant, ...rest] = field.polynomial;
    if (constant < 0n && rest.join() === '0,0,1')
      return { plain: `ℤ[∛${-constant}]`, tex: `\\mathbb{Z}[\\sqrt[3]{${-constant}}]` };
    const { plain, tex } = polynomialFormula(elementText(field.polynomial));
    return { plain: `ℤ[x]/(${plain})`, tex: `\\mathbb{Z}[x]/(${tex})` };
  }
  const root = squareRoot(field) ?? higherRoot(field);
  if (root) return { plain: `ℚ(${root.plain})`, tex: `\\mathbb{Q}(${root.tex})` };
  const { plain, tex } = polynomialFormula(elementText(field.polynomial));
  return { plain: `ℚ[x]/(${plain})`, tex: `\\mathbb{Q}[x]/(${tex})` };
}

function describe({ pure, quadratic, within, degree, signature }: NumberField): string {
  if (within) return `Complex cubic order of index ${within.index} in ${nameOf(within.maximal).plain}`;
  if (pure) return `Pure cubic field, Dedekind type ${dedekindType(pure.m)}`;
  if (quadratic) {
    const kind = quadratic.d > 0n ? 'Real quadratic' : 'Imaginary quadratic';
    return quadratic.conductor > 1n
      ? `${kind} order of conductor ${quadratic.conductor} in ℚ(√${signed(quadratic.d)})`
      : `${kind} field`;
  }
  if (degree === 3) return signature[1] === 0 ? 'Totally real cubic field' : 'Complex cubic field';
  const kind = ['quartic', 'quintic', 'sextic', 'septic', 'octic'][degree - 4];
  if (signature[0] * signature[1] === 0)
    return `Totally ${signature[1] === 0 ? 'real' : 'complex'} ${kind} field`;
  return `${kind[0].toUpperCase()}${kind.slice(1)} field of mixed signature`;
}

function normalisationNote(spec: FieldSpec, field: NumberField): string | null {
  const { pure, quadratic } = field;
  if (spec.kind === 'generated' && conductorOf(field) === 1n)
    return 'This order is the whole ring of integers.';
  if (spec.kind === 'pure' && pure && spec.m !== pure.m) {
    const cubeRoot = integerRoot(abs(spec.m) / pure.m, 3);
    const multiple = `${spec.m < 0n ? '−' : ''}${cubeRoot > 1n ? `${cubeRoot}·` : ''}`;
    return `∛${spec.m < 0n ? `(${signed(spec.m)})` : spec.m} = ${multiple}∛${pure.m}, so m was normalised to ${pure.m}.`;
  }
  if (spec.kind === 'quadratic' && quadratic && spec.d !== quadratic.d) {
    const root = integerRoot(spec.d / quadratic.d, 2);
    return `√${signed(spec.d)} = ${root}·√${signed(quadratic.d)}, so d was normalised to ${signed(quadratic.d)}.`;
  }
  return null;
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

export function knownAs(given: NumberField): KnownAs | null {
  const known = radicalField(given);
  if (!known) return null;
  const { spec, field, root } = known;
  const radical = squareRoot(field) ?? { plain: `∛${field.pure!.m}`, tex: `\\sqrt[3]{${field.pure!.m}}` };
  return { name: nameOf(field), text: fieldSpecText(spec), radical, root };
}

export function previewField(spec: FieldSpec, field: NumberField): FieldPreview {
  const { pure, quadratic } = field;
  const d = squareRoot(field) && quadratic?.conductor === 1n ? quadratic.d : null;
  const canonical: FieldSpec = pure
    ? { kind: 'pure', m: pure.m }
    : d === null
      ? spec.kind === 'generated' && conductorOf(field) === 1n
        ? { ...spec, kind: 'polynomial' }
        : spec
      : { kind: 'quadratic', d };
  return {
    name: nameOf(field),
    canonicalText: fieldSpecText(canonical),
    description: describe(field),
    note: normalisationNote(spec, field),
    radicand: (pure?.m ?? d)?.toString() ?? null,
    kind: pure ? 'pure' : ((['quadratic', 'cubic', 'quartic'] as const)[field.degree - 2] ?? 'higher'),
  };
}
