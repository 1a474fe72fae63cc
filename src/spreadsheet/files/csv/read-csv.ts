import Papa from 'papaparse';
import { LIMITS } from '../../limits';
import { BLANK_SHEET, type Sheet, checkSize, widthOf } from '../../sheet';
import { FileError } from '../file-error';
import { FILES } from '../text';
import { decodeText } from './decode';

/** Tabs and semicolons first: a heading such as "Live load, kPa" has a comma that separates nothing. */
const SEPARATORS = ['\t', ';', ',', '|', '؛', '،'];
const SEPARATOR_LINE = /^"?sep=(.)"?[,;\t ]*(?=\n|$)/i;
/** The last line's end, and the mark that old programs put after it. */
// eslint-disable-next-line no-control-regex
const FILE_END = /\n?\x1a?$/;
const SAMPLE_LENGTH = 200_000;

const ROWS_SAMPLED = 100;
const STARTS_AS_NUMBER = /^[\s\p{Cf}]*[+\-\u2212]?[.,٫]?\p{Nd}/u;

type IsHeading = (cell: string) => unknown;

/** A CSV or TSV file as a sheet of text cells. The headings that the caller knows tell its separator. */
export function readCsv(bytes: Uint8Array, isHeading: IsHeading): Sheet {
  const lines = decodeText(bytes).replace(/\r\n?/g, '\n');
  const whole = lines.slice(0, lines.length - (FILE_END.exec(lines.slice(-2))?.[0].length ?? 0));
  const declared = SEPARATOR_LINE.exec(whole);
  // The line is emptied and not removed, so that the rows keep their numbers.
  const text = whole.slice(declared?.[0].length);
  const separator = declared?.[1] ?? separatorOf(text.slice(0, SAMPLE_LENGTH), isHeading);
  checkShape(text, separator);

  const { data: grid, errors } = parse(text, separator);
  const width = widthOf(grid);
  checkSize(grid.length, width);
  const broken = errors[0]?.row ?? (text.includes('"') ? grid.findIndex((cells) => swallowsRow(cells, separator)) : -1);
  if (broken >= 0) throw new FileError(FILES.unclosedQuote(broken + 1));
  return { ...BLANK_SHEET, grid, separator };
}

function parse(text: string, delimiter: string, preview = 0): Papa.ParseResult<string[]> {
  return Papa.parse<string[]>(text, { delimiter, newline: '\n', preview });
}

/** The one that sets the most known headings side by side. Counting marks would be misled by decimal commas and titles. */
function separatorOf(sample: string, isHeading: IsHeading): string {
  const headingsFound = (separator: string): number => {
    const rows = parse(sample, separator, ROWS_SAMPLED).data;
    // Where no heading is known, the one that divides the most rows still lets a user say what each column is.
    const divided = rows.filter((cells) => cells.length > 1).length / (ROWS_SAMPLED + 1);
    return Math.max(0, ...rows.map((cells) => cells.filter(isHeading).length)) + divided;
  };
  const scores = SEPARATORS.map((separator) => (sample.includes(separator) ? headingsFound(separator) : 0));
  return SEPARATORS[scores.indexOf(Math.max(...scores))] ?? ',';
}

/** Refuses a file far past the limits before it is split into millions of strings. */
function checkShape(text: string, separator: string): void {
  const countUpTo = (mark: string, most: number): number => {
    let count = 0;
    for (let at = text.indexOf(mark); at >= 0 && count <= most; at = text.indexOf(mark, at + 1)) count++;
    return count;
  };
  checkSize(countUpTo('\n', LIMITS.rows), 1);
  if (text.length > LIMITS.cells && countUpTo(separator, LIMITS.cells) > LIMITS.cells)
    throw new FileError(FILES.tooManyCells(LIMITS.cells));
}

/**
 * Two stray quotes, such as ditto marks, pair up into valid CSV and hide the rows between them in one cell.
 * That cell has a line break, a row's worth of separators, and a number among them.
 */
function swallowsRow(cells: readonly string[], separator: string): boolean {
  return cells.some((cell) => {
    if (!cell.includes('\n')) return false;
    const pieces = cell.split(separator);
    return (
      pieces.length >= Math.max(3, cells.length) &&
      pieces.some((piece) => STARTS_AS_NUMBER.test(piece) && !/[a-z]/i.test(piece))
    );
  });
}
