import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { type ColumnForces, UNIT_SYMBOLS } from '../../../engine';
import { REPORT } from '../../../handover/report/text';
import { HEADINGS } from '../../../i18n/tables';
import { Problem } from '../../../input/problem';
import { labelKey } from '../../../input/spelling';
import { cellText } from '../../../schedule/headings';
import type { RowResult } from '../../../schedule/run-schedule';
import { ROLE_NAMES } from '../../../schedule/text';
import { Select } from '../controls/choice';
import { LongList } from '../jobs/lists';
import { usePane } from '../shell/context';
import type { ScheduleRun } from './result-sheet';
import { SCHEDULE_TAB } from './text';

type Storey = RowResult<ColumnForces>;

function byMember(results: readonly Storey[]): Map<string, Storey[]> {
  const members = new Map<string, Storey[]>();
  for (const storey of results) {
    const key = labelKey(storey.id);
    if (!members.get(key)?.push(storey)) members.set(key, [storey]);
  }
  return members;
}

const rounded = (force: number): string => force.toLocaleString('en', { maximumFractionDigits: force < 1000 ? 1 : 0 });

/** One member's floor load from the top storey down: the reduced bar lies over the unreduced. */
export function TakedownChart({ run: { table, schedule, results } }: { run: ScheduleRun }): VNode {
  const { t } = usePane();
  const members = useMemo(() => byMember(results as Storey[]), [results]);
  const options = [...members].map(([value, [first]]) => ({ value, label: first?.id || '—' }));
  const [chosen, choose] = useState(options[0]?.value ?? '');
  const storeys = members.get(chosen) ?? [];
  const forces = storeys.flatMap(({ result }) => (result instanceof Problem ? [] : [result]));
  const foot = forces[forces.length - 1];
  const width = (force: number): { width: string } => ({ width: `${(100 * force) / (foot?.unreducedFloor || 1)}%` });
  const nameOf = ({ row }: Storey): string =>
    cellText(table.values[row]?.[schedule.layout.columns.storey ?? -1]) || t(REPORT.row(table.area.row + row + 1));
  const unit = UNIT_SYMBOLS[schedule.basis.units].force;

  return (
    <figure class="takedown stack">
      <h2>{t(SCHEDULE_TAB.chart(unit))}</h2>
      {members.size > 1 && <Select label={t(ROLE_NAMES.id)} value={chosen} options={options} onChange={choose} />}
      <LongList key={chosen} class="storeys" items={storeys}>
        {(storey) => (
          <>
            <bdi class="storey-name">{nameOf(storey)}</bdi>
            {storey.result instanceof Problem ? (
              <span class="storey-error error-value">{t(REPORT.error)}</span>
            ) : (
              <>
                <span class="storey-bars">
                  <span class="unreduced" style={width(storey.result.unreducedFloor)} />
                  <span class="reduced" style={width(storey.result.floor)} />
                </span>
                <strong>
                  <span class="visually-hidden">{t(HEADINGS.reduced)} </span>
                  {rounded(storey.result.floor)}
                </strong>
                <span class="caption">
                  <span class="visually-hidden">{t(SCHEDULE_TAB.unreduced)} </span>
                  {rounded(storey.result.unreducedFloor)}
                </span>
              </>
            )}
          </>
        )}
      </LongList>
      <figcaption class="row caption">
        <strong class="storey-key reduced">{t(HEADINGS.reduced)}</strong>
        <span class="storey-key unreduced">{t(SCHEDULE_TAB.unreduced)}</span>
        {foot && foot.roof > 0 && <p>{t(SCHEDULE_TAB.roofApart(`${rounded(foot.roof)} ${unit}`))}</p>}
      </figcaption>
    </figure>
  );
}
