import { execFileSync, spawnSync } from 'node:child_process';
import { copyFileSync, existsSync, mkdirSync, readFileSync, rmSync } from 'node:fs';
import { homedir, platform } from 'node:os';
import { join } from 'node:path';

const WINDOWS_KEY = 'HKCU\\SOFTWARE\\Microsoft\\Office\\16.0\\Wef\\Developer';
const MAC_FOLDER = 'Library/Containers/com.microsoft.Excel/Data/Documents/wef';
const MAC_FILE = 'llr.xml';

const idIn = (manifest: string): string => /<Id>(.*?)<\/Id>/.exec(manifest)?.[1] ?? '';

export function hasDesktopExcel(): boolean {
  return platform() === 'win32' || platform() === 'darwin';
}

/** Lists a manifest among the current user's developer add-ins. Excel reads the list as it starts. */
export function registerWithExcel(manifestFile: string): void {
  if (platform() === 'win32') {
    const id = idIn(readFileSync(manifestFile, 'utf8'));
    execFileSync('reg', ['add', WINDOWS_KEY, '/v', id, '/t', 'REG_SZ', '/d', manifestFile, '/f']);
  } else {
    const folder = join(homedir(), MAC_FOLDER);
    mkdirSync(folder, { recursive: true });
    copyFileSync(manifestFile, join(folder, MAC_FILE));
  }
}

/** Takes the add-in off that list, and says whether it was on it. */
export function unregisterFromExcel(manifest: string): boolean {
  if (platform() === 'win32') {
    const entry = [WINDOWS_KEY, '/v', idIn(manifest)];
    if (spawnSync('reg', ['query', ...entry]).status !== 0) return false;
    execFileSync('reg', ['delete', ...entry, '/f']);
    return true;
  }
  const copy = join(homedir(), MAC_FOLDER, MAC_FILE);
  if (!existsSync(copy)) return false;
  rmSync(copy);
  return true;
}
