import { type AuditOptions, type AuditResult, auditWorkbook } from '../../../audit';
import type { WorkbookReader } from '../../../spreadsheet/port';
import { JOBS } from '../jobs/text';
import type { Reporter } from '../jobs/use-job';
import { AUDIT_TAB } from './text';

const STAGES = { reading: JOBS.reading, checking: AUDIT_TAB.checking } as const;

/** An audit as a job of the pane. */
export function runAudit(
  workbook: WorkbookReader,
  options: AuditOptions,
  { signal, report }: Pick<Reporter, 'signal' | 'report'>,
): Promise<AuditResult> {
  const onProgress: AuditOptions['onProgress'] = ({ stage, fraction }) => report({ label: STAGES[stage], fraction });
  return auditWorkbook(workbook, { ...options, signal, onProgress });
}
