const { execFileSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const { promisify } = require('node:util');
const { fromRoot } = require('../project');
const { unlessFresh } = require('./stamp');

async function runWebpack(name, options) {
  const config = require('../../webpack.config')(options).find((each) => each.name === name);
  const stats = await promisify(require('webpack'))(config);
  if (stats.hasErrors()) throw new Error(stats.toString('errors-only'));
  if (stats.hasWarnings()) console.error(stats.toString('errors-warnings'));
}

function writeEngineTypes(folder) {
  fs.rmSync(folder, { recursive: true, force: true });
  const tsc = [require.resolve('typescript/bin/tsc'), '--project', fromRoot('tsconfig.engine.json')];
  execFileSync(process.execPath, [...tsc, '--outDir', folder], { stdio: 'inherit' });
}

const WORKBENCH = fromRoot('build', 'workbench');

/** Univer is 10 MB of code, which esbuild bundles in seconds and webpack in minutes. It is never shipped. */
async function bundleWorkbench() {
  fs.rmSync(WORKBENCH, { recursive: true, force: true });
  await require('esbuild').build({
    entryPoints: [fromRoot('src/apps/workbench/main.ts'), fromRoot('src/apps/workbench/index.html')],
    outdir: WORKBENCH,
    bundle: true,
    splitting: true,
    format: 'esm',
    define: { 'process.env.NODE_ENV': '"production"' },
    loader: { '.html': 'copy', '.woff2': 'file', '.woff': 'file' },
    logLevel: 'error',
  });
}

/** What can be built, and the files or folders by which a later build knows that it still stands. */
const TARGETS = {
  functions: { outputs: ['functions.js', 'functions.json', 'manifest.xml', 'assets'], make: runWebpack },
  taskpane: { outputs: ['taskpane.html', 'index.html', 'taskpane.js', 'taskpane'], make: runWebpack },
  standalone: { outputs: ['llr.html'], make: (_, { out }) => require('./standalone').writeStandalone(out) },
  cli: {
    outputs: ['cli.js', 'cli'],
    async make(name, options) {
      await runWebpack(name, options);
      fs.chmodSync(path.join(options.out, 'cli.js'), 0o755);
    },
  },
  engine: {
    outputs: ['engine.js', 'types'],
    async make(name, options) {
      await runWebpack(name, options);
      writeEngineTypes(path.join(options.out, 'types'));
    },
  },
  workbench: { outputs: [WORKBENCH], make: bundleWorkbench },
};

/** What a site serves. The pane links to llr.html. */
const ADDIN = ['functions', 'taskpane', 'standalone'];
const PACKAGE = [...ADDIN, 'cli', 'engine'];

/** Builds each named target that is out of date. */
async function build(names, { url, out = fromRoot('dist') } = {}) {
  for (const name of names) {
    const target = TARGETS[name];
    if (!target) throw new Error(`Nothing is called "${name}". Choose from: ${Object.keys(TARGETS).join(', ')}.`);
    const options = { url, out: path.resolve(out) };
    const outputs = target.outputs.map((output) => path.resolve(out, output));
    await unlessFresh({ name, outputs, options }, () => target.make(name, options));
  }
}

module.exports = { ADDIN, PACKAGE, build };
