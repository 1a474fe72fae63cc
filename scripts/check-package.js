// npm run check:package -- [--git]
// Installs the packed tarball, or with --git the last commit, in an empty folder, and uses it as a customer would.
const assert = require('node:assert/strict');
const { execFileSync, spawn } = require('node:child_process');
const { once } = require('node:events');
const fs = require('node:fs');
const https = require('node:https');
const os = require('node:os');
const path = require('node:path');
const { text } = require('node:stream/consumers');
const { pathToFileURL } = require('node:url');
const { ROOT } = require('./project');
const { npm, run } = require('./run');

// 2 × (0.25 + 4.57 / √(4 × 100))
const EXPECTED = 0.957;
const USE_ENGINE = `
const basis = designBasis({ edition: '1398' });
if (basis instanceof Refusal) throw new Error('The basis was refused.');
const load = floorLoad({ L0: 2, KLL: 4, AT: 100, floors: 4 }, basis);
if (load instanceof Refusal) throw new Error('The member was refused.');
console.log(load.toFixed(3));`;
const NAMES = '{ designBasis, floorLoad, Refusal }';

function source(folder) {
  if (process.argv.includes('--git')) return `git+${pathToFileURL(ROOT)}`;
  npm(['pack', '--loglevel=error', '--pack-destination', folder]);
  return path.join(folder, fs.readdirSync(folder)[0]);
}

function checkCommand(folder, installed) {
  const llr = (...args) => npm(['exec', '--offline', '--', 'llr', ...args], { cwd: folder, stdio: 'pipe' });
  assert.equal(Number(llr('calc', 'REDUCE', '2', '4', '100', '4')), EXPECTED);
  const rows = JSON.parse(llr('schedule', path.join(installed, 'examples', 'members.csv'), '--format', 'json'));
  assert.ok(rows.length > 0 && rows.every(({ L }) => L > 0), 'The example schedule has a row with no result.');
}

function checkEngine(folder) {
  const node = (...args) => execFileSync(process.execPath, args, { cwd: folder, encoding: 'utf8' });
  const write = (file, imports) => fs.writeFileSync(path.join(folder, file), imports + USE_ENGINE);
  write('required.cjs', `const ${NAMES} = require('llr');`);
  write('imported.mjs', `import ${NAMES} from 'llr';`);
  for (const file of ['required.cjs', 'imported.mjs']) assert.equal(Number(node(file)), EXPECTED);

  // Without real types, the line that is expected to be an error would pass, and tsc would say so.
  const typed = `import ${NAMES} from 'llr';\n// @ts-expect-error\ndesignBasis({ edition: '1300' });`;
  for (const file of ['typed.cts', 'typed.mts']) write(file, typed);
  node(require.resolve('typescript/bin/tsc'), '--noEmit', '--strict', '--module', 'node16', 'typed.cts', 'typed.mts');
}

function checkAddin(installed) {
  const manifest = fs.readFileSync(path.join(installed, 'dist', 'manifest.xml'), 'utf8');
  const named = [...manifest.matchAll(/"https:\/\/localhost:\d+\/([^"]+)"/g)].map(([, file]) => `dist/${file}`);
  assert.ok(named.length > 0, 'The manifest names no file.');
  for (const file of [
    ...named,
    'dist/llr.html',
    'dist/taskpane.js',
    'dist/licences/taskpane.txt',
    'dist/licences/cli.txt',
    'LICENSE',
  ]) {
    assert.ok(fs.existsSync(path.join(installed, file)), `${file} is not in the package.`);
  }
  for (const entry of fs.readdirSync(installed, { recursive: true }).filter((file) => /\.(js|html)$/.test(file))) {
    const script = fs.readFileSync(path.join(installed, entry), 'utf8');
    assert.ok(!script.includes('OSF._OfficeAppFactory'), `${entry} holds Office.js, which we may not pass on.`);
  }
}

/** With a home and a certificate of its own, so that nothing on this computer is changed. */
async function checkServe(folder, installed) {
  const [ca, cert, key] = ['ca.crt', 'localhost.crt', 'localhost.key'].map((name) => path.join(folder, name));
  await require('office-addin-dev-certs').generateCertificates(ca, cert, key);
  const command = [path.join(installed, 'dist', 'cli.js'), 'serve', '--port', '0', '--cert', cert, '--key', key];
  const env = { ...process.env, HOME: folder, USERPROFILE: folder };
  const server = spawn(process.execPath, command, { env, stdio: ['ignore', 'pipe', 'inherit'] });
  try {
    const { value: said } = await server.stdout[Symbol.asyncIterator]().next();
    const url = /https:\/\/localhost:\d+\//.exec(said)?.[0];
    assert.ok(url, 'llr serve gave no address.');
    const [response] = await once(https.get(`${url}manifest.xml`, { ca: fs.readFileSync(ca), family: 4 }), 'response');
    assert.ok((await text(response)).includes(`${url}taskpane.html`), 'The manifest names another address.');
  } finally {
    server.kill();
  }
}

run(async () => {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'llr-package-'));
  try {
    const from = source(folder);
    fs.writeFileSync(path.join(folder, 'package.json'), '{ "private": true }');
    npm(['install', '--no-audit', '--no-fund', from], { cwd: folder });
    const installed = path.join(folder, 'node_modules', 'llr');
    checkAddin(installed);
    checkEngine(folder);
    checkCommand(folder, installed);
    await checkServe(folder, installed);
    console.log('The command, the engine and the add-in all work from the installed package.');
  } finally {
    fs.rmSync(folder, { recursive: true, force: true });
  }
});
