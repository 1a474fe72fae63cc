import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { UNIT_SYMBOLS } from '../../../engine';
import { REPORT } from '../../../handover/report/text';
import { type Basis, basisFrom } from '../../../input/basis';
import type { ScheduleKind } from '../../../schedule/headings';
import { ROLE_NAMES } from '../../../schedule/text';
import { MessageBar } from '../controls/message-bar';
import { Scroller } from '../controls/scroller';
import { Awaited } from '../jobs/awaited';
import { resultName } from '../jobs/opened-file';
import { SaveFiles } from '../jobs/save-files';
import { JOBS } from '../jobs/text';
import { ColumnChoices, Doubts } from '../schedule/columns';
import type { Reading, TableChoices } from '../schedule/reading';
import { TakedownChart } from '../schedule/takedown-chart';
import { SCHEDULE_TAB } from '../schedule/text';
import { usePane } from '../shell/context';
import { Steps } from '../trace/steps';
import { ResultTable } from './result-table';
import type { RowFilter } from './rows-page';
import { type FileWork, type TableRun, savedBy } from './file-work';

interface Props {
  readonly work: FileWork;
  readonly name: string;
  readonly sheet: string;
  readonly kind: ScheduleKind;
}

const FORMATS = [
  ['xlsx', JOBS.saveWorkbook],
  ['csv', JOBS.saveCsv],
  ['html', JOBS.save],
] as const;

/** The last answer to a quick question. It stays until the next one comes, so that nothing flickers. */
function useAnswer<T>(ask: () => Promise<T>, question: unknown): T | undefined {
  const [{ answer, error }, set] = useState<{ answer?: T; error?: Error }>({});
  useEffect(() => {
    let isWanted = true;
    ask().then(
      (answer) => isWanted && set({ answer }),
      (error: Error) => isWanted && set({ error }),
    );
    return () => void (isWanted = false);
  }, [question]);
  if (error) throw error;
  return answer;
}

function Results({ work, name, run }: Pick<Props, 'work' | 'name'> & { run: TableRun }): VNode {
  const { t } = usePane();
  const [filter, setFilter] = useState<RowFilter>({ query: '', onlyMessages: false, page: 0 });
  const [current, setCurrent] = useState(run.firstRow);
  const page = useAnswer(() => work.rows(filter), filter);
  const detail = useAnswer(() => work.detail(current), current);
  const basis = basisFrom(run.words) as Basis;
  const files = FORMATS.map(([format, label]) => ({
    label,
    name: resultName({ name }, format),
    make: async () => savedBy(work, format, name),
  }));

  return (
    <>
      <div class="page table-results">
        <div class="stack">
          <div class="outcome" role="status">
            <MessageBar intent={run.verdict.intent}>
              <strong>{t(run.verdict.text)}</strong> {t(SCHEDULE_TAB.sheetBasis(basis))}
            </MessageBar>
          </div>
          {page && (
            <ResultTable page={page} filter={filter} onFilter={setFilter} current={current} onPick={setCurrent} />
          )}
        </div>
        {detail && (
          <Scroller label={t(REPORT.steps)} class="member-detail card stack">
            <h2 class="row">
              <bdi>{detail.name}</bdi>
              {detail.storey && (
                <span class="badge">
                  {t(ROLE_NAMES.storey)} <bdi>{detail.storey}</bdi>
                </span>
              )}
              <span class="badge">{t(REPORT.row(detail.number))}</span>
            </h2>
            {detail.storeys.length > 1 && (
              <TakedownChart storeys={detail.storeys} unit={UNIT_SYMBOLS[basis.units].force} />
            )}
            {detail.fault && <MessageBar intent="error">{detail.fault}</MessageBar>}
            <Steps entries={detail.entries} basis={basis} />
          </Scroller>
        )}
      </div>
      <div class="action-bar">
        <SaveFiles files={files} />
      </div>
    </>
  );
}

/** A file's schedule or takedown: how it was read, its results, and each row's steps. */
export function TableFile({ work, name, sheet, kind }: Props): VNode {
  const { basis } = usePane();
  const [choices, setChoices] = useState<TableChoices>({});
  // It outlives a run, so that a chooser keeps the focus while the results are worked again.
  const [reading, setReading] = useState<Reading | undefined>(undefined);

  return (
    <>
      {reading && (
        <div class="page table-reading">
          <ColumnChoices reading={reading} choices={choices} onChoose={setChoices} />
          <Doubts {...reading} />
        </div>
      )}
      <Awaited
        inputs={[basis, choices]}
        work={async ({ rest }) => {
          await rest({ label: JOBS.calculating });
          const run = await work.run({ sheet, kind, words: basis.words, choices });
          setReading(run.reading);
          return run;
        }}
      >
        {(run) => !run.reading.fault && <Results work={work} name={name} run={run} />}
      </Awaited>
    </>
  );
}
