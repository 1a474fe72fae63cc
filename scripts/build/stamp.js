const { createHash } = require('node:crypto');
const fs = require('node:fs');
const path = require('node:path');
const { fromRoot } = require('../project');

const INPUTS = [
  'src',
  'assets',
  'examples',
  'LICENSE',
  'scripts',
  'manifest.xml',
  'package.json',
  'package-lock.json',
  'tsconfig.json',
  'tsconfig.engine.json',
  'webpack.config.js',
];

function filesUnder(place) {
  const stats = fs.statSync(place, { throwIfNoEntry: false });
  if (!stats?.isDirectory()) return stats ? [place] : [];
  return fs.readdirSync(place).flatMap((name) => filesUnder(path.join(place, name)));
}

function fingerprint(places) {
  const hash = createHash('sha256');
  for (const file of places.flatMap(filesUnder)) hash.update(file).update(fs.readFileSync(file));
  return hash.digest('hex');
}

const sourcesFingerprint = () => fingerprint(INPUTS.map((input) => fromRoot(input)));

/** Runs `make` unless the sources, the options and the outputs are all as its last run left them. */
async function unlessFresh({ name, outputs, options }, make) {
  const stamp = fromRoot('build', 'stamps', name);
  const inputs = sourcesFingerprint();
  const state = () => JSON.stringify({ inputs, options, outputs: fingerprint(outputs) });
  if (fs.existsSync(stamp) && fs.readFileSync(stamp, 'utf8') === state()) return;

  await make();
  fs.mkdirSync(path.dirname(stamp), { recursive: true });
  fs.writeFileSync(stamp, state());
}

module.exports = { sourcesFingerprint, unlessFresh };
