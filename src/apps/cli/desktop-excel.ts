import { execFileSync } from 'node:child_process';
import { copyFileSync, mkdirSync, readFileSync } from 'node:fs';
import { homedir, platform } from 'node:os';
import { join } from 'node:path';

const WINDOWS_KEY = 'HKCU\\SOFTWARE\\Microsoft\\Office\\16.0\\Wef\\Developer';
const MAC_FOLDER = 'Library/Containers/com.microsoft.Excel/Data/Documents/wef';

export function hasDesktopExcel(): boolean {
  return platform() === 'win32' || platform() === 'darwin';
}

/** Lists a manifest among the current user's developer add-ins. Excel reads the list as it starts. */
export function registerWithExcel(manifestFile: string): void {
  if (platform() === 'win32') {
    const id = /<Id>(.*?)<\/Id>/.exec(readFileSync(manifestFile, 'utf8'))?.[1] ?? '';
    execFileSync('reg', ['add', WINDOWS_KEY, '/v', id, '/t', 'REG_SZ', '/d', manifestFile, '/f']);
  } else {
    const folder = join(homedir(), MAC_FOLDER);
    mkdirSync(folder, { recursive: true });
    copyFileSync(manifestFile, join(folder, 'llr.xml'));
  }
}
