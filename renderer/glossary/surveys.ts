const tex = String.raw;

export const surveyTerms = {
  'Dedekind type': tex`With $m = ab^2$, the field $\mathbb Q(\sqrt[3]m)$ is of type II if $m \equiv \pm1 \pmod 9$, and then $\Delta = -3a^2b^2$. Otherwise it is of type I, and $\Delta = -27a^2b^2$.`,
  'factorisation type': tex`A pure cubic field is of type β if it has principal factors besides the radicals, of type α if its normal closure has class number $h^2/3$, and otherwise of type γ. Type β is M0, M1 or M2 by the number of cosets of principal factors that hold a minimum.`,
};
