// Figures in the text of a proof. A bound is rounded away from what it bounds, so that it is true as printed.
const BOUND_DIGITS = 5;

/** Slow to make, so it is made once, on first use. */
let format: Intl.NumberFormat | undefined;

/** To twelve significant digits, as a regulator is shown. */
export const figureText = (x: number): string =>
  (format ??= new Intl.NumberFormat('en-US', { maximumSignificantDigits: 12 })).format(x);

function boundText(x: number, round: (x: number) => number): string {
  const step = 10 ** (Math.floor(Math.log10(x)) + 1 - BOUND_DIGITS);
  return figureText(round(x / step) * step);
}

export const lowerBoundText = (x: number): string => boundText(x, Math.floor);
export const upperBoundText = (x: number): string => boundText(x, Math.ceil);
