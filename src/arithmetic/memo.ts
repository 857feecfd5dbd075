/** Computes its result once for each object, and keeps it as long as the object lives. */
export function perObject<Key extends object, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const known = new WeakMap<Key, Value>();
  return (key) => known.get(key) ?? (known.set(key, compute(key)).get(key) as Value);
}

export function once<Value>(compute: () => Value): () => Value {
  let known: Value | undefined;
  return () => (known ??= compute());
}

/** An object of which some parts are known. Reading any other computes the whole. */
export const withRest = <Whole extends object>(known: Partial<Whole>, whole: () => Whole): Whole =>
  new Proxy(known, {
    get(_, key) {
      const value: unknown = Reflect.get(key in known ? known : whole(), key);
      return typeof value === 'function' ? value.bind(whole()) : value;
    },
  }) as Whole;
