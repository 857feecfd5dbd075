const CLASS_COLOURS = 8;

/** An index into the palette. The first colour is kept for the principal class. */
export const ringColour = (cycle: number): number =>
  cycle === 0 ? 0 : 1 + ((cycle - 1) % (CLASS_COLOURS - 1));
