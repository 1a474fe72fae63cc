import type { Text } from '../../i18n/text';

/** Why a whole file cannot be read or written. The command line shows its text and no stack. */
export class FileError extends Error {
  constructor(readonly text: Text) {
    super(text.en);
  }
}
