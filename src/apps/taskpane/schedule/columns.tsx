import type { VNode } from 'preact';
import { UNIT_SYMBOLS } from '../../../engine';
import { type Text, ltr } from '../../../i18n/text';
import { Problem } from '../../../input/problem';
import { type Role, cellText } from '../../../schedule/headings';
import { HEADING_SEARCH_ROWS, type ScheduleKind } from '../../../schedule/layout';
import type { Schedule } from '../../../schedule/open-schedule';
import { ROLE_NAMES } from '../../../schedule/text';
import { columnName } from '../../../spreadsheet/address';
import { Select } from '../controls/choice';
import { usePane } from '../shell/context';
import type { SourceTable } from './read-table';
import { SCHEDULE_TAB } from './text';
import { type Correction, ROLES_ASKED, type Understanding, withColumn, withHeadingRow } from './understand';

interface Props extends Understanding {
  readonly table: SourceTable;
  readonly kind: ScheduleKind;
  readonly onCorrect: (correction: Correction) => void;
}

/** In Persian a label that overflows would lose its start, where the column's letter stands. */
const LONGEST_LABEL = 18;
const ABSENT: Partial<Record<Role, Text>> = SCHEDULE_TAB.absent;

function unitsOf({ basis, slopeInDegrees }: Schedule): Partial<Record<Role, string>> {
  const { load, area, length } = UNIT_SYMBOLS[basis.units];
  return { L0: load, AT: area, span: length, slope: slopeInDegrees ? '°' : '%' };
}

const shortened = (text: string): string =>
  text.length > LONGEST_LABEL ? `${text.slice(0, LONGEST_LABEL)}${ltr('…')}` : text;

const option = (index: number, place: string | number, text: string): { value: string; label: string } => ({
  value: String(index),
  label: text ? `${ltr(place)}: ${shortened(text)}` : String(place),
});

/** Which column is read as what, and in which unit. Each can be changed. */
export function ColumnChoices({ table, kind, layout, schedule, onCorrect }: Props): VNode {
  const { t } = usePane();
  const { values, area } = table;
  const units = schedule instanceof Problem ? {} : unitsOf(schedule);
  const columns = (values[layout.headingRow] ?? []).map((heading, column) =>
    option(column, columnName(area.column + column), cellText(heading)),
  );
  const rows = values
    .slice(0, HEADING_SEARCH_ROWS)
    .map((cells, row) => option(row, area.row + row + 1, cells.map(cellText).filter(Boolean).join(' · ')));

  return (
    <section class="stack">
      <h2>{t(SCHEDULE_TAB.columns)}</h2>
      <div class="column-choices">
        <span>{t(SCHEDULE_TAB.headingRow)}</span>
        <Select
          label={t(SCHEDULE_TAB.headingRow)}
          value={String(layout.headingRow)}
          options={rows}
          onChange={(row) => onCorrect(withHeadingRow(table, kind, Number(row)))}
        />
        {ROLES_ASKED[kind].map((role) => {
          const column = layout.columns[role];
          const unit = (column !== undefined || role === 'L0') && units[role];
          return [
            <span key={role}>
              {t(ROLE_NAMES[role])}{' '}
              {unit && (
                <bdi class="caption" dir="ltr">
                  {unit}
                </bdi>
              )}
            </span>,
            <div key={`${role}-column`} class={column === undefined ? 'unused' : undefined}>
              <Select
                label={t(ROLE_NAMES[role])}
                value={String(column ?? '')}
                options={[{ value: '', label: t(ABSENT[role] ?? SCHEDULE_TAB.none) }, ...columns]}
                onChange={(chosen) => onCorrect(withColumn(layout, role, chosen ? Number(chosen) : undefined))}
              />
            </div>,
          ];
        })}
      </div>
    </section>
  );
}
