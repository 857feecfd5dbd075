// Calls that workers compute, such as the class group of a second field. A row keeps their values in `more`.
import { unlessRefused } from '../../arithmetic/errors';
import { LIMITS } from '../../arithmetic/limits';
import type { SurveyRow } from '../row';
import { integerOf } from './exact';
import type { Scope } from './names';
import { ExpressionError, isOperator, type Node, parse } from './syntax';
import { type Term, type Value, valueText } from './values';

const namesIn = (node: Node): Node[] => (node.kind === 'name' ? [node] : node.operands.flatMap(namesIn));

/** The text of a node with the user's own names written out, so that it means the same to a worker. Null if too long. */
export function spelledOut(source: string, node: Node, scope: Scope): string | null {
  let [text, at] = ['', node.start];
  for (const name of namesIn(node).sort((a, b) => a.start - b.start)) {
    const { spelled } = scope.get(name.text) ?? {};
    if (spelled === undefined || name.start < at) continue;
    if (spelled === null || text.length > LIMITS.characters) return null;
    // The span of a name in brackets holds them too.
    [text, at] = [`${text}${source.slice(at, name.start)}(${spelled})`, name.end];
  }
  return text + source.slice(at, node.end);
}

/** Under which `more` holds the call's value. */
export function requestKey(source: string, call: Node, scope: Scope): string {
  const key = spelledOut(source, call, scope);
  if (key !== null && unlessRefused(() => parse(key))) return key;
  throw new ExpressionError('With its columns written out, this is too long.', call);
}

export function requestTerm(key: string, type: 'integer' | 'group' | 'text', request: Term['request']): Term {
  const at = ({ more }: SurveyRow): Value => {
    const text = more?.[key] ?? null;
    return text === null || type === 'text'
      ? text
      : type === 'group'
        ? (text.match(/\d+/g) ?? [])
        : integerOf(text);
  };
  return { type, at, reads: 'row', request };
}

export type TextAt = (row: SurveyRow) => string | null;

export const textOfTerm =
  ({ at }: Term): TextAt =>
  (row) =>
    valueText(at(row)) || null;

const FIELD_FUNCTIONS = ['sqrt', 'cbrt', 'root', 'disc', 'Q', 'splitting', 'polcyclo', 'polsubcyclo'];

const namesAField = (node: Node): boolean =>
  (node.kind === 'name' && /^(x|(zeta|ζ)_?\d+)$/.test(node.text)) ||
  (node.kind === 'call' && FIELD_FUNCTIONS.includes(node.text)) ||
  (isOperator(node, '^') && isOperator(node.operands[1], '/')) ||
  (isOperator(node, '+', '-', '*', '/', '^', 'negate') && node.operands.some(namesAField));

/** A field as the Field box takes it. Its roots and its x stay as they are, and the numbers in it are those of the row. */
export function fieldText(node: Node, exactTerm: (node: Node) => Term): TextAt {
  const { kind, text, operands } = node;
  if (!namesAField(node)) {
    const value = textOfTerm(exactTerm(node));
    return (row) => value(row)?.replace(/.*\D.*/, '($&)') ?? null;
  }
  const parts = operands.map((operand): TextAt =>
    text === 'Q' && operand.text === 'i' ? () => 'i' : fieldText(operand, exactTerm),
  );
  return (row) => {
    const texts = parts.map((part) => part(row));
    if (texts.includes(null)) return null;
    if (kind !== 'operator') return kind === 'name' ? text : `${text}(${texts.join(', ')})`;
    return text === 'negate' ? `(-${texts[0]})` : `(${texts.join(text)})`;
  };
}
