// Small typed arrays cut from a shared buffer. One of its own costs each a trip to the allocator and to the
// collector, which adds up over the thousands of fields of a survey.

const SLAB_BYTES = 1 << 17;
let [slab, used] = [new ArrayBuffer(0), 0];

function zeros<Values>(
  Kind: new (buffer: ArrayBuffer, at: number, length: number) => Values,
  length: number,
  size: number,
): Values {
  const bytes = 8 * Math.ceil((length * size) / 8);
  if (bytes > SLAB_BYTES / 4) return new Kind(new ArrayBuffer(bytes), 0, length);
  if (used + bytes > slab.byteLength) [slab, used] = [new ArrayBuffer(SLAB_BYTES), 0];
  used += bytes;
  return new Kind(slab, used - bytes, length);
}

export const scratchDoubles = (length: number): Float64Array => zeros(Float64Array, length, 8);
export const scratchIntegers = (length: number): Int32Array => zeros(Int32Array, length, 4);
