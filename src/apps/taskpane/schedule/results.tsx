import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import type { SheetContent } from '../../../handover/report/calculation-sheet';
import { Problem } from '../../../input/problem';
import type { RowResult } from '../../../schedule/run-schedule';
import { fullAddress } from '../../../spreadsheet/address';
import { IconButton } from '../controls/button';
import { CellLink } from '../controls/cell-link';
import { MessageBar } from '../controls/message-bar';
import { Group } from '../jobs/lists';
import { Outcome } from '../jobs/outcome';
import { SaveSheet } from '../jobs/save-sheet';
import { usePane } from '../shell/context';
import type { ScheduleRun } from './result-sheet';
import { TakedownChart } from './takedown-chart';
import { SCHEDULE_TAB } from './text';

export function Results({ run, onBack }: { run: ScheduleRun; onBack: () => void }): VNode {
  const { t, language } = usePane();
  const { table, schedule, results, written } = run;
  const { area } = table;
  const [bad = [], warned = []] = useMemo(() => {
    const remarked = results.filter(({ message }) => message);
    return [true, false].map((isBad) => remarked.filter(({ result }) => result instanceof Problem === isBad));
  }, [results]);

  async function content(): Promise<SheetContent> {
    const { scheduleSheet } = await import('../../../handover/report/schedule-sheet');
    return scheduleSheet({ ...schedule, basis: { ...schedule.basis, language } }, fullAddress(area), area.row + 1);
  }

  // The link goes to the user's own row, since that is where it is mended.
  const remark = ({ row, id, result, message }: RowResult): VNode => (
    <>
      <div class="row">
        <CellLink place={{ ...area, row: area.row + row, rows: 1 }} />
        <bdi class="caption">{id}</bdi>
      </div>
      {result instanceof Problem ? <p>{t(result.text)}</p> : <p dir="auto">{message}</p>}
    </>
  );

  return (
    <>
      <div class="page">
        <div class="stack">
          <div class="row results-title">
            <IconButton icon="back" label={t(SCHEDULE_TAB.backToColumns)} onClick={onBack} />
            <h2>{t(SCHEDULE_TAB.results)}</h2>
            <CellLink place={written} />
          </div>
          <Outcome intent={bad.length > 0 ? 'error' : 'success'}>
            {t(
              bad.length > 0 ? SCHEDULE_TAB.someBad(bad.length, results.length) : SCHEDULE_TAB.allGood(results.length),
            )}
          </Outcome>
          {schedule.layout.warnings.map((warning) => (
            <MessageBar key={warning.en} intent="warning">
              {t(warning)}
            </MessageBar>
          ))}
        </div>
        <Group title={t(SCHEDULE_TAB.badRows)} intent="error" items={bad}>
          {remark}
        </Group>
        <Group title={t(SCHEDULE_TAB.warnedRows)} intent="warning" items={warned}>
          {remark}
        </Group>
        {schedule.kind === 'takedown' && <TakedownChart run={run} />}
      </div>
      <div class="action-bar">
        <SaveSheet name={`llr-${schedule.kind}.html`} content={content} />
      </div>
    </>
  );
}
