import type { Text } from '../../i18n/text';
import { lastIndexOf, startsWith } from './bytes';
import { FileError } from './file-error';
import { FILES } from './text';

export const isZip = (bytes: Uint8Array): boolean => startsWith(bytes, 'PK\x03\x04') || startsWith(bytes, 'PK\x05\x06');

/** Refuses the files that people take for a schedule or a workbook, by what they hold and whatever their name. */
export function refuseForeignFormat(bytes: Uint8Array): void {
  const format = foreignFormat(bytes);
  if (format) throw new FileError(format);
}

function foreignFormat(bytes: Uint8Array): Text | undefined {
  if (bytes.length === 0) return FILES.empty;
  if (startsWith(bytes, '\xd0\xcf\x11\xe0'))
    return lastIndexOf(bytes, [...'EncryptedPackage'].join('\0')) >= 0
      ? FILES.encrypted
      : FILES.otherFormat('Excel 97-2003 (.xls)');
  if (startsWith(bytes, '%PDF')) return FILES.otherFormat('PDF');
  const isMarkup = /^\s*<(\?xml|!doctype|html|table)/i.test(new TextDecoder().decode(bytes.subarray(0, 100)));
  return isMarkup ? FILES.otherFormat('HTML/XML') : undefined;
}
