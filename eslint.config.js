import js from '@eslint/js';
import svelte from 'eslint-plugin-svelte';
import globals from 'globals';
import ts from 'typescript-eslint';

// A folder of src/ may import only from those before it.
const layers = [
  'arithmetic',
  'field',
  'cycles',
  'quadratic',
  'classgroup',
  'approximation',
  'formats',
  'survey',
  'engine',
  'cli',
];

function layerRules(layer, index) {
  const later = [...layers.slice(index + 1), 'electron', 'renderer'];
  const patterns = [{ regex: `^(\\.\\./)+(${later.join('|')})/`, message: 'Imports point one way.' }];
  if (layer !== 'cli') {
    patterns.push({ regex: '^(node:|electron$)', message: 'This code also runs in a Web Worker.' });
  }
  return {
    files: [`src/${layer}/**`],
    ignores: ['src/*/node/**'],
    rules: {
      'no-restricted-imports': ['error', { patterns }],
      'no-restricted-globals': ['error', ...(layer === 'cli' ? [] : ['process', 'Buffer']), 'document'],
    },
  };
}

export default ts.config(
  { ignores: ['dist/', 'release/', 'test-results/'] },
  js.configs.recommended,
  ts.configs.recommended,
  svelte.configs.recommended,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  {
    files: ['**/*.svelte', '**/*.svelte.ts'],
    languageOptions: { parserOptions: { parser: ts.parser } },
  },
  {
    files: ['{src,electron,renderer,build}/**/*.{ts,svelte}'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  layers.map(layerRules),
);
