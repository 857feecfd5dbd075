import { LimitError } from '../../arithmetic/errors';
import { kronecker, logAbs } from '../../arithmetic/integers';
import { LIMITS } from '../../arithmetic/limits';
import { henselLifts, tonelliSteps } from '../../arithmetic/square-roots';
import { parseNamedInteger } from '../../input/evaluate';
import { firstFew, math, power, words } from '../../output/formula/formula';
import { superscript } from '../../output/notation';
import { integerColumn, tableOf, textColumn } from '../../output/table';
import { optionalCount, type ToolAnswer } from './answer';
import { parsePrime } from './form-tools';

const HEADLINE_ROOTS = 8;

export function squareRootsTool(params: {
  a: string;
  p: string;
  exponent?: string;
}): ToolAnswer<{ modulus: string; roots: string[] }> {
  const [a, p] = [parseNamedInteger(params.a), parsePrime(params.p)];
  const exponent = BigInt(optionalCount(params.exponent, 'exponent', LIMITS.digits) ?? 1);
  if (Number(exponent) * logAbs(p) > LIMITS.digits * Math.LN10)
    throw new LimitError(`The modulus has more than ${LIMITS.digits} digits.`);
  const levels = henselLifts(a, p, Number(exponent));
  const roots = levels[levels.length - 1];

  const tables = [
    tableOf('Hensel’s lifts', levels, [
      [integerColumn('k'), (_, k) => k + 1],
      [integerColumn('modulus', 'pᵏ'), (_, k) => p ** BigInt(k + 1)],
      [integerColumn('count', 'Roots'), (level) => level.length],
      [textColumn('roots', 'x'), (level) => level.join(', ')],
    ]),
  ];
  if (p > 2n && kronecker(a, p) === 1)
    tables.push(
      tableOf('Tonelli and Shanks: r² ≡ a·t (mod p), until t = 1', tonelliSteps(a, p), [
        [integerColumn('round', 'Round'), (_, i) => i],
        [integerColumn('r'), ({ root }) => root],
        [integerColumn('t'), ({ error }) => error],
        [integerColumn('order', 'Order of t'), ({ twos }) => 1n << BigInt(twos)],
      ]),
    );
  const solutions = roots.length > 0 ? math`x ≡ ${firstFew(roots, HEADLINE_ROOTS)}` : words('no solution');
  const failed = levels.findIndex((level) => level.length === 0);
  return {
    record: { modulus: String(p ** exponent), roots: roots.map(String) },
    headline: [math`x² ≡ ${a}${words(' modulo ')}${power(p, exponent)}${words(':  ')}${solutions}`],
    remarks:
      failed < 0
        ? []
        : [`There is no square root already modulo p${failed > 0 ? superscript(failed + 1) : ''}.`],
    tables,
    figures: [],
  };
}
