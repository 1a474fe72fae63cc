import type { Language } from '../i18n/text';
import { Pace, type PaceOptions } from '../spreadsheet/pace';
import type { WorkbookReader } from '../spreadsheet/port';
import { CallCheck } from './call-check';
import { Findings } from './findings';
import type { AuditResult } from './result';
import { readSnapshot } from './tracing/evaluate';

export interface AuditOptions extends PaceOptions {
  /** Of the messages. English unless given. */
  readonly language?: Language;
}

/** How far along the audit is at the end of each stretch. */
const DONE = { reading: 0.25, calls: 1 } as const;

/**
 * Recalculates every LLR call in a workbook and lists what a checker should look at. It writes nothing, and shares the
 * thread as it goes. It rejects with `Cancelled` once the signal is aborted, or with `WorkbookTooLarge`.
 */
export async function auditWorkbook(reader: WorkbookReader, options: AuditOptions = {}): Promise<AuditResult> {
  const { language = 'en' } = options;
  const pace = new Pace(options);
  const findings = new Findings(language);
  const snapshot = await readSnapshot(reader, pace, DONE.reading);
  const calls = await new CallCheck(reader, snapshot, pace, findings.report).run(DONE.reading, DONE.calls);
  await pace.rest();
  return {
    language,
    checked: calls.checked,
    unchecked: calls.unchecked.reduce((sum, { calls }) => sum + calls, 0),
    uncheckedCells: calls.unchecked.map(({ cell, calls, why }) => ({ cell, calls, reason: why[language] })),
    findings: findings.sorted(snapshot.outline.sheets),
    bases: calls.bases,
    calculations: calls.calculations,
  };
}
