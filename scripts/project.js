const path = require('node:path');

const ROOT = path.join(__dirname, '..');

/** A path from the project's root. */
const fromRoot = (...parts) => path.join(ROOT, ...parts);

/** Loads a TypeScript module of the project, such as `src/functions/index.ts`, with no build. */
const requireSource = (file) => require('tsx/cjs/api').require(fromRoot(file), __filename);

module.exports = { ROOT, fromRoot, requireSource };
