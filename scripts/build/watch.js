const { spawnSync } = require('node:child_process');
const { setTimeout: sleep } = require('node:timers/promises');
const { sourcesFingerprint } = require('./stamp');

const POLL_MS = 500;

/** Runs a script now and whenever a source changes. Each run is a new process, since the build loads sources too. */
async function watch(script) {
  for (let built; ; await sleep(POLL_MS)) {
    const sources = currentSources() ?? built;
    if (sources === built) continue;
    built = sources;
    const { status } = spawnSync(process.execPath, script, { stdio: 'inherit' });
    console.error(`${status === 0 ? 'Built' : 'The build failed'}. Watching for changes; Ctrl+C stops.`);
  }
}

/** Undefined when an editor's temporary file goes while the sources are being read. */
function currentSources() {
  try {
    return sourcesFingerprint();
  } catch (error) {
    if (error.code === 'ENOENT') return undefined;
    throw error;
  }
}

module.exports = { watch };
