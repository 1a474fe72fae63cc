import { basename } from 'node:path';
import { type AuditResult, auditWorkbook, isFault } from '../../audit';
import { AUDIT, FINDING_TITLES } from '../../audit/text';
import { auditNotice, auditSheet, auditTally } from '../../handover/report/audit-sheet';
import { calculationSheet } from '../../handover/report/calculation-sheet';
import { REPORT } from '../../handover/report/text';
import { HEADINGS } from '../../i18n/tables';
import type { Language } from '../../i18n/text';
import { basisText, parseBasis } from '../../input/basis';
import { fullAddress } from '../../spreadsheet/address';
import { unpackWorkbook } from '../../spreadsheet/files/open-workbook';
import { storedWorkbook } from '../../spreadsheet/files/stored-workbook';
import { readBytes } from './disk/read-bytes';
import { writeWhole } from './disk/write-whole';
import { type OutputFlags, outputFile } from './output';
import { withPercentage } from './progress';
import { EXIT, type ExitStatus, orStop, print } from './terminal';
import { textTable } from './text-table';

export interface AuditFlags extends OutputFlags {
  readonly format: 'table' | 'json';
  readonly basis?: string;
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

/** `llr audit`. A call that could not be checked fails it, as a fault does. Notes do not. */
export async function audit(path: string, flags: AuditFlags, chosen?: Language): Promise<ExitStatus> {
  const basis = orStop(parseBasis(flags.basis ?? ''));
  const language = chosen ?? basis.language;
  const file = outputFile(flags, path, { '.html': true, '.htm': true });

  const workbook = storedWorkbook(unpackWorkbook(readBytes(path)));
  const result = await withPercentage((progress) => auditWorkbook(workbook, { ...progress, language, basis }));
  await print(flags.format === 'json' ? asJson(result) : asTable(result));
  if (file) await writeWhole(file, calculationSheet(auditSheet(result, basename(path))));
  return result.unchecked > 0 || result.findings.some(isFault) ? EXIT.faults : EXIT.clean;
}
