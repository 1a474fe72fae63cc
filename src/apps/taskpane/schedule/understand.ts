import type { Text } from '../../../i18n/text';
import type { Basis } from '../../../input/basis';
import { Problem } from '../../../input/problem';
import { type Role, cellText, readHeading } from '../../../schedule/headings';
import { type Columns, type Layout, type ScheduleKind, chosenLayout, findLayout } from '../../../schedule/layout';
import { type Schedule, openSchedule } from '../../../schedule/open-schedule';
import { refuseDoubtfulPoints } from '../../../schedule/reading/doubtful-cells';
import { ROLE_NAMES, SCHEDULE_TEXT } from '../../../schedule/text';
import { type Cell, isBlank } from '../../../spreadsheet/cells';
import type { SourceTable } from './read-table';
import { SCHEDULE_TAB } from './text';

/** The columns that the user is asked about. A takedown reads floors only to refuse a row that has several. */
export const ROLES_ASKED: Readonly<Record<ScheduleKind, readonly Role[]>> = {
  schedule: ['id', 'L0', 'KLL', 'AT', 'floors', 'use', 'span', 'slope'],
  takedown: ['id', 'storey', 'L0', 'KLL', 'AT', 'use', 'floors'],
};

/** The user's own account of a table. */
export interface Correction {
  readonly headingRow: number;
  readonly columns: Columns;
}

export interface Understanding {
  readonly layout: Layout;
  readonly schedule: Schedule | Problem;
}

/** Gives a role to a column, or to none. A column has one role at most. */
export function withColumn({ headingRow, columns }: Correction, role: Role, column: number | undefined): Correction {
  const others = Object.entries(columns).filter(([other, taken]) => other !== role && taken !== column);
  return { headingRow, columns: Object.fromEntries(column === undefined ? others : [...others, [role, column]]) };
}

/** Takes another row for the headings, and reads them afresh. */
export function withHeadingRow({ grid }: SourceTable, kind: ScheduleKind, headingRow: number): Correction {
  return { headingRow, columns: findLayout(grid.slice(headingRow, headingRow + 1), kind)?.columns ?? {} };
}

/** Correcting one column must not silence the doubt about another. */
function correctedLayout({ grid }: SourceTable, kind: ScheduleKind, { headingRow, columns }: Correction): Layout {
  const layout = chosenLayout(grid, kind, headingRow, columns);
  const leftOut = (grid[headingRow] ?? []).flatMap((heading, column) => {
    const role = Object.values(columns).includes(column) ? undefined : readHeading(heading)?.role;
    return role && ROLES_ASKED[kind].includes(role) ? [SCHEDULE_TAB.leftOut(ROLE_NAMES[role], cellText(heading))] : [];
  });
  return { ...layout, warnings: [...leftOut, ...layout.warnings] };
}

/** Of two tables in one selection, only the lower may have headings that are known. */
function aboutRowsAbove({ grid, layout: { headingRow } }: Schedule, firstRow: number): Text[] {
  const isMemberLike = (cells: readonly Cell[]): boolean =>
    cells.some((cell) => typeof cell === 'number') && cells.filter((cell) => !isBlank(cell)).length > 2;
  return grid.slice(0, headingRow).some(isMemberLike) ? [SCHEDULE_TAB.rowsAbove(firstRow + headingRow + 1)] : [];
}

/** A host does not tell which cells are merged, and all but the first of them read as blank. */
function aboutBlankUses({ grid, layout: { columns }, memberRows }: Schedule, firstRow: number): Text[] {
  const { use, L0 } = columns;
  if (use === undefined || L0 === undefined) return [];
  const blank = memberRows.filter((row) => isBlank(grid[row]?.[use]) && typeof grid[row]?.[L0] !== 'object');
  return blank[0] === undefined ? [] : [SCHEDULE_TAB.blankUses(blank.length, firstRow + blank[0] + 1)];
}

/** How a table will be read, or why it cannot be. */
export function understand(
  table: SourceTable,
  kind: ScheduleKind,
  basis: Basis,
  correction?: Correction,
): Understanding {
  const found = correction ? correctedLayout(table, kind, correction) : findLayout(table.grid, kind);
  const layout = found ?? chosenLayout(table.grid, kind, 0, {});
  // The check for doubtful numbers marks them in the grid.
  const grid = table.grid.map((cells) => [...cells]);
  const schedule = openSchedule(grid, kind, basis, layout);
  if (schedule instanceof Problem) return { layout, schedule };
  if (schedule.memberRows.length === 0) return { layout, schedule: new Problem(SCHEDULE_TEXT.noRows) };
  refuseDoubtfulPoints({ name: '', grid, merges: [], hiddenRows: new Set(), hiddenColumns: new Set() }, schedule);

  const warned = {
    ...layout,
    warnings: [
      ...layout.warnings,
      ...aboutRowsAbove(schedule, table.area.row),
      ...aboutBlankUses(schedule, table.area.row),
    ],
  };
  return { layout: warned, schedule: { ...schedule, layout: warned } };
}
