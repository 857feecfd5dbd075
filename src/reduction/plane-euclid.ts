// Euclid's algorithm in a plane lattice, which proposes the basis for Voronoi's step in either kind of cubic field.

/**
 * `plane` holds the coordinates (v, u) of φ and of ψ. They are replaced by p, q, r, s such that A = pφ + qψ and
 * B = rφ + sψ have 0 < v(A) < v(B), and u(A), u(B) of opposite signs on either side of the wall: backwards on v, and then
 * forwards on u. The wall is its last entry. False if v vanishes. The caller takes none of this on trust.
 */
export function proposeBasis(plane: Float64Array): boolean {
  const wall = plane[4];
  let p = plane[0] < 0 ? -1 : 1;
  let s = plane[2] < 0 ? -1 : 1;
  let q = 0;
  let r = 0;
  let vA = p * plane[0];
  let uA = p * plane[1];
  let vB = s * plane[2];
  let uB = s * plane[3];
  while (vA > vB || uA * uB > 0 || Math.abs(uA) < wall) {
    const k = Math.floor(vB / vA);
    const v = vB - k * vA;
    const u = uB - k * uA;
    const first = r - k * p;
    const second = s - k * q;
    vB = vA;
    uB = uA;
    r = p;
    s = q;
    vA = v;
    uA = u;
    p = first;
    q = second;
    if (!(v > 0)) return false;
  }
  while (Math.abs(uB) >= wall) {
    const k = Math.floor(-uA / uB);
    const u = uA + k * uB;
    const first = p + k * r;
    const second = q + k * s;
    uA = uB;
    p = r;
    q = s;
    uB = u;
    r = first;
    s = second;
  }
  plane[0] = p;
  plane[1] = q;
  plane[2] = r;
  plane[3] = s;
  return true;
}
