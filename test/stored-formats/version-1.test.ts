// The workbooks in version-1 were written by commit e1b1905, with `--out` and with the pane, and results.json holds what
// it gave for them. They are a promise to users: never write them again.
import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { dist, ensureBuilt } from '../support/build';
import { near } from '../support/llr';
import released from './version-1/results.json';

beforeAll(() => ensureBuilt('cli'), 240_000);

const FILES = released.flatMap((table) => ['', '-pane'].map((by) => ({ ...table, file: `${table.name}${by}.xlsx` })));

test.each(FILES)('$file reads back to the same results, with no new doubt', ({ file, kind, basis, rows }) => {
  const args = [kind, path.join(__dirname, 'version-1', file), '--basis', basis, '--format', 'json'];
  const { status, stdout } = spawnSync(process.execPath, [dist('cli.js'), ...args], { encoding: 'utf8' });
  const expected = rows.map((row) => Object.fromEntries(Object.entries(row).map(([key, value]) => [key, near(value)])));
  expect(JSON.parse(stdout)).toMatchObject(expected);
  expect(status).toBe(0);
});
