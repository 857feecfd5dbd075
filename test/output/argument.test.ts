import { expect, test } from 'vitest';
import { tex } from '../../src/output/argument/argument';
import { plainMath } from '../../src/output/argument/plain-math';
import { writeArgument } from '../../src/output/argument/write-argument';

test.each([
  [tex`x^{3} - 11 \equiv (x + 1)^2 \pmod{2}`, 'x³ − 11 ≡ (x + 1)² (mod 2)'],
  [tex`\mathbb Q(\sqrt[3]{k^3 + 1})`, 'ℚ(∛(k³ + 1))'],
  [tex`\frac{1 + \sqrt{5}}{2}`, '(1 + √5)/2'],
  [tex`\mathfrak p_{2}'\mathfrak q_3^{-1} = (\alpha - 1)`, '𝔭₂′𝔮₃⁻¹ = (α − 1)'],
  [tex`a \not\equiv 2^{m}`, 'a ≢ 2^m'],
])('%s reads as %s', (source, plain) => expect(plainMath(source)).toBe(plain));

const argument = {
  title: tex`On $\alpha$`,
  sections: [
    { kind: 'theorem', body: ['50% of it holds for $k \\ge 2$:', { display: 'k^2' }] },
    {
      kind: 'proof',
      steps: [{ title: 'Signs', body: ['See:', { head: ['$|k|$', 'b'], rows: [['1', 'long']] }] }],
    },
  ],
};

test('one argument is set in three ways', () => {
  expect(writeArgument(argument, 'text')).toBe(
    'On α\n\nTheorem. 50% of it holds for k ≥ 2:\n\n    k²\n\nProof. 1. Signs. See:\n\n    |k|   b\n    1     long\n∎\n',
  );
  expect(writeArgument(argument, 'markdown')).toContain(
    '| $\\vert{}k\\vert{}$ | b |\n| :-- | :-- |\n| 1 | long |',
  );
  expect(writeArgument(argument, 'latex')).toContain('\\begin{theorem}\n50\\% of it holds for $k \\ge 2$:');
});
