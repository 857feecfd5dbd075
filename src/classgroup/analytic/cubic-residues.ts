// Whether m is a cube modulo each of many primes. One power is a chain in which each product waits for the last,
// so the powers for a block of primes advance together.
import { ROUNDER } from '../../arithmetic/doubles';
import { scratchDoubles, scratchIntegers } from '../../arithmetic/scratch';

const BLOCK = 256;
type Block = Record<'moduli' | 'inverses' | 'bases' | 'results', Float64Array> & { exponents: Int32Array };

/** results[i] = bases[i]^exponents[i] modulo moduli[i], as residues of least size. The last exponent is the largest. */
function raise({ moduli, inverses, bases, results, exponents }: Block, count: number): void {
  const rounder = ROUNDER;
  // Three bits to a pass, so that fewer numbers are loaded and stored.
  for (let bit = 0, bits = 32 - Math.clz32(exponents[count - 1]); bit < bits; bit += 3) {
    for (let i = 0; i < count; i++) {
      const p = moduli[i];
      const inverse = inverses[i];
      const exponent = exponents[i] >> bit;
      let base = bases[i];
      let result = results[i] * (1 + (exponent & 1) * (base - 1));
      base *= base;
      result -= (result * inverse + rounder - rounder) * p;
      base -= (base * inverse + rounder - rounder) * p;
      result *= 1 + ((exponent >> 1) & 1) * (base - 1);
      base *= base;
      result -= (result * inverse + rounder - rounder) * p;
      base -= (base * inverse + rounder - rounder) * p;
      result *= 1 + ((exponent >> 2) & 1) * (base - 1);
      base *= base;
      results[i] = result - (result * inverse + rounder - rounder) * p;
      bases[i] = base - (base * inverse + rounder - rounder) * p;
    }
  }
}

/** The traces of Frobenius for ℚ(∛m) at increasing primes from 5 to below WHOLE_PRODUCTS. */
export function cubicResidueTraces(m: number, primes: Float64Array): Int8Array {
  const size = Math.min(BLOCK, primes.length);
  const [moduli, inverses, bases, results] = [size, size, size, size].map(scratchDoubles);
  const [exponents, places] = [size, size].map(scratchIntegers);
  const traces = new Int8Array(primes.length);
  for (let next = 0; next < primes.length;) {
    let count = 0;
    for (; count < BLOCK && next < primes.length; next++) {
      const p = primes[next] | 0;
      const third = (p / 3) | 0;
      moduli[count] = p;
      exponents[count] = third;
      places[count] = next;
      // Keeps the slot if p ≡ 1 (mod 3), with no branch, which could not be predicted.
      count += (p - 3 * third) & 1;
    }
    if (count === 0) break;
    for (let i = 0; i < count; i++) {
      inverses[i] = 1 / moduli[i];
      bases[i] = m - (m * inverses[i] + ROUNDER - ROUNDER) * moduli[i];
      results[i] = 1;
    }
    raise({ moduli, inverses, bases, results, exponents }, count);
    for (let i = 0; i < count; i++)
      traces[places[i]] = results[i] === 0 ? 0 : 3 * Number(results[i] === 1) - 1;
  }
  return traces;
}
