// Every limit that a user can meet. `npm run limits` writes the manual's table from these, in the words of
// build/limits-table.ts. Times are estimates that do not depend on the machine, so results do not either.

export const LIMITS = {
  // Fields.

  /** Of any field, and of one whose class group is wanted. */
  degree: 48,
  classGroupDegree: 24,
  coefficientDigits: 1000,
  /** Of a field that is not normal, for its Galois group: the table of transitive groups ends here. */
  galoisDegree: 8,
  /** The primes that are counted beside Chebotarev's densities. */
  chebotarevBound: 1e7,
  /** A composite this long has a factor that elliptic curves find. */
  alwaysFactoredDigits: 37,
  /** Of the prime factors that a search finds in a longer number. */
  factorDigits: 16,
  /** The n of an equation gets a longer search, in a number up to this long, for factors of this length. */
  patientlyFactoredDigits: 100,
  patientFactorDigits: 20,
  /** PR and Q² of a reduced cubic form are a small multiple of |Δ|, so up to here doubles hold them exactly. */
  cubicDiscriminant: 1e12,
  /** The list is held in memory, and has about 0.3 fields for each discriminant. */
  cubicRange: 1e7,
  /** A cubic label is read by a search, which takes a second or two here. */
  cubicLabel: 1e10,

  // Class groups. A limit is on |Δ|, unless its name says otherwise.

  /** The digits of |Δ| for relations, so that the coordinates of small elements fit doubles. */
  relationDigits: 36,
  /** Each degree above 8 allows this many more, since small elements have smaller norms there. */
  relationDigitsPerDegree: 1.25,
  cubicRelationDigits: 38,
  /** Factor bases that are tried, and rounds of relations with each. */
  factorBases: 6,
  rounds: 30,
  unitLogarithmBits: 16_384,
  /** Past this, composing forms leaves doubles. */
  quadraticProof: 1e15,
  /** Every √d down to −10⁸. A sweep costs √|Δ| for each field, and one field alone about the root of that. */
  formSweep: 4e8,
  /** Every m up to 2·10⁹. The L-series needs about √|Δ|/20 terms. */
  cubicProof: 1.1e20,
  /** In a proof of relations, whose primes are handled in doubles. */
  minkowskiBound: 2 ** 25,
  /** The bound on the index of the units in such a proof, since each prime below it is tested. */
  unitIndex: 5e6,
  /** The walk stores up to about √|Δ| ideals or classes. */
  quadraticWalk: 4e12,
  /** Above this, relations are sieved. */
  quadraticWalkUnasked: 1e11,
  /** Every m up to 1.2·10⁸. The walk takes about √|Δ|/10 steps. */
  cubicWalk: 4e17,
  /** Stored cycles, of about 100 bytes each. */
  cycles: 4e6,
  /** Stored tiles, of about 120 bytes each. A field is refused if half as many are expected. */
  tiles: 2e6,
  /** The expected time to list them. */
  tilingSeconds: 60,
  /** What a route may spend unasked, on one field and on a row of a survey. */
  oneField: { walkUpTo: 2.5e7, proofSeconds: 1.5, certifyUpTo: 1e11, tilingSeconds: 1.5 },
  surveyRow: { walkUpTo: 2e5, proofSeconds: 0.19, certifyUpTo: 1e8, tilingSeconds: 0.008 },
  tilesInView: 7000,
  solidTilesInView: 2000,
  /** Of a coefficient, when an element is written out. */
  elementDigits: 6e6,
  /** Each of these costs about a minute to make or to check. */
  certifiedNorm: 2e6,
  certifiedIndex: 2e5,
  /** Past this Minkowski bound, there are too many primes for paper. */
  workedBound: 100,

  // Ideals and sequences.

  listedPrime: 100_000,
  /** More factorisations of one element are counted, and only a shortest and a longest are written. */
  listedFactorisations: 500,
  /** Counting them goes over every ideal divisor, and then over each pair of a principal and an irreducible one. */
  idealDivisors: 1e6,
  divisorPairs: 1e7,
  /** Of the norm of an element to factor, and of the coefficients of an irreducible factor. */
  factoredNormDigits: 2000,
  irreducibleDigits: 3000,
  /** The search for the least integer with two factorisations. A class takes far longer to find where they are not listed. */
  leastInteger: 10_000,
  leastIntegerUnlisted: 300,
  classesOfPrimes: 36,
  /** For a class polynomial, whose cost grows as about the third power of this. */
  multiplicationClasses: 500,
  /** Past this |Δ|, finding the class of one ideal may take a noticeable time. */
  primesByClass: 1e14,
  idealsOfNorm: 5000,
  /** The number of ideals times the digits of their norm. */
  idealsOfNormDigits: 250_000,
  idealPowerDigits: 1000,
  /** Of a prime factor of N(P) − 1, for a prime P of a modulus. A logarithm stores its square root of elements. */
  logarithmPrime: 1e11,
  /** Each needs its own class group. */
  unramifiedExtensions: 130,
  sequenceTerms: 3e7,
  /** Over all the minima of one answer. Their size grows with the square of their number. */
  minimaDigits: 6e7,
  jump: 10n ** 24n,
  /** Each step after a jump is exact, and so is slow. */
  jumpTerms: 20_000,

  // Families.

  /** Of the polynomial's coefficients, in the parameter. */
  familyDegree: 12,
  /** Of those coefficients. Samples are taken at a parameter well above them. */
  familyDigits: 12,
  /** Each residue class that is unbounded costs a walk of this length. */
  familyPeriod: 100,
  familyModulus: 60,
  /** An atlas tries smaller moduli, since most of its families are unbounded. */
  atlasModulus: 24,
  /** Cycles that are walked below the point from which the signs decide. */
  familyWalks: 5000,
  atlasFamilies: 2500,

  // Equations and tools.

  /** Of a surd or a cycle of forms. */
  period: 3e6,
  formsToTry: 50_000,
  squareRoots: 200_000,
  /** About twice the digits of the solutions. */
  periodTimesSolutions: 2e7,
  divisors: 100_000,
  parabolaFamilies: 5000,
  conicMapDigits: 1e6,
  /** Of a Thue form, and of a form that is a power of one. */
  thueDegree: 8,
  equationDegree: 12,
  flatThuePoints: 5e6,
  /** Up to here, H³ + ka² is exact in a double. */
  mordell: 1e10,
  solutions: 10_000,
  solutionDigits: 2e6,
  fractionTerms: 20_000,
  /** Their digits grow with the square of this. */
  convergents: 2000,
  reducedForms: 500_000,
  interleavedSequences: 8,
  interleavedBlocks: 13,
  approximations: 10_000,
  /** Of a coefficient, so that every constant of the picture fits a double. */
  approximationDigits: 60,
  pairDigits: 120,
  leastNormCells: 100_000,
  leastNormPoints: 3e7,
  approximationClasses: 5000,
  /** The work grows as the sixth power of the height. */
  pairHeight: 24,

  // Text and files. Within these limits, reading what is typed takes well under a second.

  characters: 30_000,
  tokens: 600,
  nesting: 40,
  /** Of any number, typed or met on the way. */
  digits: 1000,
  /** Of any polynomial met on the way. */
  power: 64,
  /** The product of the degrees of the independent roots in one number. */
  rootDegree: 96,
  /** The degree of a field times that of the next generator: a polynomial of this degree is factored. */
  compositumDegree: 200,
  periodModulus: 200_000,
  logarithms: 8,
  /** The degree times the bits of the coefficients. Sturm's chain grows with the square of this. */
  rootPolynomialBits: 12_000,
  listBytes: 32 * 2 ** 20,
  listEntries: 1e6,
  listCells: 4e6,
  listColumns: 1000,
  surveyRange: 1e15,
  /** The command line has no limit. */
  windowRows: 500_000,
  threads: 256,
  exportBytes: 2 ** 30,
  /** About twenty pages. A longer table is for a program to read. */
  printedRows: 1000,
  /** Past this, a figure of the cycles holds the rings that are on the screen. */
  exportedRings: 256,
  /** Mail programs and browsers all carry a link of this length. */
  linkCharacters: 8000,
  /** What a link asks for is stopped after this long, unless its reader agrees. */
  linkSeconds: 3,
  pixels: 1e8,
  pixelsOnSide: 16_000,
  /** Half of the longest string that V8 can hold. */
  fileBytes: 256 * 2 ** 20,
  /** JSON.parse reads any depth, but JSON.stringify could not write it back. */
  workspaceNesting: 64,
};

/** 2,000,000. Starting `Intl` would take longer than a small field does. */
export const inFull = (n: number | bigint): string => String(n).replace(/\B(?=(\d{3})+$)/g, ',');

export const raised = (digits: string): string => digits.replace(/\d/g, (d) => '⁰¹²³⁴⁵⁶⁷⁸⁹'[Number(d)]);

/** A limit in its shortest form: 5,000, but 4·10¹² and 10¹⁵. */
export function limitText(limit: number | bigint): string {
  const x = Number(limit);
  const [mantissa, exponent] = x.toExponential().split('e+');
  if (x < 1e6 || mantissa.length > 3) return x < 1 ? String(x) : inFull(x);
  return `${mantissa === '1' ? '' : `${mantissa}·`}10${raised(exponent)}`;
}
