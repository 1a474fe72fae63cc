import type { Text } from '../i18n/text';
import type { Basis } from '../input/basis';
import { isPlainFigure } from '../input/numbers';
import { Problem } from '../input/problem';
import { type Cell, type Grid, isBlank } from '../spreadsheet/cells';
import { BLANK_SHEET, type Sheet } from '../spreadsheet/sheet';
import { buildingOf } from './building/table-building';
import { withoutUnsureDead } from './columns/unsure-dead';
import { holdsNumber, rolesHeaded } from './heading-row';
import { type ScheduleKind, cellText, readHeading } from './headings';
import { type Choices, type Layout, readLayout, writtenHeading } from './layout';
import { aboutHidden, checkFieldCounts, hasLostLetters, markDoubtfulPoints } from './reading/doubtful-cells';
import { spreadMerges } from './reading/merged-cells';
import { READING } from './reading/text';
import type { Schedule, Table } from './table';
import { type TableRows, TidyGrid, hasMembersAbove, sortRows } from './table-rows';
import { readUnits } from './table-units';
import { DOUBTS, SCHEDULE_TEXT } from './text';
import { titleDoubts } from './title-doubts';

export interface Request {
  readonly kind: ScheduleKind;
  readonly basis: Basis;
  readonly choices?: Choices;
  /** What the file's reader had to say. */
  readonly notices?: readonly Text[];
}

export interface Understanding {
  /** Given even where the table is refused, so that a user can mend it by choices. */
  readonly layout: Layout;
  readonly schedule: Schedule | Problem;
}

/** From a file's or the pane's sheet to a schedule. It leaves the sheet as it is. */
export function understand(sheet: Sheet, request: Request): Understanding {
  return understandAs(sheet, readLayout(sheet, request.kind, request.choices), request, readBesides);
}

function understandAs(sheet: Sheet, layout: Layout, request: Request, besides?: typeof readBesides): Understanding {
  const table = readTable(sheet, layout, request, besides);
  if (table instanceof Problem) return { layout, schedule: table };
  const liveOnly = withoutUnsureDead(table);
  // The dead load's heading may be what states the units.
  if (liveOnly) return understandAs(sheet, liveOnly, { ...request, basis: table.basis }, besides);
  const building = table.kind === 'takedown' ? buildingOf(table) : { places: [], stacks: [] };
  return { layout, schedule: { ...table, building, doubts: [...table.doubts, ...titleDoubts(table, building)] } };
}

/** A worksheet function's argument as a schedule. It is only values, so functions.js needs no `readBesides`. */
export function openSchedule(grid: Grid, kind: ScheduleKind, basis: Basis): Schedule | Problem {
  const sheet = { ...BLANK_SHEET, grid, blanksMayBeZero: true };
  return understandAs(sheet, readLayout(sheet, kind), { kind, basis }).schedule;
}

/** Heeds what a sheet has besides its values: merges, rows of uneven length, and what is hidden. Gives the notices. */
function readBesides(sheet: Sheet, layout: Layout, rows: TableRows, grid: TidyGrid, kind: ScheduleKind): Text[] {
  return [
    ...spreadMerges(sheet, layout, rows, grid, kind),
    ...checkFieldCounts(sheet, layout, rows, grid),
    ...aboutHidden(sheet, layout, rows),
  ];
}

function readTable(
  sheet: Sheet,
  layout: Layout,
  { kind, basis, notices = [] }: Request,
  besides?: typeof readBesides,
): Table | Problem {
  if (hasLostLetters(sheet, layout)) return new Problem(READING.lostLetters);
  if (layout.fault) return new Problem(layout.fault);
  const { headingRow, account, columns } = layout;
  const grid = new TidyGrid(sheet.grid);
  const rows = sortRows(sheet, layout, grid);
  const rival = rows.memberRows.find((row) => startsAnotherTable(grid.rows[row] ?? [], layout));
  if (rival) return new Problem(SCHEDULE_TEXT.secondTable((grid.rows[rival] ?? []).map(cellText).filter(readHeading)));
  if (rows.memberRows.length === 0 && !sheet.blanksMayBeZero) return new Problem(SCHEDULE_TEXT.noRows);

  const aboutFile = [...notices, ...(besides?.(sheet, layout, rows, grid, kind) ?? [])];
  const units = readUnits(sheet, layout, rows, grid, basis);
  if (units instanceof Problem) return units;
  markDoubtfulPoints(sheet, layout, rows, grid);
  for (const column of account) {
    const heading = writtenHeading(column);
    if (heading && heading !== cellText(grid.rows[headingRow]?.[column.index]))
      grid.put(headingRow, column.index, heading);
  }

  const firstRowNumber = (sheet.origin?.row ?? 0) + 1;
  const selfWeight = columns.dead === undefined ? account[columns.selfWeight ?? -1] : undefined;
  const doubts = [
    ...units.doubts,
    ...(hasMembersAbove(sheet.grid, layout) ? [DOUBTS.rowsAbove(firstRowNumber + headingRow)] : []),
    ...(selfWeight && !selfWeight.choice ? [DOUBTS.onlySelfWeight(selfWeight.heading)] : []),
    ...account.flatMap(({ doubt }) => doubt ?? []),
  ];
  return { ...rows, ...units, kind, sheet, grid: grid.rows, layout, firstRowNumber, doubts, notices: aboutFile };
}

/** The rows under other headings may have other columns or units, and would be misread. */
function startsAnotherTable(cells: readonly Cell[], { columns }: Layout): boolean {
  const area = cells[columns.AT ?? -1];
  const holdsArea = typeof area === 'string' ? isPlainFigure(area) || holdsNumber(area) : !isBlank(area);
  return !holdsArea && rolesHeaded(cells).length > 0;
}
