import type { Text } from '../../i18n/text';
import { withLatinDigits } from '../../input/spelling';
import { columnName } from '../../spreadsheet/address';
import { type Cell, isBlank } from '../../spreadsheet/cells';
import { type Sheet, shownText, unreadCell } from '../../spreadsheet/sheet';
import { HEADING_SEARCH_ROWS, type Layout, columnsRead } from '../layout';
import type { TableRows, TidyGrid } from '../table-rows';
import { COLUMN_UNITS } from '../units';
import { BESIDES, READING } from './text';

// Cells that would each read as a good number, and that only the rest of the file shows to be in doubt.

const NUMERIC_ROLES = ['KLL', 'floors', ...Object.keys(COLUMN_UNITS)];
/** A comma that cannot be marking thousands. */
const DECIMAL_COMMA = /^\s*(\d*,(\d{1,2}|\d{4,})|(0|\d{4,}|\d+\.\d{3}),\d+)\s*[%°]?\s*$/;
const POINT_OR_THOUSANDS = /^\s*[1-9]\d{0,2}\.\d{3}\s*$/;
const DIGITS = /^\s*\d+\s*$/;

/** Where decimals are written with a comma, `1.250` may be 1250. */
export function markDoubtfulPoints(
  { separator }: Sheet,
  layout: Layout,
  { memberRows }: TableRows,
  grid: TidyGrid,
): void {
  const numeric = layout.account.flatMap(({ role = '', index }) => (NUMERIC_ROLES.includes(role) ? index : []));
  const eachText = (mark: string, visit: (text: string, row: number, column: number) => void): void => {
    memberRows.forEach((row) => {
      const cells = grid.rows[row] ?? [];
      for (const column of numeric) {
        const cell = cells[column];
        if (typeof cell === 'string' && cell.includes(mark)) visit(withLatinDigits(cell), row, column);
      }
    });
  };
  let withComma: string | undefined;
  eachText(',', (text) => (withComma ??= DECIMAL_COMMA.test(text) ? text.trim() : undefined));
  // Semicolons are what Excel separates with where the comma is decimal, so they are a sign too, unless a number says otherwise.
  let inDoubt = withComma !== undefined || separator === ';';
  if (withComma === undefined && inDoubt) eachText('.', (text) => (inDoubt &&= POINT_OR_THOUSANDS.test(text)));
  if (!inDoubt) return;
  eachText('.', (text, row, column) => {
    if (POINT_OR_THOUSANDS.test(text))
      grid.put(row, column, unreadCell(READING.doubtfulPoint(text.trim(), withComma), text));
  });
}

/** Refuses the rows of a text file whose fields have slipped under the wrong headings, and warns of short ones. */
export function checkFieldCounts(
  { separator }: Sheet,
  layout: Layout,
  { memberRows }: TableRows,
  grid: TidyGrid,
): Text[] {
  if (separator === undefined) return [];
  const expected = grid.rows[layout.headingRow]?.length ?? 0;
  const read = columnsRead(layout);
  const lastRead = Math.max(...read);
  const lengthOf = (row: number | undefined): number => grid.rows[row ?? -1]?.length ?? 0;
  // Some programs end every row but the heading with a separator.
  const allAlike = memberRows.length > 1 && memberRows.every((row) => lengthOf(row) === lengthOf(memberRows[0]));
  if (allAlike && lengthOf(memberRows[0]) === expected && expected > lastRead) return [];
  const short: number[] = [];

  for (const row of memberRows) {
    const cells = grid.rows[row] ?? [];
    if (cells.length <= lastRead) short.push(row + 1);
    if (cells.length <= expected) continue;
    const texts = cells.map(shownText);
    const maySplit =
      separator === ',' && texts.some((text, at) => DIGITS.test(text) && DIGITS.test(texts[at + 1] ?? ''));
    const overflows = !texts.slice(expected).every(isBlank);
    if (!overflows && (allAlike || !maySplit)) continue;
    const cause = BESIDES.tooManyFields(cells.length, expected, maySplit);
    // Nothing can have pushed a name out of the first column.
    for (const column of read.filter((column) => column > 0 || column !== layout.columns.id))
      grid.put(row, column, unreadCell(cause, texts[column] ?? ''));
  }
  return short.length > 0 ? [BESIDES.shortRows(short)] : [];
}

/** Saving in a code page that lacks Persian turns each letter into a question mark. A lost `use` must not go unseen. */
export function hasLostLetters({ grid }: Sheet, { headingRow, columns }: Layout): boolean {
  const isLost = (cell: Cell): boolean =>
    typeof cell === 'string' && /^\s*\?{4,}[?\s]*(\(.*)?$|^\s*\?{2,} \?{2,}/.test(cell);
  const rows = Object.keys(columns).length > 1 ? [grid[headingRow] ?? []] : grid.slice(0, HEADING_SEARCH_ROWS);
  return rows.some((cells) => cells.some(isLost));
}

export function aboutHidden({ hiddenRows, hiddenColumns }: Sheet, layout: Layout, { memberRows }: TableRows): Text[] {
  const rows = hiddenRows.size > 0 ? memberRows.filter((row) => hiddenRows.has(row)).map((row) => row + 1) : [];
  const columns = columnsRead(layout).filter((column) => hiddenColumns.has(column));
  return [
    ...(rows.length > 0 ? [BESIDES.hiddenRows(rows)] : []),
    ...(columns.length > 0 ? [BESIDES.hiddenColumns(columns.map(columnName))] : []),
  ];
}
