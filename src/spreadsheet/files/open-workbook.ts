import { FileError } from './file-error';
import { isZip, refuseForeignFormat } from './file-format';
import { FILES } from './text';
import { unzip } from './unzip';

/** An .xlsx whose size, packed and unpacked, has been checked. */
export interface WorkbookFile {
  readonly bytes: Uint8Array;
  /** By path within the package, such as `xl/workbook.xml`. */
  readonly parts: ReadonlyMap<string, Uint8Array>;
}

/** Opens an .xlsx within the limits, or throws a `FileError` that says why not. */
export function unpackWorkbook(bytes: Uint8Array): WorkbookFile {
  refuseForeignFormat(bytes);
  if (!isZip(bytes)) throw new FileError(FILES.notAWorkbook);
  const parts = unzip(bytes);
  if ([...parts.keys()].some((name) => /(^|\/)workbook\.bin$/i.test(name)))
    throw new FileError(FILES.otherFormat('.xlsb'));
  if (parts.has('content.xml')) throw new FileError(FILES.otherFormat('OpenDocument (.ods)'));
  return { bytes, parts };
}
