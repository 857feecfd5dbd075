// Jacobs's sequence interleaving algorithm (Appendix A), on lazy sequences.

export interface Block {
  /** The index of the input that the block was taken from. */
  source: number;
  /** Block l has 2^l terms. */
  terms: bigint[];
  /** The length of the string that has repeated since the source was entered, or null if none has. */
  period: number | null;
}

/** The least k < length with terms[i + k] = terms[i] throughout (Definition A.1), by the failure function. */
export function finitePeriod(terms: bigint[]): number | null {
  const borders = [0];
  for (let i = 1, border = 0; i < terms.length; i++) {
    while (border > 0 && terms[i] !== terms[border]) border = borders[border - 1];
    if (terms[i] === terms[border]) border++;
    borders.push(border);
  }
  return borders[terms.length - 1] > 0 ? terms.length - borders[terms.length - 1] : null;
}

/** 0, 1, 0, 1, 2, 0, 1, 2, 3, …, without the indices that a finite family lacks. */
function* diagonal(count: number): Generator<number, never> {
  for (let width = 2; ; width++) for (let i = 0; i < Math.min(width, count); i++) yield i;
}

/** The output is eventually periodic exactly when one of the endless inputs is (Theorem A.3). */
export function* interleave(inputs: Iterator<bigint>[]): Generator<Block, never> {
  const indices = diagonal(inputs.length);
  let source = indices.next().value;
  let run: bigint[] = [];
  let period: number | null = null;
  for (let size = 2; ; size *= 2) {
    const terms = Array.from({ length: size }, (): bigint => inputs[source].next().value);
    run = run.concat(terms);
    const found = finitePeriod(run);
    period = period === null || found === period ? found : null;
    yield { source, terms, period };
    if (period === null) [source, run] = [indices.next().value, []];
  }
}
