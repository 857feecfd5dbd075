// Checks the types of an expression and turns it into closures over a row. No text is ever run as JavaScript.
import { InputError } from '../../arithmetic/errors';
import { quote } from '../../input/quote';
import { squeezed } from '../browse/field-text';
import type { SurveyRow } from '../row';
import {
  add,
  compare,
  divide,
  divides,
  type Exact,
  Fraction,
  type Integer,
  integerOf,
  multiply,
  negate,
  power,
  residue,
} from './exact';
import { type Builtin, BUILTINS, isPrimeValue, SPECIAL_FORMS } from './functions';
import { constant, nearestName, type Scope } from './names';
import { fieldText, requestKey, requestTerm, type TextAt, textOfTerm } from './requests';
import { ExpressionError, isOperator, type Node } from './syntax';
import {
  anyOf,
  apply,
  asReal,
  connective,
  denial,
  exactPart,
  NO_ROW,
  numeric,
  preferExact,
  raised,
  readsOf,
  widest,
} from './terms';
import { isNumber, type Term, type Type, TYPE_NAMES, type Value, valueText } from './values';

const ARITHMETIC: Record<string, Pick<Builtin, 'exact' | 'real'> | undefined> = {
  '+': { exact: add, real: (x, y) => x + y },
  '-': { exact: (x: Exact, y: Exact) => add(x, negate(y)), real: (x, y) => x - y },
  '*': { exact: multiply, real: (x, y) => x * y },
  '/': { exact: divide, real: (x, y) => x / y },
  negate: { exact: negate, real: (x) => -x },
};

const ORDERINGS: Record<string, ((sign: number) => boolean) | undefined> = {
  '<': (sign) => sign < 0,
  '<=': (sign) => sign <= 0,
  '>': (sign) => sign > 0,
  '>=': (sign) => sign >= 0,
};

/** Such as 2^m + 1, which is whole unless an exponent is negative. */
function isPowerOfIntegers(node: Node): boolean {
  const has = (test: (part: Node) => boolean, part = node): boolean =>
    test(part) || part.operands.some((operand) => has(test, operand));
  return (
    has((part) => isOperator(part, '^')) && !has((part) => isOperator(part, '/') || /\.|e-/.test(part.text))
  );
}

/** The prime of which a constant is a power, if it is small enough to have a prediction. */
function primeOf({ reads, at }: Term): number | undefined {
  const n = reads === 'nothing' && at(NO_ROW);
  if (typeof n !== 'number' || n < 2 || n > 1e6) return undefined;
  let p = 2;
  while (n % p !== 0) p++;
  return p ** Math.round(Math.log(n) / Math.log(p)) === n ? p : undefined;
}

const misuse = (call: Node, usage: string): ExpressionError =>
  new ExpressionError(`Write ${call.text} as ${usage}.`, call);

export class Compiler {
  /** What has to be computed for the terms so far. A call comes after what its arguments need. */
  readonly needs = new Set<string>();

  constructor(
    private readonly source: string,
    private readonly scope: Scope,
  ) {}

  term(node: Node): Term {
    try {
      if (node.kind === 'number') return this.literal(node.text);
      if (node.kind === 'text') return constant('text', node.text);
      if (node.kind === 'list') return this.group(node);
      if (node.kind === 'operator') return this.operation(node);
      const named = node.kind === 'name' ? this.scope.get(node.text) : undefined;
      named?.needs?.forEach((key) => this.needs.add(key));
      return named ?? this.call(node);
    } catch (error) {
      const placeless = error instanceof InputError && !(error instanceof ExpressionError);
      throw placeless ? new ExpressionError(error.message, node) : error;
    }
  }

  condition(node: Node): Term {
    const term = this.term(node);
    if (term.type !== 'truth') throw this.mismatch(node, term, 'a condition such as h > 1');
    return term;
  }

  /** A condition counts as 0 or 1. */
  number(node: Node): Term {
    const term = this.term(node);
    if (term.type === 'truth') return apply('integer', [term], Number);
    if (!isNumber(term.type)) throw this.mismatch(node, term, 'a number');
    return term;
  }

  private exact(node: Node, wanted: string): Term {
    const number = this.number(node);
    const term = exactPart(number);
    if (!term) throw this.mismatch(node, number, wanted);
    return term;
  }

  private integer(node: Node): Term {
    const term = this.exact(node, 'an integer');
    if (term.type === 'integer') return term;
    const whole = apply('integer', [term], (x: Exact) => (x instanceof Fraction ? null : x));
    if (whole.reads === 'nothing' && whole.at(NO_ROW) === null)
      throw new ExpressionError(`${this.typed(node)} is not an integer.`, node);
    return whole;
  }

  private typed({ start, end }: Node): string {
    return quote(this.source.slice(start, end));
  }

  private mismatch(node: Node, { type }: Term, wanted: string): ExpressionError {
    const advice =
      type === 'group' && wanted === 'a number' ? ' Write order(…) for its order, or a group as [3, 3].' : '';
    return new ExpressionError(
      `${this.typed(node)} is ${TYPE_NAMES[type]}, where ${wanted} is needed.${advice}`,
      node,
    );
  }

  private literal(text: string): Term {
    const [, whole, decimals = '', exponent = '0'] = /^(\d*)(?:\.(\d+))?(?:e(.*))?$/.exec(text)!;
    const value = multiply(integerOf(whole + decimals), power(10, Number(exponent) - decimals.length)!);
    return constant(value instanceof Fraction ? 'rational' : 'integer', value);
  }

  private group(node: Node): Term {
    const invariants = node.operands
      .map((operand) => {
        const { reads, at } = this.integer(operand);
        const n = reads === 'nothing' ? (at(NO_ROW) as Integer) : 0;
        if (!(n > 0))
          throw new ExpressionError('A group is a list of positive numbers, such as [9, 3].', operand);
        return n;
      })
      .filter((n) => n !== 1)
      .sort((a, b) => compare(b, a));
    if (invariants.some((n, i) => i > 0 && !divides(n, invariants[i - 1])))
      throw new ExpressionError(
        'Give invariant factors, each dividing the one before: [6] for C₂ × C₃.',
        node,
      );
    return constant('group', invariants.map(String));
  }

  /** Marks a term that reads only the p-part, because it takes h or the class group with a power of p. */
  private local(term: Term, whole: Term, primePower?: Term): Term {
    const p =
      (whole === this.scope.get('h') || whole === this.scope.get('Cl')) && primePower && primeOf(primePower);
    return p ? { ...term, reads: p } : term;
  }

  private choice([condition, ...branches]: Node[]): Term {
    const test = this.condition(condition);
    let [yes, no] = branches.map((branch) => this.term(branch));
    if (yes.type !== no.type) [yes, no] = branches.map((branch) => this.number(branch));
    const type = yes.type === no.type ? yes.type : widest([yes, no]);
    const either = (given: Type, a: Term, b: Term): Term => ({
      type: given,
      at: (row) => (test.at(row) ? a : b).at(row),
      reads: readsOf([test, yes, no]),
    });
    if (type !== 'real') return either(type, yes, no);
    const rounded = either(type, asReal(yes), asReal(no));
    if (!yes.exactly && !no.exactly) return rounded;
    const [a, b] = [yes, no].map((branch) => exactPart(branch) ?? constant('rational', null));
    return preferExact(rounded, either('rational', a, b));
  }

  /** One of `SPECIAL_FORMS`. Its usage shows how many operands it takes. */
  private special(node: Node, usage: string): Term {
    const { text: name, operands } = node;
    const [first, second] = operands;
    if (operands.length !== usage.split(',').length || (name === 'contains' && second.kind !== 'text'))
      throw misuse(node, name === 'Cl' ? `${usage}, such as Cl(sqrt(-3*d))` : usage);
    switch (name) {
      case 'if':
        return this.choice(operands);
      case 'empty': {
        const { at, reads } = this.term(first);
        return { type: 'truth', at: (row) => at(row) === null, reads };
      }
      case 'contains': {
        const [term, wanted] = [this.term(first), squeezed(second.text)];
        if (term.type !== 'text') throw this.mismatch(first, term, 'text');
        const holds = (text: string): boolean => squeezed(text).includes(wanted);
        return apply(
          'truth',
          [term],
          (text: string) => holds(term.pretty?.(text) ?? text) || (text[0] === '[' && holds(text)),
        );
      }
      case 'Cl':
        return this.request(node, 'group', [fieldText(first, (part) => this.exact(part, 'an exact number'))]);
      case 'unitmod':
        return this.request(node, 'integer', [this.integer(first), this.integer(second)].map(textOfTerm));
      default:
        return this.request(node, 'text', [textOfTerm(this.argument(first, 'prime'))]);
    }
  }

  private call(node: Node): Term {
    const { text: name, operands } = node;
    const special = SPECIAL_FORMS.get(name);
    if (special) return this.special(node, special.usage);
    const builtin = BUILTINS.get(name);
    if (!builtin) {
      const near = nearestName(name, this.scope);
      const message = this.scope.has(name)
        ? `${quote(name)} is not a function. To multiply, write *.`
        : `${quote(name)} is not a column or a function.${near ? ` Did you mean ${near}?` : ''}`;
      throw new ExpressionError(message, {
        start: node.start,
        end: Math.min(node.end, node.start + name.length),
      });
    }
    const implied = builtin.takes[0] === 'group' && operands.length === builtin.takes.length - 1;
    const given: Node[] = implied ? [{ ...node, kind: 'name', text: 'Cl' }, ...operands] : operands;
    if (given.length !== builtin.takes.length) throw misuse(node, builtin.usage);
    const terms = given.map((operand, i) => this.argument(operand, builtin.takes[i]));
    const term = numeric(builtin.gives, terms, builtin);
    return ['rank', 'part', 'torsion', 'valuation', 'gcd'].includes(name)
      ? this.local(term, terms[0], terms[1])
      : term;
  }

  private request(call: Node, type: 'integer' | 'group' | 'text', parts: TextAt[]): Term {
    const key = requestKey(this.source, call, this.scope);
    this.needs.add(key);
    return requestTerm(key, type, { name: call.text, argumentsAt: (row) => parts.map((part) => part(row)) });
  }

  private argument(node: Node, wanted: Builtin['takes'][number]): Term {
    if (wanted === 'number' || wanted === 'integer') return this[wanted](node);
    if (wanted === 'group') {
      const term = this.term(node);
      if (term.type !== 'group') throw this.mismatch(node, term, 'a group');
      return term;
    }
    const prime = apply('integer', [this.integer(node)], (p: Integer) => (isPrimeValue(p) ? p : null));
    if (prime.reads === 'nothing' && prime.at(NO_ROW) === null)
      throw new ExpressionError(`${this.typed(node)} is not a prime.`, node);
    return prime;
  }

  private divisibility(divisor: Term, multiple: Term): Term {
    return this.local(apply('truth', [divisor, multiple], divides), multiple, divisor);
  }

  private ordering(nodes: Node[], holds: (sign: number) => boolean): Term {
    const test = (x: Exact, y: Exact): boolean => holds(compare(x, y));
    return numeric(
      'truth',
      nodes.map((node) => this.number(node)),
      { exact: test, real: test },
    );
  }

  /** Beside a text, a bare word or a list is text too: proof = grh, norms = [1, 3k]. */
  private textBeside({ choices, pretty }: Term, node: Node): Term {
    const word = node.kind === 'text' || (node.kind === 'name' && choices && !this.scope.has(node.text));
    if (node.kind === 'list') {
      const items = node.operands.map((operand) => this.integer(operand));
      const at = (row: SurveyRow): string => `[${items.map((item) => valueText(item.at(row))).join(', ')}]`;
      return { type: 'text', at, reads: readsOf(items) };
    }
    if (!word) return this.term(node);
    const plain = (text = ''): string => text.normalize('NFKC').toLowerCase();
    const meant = choices?.find((text) =>
      [plain(text), plain(pretty?.(text) ?? text)].includes(plain(node.text)),
    );
    if (choices && meant === undefined)
      throw new ExpressionError(`${this.typed(node)} is not one of ${choices.join(', ')}.`, node);
    return constant('text', meant ?? node.text);
  }

  private equality(left: Node, right: Node): Term {
    const first = this.term(left);
    const second = first.type === 'text' ? this.textBeside(first, right) : this.term(right);
    if (first.type === second.type && !isNumber(first.type))
      return apply(
        'truth',
        [first, second],
        (x: Value, y: Value) => x === y || valueText(x) === valueText(y),
      );
    if (first.type === 'text') throw this.mismatch(right, second, 'text');
    if (isOperator(left, 'mod', '%') && second.reads === 'nothing') {
      const [whole, modulus] = left.operands.map((operand) => this.integer(operand));
      const [value, n] = [second.at(NO_ROW), modulus.reads === 'nothing' && modulus.at(NO_ROW)];
      if (typeof value === 'number' && typeof n === 'number' && n > 0 && (value < 0 || value >= n))
        throw new ExpressionError(`A residue mod ${n} lies from 0 to ${n - 1}.`, right);
      if (value === 0 && n) return this.divisibility(modulus, whole);
    }
    return this.ordering([left, right], (sign) => sign === 0);
  }

  private congruence([left, right, modulus]: Node[]): Term {
    const residues = isOperator(right, '±') ? [right.operands[0], { ...right, text: 'negate' }] : [right];
    const differences = residues.map((node) =>
      numeric('same', [this.integer(left), this.integer(node)], ARITHMETIC['-']!),
    );
    return anyOf(differences.map((difference) => this.divisibility(this.integer(modulus), difference)));
  }

  private operation(node: Node): Term {
    const { text: sign, operands } = node;
    const [left, right] = operands;
    const numbers = (): Term[] => operands.map((operand) => this.number(operand));
    const [arithmetic, ordering] = [ARITHMETIC[sign], ORDERINGS[sign]];
    if (ordering) return this.ordering(operands, ordering);
    if (arithmetic) {
      const terms = numbers();
      return numeric(sign === '/' && widest(terms) === 'integer' ? 'rational' : 'same', terms, arithmetic);
    }
    switch (sign) {
      case '^':
        return raised(this.number(left), this.number(right), !isPowerOfIntegers(right));
      case 'mod':
      case '%':
        return apply('integer', [this.integer(left), this.integer(right)], residue);
      case '|':
        return this.divisibility(this.integer(left), this.integer(right));
      case '∤':
        return denial(this.operation({ ...node, text: '|' }));
      case '=':
        return this.equality(left, right);
      case '!=':
        return denial(this.equality(left, right));
      case '≡':
        return this.congruence(operands);
      case 'in':
        if (right.kind !== 'list')
          throw new ExpressionError('A list such as [1, 8] must follow “in”.', right);
        return anyOf(right.operands.map((member) => this.equality(left, member)));
      case 'not':
        return denial(this.condition(left));
      case '±':
        throw new ExpressionError('± stands only in a congruence, such as m = ±1 mod 9.', node);
      default:
        return connective(this.condition(left), this.condition(right), sign === 'or');
    }
  }
}
