// Voronoi's step in doubles. It allocates nothing, and it either proves its result or declines.
//
// The state (n, x₁, y₁, z₁, x₂, y₂, z₂) holds J = I/L(I) = ⟨1, φ, ψ⟩, where n = [J : O] and
// nφ = x₁ + y₁ω₁ + z₁ω₂, nψ likewise. Projecting along 1 gives a plane lattice with coordinates
// ξ = β − Re β′, η = Im β′. The next minimum θ is the least β > 1 with |β′| < 1, and the next state is J/θ.
// docs/mathematics.md derives the margins; CubicGeometry.nextMinimum is the plain version.
import { proposeBasis } from '../plane-euclid';
import type { CubicFrame } from './cubic-frame';

/** Just under √3/2: a plane point with |η| below this surely carries an element with |β′| < 1. */
const THRESHOLD = 0.86;
/** Each image of an element is within this multiple of its size (|y|·size₁ + |z|·size₂)/n + 1. */
const IMAGE_ERROR = 2 ** -48;
/** Covers the error of every value and shadow that the search compares, in the same measure. */
const MARGIN = 2 ** -40;

/**
 * Replaces `state` by the next one, writes (θ, its three integers, the old n) to `minimum` and returns true;
 * or leaves `state` alone and returns false.
 */
export function voronoiStep(frame: CubicFrame, state: Float64Array, minimum: Float64Array): boolean {
  const { xi1, xi2, eta1, eta2, re1, re2, size1, size2 } = frame;
  const n = state[0];
  const x1 = state[1];
  const y1 = state[2];
  const z1 = state[3];
  const x2 = state[4];
  const y2 = state[5];
  const z2 = state[6];

  // A = pφ + qψ and B = rφ + sψ should have 0 < ξ(A) < ξ(B), and η(A), η(B) on either side of the threshold.
  minimum[0] = y1 * xi1 + z1 * xi2;
  minimum[1] = y1 * eta1 + z1 * eta2;
  minimum[2] = y2 * xi1 + z2 * xi2;
  minimum[3] = y2 * eta1 + z2 * eta2;
  minimum[4] = THRESHOLD * n;
  if (!proposeBasis(minimum)) return false;
  const p = minimum[0];
  const q = minimum[1];
  const r = minimum[2];
  const s = minimum[3];

  // From here on nothing is taken on trust. The change of basis must be unimodular and exact in doubles.
  const spread = Math.abs(p) + Math.abs(q) + Math.abs(r) + Math.abs(s);
  const largest = n + Math.abs(x1) + Math.abs(y1) + Math.abs(z1) + Math.abs(x2) + Math.abs(y2) + Math.abs(z2);
  if (!(spread < 2 ** 26 && spread * largest < 2 ** 51 && Math.abs(p * s - q * r) === 1)) return false;
  const inverse = 1 / n;
  const yA = p * y1 + q * y2;
  const zA = p * z1 + q * z2;
  const yB = r * y1 + s * y2;
  const zB = r * z1 + s * z2;
  const tailA = yA * re1 + zA * re2;
  const tailB = yB * re1 + zB * re2;
  let xA = p * x1 + q * x2;
  let xB = r * x1 + s * x2;
  xA -= n * Math.floor((xA + tailA) * inverse + 0.5);
  xB -= n * Math.floor((xB + tailB) * inverse + 0.5);
  const reA = (xA + tailA) * inverse;
  const reB = (xB + tailB) * inverse;
  const xiA = (yA * xi1 + zA * xi2) * inverse;
  const xiB = (yB * xi1 + zB * xi2) * inverse;
  const etaA = (yA * eta1 + zA * eta2) * inverse;
  const etaB = (yB * eta1 + zB * eta2) * inverse;
  const sizeA = (Math.abs(yA) * size1 + Math.abs(zA) * size2) * inverse + 1;
  const sizeB = (Math.abs(yB) * size1 + Math.abs(zB) * size2) * inverse + 1;
  const margin = MARGIN * (sizeA + sizeB);
  const down = Math.abs(etaA);
  const up = Math.abs(etaB);
  const shaped = xiA > margin && xiB > xiA + margin && xiB > 0.4 && etaA * etaB < 0;
  if (!(shaped && margin < 1e-3 && down > 0.7 && up > margin && up < 0.862)) return false;

  // So a point aA + bB with ξ > 0 and |η| < 1 has b ≥ 0 and a ≥ −1. Above it lie the elements with
  // β = ξ + Re β′ > ξ − 1, and B itself carries one below ξ(B) + ½.
  const wide = 1 + margin;
  let best = xiB + 0.51;
  let bestA = 0;
  let bestB = 0;
  let bestShift = 0;
  const lastRow = down + 2 * up < wide ? -xiA : 0;
  for (let b = down < wide ? 0 : 1; b * xiB + lastRow < best + wide || b < 2; b++) {
    for (let a = b === 0 ? 1 : down + b * up < wide ? -1 : 0; ; a++) {
      const xi = a * xiA + b * xiB;
      const eta = b * up - a * down;
      if (xi > best + wide || eta < -wide) break;
      const room = 1 - eta * eta;
      const re = a * reA + b * reB;
      let shift = Math.ceil(re);
      const left = re - shift;
      const insideLeft = room - left * left;
      const insideRight = room - (left + 1) * (left + 1);
      const outsideFarLeft = (left - 1) * (left - 1) - room;
      if (Math.abs(insideLeft) < margin || Math.abs(insideRight) < margin || outsideFarLeft < margin)
        return false;
      if (insideLeft < 0) {
        if (insideRight < 0) continue;
        shift -= 1;
      }
      const value = xi + re - shift;
      if (value > best + margin) continue;
      if (value > best - margin) return false;
      best = value;
      bestA = a;
      bestB = b;
      bestShift = shift;
    }
  }

  // θ and χ, with 1, are a basis of J.
  const withA = bestB === 1;
  if (!withA && Math.abs(bestA) !== 1) return false;
  const x = bestA * xA + bestB * xB - bestShift * n;
  const y = bestA * yA + bestB * yB;
  const z = bestA * zA + bestB * zB;
  const re = (x + y * re1 + z * re2) * inverse;
  const im = (y * eta1 + z * eta2) * inverse;
  const theta = (y * xi1 + z * xi2) * inverse + re;
  const chiRe = withA ? reA : reB;
  const chiIm = withA ? etaA : etaB;
  const chi = (withA ? xiA : xiB) + chiRe;
  const size = (Math.abs(y) * size1 + Math.abs(z) * size2) * inverse + 1;
  const sensitivity = 5 * theta * (1 + Math.abs(chiRe) + Math.abs(chiIm)) + 4 * Math.abs(chi);
  const error = IMAGE_ERROR * n * (size * sensitivity + 2 * theta * (withA ? sizeA : sizeB));
  if (!(error * frame.gain < 0.125 && theta > 1)) return false;

  // J/θ = ⟨1, 1/θ, χ/θ⟩ has index nN(θ), so its integers are those of n·Sh(θ) and nχ·Sh(θ).
  const shadow = n * (re * re + im * im);
  const shadowRe = n * theta * re;
  const shadowIm = -n * theta * im;
  state[0] = Math.floor(theta * shadow + 0.5);
  frame.round(shadow, shadowRe, shadowIm, state, 1);
  frame.round(
    chi * shadow,
    chiRe * shadowRe - chiIm * shadowIm,
    chiRe * shadowIm + chiIm * shadowRe,
    state,
    4,
  );
  minimum[0] = theta;
  minimum[1] = x;
  minimum[2] = y;
  minimum[3] = z;
  minimum[4] = n;
  return true;
}
