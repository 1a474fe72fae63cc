import { csvLines } from '../spreadsheet/files/csv/write-csv';
import { isUnread } from '../spreadsheet/sheet';
import { cellWriter } from './given-cells';
import { resultCells, resultColumns } from './result-columns';
import type { RowResult } from './run-schedule';
import type { Schedule } from './table';

const ROWS_PER_CHUNK = 2000;

/** Every row and column of the user's table, with the results to the right. */
export function* resultsCsv(schedule: Schedule, results: Iterable<RowResult>): Generator<string> {
  const { grid, sheet, layout, basis } = schedule;
  const written = cellWriter(schedule);
  // Results of an earlier run would stand stale beside the new ones.
  const kept = layout.account.flatMap(({ index, own }) => (own ? [] : index));
  const headings = resultColumns(schedule).map(({ heading }) => heading[basis.language]);
  const blanks = headings.map(() => '');
  const members = results[Symbol.iterator]();
  let next = members.next();

  for (let start = 0; start < grid.length; start += ROWS_PER_CHUNK) {
    const rows = grid.slice(start, start + ROWS_PER_CHUNK).map((cells, offset) => {
      const row = start + offset;
      const given = row === layout.headingRow ? cells : (sheet.grid[row] ?? []);
      const typed = kept.map((column): string | number | null => {
        // Text goes back as it was typed, so that a unit in it is not lost.
        const cell = given[column];
        return typeof cell === 'string' && cell && !isUnread(cells[column]) ? cell : written(cells[column], column);
      });
      if (next.done || next.value.row !== row) return typed.concat(row === layout.headingRow ? headings : blanks);
      const line = typed.concat(resultCells(next.value, schedule));
      next = members.next();
      return line;
    });
    yield csvLines(rows);
  }
}
