const tex = String.raw;

export const toolTerms = {
  'norm bound': tex`A minimum spans a symmetric convex body with no lattice point inside, so its norm is at most $(2/\pi)^s\sqrt{|\Delta|}$, where $s$ counts the complex places. Minkowski's bound, $(4/\pi)^s\,(n!/n^n)\sqrt{|\Delta|}$, is smaller: it holds for some ideal in each class, and not for every minimum.`,
  'approximation coefficient': tex`$c_0(A, B) = \liminf \sqrt z\,\max(\|Az\|, \|Bz\|)$, where $\|\cdot\|$ is the distance to the nearest integer. Most papers quote $c_0^2$. The greater it is, the worse the pair is approximated.`,
  'least norm': tex`Each approximation to $A$ and $B$ is an element of the dual of the lattice $\langle 1, A, B\rangle$, taken positive. Its norm is counted in units of the greatest common divisor of all the norms there. The least, of each sign in a totally real field, decides $c_0$.`,
  'Jacobi–Perron expansion': tex`A continued fraction for pairs: $(a, b)$ has the digits $\lfloor a\rfloor, \lfloor b\rfloor$ and goes to $\big((b - \lfloor b\rfloor)/(a - \lfloor a\rfloor),\ 1/(a - \lfloor a\rfloor)\big)$. A period gives a unit. Whether every cubic pair has a period is open.`,
  'Lagrange value': tex`$\liminf y\,\|y\xi\|$ over positive integers $y$. For $\xi = \sqrt m$ it is $1/(2\sqrt m)$. The reciprocals of all these values form the Lagrange spectrum, which begins $\sqrt5, \sqrt8, \sqrt{221}/5$.`,
};
