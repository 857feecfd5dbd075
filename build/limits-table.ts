// The manual's table of limits: its words, with each figure taken from the registry.
import { format, resolveConfig } from 'prettier';
import { LIMITS, limitText } from '../src/arithmetic/limits';

export const LIMITS_PAGE = 'docs/limits.md';

type Limits = typeof LIMITS;

/** The template tag of a cell, in which each number is written as a limit. */
const t = (words: TemplateStringsArray, ...figures: (number | bigint)[]): string =>
  String.raw({ raw: words }, ...figures.map(limitText));

const MB = 2 ** 20;

// prettier-ignore
const sections = (l: Limits): Record<string, Record<string, string>> => ({
  'Fields': {
    'Degree': t`${l.degree}; for a class group or units, ${l.classGroupDegree}`,
    "A coefficient of a field's polynomial": t`${l.coefficientDigits} digits, once denominators are cleared`,
    'The Galois group': t`degree ${l.galoisDegree}, or any normal field. Splitting types are counted for primes up to ${l.chebotarevBound}`,
    'Factoring a discriminant': t`any number of ${l.alwaysFactoredDigits} digits; in longer ones, primes of about ${l.factorDigits} digits and one larger`,
    'Cubic fields by discriminant': t`|Δ| ≤ ${l.cubicDiscriminant}, in ranges ${l.cubicRange} wide; by label, ${l.cubicLabel}`,
  },
  'Class groups': {
    'Under GRH': t`|Δ| of ${l.relationDigits} digits; of ${l.cubicRelationDigits} in a cubic field, so every ∛m with m ≤ 10¹⁸; and ${l.relationDigitsPerDegree} more for each degree above 8`,
    'Effort under GRH': t`${l.factorBases} factor bases, with ${l.rounds} rounds of relations each, and logarithms of ${l.unitLogarithmBits} bits`,
    'Proved, quadratic': t`|D| ≤ ${l.quadraticProof}. Imaginary fields that lie close together share their work, up to ${l.formSweep}`,
    'Proved, complex cubic': t`|Δ| ≤ ${l.cubicProof}, so every m ≤ 2·10⁹. Unasked: ${l.oneField.proofSeconds} s (m up to about 10⁸), and ${l.surveyRow.proofSeconds} s in a survey (about 10⁷)`,
    'Proved, other fields': t`Minkowski's bound below ${l.minkowskiBound} (a fifth less in degree 24), and a bound of ${l.unitIndex} on the index of the units. Unasked: |Δ| ≤ ${l.oneField.certifyUpTo}, and ${l.surveyRow.certifyUpTo} in a survey; above degree 8, a Minkowski bound up to a tenth of the square roots of these`,
    'Cycles, quadratic': t`|D| ≤ ${l.quadraticWalk}. Unasked: ${l.quadraticWalkUnasked} in a maximal order`,
    'Cycles, complex cubic': t`|Δ| ≤ ${l.cubicWalk}, so every m ≤ 1.2·10⁸, and ${l.cycles} cycles. Unasked: hR ≤ ${l.oneField.walkUpTo}, and ${l.surveyRow.walkUpTo} in a survey`,
    'Tori': t`degree 3 and 4; about ${l.tiles / 2} reduced ideals, or ${l.tilingSeconds} s by estimate. Unasked: ${l.oneField.tilingSeconds} s, and ${l.surveyRow.tilingSeconds} s in a survey`,
    'A picture of a torus': t`the ${l.tilesInView} tiles of least norm in view, and ${l.solidTilesInView} in rank 3`,
    'A unit or generator, written out': t`${l.elementDigits} digits a coefficient`,
    'A certificate': t`Minkowski's bound ${l.certifiedNorm}, and a regulator ${l.certifiedIndex} times its lower bound`,
    'A worked solution': t`Minkowski's bound ${l.workedBound}, and an outline above it`,
  },
  'Ideals and sequences': {
    'Prime ideals in a list': t`p ≤ ${l.listedPrime}`,
    'Factorisations of an element': t`${l.listedFactorisations} in a list, a norm of ${l.factoredNormDigits} digits, and factors of ${l.irreducibleDigits} digits`,
    'An exact count of them': t`${l.idealDivisors} ideal divisors, and ${l.divisorPairs} pairs of a principal and an irreducible one`,
    'The least integer with two of them': t`up to ${l.leastInteger}, or ${l.leastIntegerUnlisted} where the reduced ideals are not listed`,
    'Primes by class': t`${l.classesOfPrimes} classes, and |Δ| ≤ ${l.primesByClass}`,
    'Ideals of one norm': t`${l.idealsOfNorm}, with ${l.idealsOfNormDigits} digits in all`,
    'A power of an ideal': t`coefficients of ${l.idealPowerDigits} digits`,
    'A prime P of a modulus or a conductor': t`the prime factors of N(P) − 1 up to ${l.logarithmPrime}`,
    'Capitulation': t`${l.unramifiedExtensions} extensions of one degree`,
    'A norm sequence': t`${l.sequenceTerms} terms; its minima, ${l.minimaDigits} digits in all`,
    'A jump': t`a distance of ${l.jump}, and ${l.jumpTerms} terms`,
  },
  'Families': {
    "A family's coefficients": t`degree ${l.familyDegree} in k, and ${l.familyDigits} digits`,
    "A family's period": t`${l.familyPeriod}; a longer one counts as unbounded`,
    'Residue classes of k': t`modulo ${l.familyModulus}, and ${l.atlasModulus} in an atlas`,
    'Small cycles walked for a proof': t`${l.familyWalks}`,
    'An atlas': t`${l.atlasFamilies} families`,
  },
  'Equations and tools': {
    'The n of an equation': t`factored as a discriminant is, but for primes of about ${l.patientFactorDigits} digits where at most ${l.patientlyFactoredDigits} digits are left; typed as a product, each factor is taken alone`,
    'A quadratic form': t`a period of ${l.period}, ${l.formsToTry} forms to try, and ${l.squareRoots} square roots of D. The period times the number of solutions may be ${l.periodTimesSolutions}.`,
    'A form with a linear factor': t`${l.divisors} divisors of n`,
    'A parabola': t`${l.parabolaFamilies} families of solutions`,
    'A hyperbola': t`about ${l.conicMapDigits} digits in the map from one solution to the next`,
    'A Thue equation': t`degree ${l.thueDegree}, or a power of such a form up to degree ${l.equationDegree}; the limits of its field, and of the ideals of norm |n|. Its leading coefficient and its discriminant must be factored.`,
    'A Thue form with no real root': t`where the curve is too flat or its field is past the limits, ${l.flatThuePoints} points to try in an ellipse around it`,
    "Mordell's equation": t`|k| ≤ ${l.mordell}`,
    'Solutions that are written': t`${l.solutions}, with ${l.solutionDigits} digits in all`,
    'A continued fraction': t`${l.fractionTerms} terms, ${l.convergents} convergents, and a period of ${l.period}`,
    'Reduced forms in a list': t`${l.reducedForms}`,
    'Interleaving': t`${l.interleavedSequences} sequences, and ${l.interleavedBlocks} blocks`,
    'Approximations': t`${l.approximations} terms, for a polynomial with coefficients of ${l.approximationDigits} digits and a pair with ${l.pairDigits}`,
    'The least norms of a pair': t`${l.leastNormCells} cells (fewer for a discriminant of over 12 digits), and ${l.leastNormPoints} points`,
    'Approximation by class': t`${l.approximationClasses} classes`,
    'The search for pairs': t`a height of ${l.pairHeight}`,
    'Jacobi–Perron': t`${l.approximations} steps`,
  },
  'Text and files': {
    'Typed text': t`${l.characters} characters, ${l.tokens} numbers and signs, and ${l.nesting} levels of nesting`,
    'A number, typed or met on the way': t`${l.digits} digits`,
    'A power of the variable': t`${l.power}`,
    'Complex multiplication': t`${l.multiplicationClasses} classes`,
    'A compositum': t`five generators; the degree of the earlier ones times that of the next, ${l.compositumDegree}`,
    'The n of `polsubcyclo(n, d)`': t`${l.periodModulus}`,
    'Different roots in one number': t`degrees with a product of ${l.rootDegree}`,
    'A real number': t`${l.logarithms} logarithms; or a root of a polynomial whose degree times its digits is about ${0.3 * l.rootPolynomialBits}`,
    'A list': t`${l.listBytes / MB} MB, ${l.listEntries} fields, ${l.listCells} cells, and ${l.listColumns} columns`,
    'A survey': t`a range of ${l.surveyRange} values, on ${l.threads} threads; in the window, ${l.windowRows} rows`,
    'A table exported from the window': t`${l.exportBytes / 2 ** 30} GB`,
    'A figure of all the cycles': t`${l.exportedRings} rings; past that, those on the screen`,
    'A link': t`${l.linkCharacters} characters. It asks before going on with work of more than ${l.linkSeconds} s`,
    'A table in print, in a PDF or in an HTML file': t`its first ${l.printedRows} rows`,
    'A PNG': t`${l.pixels} pixels, and ${l.pixelsOnSide} on a side`,
    'A workspace': t`${l.fileBytes / MB} MB, nested ${l.workspaceNesting} deep`,
  },
});

export const limitsTable = (limits: Limits): string =>
  Object.entries(sections(limits))
    .flatMap(([title, rows]) => [[`**${title}**`, ''], ...Object.entries(rows)])
    .map(([what, limit]) => `| ${what} | ${limit.replaceAll('|', '\\|')} |\n`)
    .join('');

/** The page with its table, which ends it, written afresh. */
export async function withLimitsTable(page: string): Promise<string> {
  const text = `${page.slice(0, page.indexOf('| What '))}| What | Limit |\n| - | - |\n${limitsTable(LIMITS)}`;
  return format(text, { ...(await resolveConfig(LIMITS_PAGE)), filepath: LIMITS_PAGE });
}
