/**
 * Whether two states (n, x₁, y₁, z₁, x₂, y₂, z₂) of a cubic order with the same index n hold one lattice ⟨1, φ, ψ⟩: it is
 * enough that the second's φ and ψ lie in the first. Null if the integers are too large for doubles.
 */
export function isSameLattice(state: Float64Array, states: Float64Array, offset: number): boolean | null {
  const n = state[0];
  let largest = 0;
  for (let i = 1; i < 7; i++) largest = Math.max(largest, Math.abs(state[i]), Math.abs(states[offset + i]));
  // The area is ±n, so no integer below exceeds 5·largest²·max(1, largest/n), and a quotient is whole only if it is exact.
  if (largest * largest * Math.max(1, largest / n) > 2 ** 50) return null;
  const area = state[2] * state[6] - state[5] * state[3];
  for (let at = offset + 1; at < offset + 7; at += 3) {
    const u = (states[at + 1] * state[6] - state[5] * states[at + 2]) / area;
    const v = (state[2] * states[at + 2] - states[at + 1] * state[3]) / area;
    if (u !== Math.floor(u) || v !== Math.floor(v)) return false;
    const rest = (states[at] - u * state[1] - v * state[4]) / n;
    if (rest !== Math.floor(rest)) return false;
  }
  return true;
}
