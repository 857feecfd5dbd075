// Splits typed mathematics into tokens, whether it comes from a keyboard, a PDF, TeX or a spreadsheet.
import { InputError, LimitError } from '../arithmetic/errors';
import { LIMITS } from '../arithmetic/limits';
import { quote } from './quote';

export type Token = { text: string } & (
  | { kind: 'number'; numerator: bigint; denominator: bigint }
  | { kind: 'name' }
  | { kind: 'root'; degree: number }
  | { kind: 'symbol' }
);

const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹';
const fromSuperscript = (run: string): string =>
  [...run].map((digit) => (digit === '⁻' ? '-' : SUPERSCRIPTS.indexOf(digit))).join('');

const ROOTS = new Map(Object.entries({ sqrt: 2, '√': 2, cbrt: 3, cuberoot: 3, '∛': 3, '∜': 4 }));
const FUNCTIONS = new Map(Object.entries({ root: 'root', sqrtn: 'root', frac: 'frac', dfrac: 'frac' }));
const GREEK = new Map(
  Object.entries({ alpha: 'α', beta: 'β', theta: 'θ', zeta: 'ζ', omega: 'ω', pi: 'π', phi: 'φ' }),
);
const SPELLED = new Map([...GREEK].map(([word, letter]) => [letter, word]));

/** One spelling for each sign: `−` is `-`, `x³` is `x^(3)`, `\cdot` is `*`, and TeX's spacing is gone. */
export function normaliseSpelling(text: string): string {
  if (text.length > LIMITS.characters) {
    throw new LimitError(`The text is too long: the limit is ${LIMITS.characters} characters.`);
  }
  return text
    .replace(/(?<![\p{L}\p{N})])³√/gu, '∛')
    .replace(/(?<![\p{L}\p{N})])⁴√/gu, '∜')
    .replace(/(?<![\p{L}\p{N})])([⁰¹²³⁴-⁹]+)√/gu, (_, degree) => `√[${fromSuperscript(degree)}]`)
    .replace(/⁻?[⁰¹²³⁴-⁹]+/g, (run) => `^(${fromSuperscript(run)})`)
    .normalize('NFKC')
    .replace(/[\p{Cf}$]|\\(?:left|right|mathbb|mathbf|mathrm|Bbb|[()!])/gu, '')
    .replace(/\\varphi/g, '\\phi')
    .replace(/(\\d?frac) ?(\d)/g, '$1{$2}')
    .replace(/\\[,;: ]/g, ' ')
    .replaceAll('{,}', ',')
    .replace(/[−‐‑‒–—]/g, '-')
    .replace(/\*\*/g, '^')
    .replace(/[×·⋅∗]|\\cdot|\\times/g, '*')
    .replace(/[÷⁄∕]|\/\//g, '/')
    .replaceAll('==', '=')
    .replace(/\\(?=[a-zA-Z])/g, ' ')
    .trim();
}

/** The repeating block of a decimal, which would otherwise be read as a factor: in brackets, under TeX's bar, or under combining overlines. */
const REPEATING = /(?<![\d.])(\d*)\.(\d*)(?:\((\d+)\)|\s*(?:overline|bar)\s*\{(\d+)\}|((?:\d\u0305)+))/g;

/** The text with 0.1(6) written as (15/90). */
export const withoutRepeatingDecimals = (text: string): string =>
  normaliseSpelling(text).replace(REPEATING, (_, whole: string, start: string, ...blocks: string[]) => {
    const block = (blocks[0] ?? blocks[1] ?? blocks[2]).replace(/\D/g, '');
    const numerator = BigInt(whole + start + block) - BigInt(whole + start);
    return `(${numerator}/${'9'.repeat(block.length)}${'0'.repeat(start.length)})`;
  });

/** Where the bracket with which the text starts is closed, or −1. */
export function closingAt(text: string, [opening, closing] = ['([{', ')]}']): number {
  let depth = 0;
  return text
    .split('')
    .findIndex((c) => (depth += Number(opening.includes(c)) - Number(closing.includes(c))) === 0);
}

const GROUPED = /[1-9]\d{0,2}(?:([, _'’])\d{3}(?:\1\d{3})*(?:\.(\d+))?|(?:\.\d{3}){2,})(?!\d)/y;
const PLAIN = /(?=\.?\d)(\d*)(?:\.(\d*))?(?:[eE]([+-]?\d+))?/y;
const ROOT_OF_UNITY = /(?:zeta|ζ)(?:_?(\d+)|_\{(\d+)\})/y;
const WORD = /\p{L}+/uy;

function matchAt(pattern: RegExp, text: string, index: number): RegExpExecArray | null {
  pattern.lastIndex = index;
  return pattern.exec(text);
}

function numberToken(text: string, digits: string, shift: number): Token {
  if (digits.length + Math.abs(shift) > LIMITS.digits) {
    throw new LimitError(`A number is too large: the limit is ${LIMITS.digits} digits.`);
  }
  const numerator = BigInt(digits) * 10n ** BigInt(Math.max(shift, 0));
  return { kind: 'number', text, numerator, denominator: 10n ** BigInt(Math.max(-shift, 0)) };
}

function readNumber(source: string, index: number): Token | null {
  const grouped = matchAt(GROUPED, source, index);
  if (grouped) return numberToken(grouped[0], grouped[0].replace(/\D/g, ''), -(grouped[2]?.length ?? 0));
  const plain = matchAt(PLAIN, source, index);
  if (!plain) return null;
  const [text, whole, fraction = '', exponent = '0'] = plain;
  const shift = Number(exponent) - fraction.length;
  // 1e6 is how people write a power of ten; 1E+06 and 1.2e6 are how programs cut a number short.
  if (shift > 0 && (fraction !== '' || exponent.startsWith('+'))) {
    throw new InputError(`${quote(text)} looks rounded, as by a spreadsheet: give all of its digits.`);
  }
  return numberToken(text, whole + fraction, shift);
}

function readWord(word: string): Token[] {
  const lower = word.toLowerCase();
  const [degree, symbol] = [ROOTS.get(lower), FUNCTIONS.get(lower)];
  if (degree) return [{ kind: 'root', degree, text: word }];
  if (symbol) return [{ kind: 'symbol', text: symbol }];
  if (GREEK.has(lower)) return [{ kind: 'name', text: lower }];
  // Two letters are a product, as in kx; more are a word, unless they are the letters of generators.
  if (word.length > 2 && !/^[βγδκλ]+$/.test(word))
    throw new InputError(`${quote(word)} is not a number or a known function.`);
  return [...word].map((letter) => ({ kind: 'name', text: SPELLED.get(letter) ?? letter }));
}

export function tokenise(text: string): Token[] {
  const source = normaliseSpelling(text);
  const tokens: Token[] = [];
  for (let index = 0; index < source.length;) {
    const character = String.fromCodePoint(source.codePointAt(index)!);
    const number = readNumber(source, index);
    const zeta = matchAt(ROOT_OF_UNITY, source, index);
    const word = (zeta ?? matchAt(WORD, source, index))?.[0];
    const degree = ROOTS.get(character);
    if (number) tokens.push(number);
    else if (zeta) tokens.push({ kind: 'name', text: `zeta_${zeta[1] ?? zeta[2]}` });
    else if (word) tokens.push(...readWord(word));
    else if (degree) tokens.push({ kind: 'root', degree, text: character });
    else if ('+-*/^()[]{},='.includes(character)) tokens.push({ kind: 'symbol', text: character });
    else if (/\p{C}/u.test(character) && !/\s/.test(character)) {
      throw new InputError('The text holds a control character.');
    } else if (!/\s/.test(character))
      throw new InputError(`The sign ${quote(character)} has no meaning here.`);
    index += (number?.text ?? word ?? character).length;
    if (tokens.length > LIMITS.tokens) {
      throw new LimitError(`The expression is too long: the limit is ${LIMITS.tokens} numbers and signs.`);
    }
  }
  return tokens;
}
