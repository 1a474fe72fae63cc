const fs = require('node:fs');
const { version } = require('../../package.json');
const { fromRoot, requireSource } = require('../project');

/** What Excel reads besides scripts: the manifest, the functions' metadata in each language, and the icons. */
function addinFiles(url) {
  const { FUNCTIONS } = requireSource('src/functions/index.ts');
  const { functionsMetadata, METADATA_FILES } = requireSource('src/apps/addin/metadata.ts');
  const { DEFAULT_BASE_URL, manifestAt, withVersion } = requireSource('src/apps/addin/manifest.ts');

  const manifest = withVersion(fs.readFileSync(fromRoot('manifest.xml'), 'utf8'), version);
  const files = { 'manifest.xml': manifestAt(manifest, url ?? DEFAULT_BASE_URL) };
  for (const [language, name] of Object.entries(METADATA_FILES)) {
    files[name] = JSON.stringify(functionsMetadata(FUNCTIONS, language), null, 2);
  }
  for (const icon of fs.readdirSync(fromRoot('assets'))) {
    files[`assets/${icon}`] = fs.readFileSync(fromRoot('assets', icon));
  }
  return files;
}

module.exports = { addinFiles };
