const fs = require('node:fs');
const { version } = require('../../package.json');
const { fromRoot, requireSource } = require('../project');

/** What Excel reads besides scripts: the manifest, the functions' metadata and help in each language, and the icons. */
function addinFiles(url) {
  const { FUNCTIONS } = requireSource('src/functions/index.ts');
  const { functionsMetadata, HELP_FILES, METADATA_FILES } = requireSource('src/apps/addin/metadata.ts');
  const { helpPage } = requireSource('src/apps/addin/help-page.ts');
  const { DEFAULT_BASE_URL, folderUrl, manifestAt, withVersion } = requireSource('src/apps/addin/manifest.ts');

  const manifest = withVersion(fs.readFileSync(fromRoot('manifest.xml'), 'utf8'), version);
  const files = { 'manifest.xml': manifestAt(manifest, url ?? DEFAULT_BASE_URL) };
  for (const [language, name] of Object.entries(METADATA_FILES)) {
    files[name] = JSON.stringify(functionsMetadata(FUNCTIONS, language, folderUrl(url ?? DEFAULT_BASE_URL)), null, 2);
    files[HELP_FILES[language]] = helpPage(FUNCTIONS, language);
  }
  for (const icon of fs.readdirSync(fromRoot('assets'))) {
    files[`assets/${icon}`] = fs.readFileSync(fromRoot('assets', icon));
  }
  return files;
}

module.exports = { addinFiles };
