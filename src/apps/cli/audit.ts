import { basename } from 'node:path';
import { type AuditOptions, type AuditResult, WorkbookTooLarge, auditWorkbook, isFault } from '../../audit';
import { AUDIT, FINDING_TITLES } from '../../audit/text';
import { auditNotice, auditSheet, auditTally } from '../../handover/report/audit-sheet';
import { calculationSheet } from '../../handover/report/calculation-sheet';
import { REPORT } from '../../handover/report/text';
import { HEADINGS } from '../../i18n/tables';
import type { Language } from '../../i18n/text';
import { basisText, parseBasis } from '../../input/basis';
import { Problem } from '../../input/problem';
import { fullAddress } from '../../spreadsheet/address';
import { FileError } from '../../spreadsheet/files/file-error';
import { unpackWorkbook } from '../../spreadsheet/files/open-workbook';
import { storedWorkbook } from '../../spreadsheet/files/stored-workbook';
import { AUDIT_HELP } from './audit-text';
import { readBytes } from './disk/read-bytes';
import { checkDestination, writeWhole } from './disk/write-whole';
import { EXIT, type ExitStatus, UsageError, print } from './terminal';
import { textTable } from './text-table';

export interface AuditFlags {
  readonly format: 'table' | 'json';
  readonly basis?: string;
  readonly out?: string;
  readonly force?: boolean;
}

function asJson(audit: AuditResult): string {
  const { checked, unchecked, findings, uncheckedCells, handWritten } = audit;
  const placed = <T extends Pick<AuditResult['findings'][number], 'cell'>>(entry: T): object => ({
    ...entry,
    cell: fullAddress(entry.cell),
  });
  const result = {
    notice: auditNotice(audit),
    checked,
    unchecked,
    findings: findings.map(placed),
    uncheckedCells: uncheckedCells.map(placed),
    handWritten: { ...handWritten, bases: handWritten.bases.map(basisText) },
  };
  return `${JSON.stringify(result, null, 2)}\n`;
}

function asTable(result: AuditResult): string {
  const { language } = result;
  const kindName = (kind: keyof typeof FINDING_TITLES): string =>
    language === 'en' ? kind : FINDING_TITLES[kind][language];
  const rows = [
    ...result.findings.map(({ cell, kind, message }) => [fullAddress(cell), kindName(kind), message]),
    ...result.uncheckedCells.map(({ cell, reason }) => [fullAddress(cell), kindName('unchecked'), reason]),
  ];
  const heading = [AUDIT.cell, REPORT.kind, HEADINGS.message].map((title) => title[language]);
  const parts = [
    auditNotice(result),
    rows.length > 0 && [...textTable(heading, rows)].join('').trimEnd(),
    auditTally(result),
  ];
  return `${parts.filter(Boolean).join('\n\n')}\n`;
}

async function auditFile(path: string, options: AuditOptions): Promise<AuditResult> {
  const show = (text: string): unknown => process.stderr.isTTY && process.stderr.write(`${text.padEnd(4)}\r`);
  try {
    return await auditWorkbook(storedWorkbook(unpackWorkbook(readBytes(path))), {
      ...options,
      onProgress: ({ fraction }) => show(`${Math.floor(100 * fraction)}%`),
    });
  } catch (error) {
    throw error instanceof WorkbookTooLarge ? new FileError(error.text) : error;
  } finally {
    show('');
  }
}

/** `llr audit`. A call that could not be checked fails it, as a fault does. Notes do not. */
export async function audit(path: string, flags: AuditFlags, chosen?: Language): Promise<ExitStatus> {
  const { format, out, force } = flags;
  const basis = parseBasis(flags.basis ?? '');
  if (basis instanceof Problem) throw new UsageError(basis.text);
  const language = chosen ?? basis.language;
  const destination = out === undefined ? undefined : { path: out, input: path, force };
  if (destination && !/\.html?$/i.test(destination.path)) throw new UsageError(AUDIT_HELP.notHtml(destination.path));
  if (destination) checkDestination(destination);

  const result = await auditFile(path, { language, basis });
  await print(format === 'json' ? asJson(result) : asTable(result));
  if (destination) await writeWhole(destination, calculationSheet(auditSheet(result, basename(path))));
  return result.unchecked > 0 || result.findings.some(isFault) ? EXIT.faults : EXIT.clean;
}
