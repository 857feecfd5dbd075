// The working for a quadratic equation with linear terms.
import { factorPatiently } from '../../arithmetic/factor';
import { abs, mod } from '../../arithmetic/integers';
import { add, scale, subtract } from '../../arithmetic/matrix';
import { integerRoots, monicTransform } from '../../arithmetic/polynomial';
import { comparePairs, type Pair, sortedPairs } from '../../equations/binary-form';
import {
  affineOffset,
  type Centred,
  centred,
  type Conic,
  integralOrbits,
  lineThroughCentre,
  parabolaFamily,
  parabolaOf,
  parabolaRoots,
  recentred,
  uncentred,
} from '../../equations/conics';
import { smallObstructingModulus } from '../../equations/local-obstruction';
import { descended, firstShifted, type Parametrisation, substitution } from '../../equations/orbits';
import { prose } from '../../output/formula/prose';
import { counted } from '../../output/notation';
import { discriminantOf, type Substitution } from '../../reduction/quadratic/forms';
import { factorStep, type SolveRecord } from './answer';
import { type Context, type Finding, localReason, orbitFamily, parametric } from './finding';
import { findForm } from './form-equation';
import {
  formFormula,
  formTerms,
  freshLetters,
  inLetter,
  inUnknowns,
  letter,
  type Monomial,
  step,
  type Unknowns,
} from './notation';

export function conicKind(conic: Conic): SolveRecord['kind'] {
  const discriminant = discriminantOf(conic.form);
  if (discriminant === 0n) return parabolaOf(conic).slope === 0n ? 'lines' : 'parabola';
  return discriminant < 0n ? 'ellipse' : centred(conic).n === 0n ? 'lines' : 'hyperbola';
}

function findParabola(conic: Conic, { unknowns, progress }: Context): Finding {
  const parabola = parabolaOf(conic);
  const { factor: linear, point, step: along, quadratic, slope } = parabola;
  const [u, v] = freshLetters(unknowns, 'uv', 'pq', 'rs');
  const [x, y] = unknowns.map(letter);
  const [first, second] = [0, 1].map((i) => formFormula([point[i], along[i]], [u, v]));
  const equation = inUnknowns(
    [
      [quadratic[2], 2, 0],
      [quadratic[1], 1, 0],
      [slope, 0, 1],
      [quadratic[0], 0, 0],
    ],
    [u, v],
  );
  const steps = [
    step`The terms of degree 2 are a multiple of the square of $${u} = ${formFormula(linear, unknowns)}$. With $${x} = ${first}$ and $${y} = ${second}$, which keeps the integers, the equation is $${equation} = 0$.`,
  ];
  if (slope === 0n) {
    const roots = integerRoots(monicTransform(quadratic)).flatMap((root) =>
      root % quadratic[2] === 0n ? [root / quadratic[2]] : [],
    );
    const lines = roots.map((root) =>
      recentred(point.map((c, i) => [c * root, along[i]]) as Parametrisation),
    );
    steps.push(
      step`It has ${counted(roots.length, 'integer root')} $${u}$, and each gives a line on which $${v}$ is free.`,
    );
    return {
      ...parametric(lines, unknowns),
      steps,
      reason: [{ kind: 'other' }, 'Neither line has an integer point.'],
    };
  }
  const factors = factorPatiently(slope, progress);
  const roots = parabolaRoots(parabola, factors);
  if (abs(slope) === 1n) steps.push(step`So each integer $${u}$ gives one solution.`);
  else
    steps.push(
      step`So $${v}$ is an integer just when $${inLetter(quadratic, u)} ≡ 0 (mod ${abs(slope)})$.`,
      ...factorStep(abs(slope), factors),
    );
  if (typeof roots === 'bigint') return { solutions: [], steps, reason: localReason(roots) };
  if (abs(slope) > 1n)
    steps.push(
      step`The roots modulo these prime powers combine into ${counted(roots.length, 'arithmetic progression')} of $${u}$.`,
    );
  return {
    ...parametric(
      roots.map((root) => parabolaFamily(parabola, root)),
      unknowns,
    ),
    steps,
  };
}

/** From one point of each orbit of the form, under ± its automorph. */
function hyperbolaFamily(
  centre: Centred,
  automorph: Substitution,
  found: Pair[],
  unknowns: Unknowns,
): Finding {
  const { power, map, starts } = integralOrbits(centre, automorph, found);
  const offset = affineOffset(centre, map);
  const move = (pair: Pair, direction: bigint): Pair =>
    direction > 0n
      ? (add(substitution(map)(pair, 1n), offset) as Pair)
      : substitution(map)(subtract(pair, offset) as Pair, -1n);
  const solutions = starts
    .map((start) => descended({ start: uncentred(centre, start)!, move }))
    .sort(comparePairs);
  const steps = [
    step`The least power of that map which, with a sign, keeps the congruences is ${power === 1 ? 'the first' : prose`number $${power}$`}. Under it, ${counted(starts.length, 'orbit')} ${starts.length === 1 ? 'satisfies' : 'satisfy'} them.`,
  ];
  if (starts.length === 0) return { solutions, steps };
  const rows = [map.slice(0, 2), map.slice(2)];
  const images = rows.map((row, i): Monomial[] => [...formTerms(row), [offset[i], 0, 0]]);
  const orbits = solutions.map((pair) => ({
    start: subtract(scale(pair, centre.scale), centre.shift) as Pair,
    move: substitution(map),
  }));
  return {
    solutions,
    steps,
    family: {
      map: { kind: 'affine', matrix: rows.map((row) => row.map(String)), offset: offset.map(String) },
      nearest: (count) => firstShifted(orbits, centre.shift, centre.scale, count),
      ...orbitFamily(solutions, unknowns, images),
    },
  };
}

/** The points of the centred equation at which the unknowns are integers. */
function integerPoints(centre: Centred, { solutions, family }: Finding, unknowns: Unknowns): Finding {
  if (family?.map.kind === 'automorph')
    return hyperbolaFamily(centre, family.map.matrix.flat().map(BigInt) as Substitution, solutions, unknowns);
  const kept = <Item>(move: (centre: Centred, point: Pair) => Item | null): Item[] =>
    solutions.map((point) => move(centre, point)).filter((item) => item !== null);
  const found = family
    ? parametric(kept(lineThroughCentre), unknowns)
    : { solutions: sortedPairs(kept(uncentred)) };
  return { ...found, steps: [] };
}

function findCentral(conic: Conic, context: Context): Finding {
  const { unknowns } = context;
  const centre = centred(conic);
  const capitals = freshLetters(unknowns, 'XY', 'UV', 'PQ') as Unknowns;
  const [first, second] = unknowns.map((name, i) => inLetter([-centre.shift[i], centre.scale], name));
  const found = findForm(conic.form, centre.n, { ...context, unknowns: capitals });
  const steps = [
    step`Completing the squares moves the centre to the origin: with $${capitals[0]} = ${first}$ and $${capitals[1]} = ${second}$, the equation is $${formFormula(conic.form, capitals)} = ${centre.n}$.`,
    ...found.steps,
  ];
  if (found.solutions.length === 0) return { ...found, steps };
  if (centre.scale > 1n) {
    const [u, v] = centre.shift.map((c) => mod(-c, centre.scale));
    steps.push(
      step`The unknowns are integers just when $${capitals[0]} ≡ ${u}$ and $${capitals[1]} ≡ ${v} (mod ${centre.scale})$.`,
    );
  }
  const kept = integerPoints(centre, found, unknowns);
  return {
    ...kept,
    steps: [...steps, ...(centre.scale > 1n ? kept.steps : [])],
    tables: found.tables?.map((table) => ({
      ...table,
      title: `${table.title}, in ${capitals.join(' and ')}`,
    })),
    reason: [
      { kind: 'other' },
      'There is no solution: no integer point of the centred equation satisfies the congruences.',
    ],
  };
}

export function findConic(conic: Conic, context: Context): Finding {
  const found = (discriminantOf(conic.form) === 0n ? findParabola : findCentral)(conic, context);
  const mayBeLocal = found.solutions.length === 0 && found.reason?.[0].kind !== 'sign';
  const modulus = mayBeLocal && smallObstructingModulus(conic.form, conic.n, conic.linear);
  return modulus ? { ...found, reason: localReason(modulus) } : found;
}
