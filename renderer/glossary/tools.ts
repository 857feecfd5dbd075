const tex = String.raw;

export const toolTerms = {
  'norm bound': tex`A minimum spans a symmetric convex body with no lattice point inside, so its norm is at most $(2/\pi)^s\sqrt{|\Delta|}$, where $s$ counts the complex places. Minkowski's bound, $(4/\pi)^s\,(n!/n^n)\sqrt{|\Delta|}$, is smaller: it holds for some ideal in each class, and not for every minimum.`,
  'approximation coefficient': tex`$c_0(\alpha, \alpha^2) = \liminf \sqrt z\,\max(\|\alpha z\|, \|\alpha^2 z\|)$, where $\|\cdot\|$ is the distance to the nearest integer.`,
  'Lagrange value': tex`$\liminf y\,\|y\xi\|$ over positive integers $y$. For $\xi = \sqrt m$ it is $1/(2\sqrt m)$.`,
};
