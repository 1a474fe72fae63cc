import type { Text } from '../../i18n/text';
import { localAddress } from '../../spreadsheet/address';
import { type Cell, isBlank } from '../../spreadsheet/cells';
import { type Merge, type Sheet, shownText, unreadCell } from '../../spreadsheet/sheet';
import { readHeading } from '../headings';
import { HEADING_SEARCH_ROWS, type Layout, type ScheduleKind } from '../layout';
import { READING } from './text';

// A merged range shows its first cell's value over all its cells, and the file saves the others as blank.

function rangeName({ top, left, bottom, right }: Merge): string {
  return localAddress({ sheet: '', row: top, column: left, rows: bottom - top + 1, columns: right - left + 1 });
}

function put(grid: Cell[][], row: number, column: number, value: Cell): void {
  const cells = grid[row] ?? [];
  while (cells.length < column) cells.push(null);
  cells[column] = value;
}

/** In headings of two tiers, some are merged down through both. This brings those into the row that has the rest. */
export function lowerMergedHeadings({ grid, merges }: Sheet): void {
  for (const { top, left, bottom } of merges) {
    if (top === bottom || bottom >= HEADING_SEARCH_ROWS || !readHeading(grid[top]?.[left])) continue;
    const [upper = [], lower = []] = [grid[top], grid[bottom]];
    if (!lower.some(readHeading)) continue;
    upper.forEach((heading, column) => {
      if (isBlank(heading) || !isBlank(lower[column])) return;
      put(grid, bottom, column, heading);
      upper[column] = null;
    });
  }
}

/**
 * Gives each member row what a merge shows in it, and returns warnings. A load, a name or a label that is merged down
 * plainly holds for each row. An area may be each row's or their total, and a merge across columns fits only one of
 * them, so those are refused.
 */
export function spreadMerges({ grid, merges }: Sheet, { headingRow, columns }: Layout, kind: ScheduleKind): Text[] {
  const read = Object.values(columns);
  // The lower half of a row that is merged all along is no member.
  const hasOwnCells = grid.map((cells) => read.some((column) => !isBlank(cells[column])));
  const warnings: Text[] = [];

  for (const merge of merges) {
    const { top, left, bottom, right } = merge;
    const value = grid[top]?.[left] ?? null;
    const covered = read.filter((column) => column >= left && column <= right);
    if (top <= headingRow || covered.length === 0 || isBlank(shownText(value))) continue;

    const rows: number[] = [];
    for (let row = top; row <= Math.min(bottom, grid.length - 1); row++) if (hasOwnCells[row]) rows.push(row);
    for (const column of covered) {
      let cell = value;
      if (column !== left) cell = unreadCell(READING.mergedAcross(rangeName(merge)), '');
      else if (rows.length > 1 && column === columns.AT)
        cell = unreadCell(READING.mergedArea(rangeName(merge)), shownText(value));
      else if (rows.length > 1 && column === columns.id && kind === 'schedule' && warnings.length === 0)
        warnings.push(READING.mergedMember(rangeName(merge)));
      for (const row of rows) put(grid, row, column, cell);
    }
  }
  return warnings;
}
