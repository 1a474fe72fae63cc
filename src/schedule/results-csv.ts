import { csvLines } from '../spreadsheet/files/csv/write-csv';
import { isUnread, widthOf } from '../spreadsheet/sheet';
import { cellWriter } from './given-cells';
import type { Schedule } from './open-schedule';
import { resultCells, resultColumns } from './result-columns';
import type { RowResult } from './run-schedule';

const ROWS_PER_CHUNK = 2000;

/** Every row and column of the user's table where it was, with the results to the right. */
export function* resultsCsv(schedule: Schedule, results: Iterable<RowResult>): Generator<string> {
  const { grid, sheet, layout, basis } = schedule;
  const [width, written] = [widthOf(grid), cellWriter(schedule)];
  const headings = resultColumns(schedule).map(({ heading }) => heading[basis.language]);
  const blanks = headings.map(() => '');
  const members = results[Symbol.iterator]();
  let next = members.next();

  for (let start = 0; start < grid.length; start += ROWS_PER_CHUNK) {
    const rows = grid.slice(start, start + ROWS_PER_CHUNK).map((cells, offset) => {
      const row = start + offset;
      const given = row === layout.headingRow ? cells : (sheet.grid[row] ?? []);
      const line: (string | number | null)[] = [];
      for (let column = 0; column < width; column++) {
        // Text goes back as it was typed, so that a unit in it is not lost.
        const isAsTyped = typeof given[column] === 'string' && given[column] && !isUnread(cells[column]);
        line.push(written(isAsTyped ? given[column] : cells[column], column));
      }
      if (next.done || next.value.row !== row) return line.concat(row === layout.headingRow ? headings : blanks);
      line.push(...resultCells(next.value, schedule));
      next = members.next();
      return line;
    });
    yield csvLines(rows);
  }
}
