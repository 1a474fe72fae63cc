import type { Text } from '../../../i18n/text';
import { FileError } from '../../../spreadsheet/files/file-error';
import { DISK } from './text';

const CAUSES: Readonly<Record<string, Text>> = {
  ENOENT: DISK.notFound,
  ENOTDIR: DISK.notFound,
  EISDIR: DISK.isFolder,
  EACCES: DISK.noPermission,
  EPERM: DISK.inUse,
  EBUSY: DISK.inUse,
  EROFS: DISK.noPermission,
  ENOSPC: DISK.diskFull,
};

/** Runs calls to the file system, and words their failures with `about`. */
export function withSystemErrors<T>(about: (cause: Text) => Text, action: () => T): T {
  try {
    return action();
  } catch (error) {
    const { code, syscall } = error as NodeJS.ErrnoException;
    if (!code || !syscall) throw error;
    throw new FileError(about(CAUSES[code] ?? DISK.systemError(code)));
  }
}
