// Numbers and classes as the field views write them.
import { superscript } from '../src/output/notation';

export { classFormula, counted, generatorFormula } from '../src/output/notation';

const grouped = new Intl.NumberFormat('en-US');

/** 1,234 */
export const integer = (value: number): string => grouped.format(value);

/** JavaScript's 1.5e-7 as 1.5 × 10⁻⁷. */
function withPowerOfTen(text: string): string {
  const [mantissa, exponent] = text.split(/e\+?/);
  return mantissa.replace('-', '−') + (exponent ? ` × 10${superscript(exponent)}` : '');
}

/** To six significant digits. */
export const significant = (value: number): string => withPowerOfTen(value.toPrecision(6));

/** A logarithm held in a double: at most `decimals` places, and no more than 12 digits are claimed. */
export function decimal(value: number, decimals = 6): string {
  const magnitude = Math.floor(Math.log10(Math.abs(value) || 1));
  const text = magnitude >= 12 ? value.toExponential(11) : value.toFixed(Math.min(decimals, 11 - magnitude));
  return withPowerOfTen(text.replace(/^-(?=[0.]*$)/, ''));
}
