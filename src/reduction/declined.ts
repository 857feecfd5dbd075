// How code in doubles says that it cannot prove its result, and the one way back to exact integers.

export const DECLINED = new Error('Doubles cannot decide this.');

export function decline(): never {
  throw DECLINED;
}

export function orExactly<Result>(inDoubles: () => Result, exactly: () => Result): Result {
  try {
    return inDoubles();
  } catch (error) {
    if (error !== DECLINED) throw error;
  }
  return exactly();
}
