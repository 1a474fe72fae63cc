import { extname } from 'node:path';
import { Refused } from '../../i18n/refused';
import { afterMark } from '../../spreadsheet/files/csv/write-csv';
import { type Destination, checkDestination } from './disk/write-whole';
import { CLI } from './text';

export interface OutputFlags {
  readonly out?: string;
  readonly force?: boolean;
}

/** The file that `--out` names, with what its ending stands for. Call it before long work, so that a refusal comes at once. */
export function outputFile<Kind>(
  { out, force }: OutputFlags,
  input: string,
  byEnding: Readonly<Record<string, Kind>>,
): (Destination & { readonly kind: Kind }) | undefined {
  if (out === undefined) return undefined;
  const kind = byEnding[extname(out).toLowerCase()];
  if (!kind) throw new Refused(CLI.unknownOutput(out, Object.keys(byEnding)));
  const file = { path: out, input, force, kind };
  checkDestination(file);
  return file;
}

/** CSV for standard output, which gets the mark only where it is needed and cannot be seen. */
export function forPipe(csv: readonly string[]): Iterable<string> {
  return !process.stdout.isTTY && csv.some((chunk) => /\P{ASCII}/u.test(chunk)) ? afterMark(csv) : csv;
}
