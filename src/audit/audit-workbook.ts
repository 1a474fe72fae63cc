import type { Language } from '../i18n/text';
import { type Basis, basisText } from '../input/basis';
import { Pace, type PaceOptions } from '../spreadsheet/pace';
import type { WorkbookReader } from '../spreadsheet/port';
import { CallCheck } from './call-check';
import { Findings } from './findings';
import { HandWritten } from './hand-written';
import type { AuditResult } from './result';
import { readSnapshot } from './tracing/evaluate';

export interface AuditOptions extends PaceOptions {
  /** Of the messages. English unless given. */
  readonly language?: Language;
  /** To judge hand-written formulas by. What its words leave out is inferred from the workbook. */
  readonly basis?: Basis;
}

/** How far along the audit is at the end of each stretch. */
const DONE = { reading: 0.25, trails: 0.4, calls: 0.85, byHand: 1 } as const;

/**
 * Recalculates every LLR call and hand-written reduction in a workbook and lists what a checker should look at. It writes nothing, and shares the
 * thread as it goes. It rejects with `Cancelled` once the signal is aborted, or with a `FileError` if the workbook is too large.
 */
export async function auditWorkbook(reader: WorkbookReader, options: AuditOptions = {}): Promise<AuditResult> {
  const { language = 'en', basis } = options;
  const pace = new Pace(options);
  const findings = new Findings(language);
  const snapshot = await readSnapshot(reader, pace, DONE.reading);
  const byHand = new HandWritten(snapshot);
  const reduced = await byHand.follow(pace, DONE.reading, DONE.trails);
  const calls = await new CallCheck(reader, snapshot, pace, findings.report, reduced).run(DONE.trails, DONE.calls);
  const about = { basis, ofCalls: calls.bases, roundsAsShown: await reader.roundsAsShown?.() };
  await byHand.judge(about, pace, DONE.calls, DONE.byHand);
  byHand.tell(findings.report);
  await pace.rest();
  const unchecked = [...calls.unchecked, ...byHand.unchecked];
  const handWritten = { checked: byHand.checked, bases: [...byHand.bases], isInferred: !basis?.words.edition };
  return {
    language,
    checked: calls.checked + handWritten.checked,
    unchecked: unchecked.reduce((sum, { calls }) => sum + calls, 0),
    uncheckedCells: unchecked.map(({ cell, calls, why }) => ({ cell, calls, reason: why[language] })),
    findings: findings.sorted(snapshot.outline.sheets),
    bases: [...new Map([...calls.bases, ...handWritten.bases].map((each) => [basisText(each), each])).values()],
    handWritten,
    explain: (cell) => byHand.explain(cell),
    *calculations() {
      yield* calls.calculations();
      yield* byHand.calculations();
    },
  };
}
