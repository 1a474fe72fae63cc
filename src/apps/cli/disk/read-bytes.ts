import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { FileError } from '../../../spreadsheet/files/file-error';
import { FILES } from '../../../spreadsheet/files/text';
import { LIMITS, MEGABYTE } from '../../../spreadsheet/limits';
import { withSystemErrors } from './system-errors';
import { DISK } from './text';

/** A whole file, refused unread if it is past the limit. */
export function readBytes(path: string, limit: number = LIMITS.fileBytes): Buffer {
  return withSystemErrors(
    (cause) => DISK.cannotRead(path, cause),
    () => {
      const file = openSync(path, 'r');
      try {
        const stats = fstatSync(file);
        if (stats.isDirectory()) throw new FileError(DISK.cannotRead(path, DISK.isFolder));
        const bytes = stats.size > limit ? undefined : readUpTo(file, limit);
        if (!bytes) throw new FileError(FILES.tooLarge(limit / MEGABYTE));
        return bytes;
      } finally {
        closeSync(file);
      }
    },
  );
}

/** A pipe has no size to check beforehand, so the bytes are counted as they come. */
function readUpTo(file: number, limit: number): Buffer | undefined {
  const buffer = Buffer.allocUnsafe(MEGABYTE);
  const chunks: Buffer[] = [];
  for (let total = 0; total <= limit;) {
    const count = readSync(file, buffer);
    if (count === 0) return Buffer.concat(chunks);
    chunks.push(Buffer.from(buffer.subarray(0, count)));
    total += count;
  }
  return undefined;
}
