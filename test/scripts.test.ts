import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';

// On a fresh clone these scripts install the dependencies themselves, so what they load first must need none.
test.each(['start.js', 'test.js'])('%s loads before anything is installed', (script) => {
  const scripts = path.join(mkdtempSync(path.join(tmpdir(), 'llr-bare-')), 'scripts');
  cpSync(path.join(__dirname, '..', 'scripts'), scripts, { recursive: true });
  const loads = readFileSync(path.join(scripts, script), 'utf8').match(/^const .* = require\(.*$/gm);
  const { status, stderr } = spawnSync(process.execPath, ['-e', loads.join('\n')], {
    cwd: scripts,
    env: { ...process.env, NODE_PATH: '' },
    encoding: 'utf8',
  });
  rmSync(path.dirname(scripts), { recursive: true });
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
});
