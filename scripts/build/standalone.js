const { createHash } = require('node:crypto');
const fs = require('node:fs');
const path = require('node:path');
const { ROOT, fromRoot } = require('../project');
const { licencesOf } = require('./licences');

/** The ways of importing a file that src/assets.d.ts declares. */
const inlinedFiles = {
  name: 'inlined files',
  setup(build) {
    build.onLoad({ filter: /\.\w+$/ }, ({ path: file, suffix }) => {
      const loader = { '?raw': 'text', '?inline': 'dataurl', '?base64': 'base64' }[suffix];
      return loader && { contents: fs.readFileSync(file), loader };
    });
  },
};

const escaped = (text) => text.replace(/&/g, '&amp;').replace(/</g, '&lt;');

/** Writes llr.html, with its script, styles, fonts and licences inside it. */
async function writeStandalone(out) {
  const { outputFiles, metafile } = await require('esbuild').build({
    absWorkingDir: ROOT,
    entryPoints: ['src/apps/standalone/main.ts'],
    outdir: out,
    write: false,
    metafile: true,
    bundle: true,
    minify: true,
    // The last Chrome and Firefox for Windows 7.
    target: ['chrome109', 'firefox115', 'safari16'],
    charset: 'utf8',
    legalComments: 'none',
    loader: { '.woff2': 'dataurl' },
    plugins: [inlinedFiles],
    logLevel: 'error',
  });
  const output = (extension) => outputFiles.find((file) => file.path.endsWith(extension)).text;
  // esbuild escapes `</script`. After `<!--`, a browser might read on past the real one.
  const script = output('.js').replace(/<!--/g, '\\x3c!--');
  const sources = Object.keys(metafile.inputs).map((input) => fromRoot(input));
  const parts = {
    script,
    scriptHash: createHash('sha256').update(script).digest('base64'),
    style: output('.css'),
    icon: fs.readFileSync(fromRoot('assets', 'icon.svg'), 'base64'),
    licences: escaped(`LLR\n\n${fs.readFileSync(fromRoot('LICENSE'), 'utf8')}\n${licencesOf(sources)}`),
  };
  const template = fs.readFileSync(fromRoot('src/apps/standalone/llr.html'), 'utf8');
  const page = template.replace(/\{\{(\w+)\}\}/g, (_, name) => parts[name]);
  fs.mkdirSync(out, { recursive: true });
  fs.writeFileSync(path.join(out, 'llr.html'), page);
}

module.exports = { writeStandalone };
