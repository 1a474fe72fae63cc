import './schedule.css';
import type { VNode } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { Refused } from '../../../i18n/refused';
import { guessKind } from '../../../schedule/guess-kind';
import type { ScheduleKind } from '../../../schedule/headings';
import type { Workbook } from '../../../spreadsheet/port';
import { Button, IconButton } from '../controls/button';
import { CellLink } from '../controls/cell-link';
import { Choice } from '../controls/choice';
import { EmptyState } from '../controls/states';
import { FileChooser, useDrop } from '../files/file-chooser';
import { FILE_VIEW } from '../files/text';
import { JobButton } from '../jobs/job-button';
import { type Reporter, useJob } from '../jobs/use-job';
import { usePane } from '../shell/context';
import { lazy } from '../shell/lazy';
import type { PanelProps } from '../shell/tab';
import { ColumnChoices, Doubts } from './columns';
import { type SourceTable, readTable } from './read-table';
import { type TableChoices, readSheet } from './reading';
import { type ScheduleRun, runToNewSheet } from './result-sheet';
import { Results } from './results';
import { SCHEDULE_TAB } from './text';

const KINDS: readonly ScheduleKind[] = ['schedule', 'takedown'];

const FileView = lazy(async () => (await import('../files/file-view')).FileView);

interface Source {
  readonly table: SourceTable;
  readonly kind: ScheduleKind;
  readonly choices: TableChoices;
}

export function ScheduleTab({ show }: PanelProps): VNode {
  const { t, basis, workbook, notify } = usePane();
  const job = useJob();
  const [source, setSource] = useState<Source | undefined>(undefined);
  const [run, setRun] = useState<ScheduleRun | undefined>(undefined);
  const [file, setFile] = useState<File | undefined>(undefined);
  const read = useMemo(
    () => source && readSheet(source.table.sheet, source.kind, basis, source.choices),
    [source, basis],
  );
  const title = useRef<HTMLDivElement>(null);
  // The button that led to the form has gone.
  useLayoutEffect(() => title.current?.focus(), [Boolean(source), run]);
  useDrop((dropped) => (setFile(dropped), show()));

  const pick = (): void =>
    job.start(async (book, reporter) => {
      const table = await readTable(book, await book.selection(), reporter);
      setSource({ table, kind: guessKind(table.sheet) ?? 'schedule', choices: {} });
    });

  if (file) return <FileView key={file} file={file} onChoose={setFile} />;
  if (run) return <Results run={run} onBack={() => setRun(undefined)} />;
  if (!source || !read) {
    return (
      <>
        {workbook && (
          <EmptyState icon="table" title={t(SCHEDULE_TAB.title)}>
            <p>{t(SCHEDULE_TAB.howTo)}</p>
            <JobButton job={job} appearance="primary" onStart={pick}>
              {t(SCHEDULE_TAB.useSelection)}
            </JobButton>
          </EmptyState>
        )}
        <EmptyState icon="file" title={t(SCHEDULE_TAB.fileTitle)}>
          <p>{t(SCHEDULE_TAB.fileHowTo)}</p>
          <FileChooser label={FILE_VIEW.choose} onChoose={setFile} />
        </EmptyState>
      </>
    );
  }

  const { table, kind, choices } = source;
  const { reading, schedule } = read;
  function change(changes: Partial<Source>): void {
    setSource({ table, kind, choices, ...changes });
    // "Try again" would run the columns as they were.
    notify(undefined);
  }

  /** The sheet stays live while the form is open, so the table is read again. */
  async function calculate(book: Workbook, reporter: Reporter): Promise<void> {
    const now = await readTable(book, table.selection, reporter);
    const headings = ({ values }: SourceTable): string => JSON.stringify(values[reading.headingRow]);
    const isAsShown = headings(now) === headings(table);
    setSource({ table: now, kind, choices: isAsShown ? choices : {} });
    if (!isAsShown) throw new Refused(SCHEDULE_TAB.changed);
    const again = readSheet(now.sheet, kind, basis, choices);
    // Without a schedule the form stays, and says why.
    if (again.schedule) setRun(await runToNewSheet(book, now, again.schedule, reporter));
  }

  return (
    <>
      <div class="page">
        <div ref={title} class="table-title" tabIndex={-1}>
          <IconButton icon="back" label={t(SCHEDULE_TAB.back)} onClick={() => setSource(undefined)} />
          <div>
            <CellLink place={table.area} />
            {schedule && <p class="caption">{t(SCHEDULE_TAB.rows(schedule.memberRows.length))}</p>}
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
            // Each kind has roles of its own.
            onChange={(chosen) => change({ kind: chosen, choices: { headingRow: choices.headingRow } })}
          />
          <Doubts {...reading} />
        </div>
        <ColumnChoices reading={reading} choices={choices} onChoose={(chosen) => change({ choices: chosen })} />
      </div>
      <div class="action-bar">
        <JobButton job={job} appearance="primary" disabled={!schedule} onStart={() => job.start(calculate)}>
          {t(SCHEDULE_TAB.calculate)}
        </JobButton>
      </div>
    </>
  );
}
