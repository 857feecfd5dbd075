// Mathematics on one line, as we write it in templates and as people type it: (2, 1 + α), x^3 - 3*x, μ_{i+1}.
import { texSign } from '../tex';
import { COMMA, type Formula, SCRIPTS, type Tree, written } from './tree';

const FUNCTIONS = ['log', 'ln', 'sin', 'cos', 'tan'];
const COMMANDS = [...FUNCTIONS, 'exp', 'min', 'max', 'gcd', 'det', 'liminf', 'pi', 'omega', 'alpha', 'zeta'];
const NAMES = 'Cl Sh Tr disc rank part order floor ceil lcm kronecker valuation'.split(' ');
const SPELLINGS = new Map([
  ...COMMANDS.map((name) => [name, `\\${name}`] as const),
  ...NAMES.map((name) => [name, `\\mathrm{${name}}`] as const),
  ...Object.entries({ mod: '\\bmod', bigomega: '\\Omega', '…': '\\ldots', '==': '=', '−': '-' }),
  ...Object.entries({ '<=': '\\le', '>=': '\\ge', '!=': '\\ne' }),
]);
/** These need amssymb, which the LaTeX of an argument loads and that of a table or a figure does not. */
const ALPHABETS = { mathbb: 'ℚℤℝℂ𝔽', mathcal: '𝒪', mathfrak: '𝔞𝔟𝔠𝔡𝔣𝔤𝔪𝔭𝔮𝔯𝔰𝔱𝔲𝔳𝔴𝔓𝔔' };
const ROOTS = new Map(Object.entries({ sqrt: 2, '√': 2, cbrt: 3, '∛': 3 }));
const CLOSERS = new Map(Object.entries({ '(': ')', '[': ']', '|': '|' }));
const TOKENS = new RegExp(
  `[${SCRIPTS['^'].to}]+|[${SCRIPTS._.to}]+|\\d+(?:\\.\\d+)?|[a-z]+|[<>!=]=|[,;] +|\\s+|.`,
  'giu',
);
/** Typed products of these need no sign between them: 3kx, but not "of". */
const VARIABLES = /^([a-z]|[a-dkmnpq]?[xyz]+|hR)$/i;
/** TeX ends at 255 open groups. */
const DEEPEST = 40;

class NotMathematics extends Error {}

type Token = string | Tree;
const name = (plain: string, tex = plain): Formula => ({ plain, tex });
const row = (items: Tree[]): Tree => (items.length === 1 ? items[0] : { kind: 'row', items });

class Reader {
  private position = 0;

  constructor(
    private readonly tokens: Token[],
    private readonly isTyped: boolean,
  ) {}

  /** The text of a token ahead, or '' for a formula that was put in. */
  private peek(ahead = 0): string {
    const token = this.tokens[this.position + ahead];
    return typeof token === 'string' ? token : '';
  }

  /** Everything up to `closer`, which is passed over. */
  until(closer: string | undefined, depth = 0): Tree {
    const items: Tree[] = [];
    let scripts = '';
    while (this.tokens[this.position] !== closer) {
      const [sign, script] = this.script(depth) ?? [];
      // TeX refuses a second exponent, and x^2^3 is not (x²)³.
      if (sign && scripts.includes(sign)) throw new NotMathematics('A second exponent needs brackets.');
      scripts = sign ? scripts + sign : '';
      if (sign && script) items.push({ kind: 'script', sign, base: items.pop() ?? name(''), script });
      else items.push(this.item(depth));
    }
    this.position++;
    return row(items);
  }

  private script(depth: number): ['^' | '_', Tree] | null {
    const token = this.peek();
    const sign = (['^', '_'] as const).find((s) => token === s || SCRIPTS[s].to.includes(token[0]));
    if (!sign && token !== "'" && token !== '′') return null;
    this.position++;
    if (!sign) return ['^', name('′', '\\prime')];
    return [sign, token === sign ? this.operand(depth + 1) : readNotation([token.normalize('NFKC')])];
  }

  /** What follows ^, _ or √: one item with its sign, or a group without its brackets. */
  private operand(depth: number): Tree {
    if (/^[-−]$/.test(this.peek()) && /^\d/.test(this.peek(1)))
      return { kind: 'integer', digits: `-${this.tokens[(this.position += 2) - 1] as string}` };
    if (/^[-−]$/.test(this.peek())) return row([this.item(depth), this.operand(depth + 1)]);
    if (this.peek() !== '(') return this.item(depth);
    this.position++;
    return this.until(')', depth);
  }

  /** As books have it: log(k)^2 is (log k)², and log(k) is log k. */
  private ofLetter(word: Tree): Tree {
    const [letter, next] = [name(this.peek(1)), this.peek(3)];
    this.position += 3;
    const inBrackets = (inside: Tree): Tree => ({ kind: 'brackets', open: '(', close: ')', inside });
    if (/^[\^²³]/.test(next)) return inBrackets(row([word, name(' '), letter]));
    return row(next && !/^[-+−=,)]/.test(next) ? [word, inBrackets(letter)] : [word, name(' '), letter]);
  }

  private item(depth: number): Tree {
    const before = this.peek(-1);
    const token = this.tokens[this.position++];
    if (token === undefined || depth > DEEPEST) throw new NotMathematics('A bracket is not closed.');
    if (typeof token !== 'string') return token;
    const [degree, close] = [ROOTS.get(token), CLOSERS.get(token)];
    if (degree) return { kind: 'root', degree, radicand: this.operand(depth + 1) };
    if (token === 'abs') return { kind: 'brackets', open: '|', close: '|', inside: this.operand(depth + 1) };
    if (token === '|' && !this.tokens.includes('|', this.position)) return name('|', '\\mid');
    if (token === '(' && this.peek() === 'mod' && this.peek(1) === ' ') {
      this.position += 2;
      return { kind: 'modulo', inside: this.until(')', depth + 1) };
    }
    if (close) return { kind: 'brackets', open: token, close, inside: this.until(close, depth + 1) };
    if (token === '*') {
      const isShown = /^[\d\-−]/.test(this.peek()) || !/^[\da-z)]/i.test(before);
      return isShown ? name('·', '\\cdot') : name('');
    }
    if (/^\d/.test(token))
      return /^\d/.test(before) ? name(` ${token}`, `\\ ${token}`) : { kind: 'integer', digits: token };
    if (!this.isTyped) return token === '{' ? this.until('}', depth + 1) : ownSign(token);
    if (FUNCTIONS.includes(token) && /^\([a-z]\)$/i.test(this.peek() + this.peek(1) + this.peek(2)))
      return this.ofLetter(sign(token));
    // The 3-rank is no difference.
    if (/^(rank|part|order)$/.test(token) && !/^[(_₀-₉]/.test(this.peek()))
      throw new NotMathematics(`“${token}” is a word here.`);
    if (/^[a-z]/i.test(token) && !SPELLINGS.has(token) && !VARIABLES.test(token))
      throw new NotMathematics(`“${token}” is a word.`);
    const isBetweenTerms = /^[-+−]$/.test(token) && /[\w)\]⁰-⁹²³¹]$/.test(before);
    return isBetweenTerms ? { ...sign(token), plain: ` ${sign(token).plain} ` } : sign(token);
  }
}

function sign(token: string): Formula {
  const tex = SPELLINGS.get(token) ?? (/^([-+/=<>,;:]|[a-z]+)$/i.test(token) ? token : texSign(token));
  if (tex === undefined) throw new NotMathematics(`“${token}” has no place in a formula.`);
  return name(token === '-' ? '−' : token, tex);
}

function ownSign(token: string): Tree {
  if (/^, /.test(token)) return token === ', ' ? COMMA : name(', ', ',\\qquad');
  if (token === '; ') return name('; ', ';\\ ');
  if (/^\s/.test(token)) return name(' ', token === ' ' ? ' ' : '\\quad');
  if (token === '∤') return name(token, '\\nmid');
  if (token === '.' || token === '!') return name(token);
  if (/^[a-z]{2}/i.test(token) && !SPELLINGS.has(token)) return row([...token].map((letter) => name(letter)));
  const [font] = Object.entries(ALPHABETS).find(([, letters]) => letters.includes(token)) ?? [];
  return font ? name(token, `\\${font}{${token.normalize('NFKC')}}`) : sign(token);
}

/** Our own notation, with formulas put in among it. A mistake in it is a bug, and throws. */
export function readNotation(pieces: Token[]): Tree {
  const tokens = pieces.flatMap((piece): Token[] =>
    typeof piece === 'string' ? (piece.match(TOKENS) ?? []) : [piece],
  );
  return new Reader(tokens, false).until(undefined);
}

/** Null unless the text is mathematics and nothing else, so that no word and no command gets into a formula. */
export function typedFormula(text: string): Formula | null {
  const tokens = (text.match(TOKENS) ?? []).map((token) => token.trim()).filter(Boolean);
  try {
    return written(new Reader(tokens, true).until(undefined));
  } catch (error) {
    if (error instanceof NotMathematics) return null;
    throw error;
  }
}

export const texFormula = (text: string): string | null => typedFormula(text)?.tex || null;

/** As it stands in text, and as mathematics in LaTeX where it can be read so. */
export const asTyped = (plain: string, tex = texFormula(plain)): Formula | string =>
  tex ? { plain, tex } : plain;
