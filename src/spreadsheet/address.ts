import type { Area, CellAddress } from './port';

export const SHEET_ROWS = 1_048_576;
export const SHEET_COLUMNS = 16_384;

const LETTERS = 26;
const CODE_OF_A = 65;

/** 0 is A, and 26 is AA. */
export function columnName(column: number): string {
  const last = String.fromCharCode(CODE_OF_A + (column % LETTERS));
  return column < LETTERS ? last : columnName(Math.floor(column / LETTERS) - 1) + last;
}

export function columnIndex(name: string): number {
  let count = 0;
  const letters = name.toUpperCase();
  for (let at = 0; at < letters.length; at++) count = count * LETTERS + letters.charCodeAt(at) - CODE_OF_A + 1;
  return count - 1;
}

/** A sheet's name as a formula must spell it. */
export function quoteSheet(sheet: string): string {
  const plain = /^[A-Za-z_]\w*$/.test(sheet) && !/^([A-Z]{1,3}\d+|R\d*C?\d*|C\d*|TRUE|FALSE)$/i.test(sheet);
  return plain ? sheet : `'${sheet.replace(/'/g, "''")}'`;
}

export function areaOf(cell: CellAddress, rows = 1, columns = 1): Area {
  return { sheet: cell.sheet, row: cell.row, column: cell.column, rows, columns };
}

/** `B2` or `B2:D9` */
export function localAddress(place: CellAddress | Area): string {
  const { row, column } = place;
  const first = `${columnName(column)}${row + 1}`;
  if (!('rows' in place) || place.rows * place.columns === 1) return first;
  return `${first}:${columnName(column + place.columns - 1)}${row + place.rows}`;
}

/** `Loads!B2:D9` */
export function fullAddress(place: CellAddress | Area): string {
  return `${quoteSheet(place.sheet)}!${localAddress(place)}`;
}

export function contains(area: Area, { sheet, row, column }: CellAddress): boolean {
  const inRows = row >= area.row && row < area.row + area.rows;
  return sheet === area.sheet && inRows && column >= area.column && column < area.column + area.columns;
}

export function intersection(a: Area, b: Area): Area | undefined {
  const row = Math.max(a.row, b.row);
  const column = Math.max(a.column, b.column);
  const rows = Math.min(a.row + a.rows, b.row + b.rows) - row;
  const columns = Math.min(a.column + a.columns, b.column + b.columns) - column;
  return a.sheet === b.sheet && rows > 0 && columns > 0 ? { sheet: a.sheet, row, column, rows, columns } : undefined;
}
