import { execFileSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { registerWithExcel, unregisterFromExcel } from '../../../src/apps/cli/desktop-excel';

jest.mock('node:child_process', () => ({ execFileSync: jest.fn(), spawnSync: jest.fn() }));

const home = fs.mkdtempSync(path.join(os.tmpdir(), 'llr home '));
const manifest = path.join(home, 'manifest.xml');
fs.writeFileSync(manifest, '<OfficeApp><Id>1234-abcd</Id></OfficeApp>');
jest.spyOn(os, 'homedir').mockReturnValue(home);
afterAll(() => fs.rmSync(home, { recursive: true }));

test("on Windows the manifest's path goes in the registry under its id", () => {
  jest.spyOn(os, 'platform').mockReturnValue('win32');
  registerWithExcel(manifest);
  const key = 'HKCU\\SOFTWARE\\Microsoft\\Office\\16.0\\Wef\\Developer';
  expect(execFileSync).toHaveBeenCalledWith('reg', [
    'add',
    key,
    '/v',
    '1234-abcd',
    '/t',
    'REG_SZ',
    '/d',
    manifest,
    '/f',
  ]);
});

test("on a Mac the manifest is copied to Excel's own folder", () => {
  jest.spyOn(os, 'platform').mockReturnValue('darwin');
  registerWithExcel(manifest);
  const copy = path.join(home, 'Library/Containers/com.microsoft.Excel/Data/Documents/wef/llr.xml');
  expect(fs.readFileSync(copy, 'utf8')).toContain('1234-abcd');
});

test('on Windows only its own entry is removed, and only if it is there', () => {
  jest.spyOn(os, 'platform').mockReturnValue('win32');
  jest.mocked(execFileSync).mockClear();
  jest.mocked(spawnSync).mockReturnValueOnce({ status: 1 }).mockReturnValueOnce({ status: 0 });
  expect([unregisterFromExcel('<Id>1234-abcd</Id>'), unregisterFromExcel('<Id>1234-abcd</Id>')]).toEqual([false, true]);
  const key = 'HKCU\\SOFTWARE\\Microsoft\\Office\\16.0\\Wef\\Developer';
  expect(jest.mocked(execFileSync).mock.calls).toEqual([['reg', ['delete', key, '/v', '1234-abcd', '/f']]]);
});

test("on a Mac its manifest is removed, and other add-ins' stay", () => {
  jest.spyOn(os, 'platform').mockReturnValue('darwin');
  registerWithExcel(manifest);
  const folder = path.join(home, 'Library/Containers/com.microsoft.Excel/Data/Documents/wef');
  fs.writeFileSync(path.join(folder, 'other.xml'), '');
  expect([unregisterFromExcel(''), unregisterFromExcel('')]).toEqual([true, false]);
  expect(fs.readdirSync(folder)).toEqual(['other.xml']);
});
