import type { RowResult } from '../../schedule/run-schedule';
import type { Schedule } from '../../schedule/table';
import { quoteSheet } from '../../spreadsheet/address';
import type { CellStyle } from '../../spreadsheet/files/xlsx/styles';
import type { OutputRow, OutputSheet } from '../../spreadsheet/files/xlsx/write-sheet';
import { workbookBytes } from '../../spreadsheet/files/xlsx/write-workbook';
import { type NamedSheet, type SheetRow, byAddress, fixedAddress } from './formulas/named-sheet';
import { CONSTANT_WIDTHS, HEIGHTS, STYLES } from './looks';
import { MemberSheet } from './member-sheet';
import { plainTable } from './plain-table';
import { TABLE_INTACT } from './plan';
import { HEADING_ROW, TOP_ROWS } from './rows';
import { PLAIN } from './text';

/** The style of a row's first cell, and of the rest. */
const CONSTANT_STYLES: Readonly<Record<SheetRow['kind'], readonly [CellStyle, CellStyle]>> = {
  title: [STYLES.title, STYLES.title],
  note: [STYLES.note, STYLES.note],
  heading: [STYLES.heading, STYLES.heading],
  data: [STYLES.label, STYLES.plain],
  aside: [STYLES.asideLabel, STYLES.aside],
};

/**
 * A schedule or a takedown as an .xlsx of plain formulas. `results` are its rows as the engine ran them, which every
 * saved value is checked against, and `source` names the file that it came from.
 */
export function plainWorkbook(schedule: Schedule, results: Iterable<RowResult>, source: string): Generator<Uint8Array> {
  const { language } = schedule.basis;
  const table = plainTable(schedule);
  const members = new MemberSheet(table, results, source);
  const constants = constantsSheet(table.constants, PLAIN.sheets.code[language]);

  const onMembers = (row: number, column: number, rows = 1, columns = 1): string =>
    fixedAddress(members.name, { row, column, rows, columns });
  const names = [
    { name: '_xlnm.Print_Area', sheet: 0, address: onMembers(0, 0, members.lastRow, members.printedColumns) },
    { name: '_xlnm.Print_Titles', sheet: 0, address: `${quoteSheet(members.name)}!$${HEADING_ROW}:$${TOP_ROWS}` },
    ...Object.entries(byAddress(table.constants, constants.name)).map(([name, address]) => ({ name, address })),
  ];
  const { watchColumn } = members;
  if (watchColumn) names.push({ name: TABLE_INTACT, address: onMembers(TOP_ROWS - 1, watchColumn) });
  return workbookBytes({ sheets: [members, constants], names, rightToLeft: language === 'fa' });
}

export function constantsSheet({ rows }: NamedSheet<string>, name: string): OutputSheet {
  const styled = ({ kind, cells }: SheetRow): OutputRow => ({
    cells: cells.map((value, column) => ({
      value: value === '' ? null : value,
      style: CONSTANT_STYLES[kind][column === 0 ? 0 : 1],
    })),
    height: kind === 'title' || kind === 'heading' ? HEIGHTS.title : undefined,
  });
  return { name, rows: rows.map(styled), columns: CONSTANT_WIDTHS.map((width) => ({ width })) };
}
