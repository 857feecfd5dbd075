import js from '@eslint/js';
import svelte from 'eslint-plugin-svelte';
import globals from 'globals';
import ts from 'typescript-eslint';

// A folder of src/ may import only from those before it.
const layers = [
  'arithmetic',
  'field',
  'reduction',
  'classgroup',
  'approximation',
  'equations',
  'output',
  'input',
  'objects',
  'survey',
  'workspace',
  'answers',
  'engine',
];

// The ways in. None imports another, and the library runs no engine.
const entries = {
  renderer: ['renderer/**'],
  electron: ['electron/**'],
  cli: ['src/cli/**'],
  library: ['src/index.ts', 'src/library/**'],
};

const forbid = (names, message) => ({ regex: `^(\\.\\.?/)+(src/)?(${names.join('|')})(/|$)`, message });
const noNode = { regex: '^(node:|electron$)', message: 'This code also runs in a browser.' };

function layerRules(layer, index) {
  const later = [...layers.slice(index + 1), ...Object.keys(entries)].join('|');
  // Formulas know no mathematics, so any floor may write a message with them.
  const upward = {
    regex: `^(\\.\\./)+(?!output/(formula/|notation$))((${later})/|index$)`,
    message: 'Imports point one way.',
  };
  return [
    {
      files: [`src/${layer}/**`],
      rules: {
        'no-restricted-imports': ['error', { patterns: [upward, noNode] }],
        'no-restricted-globals': ['error', 'process', 'Buffer', 'document'],
      },
    },
    {
      files: [`src/${layer}/node/**`],
      rules: {
        'no-restricted-imports': ['error', { patterns: [upward] }],
        'no-restricted-globals': ['error', 'document'],
      },
    },
  ];
}

function entryRules([name, files]) {
  const others = [...Object.keys(entries), 'index'].filter((other) => other !== name);
  const patterns = [forbid(others, 'The ways in share code through src/, and none imports another.')];
  if (name === 'library') patterns.push(forbid(['engine'], 'The library runs no engine.'));
  if (name === 'library' || name === 'renderer') patterns.push(noNode);
  return { files, rules: { 'no-restricted-imports': ['error', { patterns }] } };
}

// Whatever is not plainly a tick, a choice or a slider could hold text.
const keepsNoDraft = [
  'SvelteElement[name.name="textarea"]',
  'SvelteElement[name.name="input"]:not(:has(SvelteAttribute[key.name="type"] > SvelteLiteral[value=/^(checkbox|radio|range)$/]))',
  'SvelteAttribute[key.name="contenteditable"]',
].map((selector) => ({ selector, message: 'Use TextBox, which keeps what is typed.' }));

const outlivesItsField = {
  selector: 'ObjectExpression > Property[kind="get"]',
  message:
    'Use a class. A getter in a literal keeps all that it sees until a full collection, which slows a survey.',
};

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
  {
    files: ['renderer/**/*.svelte'],
    ignores: ['renderer/components/TextBox.svelte'],
    rules: { 'no-restricted-syntax': ['error', ...keepsNoDraft] },
  },
  {
    files: ['src/{arithmetic,field,reduction,classgroup}/**'],
    rules: { 'no-restricted-syntax': ['error', outlivesItsField] },
  },
  layers.flatMap(layerRules),
  Object.entries(entries).map(entryRules),
);
