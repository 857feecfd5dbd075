const tex = String.raw;

export const cycleTerms = {
  length: tex`$L(I)$, the least positive integer in the ideal $I$.`,
  shadow: tex`$\operatorname{Sh}(\beta) = N(\beta)/\beta$, the product of the other conjugates. In a complex cubic field it is $|\beta'|^2$.`,
  minimum: tex`An element $\mu$ of an ideal such that no non-zero element is smaller at every place. In unit rank 1, none has both a smaller absolute value and a smaller shadow.`,
  'canonical form': tex`The basis $[a,\ b + c\omega_1,\ d + e\omega_1 + f\omega_2]$ of an ideal in Hermite normal form. Then $L(I) = a$ and $N(I) = acf$.`,
  primitive: tex`An ideal is primitive if no integer above 1 divides it.`,
  'reduced ideal': tex`A primitive ideal $I$ of which $L(I)$ is a minimum. Every class holds finitely many, and at least one. Only invertible ideals lie in a class.`,
  cycle: tex`The reduced ideals of one class, in the order of increasing minima. There are $h$ cycles, each of circumference $R$.`,
  torus: tex`In unit rank 2 and 3, the space of logarithms modulo those of the units. Each of the $h$ classes is a torus, tiled by its reduced ideals.`,
  tile: tex`The points $t$ at which a minimum $\mu$ has the least $\max_i(\log|\sigma_i\mu| - t_i)$ in its lattice: the shapes of box that meet $\mu$ first as they grow.`,
  position: tex`$\log|\sigma_i(\mu/L(I_0))|$ at each place, where $\mu$ is the minimum of the class's first ideal $I_0$ that leads to this ideal. It is defined up to the logarithms of units.`,
  neighbour: tex`Two minima are neighbours if a box around 0 touches both and holds no other non-zero element. Their tiles then meet, and dividing by one leads from a reduced ideal to the next.`,
  distance: tex`$\log(\mu/L(I_0))$, where $\mu$ is the minimum of the cycle's first ideal $I_0$ that leads to this ideal. It runs from 0 to $R$.`,
  period: tex`The number of ideals in the principal cycle, which is the number of steps from 1 to the fundamental unit.`,
  'minimal sequence': tex`The minima $1 = \beta_0 < \beta_1 < \cdots$ of the ring. After one period it reaches $\varepsilon_0$.`,
  'norm sequence': tex`The norms $|N(\beta_k)|$ of the minimal sequence. They are periodic, and equal $L(I_k)^n/N(I_k)$ along the principal cycle in degree $n$.`,
  'giant step': tex`Multiplying two reduced principal ideals and reducing the product nearly adds their distances. Repeated doubling reaches distance $d$ in about $\log d$ steps.`,
};
