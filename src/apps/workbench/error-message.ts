import { findFunction } from '../../functions';
import { isErrorCell } from '../../spreadsheet/cells';
import type { CellAddress, WorkbookReader } from '../../spreadsheet/port';

/** Why an LLR formula shows an error in a cell. Univer keeps only the code, so the call is made again. */
export async function errorMessageAt(workbook: WorkbookReader, cell: CellAddress): Promise<string | undefined> {
  const origin = (await workbook.spillAt(cell)) ?? cell;
  // Innermost first: an outer call can only say that it was handed an error.
  for (const { name, args } of (await workbook.catchCalls(origin)) ?? []) {
    const result = findFunction(name)?.evaluate(args) ?? [];
    const row = result[result.length === 1 ? 0 : cell.row - origin.row];
    const value = row?.[row.length === 1 ? 0 : cell.column - origin.column];
    if (isErrorCell(value)) return value.message;
  }
  return undefined;
}
