// Decimals with a repeating block, which would otherwise be read as products.
import { normaliseSpelling } from './tokens';

/** In brackets, under TeX's bar, or under combining overlines. */
const REPEATING = /(?<![\d.])(\d*)\.(\d*)(?:\((\d+)\)|\s*(?:overline|bar)\s*\{(\d+)\}|((?:\d\u0305)+))/g;

/** The text with 0.1(6) written as (15/90). */
export const withoutRepeatingDecimals = (text: string): string =>
  normaliseSpelling(text).replace(REPEATING, (_, whole: string, start: string, ...blocks: string[]) => {
    const block = (blocks[0] ?? blocks[1] ?? blocks[2]).replace(/\D/g, '');
    const numerator = BigInt(whole + start + block) - BigInt(whole + start);
    return `(${numerator}/${'9'.repeat(block.length)}${'0'.repeat(start.length)})`;
  });
