const fs = require('node:fs');
const path = require('node:path');
const { emitFiles } = require('./emit-files');

const PACKAGE_FOLDER = /^.*[\\/]node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/;

/** Each distinct licence text once, under the names of the packages that it covers. */
function notices(folders) {
  const packagesByText = new Map();
  for (const folder of folders) {
    const { name, version, license } = JSON.parse(fs.readFileSync(path.join(folder, 'package.json'), 'utf8'));
    const files = fs.readdirSync(folder).filter((file) => /^(licen[cs]e|notice|copying)/i.test(file));
    const text = files.map((file) => fs.readFileSync(path.join(folder, file), 'utf8').trim()).join('\n\n');
    packagesByText.set(text, [...(packagesByText.get(text) ?? []), `${name} ${version} (${license})`]);
  }
  return [...packagesByText].map(([text, packages]) => `${packages.join('\n')}\n\n${text}\n`);
}

/** The licence of every package that one of these source files belongs to. */
function licencesOf(sources) {
  const folders = new Set(sources.flatMap((source) => PACKAGE_FOLDER.exec(source)?.[0] ?? []));
  return notices([...folders].sort()).join(`\n${'-'.repeat(80)}\n\n`);
}

/** A webpack plugin that writes the licence of every package with code or a font in the bundle. */
function webpackLicences(file) {
  return emitFiles(({ modules }) => {
    const sources = [...modules].flatMap((module) => module.modules ?? module).map((module) => module.resource ?? '');
    const text = licencesOf(sources);
    return text ? { [file]: text } : {};
  });
}

module.exports = { licencesOf, webpackLicences };
