/** `npm run test:soak:counts` takes the second count, of kills, cancellations or seeded cases. */
export const rounds = (quick: number, soak: number) => (process.env.MINIMA_SOAK === '1' ? soak : quick);
