import { randomBytes } from 'node:crypto';
import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import type { Text } from '../../../i18n/text';
import { FileError } from '../../../spreadsheet/files/file-error';
import { withSystemErrors } from './system-errors';
import { DISK } from './text';

export interface Destination {
  readonly path: string;
  /** The file that the output was made from. It is never replaced. */
  readonly input?: string;
  /** Replace any other file that is in the way. */
  readonly force?: boolean;
}

const SIGNALS = ['SIGINT', 'SIGTERM'] as const;

const writing = <T>(path: string, action: () => T): T =>
  withSystemErrors((cause) => DISK.cannotWrite(path, cause), action);

/** Throws if the destination may not be written. Call it before long work, so that the refusal comes at once. */
export function checkDestination({ path, input, force }: Destination): void {
  const refuse = (cause: Text): never => {
    throw new FileError(DISK.cannotWrite(path, cause));
  };
  writing(path, () => {
    fs.accessSync(dirname(path), fs.constants.W_OK);
    if (!fs.lstatSync(path, { throwIfNoEntry: false })) return;
    const existing = fs.statSync(path, { bigint: true, throwIfNoEntry: false });
    if (existing && input !== undefined && isSameFile(input, path, existing)) refuse(DISK.isTheInput);
    if (existing && !existing.isFile()) refuse(existing.isDirectory() ? DISK.isFolder : DISK.notAFile);
    if (!force) refuse(DISK.exists);
  });
}

/** The file's number sees through links and other spellings. Some network drives give none, hence the real path too. */
function isSameFile(input: string, path: string, existing: fs.BigIntStats): boolean {
  const source = fs.statSync(input, { bigint: true, throwIfNoEntry: false });
  if (!source?.isFile()) return false;
  if (Number(source.ino) !== 0) return source.ino === existing.ino && source.dev === existing.dev;
  return fs.realpathSync.native(input) === fs.realpathSync.native(path);
}

/** Writes beside the destination and then renames, so that the file is there whole or not at all. */
export async function writeWhole(destination: Destination, chunks: Iterable<string | Uint8Array>): Promise<void> {
  const { path } = destination;
  checkDestination(destination);
  const temporary = join(dirname(path), `.llr-${randomBytes(6).toString('hex')}.tmp`);
  const discard = (): void => fs.rmSync(temporary, { force: true });
  const interrupt = (signal: NodeJS.Signals): void => {
    discard();
    process.kill(process.pid, signal);
  };
  for (const signal of SIGNALS) process.once(signal, interrupt);
  try {
    const file = writing(path, () => fs.openSync(temporary, 'wx'));
    try {
      // A string is iterable too, but by the letter.
      for (const chunk of typeof chunks === 'string' ? [chunks] : chunks) {
        writing(path, () => fs.writeFileSync(file, chunk));
        // Lets Ctrl+C be heard.
        await new Promise((resume) => setImmediate(resume));
      }
      writing(path, () => fs.fsyncSync(file));
    } finally {
      fs.closeSync(file);
    }
    // A long write leaves time for a file to appear.
    checkDestination(destination);
    writing(path, () => fs.renameSync(temporary, path));
  } finally {
    for (const signal of SIGNALS) process.off(signal, interrupt);
    discard();
  }
}
