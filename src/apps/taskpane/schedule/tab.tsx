import './schedule.css';
import type { VNode } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { Problem } from '../../../input/problem';
import type { ScheduleKind } from '../../../schedule/layout';
import type { Workbook } from '../../../spreadsheet/port';
import { Button } from '../controls/button';
import { CellLink } from '../controls/cell-link';
import { Choice } from '../controls/choice';
import { Formula } from '../controls/formula';
import { MessageBar } from '../controls/message-bar';
import { EmptyState } from '../controls/states';
import { JobButton } from '../jobs/job-button';
import { type Reporter, useJob } from '../jobs/use-job';
import { usePane } from '../shell/context';
import { Refused } from '../shell/failure';
import { ColumnChoices } from './columns';
import { type SourceTable, readTable } from './read-table';
import { type ScheduleRun, runToNewSheet } from './result-sheet';
import { Results } from './results';
import { SCHEDULE_TAB } from './text';
import { type Correction, understand } from './understand';

const KINDS: readonly ScheduleKind[] = ['schedule', 'takedown'];

export function ScheduleTab(): VNode {
  const { t, basis, workbook, notify } = usePane();
  const job = useJob();
  const [{ table, correction }, setSource] = useState<{ table?: SourceTable; correction?: Correction }>({});
  const [kind, setKind] = useState<ScheduleKind>('schedule');
  const [run, setRun] = useState<ScheduleRun | undefined>(undefined);
  const understood = useMemo(
    () => table && understand(table, kind, basis, correction),
    [table, kind, basis, correction],
  );
  const title = useRef<HTMLDivElement>(null);
  // The button that led to the form has gone.
  useLayoutEffect(() => title.current?.focus(), [Boolean(table), run]);

  const pick = (): void =>
    job.start(async (book, reporter) => setSource({ table: await readTable(book, await book.selection(), reporter) }));

  /** The sheet stays live while the form is open, so the table is read again. */
  async function calculate(book: Workbook, reporter: Reporter): Promise<void> {
    if (!table || !understood) return;
    const now = await readTable(book, table.selection, reporter);
    const headings = ({ values }: SourceTable): string => JSON.stringify(values[understood.layout.headingRow]);
    const isAsShown = headings(now) === headings(table);
    setSource({ table: now, correction: isAsShown ? correction : undefined });
    if (!isAsShown) throw new Refused(SCHEDULE_TAB.changed);
    const { schedule } = understand(now, kind, basis, correction);
    if (schedule instanceof Problem) throw new Refused(schedule.text);
    setRun(await runToNewSheet(book, now, schedule, reporter));
  }

  if (!workbook) {
    return (
      <EmptyState icon="table" title={t(SCHEDULE_TAB.noWorkbook)}>
        <p>{t(SCHEDULE_TAB.useCommand)}</p>
        <Formula text="llr schedule FILE" />
      </EmptyState>
    );
  }
  if (run) return <Results run={run} onBack={() => setRun(undefined)} />;
  if (!table || !understood) {
    return (
      <EmptyState icon="table" title={t(SCHEDULE_TAB.title)}>
        <p>{t(SCHEDULE_TAB.howTo)}</p>
        <JobButton job={job} appearance="primary" onStart={pick}>
          {t(SCHEDULE_TAB.useSelection)}
        </JobButton>
      </EmptyState>
    );
  }

  const { layout, schedule } = understood;
  function correct(corrected: Correction): void {
    setSource({ table, correction: corrected });
    // "Try again" would run the columns as they were.
    notify(undefined);
  }
  return (
    <>
      <div class="page">
        <div ref={title} class="table-title" tabIndex={-1}>
          <div>
            <CellLink place={table.area} />
            {!(schedule instanceof Problem) && (
              <p class="caption">{t(SCHEDULE_TAB.rows(schedule.memberRows.length))}</p>
            )}
          </div>
          <Button icon="pick" onClick={pick}>
            {t(SCHEDULE_TAB.useSelection)}
          </Button>
        </div>
        <div class="stack">
          <Choice
            label={t(SCHEDULE_TAB.kind)}
            value={kind}
            options={KINDS.map((value) => ({ value, label: t(SCHEDULE_TAB.kinds[value]) }))}
            onChange={(chosen) => (setKind(chosen), notify(undefined))}
          />
          {kind === 'takedown' && <p class="caption">{t(SCHEDULE_TAB.takedownOrder)}</p>}
          <div class="stack doubts" role="status">
            {schedule instanceof Problem && <MessageBar intent="error">{t(schedule.text)}</MessageBar>}
            {layout.warnings.map((warning) => (
              <MessageBar key={warning.en} intent="warning">
                {t(warning)}
              </MessageBar>
            ))}
          </div>
        </div>
        <ColumnChoices table={table} kind={kind} {...understood} onCorrect={correct} />
      </div>
      <div class="action-bar">
        <JobButton
          job={job}
          appearance="primary"
          disabled={schedule instanceof Problem}
          onStart={() => job.start(calculate)}
        >
          {t(SCHEDULE_TAB.calculate)}
        </JobButton>
      </div>
    </>
  );
}
