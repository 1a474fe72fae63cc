// Tests are only transpiled: `npm run typecheck` checks the source.
const tsconfig = {
  target: 'ES2022',
  module: 'CommonJS',
  isolatedModules: true,
  esModuleInterop: true,
  jsx: 'react-jsx',
  jsxImportSource: 'preact',
};

// Univer requires the first three, and the load path the rest.
const ES_MODULES = '(lodash-es|kdbush|franc-min|clipper2-ts|earcut|flatbush|flatqueue)[\\\\/]';

module.exports = {
  roots: ['<rootDir>/test', '<rootDir>/src'],
  testMatch: ['**/*.test.ts?(x)'],
  testPathIgnorePatterns: ['[\\\\/]test[\\\\/]e2e[\\\\/]'],
  testTimeout: 60_000,
  moduleNameMapper: { '\\?inline$': '<rootDir>/test/support/inlined-file.js' },
  transform: {
    '\\.tsx?$': ['ts-jest', { tsconfig, diagnostics: false }],
    [ES_MODULES]: '<rootDir>/test/support/esm-to-commonjs.js',
  },
  transformIgnorePatterns: [`node_modules[\\\\/](?!${ES_MODULES})`],
};
