const LINE_END = '\r\n';

/** Text that Excel would run as a formula. A negative number, which a CSV file holds as text too, is left alone. */
const FORMULA = /^(?!-\d*[.,]?\d+(e[+-]?\d+)?$)\s*[=+\-@]/i;

const NEEDS_QUOTES = /[",\r\n\ufeff]|^ | $/;

/** Names and figures, which fill most of a file. */
const PLAIN = /^\w([\w .]*\w)?$/;

function field(cell: string | number | null): string {
  // The same digits as String gives, without V8 keeping each of them for a second use.
  if (typeof cell === 'number') return JSON.stringify(cell);
  if (!cell || PLAIN.test(cell)) return cell ?? '';
  const guard = FORMULA.test(cell) ? "'" : '';
  return guard || NEEDS_QUOTES.test(cell) ? `"${guard}${cell.replace(/"/g, '""')}"` : cell;
}

/** Rows as CSV lines. Text that would run as a formula gets a leading apostrophe. */
export function csvLines(rows: readonly (readonly (string | number | null)[])[]): string {
  return rows.map((cells) => cells.map(field).join(',') + LINE_END).join('');
}

/** Without a byte-order mark, Excel reads UTF-8 in the system's code page and garbles Persian. */
export function* afterMark(csv: Iterable<string>): Generator<string> {
  yield '\ufeff';
  yield* csv;
}
