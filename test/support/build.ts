import { execFileSync } from 'node:child_process';
import path from 'node:path';

export const ROOT = path.join(__dirname, '..', '..');

/** A file of the build. */
export const dist = (...parts: string[]) => path.join(ROOT, 'dist', ...parts);

/** Builds the targets that are out of date, which is quick when none is. */
export function ensureBuilt(...targets: ('functions' | 'taskpane' | 'standalone' | 'cli' | 'engine' | 'workbench')[]) {
  execFileSync(process.execPath, [path.join(ROOT, 'scripts', 'build.js'), ...targets], { stdio: 'pipe' });
}
