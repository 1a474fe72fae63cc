import { UNIT_SYMBOLS } from '../../../engine';
import { PLAIN } from '../../../handover/plain/text';
import { ltr } from '../../../i18n/text';
import { Problem } from '../../../input/problem';
import { cellText } from '../../../schedule/headings';
import type { Schedule } from '../../../schedule/open-schedule';
import { RESULT_COLUMNS, type RowResult, resultCells, runRows } from '../../../schedule/run-schedule';
import { areaOf, fullAddress } from '../../../spreadsheet/address';
import { GENERAL_FORMAT } from '../../../spreadsheet/block';
import { type Cell, isErrorCell } from '../../../spreadsheet/cells';
import type { Area, Content, Workbook } from '../../../spreadsheet/port';
import { SHEET_STYLES } from '../../../spreadsheet/sheet-styles';
import { NO_RESULT, type Painting, writeNewSheet } from '../jobs/new-sheet';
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
const WIDTHS = { least: 10, most: 34, result: 14, message: 80 } as const;
const WIDTH_SAMPLE = 200;
const [FRACTION, FORCE] = ['0.000', '#,##0.0'];
const RESULT_FORMATS = { schedule: [FRACTION, FRACTION], takedown: [FORCE, FORCE, FORCE, FRACTION] } as const;

const carried = (cell: Cell): Content => (isErrorCell(cell) ? cell.code : cell);

function resultHeadings({ kind, basis }: Schedule): string[] {
  const { load, force } = UNIT_SYMBOLS[basis.units];
  const units = kind === 'schedule' ? [load] : [force, force, force];
  const mark = (unit: string): string => (basis.language === 'fa' ? ltr(`(${unit})`) : `(${unit})`);
  return RESULT_COLUMNS[kind].map((heading, column) => {
    const unit = units[column];
    return unit ? `${heading[basis.language]} ${mark(unit)}` : heading[basis.language];
  });
}

/** The user's rows from the headings down, each with its results after it. */
function bodyOf({ values }: SourceTable, schedule: Schedule, results: readonly RowResult[]): Content[][] {
  const { headingRow } = schedule.layout;
  const rows = values.slice(headingRow).map((cells) => cells.map(carried));
  rows[0]?.push(...resultHeadings(schedule));
  const numbers = RESULT_FORMATS[schedule.kind].length;
  for (const member of results) {
    const isBad = member.result instanceof Problem;
    const cells = resultCells(member, schedule).map((cell, column) => (isBad && column < numbers ? NO_RESULT : cell));
    rows[member.row - headingRow]?.push(...cells);
  }
  return rows;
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

function widthsOf({ values }: SourceTable, { kind, layout }: Schedule): number[] {
  const sample = values.slice(layout.headingRow, layout.headingRow + WIDTH_SAMPLE);
  const lengthOf = (cell: Cell | undefined): number => (typeof cell === 'number' ? 0 : cellText(cell).length + 2);
  const own = (sample[0] ?? []).map((_, column) =>
    Math.min(WIDTHS.most, Math.max(WIDTHS.least, ...sample.map((cells) => lengthOf(cells[column])))),
  );
  return [...own, ...RESULT_COLUMNS[kind].slice(1).map(() => WIDTHS.result), WIDTHS.message];
}

/** Runs a table and writes it, with its results, on a new sheet. */
export async function runToNewSheet(
  workbook: Workbook,
  table: SourceTable,
  schedule: Schedule,
  reporter: Pick<Reporter, 'rest' | 'writing'>,
): Promise<ScheduleRun> {
  const { kind, basis, layout, memberRows } = schedule;
  const { language } = basis;
  const results: RowResult[] = [];
  for (const result of runRows(schedule, { firstRowNumber: table.area.row + 1 })) {
    if (results.length % ROWS_AT_A_TIME === 0)
      await reporter.rest({ label: JOBS.calculating, fraction: results.length / memberRows.length });
    results.push(result);
  }

  const [headings = [], ...rows] = bodyOf(table, schedule, results);
  const styles = [
    ...Array<undefined>(table.area.columns),
    ...RESULT_FORMATS[kind].map((numberFormat) => ({ ...SHEET_STYLES.answer, align: 'center' as const, numberFormat })),
  ];
  const columns = widthsOf(table, schedule).map((width, column) => ({
    heading: headings[column] ?? null,
    width,
    style: column === headings.length - 1 ? SHEET_STYLES.fault : styles[column],
  }));
  const written = await writeNewSheet(
    workbook,
    {
      language,
      name: PLAIN.sheets[kind],
      title: PLAIN.titles[kind],
      notes: [
        SCHEDULE_TAB.sheetBasis(basis.edition.name, UNIT_SYMBOLS[basis.units].load),
        SCHEDULE_TAB.sheetSource(fullAddress(table.area)),
      ],
      warnings: layout.warnings,
      columns,
      rows,
      paint: (area) => carriedFormats(table, layout.headingRow, area),
    },
    reporter,
  );
  return { table, schedule, results, written };
}
