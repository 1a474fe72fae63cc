import { UNIT_SYMBOLS } from '../../../engine';
import { PLAIN } from '../../../handover/plain/text';
import { ltr } from '../../../i18n/text';
import { cellText } from '../../../schedule/headings';
import { resultCells, resultColumns } from '../../../schedule/result-columns';
import type { ResultColumn } from '../../../schedule/result-headings';
import { type RowResult, runRows } from '../../../schedule/run-schedule';
import type { Schedule } from '../../../schedule/table';
import { areaOf, fullAddress } from '../../../spreadsheet/address';
import { GENERAL_FORMAT } from '../../../spreadsheet/block';
import { type Cell, isErrorCell } from '../../../spreadsheet/cells';
import type { Area, Content, Workbook } from '../../../spreadsheet/port';
import { SHEET_STYLES } from '../../../spreadsheet/sheet-styles';
import { NO_RESULT, type Painting, type TableColumn, writeNewSheet } from '../jobs/new-sheet';
import { JOBS } from '../jobs/text';
import type { Reporter } from '../jobs/use-job';
import type { SourceTable } from './read-table';
import { SCHEDULE_TAB } from './text';

/** A table that was run, and where its results stand. */
export interface ScheduleRun {
  readonly table: SourceTable;
  readonly schedule: Schedule;
  readonly results: readonly RowResult[];
  /** From the heading row down. */
  readonly written: Area;
}

const ROWS_AT_A_TIME = 2000;
const WIDTHS = { least: 10, most: 34, figure: 14, text: 22, message: 60 } as const;
const WIDTH_SAMPLE = 200;
const [FRACTION, FORCE] = ['0.000', '#,##0.0'];

const carried = (cell: Cell): Content => (isErrorCell(cell) ? cell.code : cell);

function ownColumns({ values }: SourceTable, { grid, layout: { headingRow } }: Schedule): TableColumn[] {
  const sample = values.slice(headingRow, headingRow + WIDTH_SAMPLE);
  const lengthOf = (cell: Cell | undefined): number => (typeof cell === 'number' ? 0 : cellText(cell).length + 2);
  // The headings as they were read, so that they show the user's choices.
  return (grid[headingRow] ?? []).map((heading, column) => ({
    heading: carried(heading),
    width: Math.min(WIDTHS.most, Math.max(WIDTHS.least, ...sample.map((cells) => lengthOf(cells[column])))),
  }));
}

function resultColumn(
  { key, heading: name, unit, isText }: ResultColumn,
  { basis }: Schedule,
  isLast: boolean,
): TableColumn {
  const mark = unit && `(${UNIT_SYMBOLS[basis.units][unit]})`;
  const heading = mark ? `${name[basis.language]} ${basis.language === 'fa' ? ltr(mark) : mark}` : name[basis.language];
  // Only in the last column can a long message run on.
  if (key === 'message') return { heading, width: WIDTHS.message, style: { ...SHEET_STYLES.fault, wrap: !isLast } };
  if (isText) return { heading, width: WIDTHS.text };
  const numberFormat = unit === 'force' ? FORCE : FRACTION;
  return { heading, width: WIDTHS.figure, style: { ...SHEET_STYLES.answer, align: 'center', numberFormat } };
}

/** The user's rows under the headings, each with its results after it. A merged cell's value is in each of its rows. */
function rowsOf({ values, sheet }: SourceTable, schedule: Schedule, results: readonly RowResult[]): Content[][] {
  const first = schedule.layout.headingRow + 1;
  const rows = values.map((cells) => cells.map(carried));
  for (const { top, bottom, left } of sheet.merges.filter(({ top }) => top >= first))
    for (const cells of rows.slice(top + 1, bottom + 1)) cells[left] = carried(values[top]?.[left] ?? null);
  const columns = resultColumns(schedule);
  for (const member of results) {
    const cells = resultCells(member, schedule);
    rows[member.row]?.push(...cells.map((cell, column) => cell ?? (columns[column]?.isText ? null : NO_RESULT)));
  }
  return rows.slice(first);
}

/** The user's number formats, so that a date or a percentage still shows as one. A run of rows takes one request. */
function carriedFormats({ values, numberFormats }: SourceTable, headingRow: number, written: Area): Painting[] {
  return (values[0] ?? []).flatMap((_, column) => {
    const runs: { row: number; rows: number; numberFormat: string }[] = [];
    for (let row = headingRow; row < values.length; row++) {
      if (typeof values[row]?.[column] !== 'number') continue;
      const [last, numberFormat = GENERAL_FORMAT] = [runs[runs.length - 1], numberFormats[row]?.[column]];
      if (last?.numberFormat === numberFormat) last.rows = row - last.row + 1;
      else runs.push({ row, rows: 1, numberFormat });
    }
    return runs
      .filter(({ numberFormat }) => numberFormat !== GENERAL_FORMAT)
      .map(({ row, rows, numberFormat }): Painting => {
        return [areaOf({ ...written, row: written.row + row - headingRow, column }, rows), { numberFormat }];
      });
  });
}

/** Runs a table and writes it, with its results, on a new sheet. */
export async function runToNewSheet(
  workbook: Workbook,
  table: SourceTable,
  schedule: Schedule,
  reporter: Pick<Reporter, 'rest' | 'writing'>,
): Promise<ScheduleRun> {
  const { kind, basis, layout, memberRows } = schedule;
  const results: RowResult[] = [];
  for (const result of runRows(schedule)) {
    if (results.length % ROWS_AT_A_TIME === 0)
      await reporter.rest({ label: JOBS.calculating, fraction: results.length / memberRows.length });
    results.push(result);
  }

  const sheet = {
    language: basis.language,
    name: PLAIN.sheets[kind],
    title: PLAIN.titles[kind],
    notes: [SCHEDULE_TAB.sheetBasis(basis), SCHEDULE_TAB.sheetSource(fullAddress(table.area)), ...schedule.notices],
    warnings: schedule.doubts,
    columns: [
      ...ownColumns(table, schedule),
      ...resultColumns(schedule).map((each, at, all) => resultColumn(each, schedule, at === all.length - 1)),
    ],
    rows: rowsOf(table, schedule, results),
    paint: (area: Area) => carriedFormats(table, layout.headingRow, area),
  };
  return { table, schedule, results, written: await writeNewSheet(workbook, sheet, reporter) };
}
