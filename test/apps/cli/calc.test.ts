import { spawnSync } from 'node:child_process';
import { dist, ensureBuilt } from '../../support/build';

beforeAll(() => ensureBuilt('cli'), 240_000);

const calc = (...args: string[]) =>
  spawnSync(process.execPath, [dist('cli.js'), 'calc', ...args], { encoding: 'utf8' });

test('names in braces may be quoted, as in Excel, and may then hold a comma', () => {
  // Table 6-5-2, and row 1-1 of Table 6-5-1 by its description.
  expect(calc('KLL', '{"interior column"; edge beam ;"other"}').stdout).toBe('4\n2\n1\n');
  expect(calc('LIVELOAD', '{"Ordinary flat, pitched or curved roof","residential"}').stdout).toBe('1.5\t2\n');
});

test('a quote that is left open is refused', () => {
  expect(calc('KLL', '{"interior column;other}')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('quote'),
  });
});
