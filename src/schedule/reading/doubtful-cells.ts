import type { Text } from '../../i18n/text';
import { withLatinDigits } from '../../input/spelling';
import { type Cell, isBlank } from '../../spreadsheet/cells';
import { FileError } from '../../spreadsheet/files/file-error';
import { type Sheet, shownText, unreadCell } from '../../spreadsheet/sheet';
import type { Schedule } from '../open-schedule';
import { READING } from './text';

// Cells that would each read as a good number, and that only the rest of the file shows to be in doubt.

const NUMERIC_ROLES = ['L0', 'KLL', 'AT', 'floors', 'span', 'slope'] as const;
/** A comma that cannot be marking thousands. */
const DECIMAL_COMMA = /^\s*(\d*,(\d{1,2}|\d{4,})|(0|\d{4,}|\d+\.\d{3}),\d+)\s*[%°]?\s*$/;
const POINT_OR_THOUSANDS = /^\s*[1-9]\d{0,2}\.\d{3}\s*$/;
const DIGITS = /^\s*\d+\s*$/;

/** Where decimals are written with a comma, `1.250` may be 1250. */
export function refuseDoubtfulPoints({ grid, separator }: Sheet, { layout, memberRows }: Schedule): void {
  const numeric = NUMERIC_ROLES.flatMap((role) => layout.columns[role] ?? []);
  const eachText = (mark: string, visit: (text: string, cells: Cell[], column: number) => void): void => {
    for (const row of memberRows) {
      const cells = grid[row] ?? [];
      for (const column of numeric) {
        const cell = cells[column];
        if (typeof cell === 'string' && cell.includes(mark)) visit(withLatinDigits(cell), cells, column);
      }
    }
  };
  let withComma: string | undefined;
  eachText(',', (text) => (withComma ??= DECIMAL_COMMA.test(text) ? text.trim() : undefined));
  // Semicolons are what Excel separates with where the comma is decimal, so they are a sign too, unless a number says otherwise.
  let inDoubt = withComma !== undefined || separator === ';';
  if (withComma === undefined && inDoubt) eachText('.', (text) => (inDoubt &&= POINT_OR_THOUSANDS.test(text)));
  if (!inDoubt) return;
  eachText('.', (text, cells, column) => {
    if (POINT_OR_THOUSANDS.test(text)) cells[column] = unreadCell(READING.doubtfulPoint(text.trim(), withComma), text);
  });
}

/** Refuses the rows of a text file whose fields have slipped under the wrong headings, and warns of short ones. */
export function checkFieldCounts({ grid, separator }: Sheet, { layout, memberRows }: Schedule): Text[] {
  if (separator === undefined) return [];
  const expected = grid[layout.headingRow]?.length ?? 0;
  const read = Object.values(layout.columns);
  const lastRead = Math.max(...read);
  const lengthOf = (row: number | undefined): number => grid[row ?? -1]?.length ?? 0;
  // Some programs end every row but the heading with a separator.
  const allAlike = memberRows.length > 1 && memberRows.every((row) => lengthOf(row) === lengthOf(memberRows[0]));
  const short: number[] = [];

  for (const row of memberRows) {
    const cells = grid[row] ?? [];
    if (cells.length <= lastRead) short.push(row + 1);
    if (cells.length <= expected) continue;
    const texts = cells.map(shownText);
    const maySplit =
      separator === ',' && texts.some((text, at) => DIGITS.test(text) && DIGITS.test(texts[at + 1] ?? ''));
    const overflows = !texts.slice(expected).every(isBlank);
    if (!overflows && (allAlike || !maySplit)) continue;
    const cause = READING.tooManyFields(cells.length, expected, maySplit);
    // Nothing can have pushed a name out of the first column.
    for (const column of read.filter((column) => column > 0 || column !== layout.columns.id))
      cells[column] = unreadCell(cause, texts[column] ?? '');
  }
  return short.length > 0 ? [READING.shortRows(short)] : [];
}

/** Saving in a code page that lacks Persian turns each letter into a question mark. A lost `use` must not go unseen. */
export function refuseLostLetters(rows: readonly (readonly Cell[])[]): void {
  const isLost = (cell: Cell): boolean =>
    typeof cell === 'string' && /^\s*\?{4,}[?\s]*(\(.*)?$|^\s*\?{2,} \?{2,}/.test(cell);
  if (rows.some((cells) => cells.some(isLost))) throw new FileError(READING.lostLetters);
}
