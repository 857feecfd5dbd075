const tex = String.raw;

export const factorTerms = {
  'totally ramified': tex`A prime $p$ with $p\mathcal O = \mathfrak p^3$. In a pure cubic field these are the primes of $f$, where $\Delta = -3f^2$.`,
  'principal factor': tex`A principal product of the totally ramified primes of a pure cubic field. The radicals give three, and type β has two more cosets of three. One that a minimum generates shows in the norm sequence as a divisor of $f^2$, where $\Delta = -3f^2$.`,
  'factorisation type': tex`A pure cubic field is of type β if it has principal factors besides the radicals, of type α if its normal closure has class number $h^2/3$, and otherwise of type γ. Type β is M0, M1 or M2 by the number of cosets of principal factors that hold a minimum.`,
};
