const { builtinModules } = require('node:module');
const js = require('@eslint/js');
const globals = require('globals');
const tseslint = require('typescript-eslint');

/** The folders of `src`, lowest first. A folder may import only from those before it, so folders can form no cycle. */
const LAYERS = [
  'engine',
  'i18n',
  'spreadsheet',
  'input',
  'schedule',
  'model',
  'functions',
  'audit',
  'handover',
  'apps',
];

const inFolders = (folders) => `^(\\.\\./)+(${folders.join('|')})(/|$)`;
const forbid = (files, patterns) => ({ files, rules: { 'no-restricted-imports': ['error', { patterns }] } });
const NO_NODE = { regex: `^(node:|(${builtinModules.join('|')})$)`, message: 'Only the command line runs on Node.' };
const NO_LOADS = {
  regex: `${inFolders(['engine', 'i18n'])}(?!(text|refused)$)`,
  message: 'A spreadsheet knows nothing of loads.',
};

const layerRules = LAYERS.map((layer, index) => {
  const above = LAYERS.slice(index + 1);
  return forbid(
    [`src/${layer}/**`],
    [
      NO_NODE,
      ...(above.length > 0 ? [{ regex: inFolders(above), message: 'Imports point down the layers.' }] : []),
      ...(layer === 'spreadsheet' ? [NO_LOADS] : []),
    ],
  );
});

const HOST_GLOBALS = ['window', 'document', 'Office', 'Excel', 'CustomFunctions'];
const NODE_GLOBALS = ['process', 'Buffer', 'require', '__dirname'];

module.exports = tseslint.config(
  { ignores: ['dist', 'build', 'coverage', 'reports', '.stryker-tmp'] },
  js.configs.recommended,
  { files: ['**/*.ts', '**/*.tsx'], extends: [tseslint.configs.recommended] },
  { files: ['**/*.js', '**/*.cjs', '**/*.mjs'], languageOptions: { globals: globals.node } },
  {
    files: ['src/**/*.ts', 'src/**/*.tsx'],
    rules: {
      eqeqeq: 'error',
      '@typescript-eslint/consistent-type-imports': ['error', { fixStyle: 'inline-type-imports' }],
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-non-null-assertion': 'error',
    },
  },
  ...layerRules,
  { files: ['src/**'], rules: { 'no-restricted-globals': ['error', ...HOST_GLOBALS, ...NODE_GLOBALS] } },
  { files: ['src/apps/**'], rules: { 'no-restricted-globals': ['error', ...NODE_GLOBALS] } },
  { files: ['src/apps/cli/**'], rules: { 'no-restricted-imports': 'off', 'no-restricted-globals': 'off' } },
);
