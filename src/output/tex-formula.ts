// Mathematics as GP or the window writes it, x^3 - 3*x or (2, 1 + α), turned into TeX.
import { texSign } from './tex';

const FUNCTIONS = ['log', 'ln', 'sin', 'cos', 'tan'];
const OPERATORS = [...FUNCTIONS, 'exp', 'min', 'max', 'gcd'];
const NAMES = ['Cl', 'Sh', 'disc', 'rank', 'part', 'order', 'floor', 'ceil', 'lcm', 'kronecker', 'valuation'];
const WORDS = new Map([
  ...[...OPERATORS, 'pi', 'omega', 'alpha', 'zeta'].map((name) => [name, `\\${name} `] as const),
  ...NAMES.map((name) => [name, `\\mathrm{${name}}`] as const),
  ['mod', '\\bmod '],
  ['bigomega', '\\Omega '],
]);
/** Their argument goes between these, in place of its brackets. */
const AROUND = new Map([
  ['sqrt', ['\\sqrt{', '}']],
  ['√', ['\\sqrt{', '}']],
  ['cbrt', ['\\sqrt[3]{', '}']],
  ['∛', ['\\sqrt[3]{', '}']],
  ['abs', ['|', '|']],
  ['^', ['^{', '}']],
  ['_', ['_{', '}']],
]);
const RELATIONS = new Map([
  ['<=', '\\le '],
  ['>=', '\\ge '],
  ['!=', '\\ne '],
  ['==', '='],
  ['…', '\\ldots '],
]);
const CLOSERS = new Map([
  ['(', ')'],
  ['[', ']'],
  ['|', '|'],
]);
const TOKENS = /[⁰¹²³⁴-⁹⁻ⁿ]+|[₀-₉₋ₖₙ]+|\d+(?:\.\d+)?|[a-z]+|[<>!=]=|\S/giu;
/** Products of these need no sign between them: 3kx, but not "of". */
const VARIABLES = /^([a-z]|[a-dkmnpq]?[xyz]+|hR)$/i;
/** TeX ends at 255 open groups. */
const DEEPEST = 40;

class NotMathematics extends Error {}

class Writer {
  private position = 0;

  constructor(private readonly tokens: string[]) {}

  /** Everything up to `closer`, which is passed over. */
  until(closer: string | undefined, depth = 0): string {
    let [tex, lastScript] = ['', ''];
    while (this.tokens[this.position] !== closer) {
      const piece = this.piece(depth);
      const script = /^[\^_]/.exec(piece)?.[0] ?? '';
      // TeX refuses a second exponent, and x^2^3 is not (x²)³.
      if (script && lastScript.includes(script)) throw new NotMathematics();
      [tex, lastScript] = [tex + piece, script && lastScript + script];
    }
    this.position++;
    return tex;
  }

  private argument(depth: number): string {
    const next = this.tokens[this.position];
    if (next === '-' || next === '−') return this.piece(depth) + this.argument(depth + 1);
    if (next !== '(') return this.piece(depth);
    this.position++;
    return this.until(')', depth);
  }

  private piece(depth: number): string {
    const token = this.tokens[this.position++];
    if (token === undefined || depth > DEEPEST) throw new NotMathematics();
    const [before, after] = [this.tokens[this.position - 2] ?? '', this.tokens[this.position] ?? ''];
    const [around, closer] = [AROUND.get(token), CLOSERS.get(token)];
    // As books have it: log(k)^2 is (log k)², and log(k) is log k.
    const [open, letter, close, next = ''] = this.tokens.slice(this.position, this.position + 4);
    if (FUNCTIONS.includes(token) && open === '(' && /^[a-z]$/i.test(letter ?? '') && close === ')') {
      this.position += 3;
      return /^[\^²³]/.test(next)
        ? `(\\${token} ${letter})`
        : next && !/^[-+−=,)]/.test(next)
          ? `\\${token}(${letter})`
          : `\\${token} ${letter}`;
    }
    if (around) return around[0] + this.argument(depth + 1) + around[1];
    if (token === '|' && !this.tokens.includes('|', this.position)) return '\\mid ';
    if (closer) return token + this.until(closer, depth + 1) + closer;
    if (token === '*') return /^[\d\-−]/.test(after) || !/^[\da-z)]/i.test(before) ? '\\cdot ' : '';
    if (/^[⁰¹²³⁴-⁹⁻ⁿ]/.test(token)) return `^{${token.normalize('NFKC').replace('−', '-')}}`;
    if (/^[₀-₉₋ₖₙ]/.test(token)) return `_{${token.normalize('NFKC').replace('−', '-')}}`;
    if (/^\d/.test(token)) return /^\d/.test(before) ? `\\ ${token}` : token;
    if (token === "'" || token === '′') return '^{\\prime}';
    if (/^[-+/=<>,;:]$/.test(token)) return token;
    const known =
      WORDS.get(token) ?? RELATIONS.get(token) ?? (VARIABLES.test(token) ? token : texSign(token));
    if (known === undefined) throw new NotMathematics();
    return /\\[a-z]+$/i.test(known) ? `${known} ` : known;
  }
}

/** Null unless the text is mathematics and nothing else, so that no word and no command gets into a formula. */
export function texFormula(text: string): string | null {
  try {
    return new Writer(text.match(TOKENS) ?? []).until(undefined).trim() || null;
  } catch (error) {
    if (error instanceof NotMathematics) return null;
    throw error;
  }
}
