// Approximation coefficients in closed form.

/**
 * The errors (x̂, ŷ) of the elements of norm n tend to the ellipse (x̂ − shear·ŷ)² + (height·ŷ)² = n/slope.
 * For α = ∛m this is Jacobs's x̂² − αx̂ŷ + α²ŷ² = n/3α² (Proposition 5.2).
 */
export interface LimitingForm {
  /** α + Re α′ */
  shear: number;
  /** Im α′ */
  height: number;
  /** f′(α) */
  slope: number;
}

export function pureForm(m: number): LimitingForm {
  const alpha = Math.cbrt(m);
  return { shear: alpha / 2, height: (alpha * Math.sqrt(3)) / 2, slope: 3 * alpha * alpha };
}

/**
 * The least max(|x̂|, |ŷ|) on the ellipse of norm n, where a corner of a square touches it. For n = 1 it is c₀
 * (Jacobs, Theorem 5.3). It grows as √n, where the paper prints n.
 */
export const leastOnEllipse = ({ shear, height, slope }: LimitingForm, norm = 1): number =>
  Math.sqrt(norm / slope) / Math.hypot(1 + Math.abs(shear), height);

/** c₀(∛m, ∛m²) = 1/(α√(3(1 + α + α²))) */
export const pureCoefficient = (m: number): number => leastOnEllipse(pureForm(Math.abs(m)));

/** c₀(√m) = 1/(2√m), for m that is not a square. */
export const lagrangeValue = (m: number): number => 1 / (2 * Math.sqrt(m));

/** The point of the ellipse of norm n at which β′ has this argument. */
export function ellipsePoint(
  { shear, height, slope }: LimitingForm,
  norm: number,
  angle: number,
): [number, number] {
  const radius = Math.sqrt(norm / slope);
  const y = (radius * Math.sin(angle)) / height;
  return [radius * Math.cos(angle) + shear * y, y];
}
