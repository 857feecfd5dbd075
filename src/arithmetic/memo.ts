/** A class that extends this adds its private fields to the object given, where no copy, message or proxy can see them. */
class Extension {
  constructor(object: object) {
    return object;
  }
}

/**
 * Computes its result once for each object, and keeps it in the object. In a WeakMap it would outlive the object until a full
 * collection, which costs a survey a tenth of its time.
 */
export function perObject<Key extends object, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  class Kept extends Extension {
    #value?: Value;

    static valueFor(key: Key): Value {
      if (#value in key) return (key as Kept).#value as Value;
      const value = compute(key);
      return (new Kept(key).#value = value);
    }
  }
  return Kept.valueFor;
}

export function once<Value>(compute: () => Value): () => Value {
  let known: Value | undefined;
  return () => (known ??= compute());
}

/** Keeps the results for the few keys that were asked for last. */
export function lastFew<Value>(count: number): (key: string, compute: () => Value) => Value {
  const known = new Map<string, Value>();
  return (key, compute) => {
    const value = known.get(key) ?? compute();
    known.delete(key);
    if (known.size >= count) known.delete(known.keys().next().value!);
    return known.set(key, value).get(key)!;
  };
}
