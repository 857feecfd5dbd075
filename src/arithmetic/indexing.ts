// Finding one's way in long lists.

/** The last index below `count` whose value is at most `target`; the values increase from one that is. */
export function lastAtMost(count: number, valueAt: (index: number) => number, target: number): number {
  let [low, high] = [0, count - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (valueAt(middle) <= target) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** The digits of a number in a mixed radix, the lowest first. */
export function mixedDigits(number: number, radices: number[]): number[] {
  return radices.map((radix) => {
    const digit = number % radix;
    number = (number - digit) / radix;
    return digit;
  });
}

/** Every way to take one item from each list, with the last list running fastest. */
export const tuples = <Item>(lists: Item[][]): Item[][] =>
  lists.reduce<Item[][]>((all, list) => all.flatMap((start) => list.map((item) => [...start, item])), [[]]);

/** Park and Miller's generator, from a fixed seed, so that a run repeats. */
export function seededIndices(): (below: number) => number {
  let seed = 1;
  return (below) => (seed = (seed * 48271) % 2147483647) % below;
}
