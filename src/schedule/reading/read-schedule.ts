import type { Text } from '../../i18n/text';
import type { Basis } from '../../input/basis';
import { Problem } from '../../input/problem';
import { labelKey } from '../../input/spelling';
import { columnName } from '../../spreadsheet/address';
import { readCsv } from '../../spreadsheet/files/csv/read-csv';
import { FileError } from '../../spreadsheet/files/file-error';
import { isZip, refuseForeignFormat, unpackWorkbook } from '../../spreadsheet/files/open-workbook';
import type { Sheet } from '../../spreadsheet/sheet';
import { readHeading } from '../headings';
import { HEADING_SEARCH_ROWS, type Layout, type ScheduleKind, findLayout } from '../layout';
import { type Schedule, openSchedule } from '../open-schedule';
import { SCHEDULE_TEXT } from '../text';
import { checkFieldCounts, refuseDoubtfulPoints, refuseLostLetters } from './doubtful-cells';
import { lowerMergedHeadings, spreadMerges } from './merged-cells';
import { READING } from './text';
import { dropOwnUnits } from './units-in-cells';

export interface ReadOptions {
  readonly kind: ScheduleKind;
  readonly basis: Basis;
  /** Which sheet of a workbook. Without it, the only one that holds a schedule. */
  readonly sheet?: string;
}

export interface ScheduleFile {
  /** Its grid has the file's own row numbers. */
  readonly schedule: Schedule;
  /** Empty for a text file. */
  readonly sheetName: string;
  readonly warnings: readonly Text[];
}

interface Table {
  readonly sheet: Sheet;
  readonly layout: Layout | undefined;
  readonly warnings: readonly Text[];
}

/** The schedule in a CSV, TSV or .xlsx file, told apart by content and not by name. Throws a `FileError` if none can be read. */
export async function readSchedule(bytes: Uint8Array, options: ReadOptions): Promise<ScheduleFile> {
  const { kind, basis } = options;
  refuseForeignFormat(bytes);
  const { sheet, layout, warnings } = isZip(bytes) ? await chooseSheet(bytes, options) : textTable(bytes, options);
  const { grid } = sheet;
  refuseLostLetters(layout ? [grid[layout.headingRow] ?? []] : grid.slice(0, HEADING_SEARCH_ROWS));
  const aboutMerges = layout && sheet.merges.length > 0 ? spreadMerges(sheet, layout, kind) : [];

  const schedule = openSchedule(grid, kind, basis, layout);
  if (schedule instanceof Problem) throw new FileError(READING.withHints(schedule.text, layout?.warnings ?? []));
  if (schedule.memberRows.length === 0) throw new FileError(SCHEDULE_TEXT.noRows);
  const aboutFields = checkFieldCounts(sheet, schedule);
  dropOwnUnits(sheet, schedule);
  refuseDoubtfulPoints(sheet, schedule);
  return {
    schedule,
    sheetName: sheet.name,
    warnings: [
      ...warnings,
      ...schedule.layout.warnings,
      ...aboutMerges,
      ...aboutFields,
      ...aboutHidden(sheet, schedule),
    ],
  };
}

function tableOf(sheet: Sheet, kind: ScheduleKind, warnings: readonly Text[] = []): Table {
  lowerMergedHeadings(sheet);
  return { sheet, layout: findLayout(sheet.grid, kind), warnings };
}

function textTable(bytes: Uint8Array, { kind, sheet }: ReadOptions): Table {
  return tableOf(readCsv(bytes, readHeading), kind, sheet === undefined ? [] : [READING.textHasNoSheets]);
}

async function chooseSheet(bytes: Uint8Array, { kind, sheet: wanted }: ReadOptions): Promise<Table> {
  const { listSheets } = await import('../../spreadsheet/files/xlsx/read-workbook');
  const entries = listSheets(unpackWorkbook(bytes));
  if (wanted !== undefined) {
    const entry =
      entries.find(({ name }) => name === wanted) ?? entries.find(({ name }) => labelKey(name) === labelKey(wanted));
    if (entry) return tableOf(entry.read(), kind);
    const names = entries.map(({ name }) => name);
    throw new FileError(READING.noSuchSheet(wanted, names));
  }

  const tables = entries.map(({ name, hidden, read }) => ({ name, hidden, ...tableOf(read(), kind) }));
  const schedules = tables.filter(holdsSchedule);
  const visible = schedules.filter(({ hidden }) => !hidden).map(({ name }) => name);
  const hidden = schedules.filter(({ hidden }) => hidden).map(({ name }) => name);
  if (visible.length > 1) throw new FileError(READING.severalSheets(visible));
  // A hidden sheet is often an old revision.
  if (visible.length === 0 && hidden.length > 0) throw new FileError(READING.onlyHiddenSheets(hidden));

  // With no schedule anywhere, the nearest thing to one gives the most useful message.
  const chosen = tables.find(({ name }) => name === visible[0]) ?? tables.find(({ layout }) => layout);
  if (!chosen) throw new FileError(SCHEDULE_TEXT.noHeadings(HEADING_SEARCH_ROWS));
  const passedOver = tables.filter((table) => table !== chosen && resemblesSchedule(table)).map(({ name }) => name);
  return { ...chosen, warnings: passedOver.length > 0 ? [READING.sheetsPassedOver(chosen.name, passedOver)] : [] };
}

function holdsSchedule({ sheet, layout }: Table): boolean {
  if (layout?.columns.KLL === undefined || layout.columns.AT === undefined) return false;
  return sheet.grid.length > (layout.unitsRow ?? layout.headingRow) + 1;
}

/** A hidden schedule, or one with a misspelt heading. */
function resemblesSchedule(table: Table): boolean {
  return holdsSchedule(table) || Object.keys(table.layout?.columns ?? {}).length > 3;
}

function aboutHidden({ hiddenRows, hiddenColumns }: Sheet, { layout, memberRows }: Schedule): Text[] {
  const rows = hiddenRows.size > 0 ? memberRows.filter((row) => hiddenRows.has(row)).map((row) => row + 1) : [];
  const columns = Object.values(layout.columns).filter((column) => hiddenColumns.has(column));
  return [
    ...(rows.length > 0 ? [READING.hiddenRows(rows)] : []),
    ...(columns.length > 0 ? [READING.hiddenColumns(columns.map(columnName))] : []),
  ];
}
