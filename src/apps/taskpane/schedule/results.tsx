import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { SheetContent } from '../../../handover/report/calculation-sheet';
import { UNIT_SYMBOLS } from '../../../engine';
import { Problem } from '../../../input/problem';
import type { RowResult } from '../../../schedule/run-schedule';
import { ROLE_NAMES } from '../../../schedule/text';
import { fullAddress } from '../../../spreadsheet/address';
import { IconButton } from '../controls/button';
import { CellLink } from '../controls/cell-link';
import { Select } from '../controls/choice';
import { Group } from '../jobs/lists';
import { Outcome } from '../jobs/outcome';
import { SaveSheet } from '../jobs/save-sheet';
import { usePane } from '../shell/context';
import { Doubts } from './columns';
import { storeysOf, toneOf, verdictOf } from './reading';
import type { ScheduleRun } from './result-sheet';
import { TakedownChart } from './takedown-chart';
import { SCHEDULE_TAB } from './text';

const GROUPS = [
  ['error', SCHEDULE_TAB.badRows],
  ['warning', SCHEDULE_TAB.doubtedRows],
  ['info', SCHEDULE_TAB.warnedRows],
] as const;

function MemberChart({ run: { schedule, results } }: { run: ScheduleRun }): VNode {
  const { t } = usePane();
  const { stacks } = schedule.building;
  const options = stacks.map(([top], index) => ({ value: String(index), label: top?.memberName || '—' }));
  const [chosen, choose] = useState('0');
  return (
    <div class="stack">
      {stacks.length > 1 && <Select label={t(ROLE_NAMES.id)} value={chosen} options={options} onChange={choose} />}
      <TakedownChart
        key={chosen}
        storeys={storeysOf(stacks[Number(chosen)] ?? [], results)}
        unit={UNIT_SYMBOLS[schedule.basis.units].force}
      />
    </div>
  );
}

export function Results({ run, onBack }: { run: ScheduleRun; onBack: () => void }): VNode {
  const { t, language } = usePane();
  const { table, schedule, results, written } = run;
  const { area } = table;
  const [verdict, groups] = useMemo(
    () => [
      verdictOf(results),
      GROUPS.map(([intent, title]) => ({ intent, title, rows: results.filter((row) => toneOf(row) === intent) })),
    ],
    [results],
  );

  async function content(): Promise<SheetContent> {
    const { scheduleSheet } = await import('../../../handover/report/schedule-sheet');
    return scheduleSheet({ ...schedule, basis: { ...schedule.basis, language } }, fullAddress(area));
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
          <Outcome intent={verdict.intent}>{t(verdict.text)}</Outcome>
          <Doubts doubts={schedule.doubts} notices={schedule.notices} />
        </div>
        {groups.map(({ intent, title, rows }) => (
          <Group key={intent} title={t(title)} intent={intent} items={rows}>
            {remark}
          </Group>
        ))}
        {schedule.kind === 'takedown' && <MemberChart run={run} />}
      </div>
      <div class="action-bar">
        <SaveSheet name={`llr-${schedule.kind}.html`} content={content} />
      </div>
    </>
  );
}
