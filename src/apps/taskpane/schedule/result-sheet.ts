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
import type { Area, Content, Style, Workbook } from '../../../spreadsheet/port';
import { SHEET_STYLES } from '../../../spreadsheet/sheet-styles';
import { JOBS } from '../jobs/text';
import type { Reporter } from '../jobs/use-job';
import { CELLS_AT_A_TIME, type SourceTable } from './read-table';
import { SCHEDULE_TAB } from './text';

/** A table that was run, and where its results stand. */
export interface ScheduleRun {
  readonly table: SourceTable;
  readonly schedule: Schedule;
  readonly results: readonly RowResult[];
  /** From the heading row down. */
  readonly written: Area;
}

type Painting = readonly [area: Area, style: Style];

const ROWS_AT_A_TIME = 2000;
const STYLES_AT_A_TIME = 50;
const WIDTHS = { least: 10, most: 34, result: 14, message: 80 } as const;
const WIDTH_SAMPLE = 200;
const [FRACTION, FORCE] = ['0.000', '#,##0.0'];
const RESULT_FORMATS = { schedule: [FRACTION, FRACTION], takedown: [FORCE, FORCE, FORCE, FRACTION] } as const;
/** A formula that reads a bad row's result would take an empty cell for no load. */
const NO_RESULT = { formula: '=NA()' };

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

function paintingsOf({ table, schedule, written }: ScheduleRun): Painting[] {
  const { sheet, row, rows, columns } = written;
  const body = (column: number, width = 1): Area => areaOf({ sheet, row: row + 1, column }, rows - 1, width);
  const { warnings, headingRow } = schedule.layout;
  return [
    [areaOf({ sheet, row: 0, column: 0 }), SHEET_STYLES.title],
    [areaOf({ sheet, row: 2, column: 0 }), SHEET_STYLES.note],
    ...warnings.map((_, index): Painting => [areaOf({ sheet, row: 3 + index, column: 0 }), SHEET_STYLES.fault]),
    [areaOf(written, 1, columns), { ...SHEET_STYLES.heading, align: 'center' }],
    [body(0, columns - 1), { align: 'center' }],
    ...RESULT_FORMATS[schedule.kind].map((numberFormat, index): Painting => {
      return [body(table.area.columns + index), { ...SHEET_STYLES.answer, numberFormat }];
    }),
    [body(columns - 1), SHEET_STYLES.fault],
    ...carriedFormats(table, headingRow, written),
  ];
}

/** Large areas are cut and small ones gathered, so that no batch holds the page up for long. */
function batchesOf(paintings: readonly Painting[]): Painting[][] {
  const batches: Painting[][] = [];
  let room = 0;
  for (const [area, style] of paintings) {
    const height = Math.ceil(CELLS_AT_A_TIME / area.columns);
    for (let done = 0; done < area.rows; done += height) {
      const strip = { ...area, row: area.row + done, rows: Math.min(height, area.rows - done) };
      const cost = Math.max(strip.rows * strip.columns, CELLS_AT_A_TIME / STYLES_AT_A_TIME);
      if (cost > room) room = CELLS_AT_A_TIME;
      if (room === CELLS_AT_A_TIME) batches.push([]);
      batches[batches.length - 1]?.push([strip, style]);
      room -= cost;
    }
  }
  return batches;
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

  const top = [
    SCHEDULE_TAB.sheetUnfinished,
    SCHEDULE_TAB.sheetBasis(basis.edition.name, UNIT_SYMBOLS[basis.units].load),
    SCHEDULE_TAB.sheetSource(fullAddress(table.area)),
    ...layout.warnings,
  ].map((text) => [text[language]]);
  const body = bodyOf(table, schedule, results);
  const columnWidths = widthsOf(table, schedule);
  const sheetLayout = { rightToLeft: language === 'fa', frozenRows: top.length + 2, columnWidths };
  const sheet = await workbook.addSheet(PLAIN.sheets[kind][language], sheetLayout);
  reporter.writing(sheet);
  const corner = { sheet, row: 0, column: 0 };
  await workbook.write(corner, top);

  const written = areaOf({ ...corner, row: top.length + 1 }, body.length, columnWidths.length);
  const height = Math.ceil(CELLS_AT_A_TIME / written.columns);
  for (let done = 0; done < body.length; done += height) {
    await reporter.rest({ label: JOBS.writing, fraction: done / body.length });
    await workbook.write({ ...corner, row: written.row + done }, body.slice(done, done + height));
  }
  const run = { table, schedule, results, written };
  const batches = batchesOf(paintingsOf(run));
  for (const [done, batch] of batches.entries()) {
    await reporter.rest({ label: JOBS.formatting, fraction: done / batches.length });
    await Promise.all(batch.map(([area, style]) => workbook.style(area, style)));
  }
  // The title comes last, so that a sheet that was cut short says so.
  await workbook.write(corner, [[PLAIN.titles[kind][language]]]);
  await workbook.select(areaOf(corner));
  return run;
}
