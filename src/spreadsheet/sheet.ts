import type { Text } from '../i18n/text';
import { localAddress } from './address';
import { type Cell, type ErrorCell, type Grid, type Position, isErrorCell } from './cells';
import { FileError } from './files/file-error';
import { FILES } from './files/text';
import { LIMITS } from './limits';
import { type Meaning, asShown, meaningOf } from './number-format';

/** Rows and columns count from 0, and both ends are inside. */
export interface Merge {
  readonly top: number;
  readonly left: number;
  readonly bottom: number;
  readonly right: number;
}

/** One table of a file, with its rows where the file has them. Rows may differ in length. */
export interface Sheet {
  readonly name: string;
  readonly grid: Grid;
  readonly merges: readonly Merge[];
  readonly hiddenRows: ReadonlySet<number>;
  readonly hiddenColumns: ReadonlySet<number>;
  /** Of a text file. */
  readonly separator?: string;
  /** What number formats show beside numbers, such as psf: by column, then by row. */
  readonly formatLabels?: readonly (readonly (string | undefined)[] | undefined)[];
  /** Where the grid's first cell stands in its worksheet, if not at A1. */
  readonly origin?: Position;
  /** Set for a function's argument: desktop Excel sends its blanks as 0. */
  readonly blanksMayBeZero?: boolean;
}

export const BLANK_SHEET: Sheet = { name: '', grid: [], merges: [], hiddenRows: new Set(), hiddenColumns: new Set() };

/** What a host can tell of a range besides its values. */
export interface RangeFacts extends Partial<Pick<Sheet, 'name' | 'merges' | 'origin' | 'blanksMayBeZero'>> {
  readonly numberFormats?: readonly (readonly string[])[];
}

/** A host's range as a file's reader would give it: a date is no number, and 0.5 shown as 50% is "50%". */
export function sheetOf(values: Grid, { numberFormats, name = '', merges = [], ...facts }: RangeFacts = {}): Sheet {
  const { row: top = 0, column: left = 0 } = facts.origin ?? {};
  const meanings = new Map<string, Meaning>();
  const formatLabels: string[][] = [];
  const formatted = (value: Cell, row: number, column: number): Cell => {
    const format = numberFormats?.[row]?.[column];
    if (typeof value !== 'number' || !format) return value;
    const meaning = meanings.get(format) ?? meaningOf(format);
    meanings.set(format, meaning);
    if (typeof meaning === 'object') (formatLabels[column] ??= [])[row] = meaning.label;
    return meaning === 'date' ? dateCell({ row: top + row, column: left + column }, value) : asShown(value, meaning);
  };
  const grid = numberFormats ? values.map((cells, row) => cells.map((value, at) => formatted(value, row, at))) : values;
  return { ...BLANK_SHEET, name, grid, merges, formatLabels, ...facts };
}

const DAY = 86_400_000;
const EPOCHS = { 1900: Date.UTC(1899, 11, 30), 1904: Date.UTC(1904, 0, 1) };

export function dateCell(position: Position, days: number, from1904 = false): UnreadCell {
  const date = new Date(EPOCHS[from1904 ? 1904 : 1900] + Math.round(days * DAY));
  const [day = '', time = ''] = Number.isNaN(date.getTime()) ? [String(days)] : date.toISOString().split(/[T.]/);
  const shown = Number.isInteger(days) ? day : days < 1 ? time : `${day} ${time}`;
  return unreadCell(FILES.date(localAddress({ sheet: '', ...position }), shown), shown);
}

/** A cell that we will not guess at. It spoils its row only where its column is read. */
export interface UnreadCell extends ErrorCell {
  readonly cause: Text;
  /** What the user sees in it. */
  readonly shown: string;
}

export function unreadCell(cause: Text, shown: string): UnreadCell {
  return { code: '#VALUE!', message: cause.en, cause, shown };
}

export function isUnread(cell: Cell | undefined): cell is UnreadCell {
  return isErrorCell(cell) && 'shown' in cell;
}

export function shownText(cell: Cell | undefined): string {
  if (isErrorCell(cell)) return isUnread(cell) ? cell.shown : cell.code;
  return typeof cell === 'boolean' ? String(cell).toUpperCase() : String(cell ?? '');
}

export function widthOf(grid: readonly (readonly unknown[])[]): number {
  return grid.reduce((widest, cells) => Math.max(widest, cells.length), 0);
}

export function checkSize(rows: number, columns: number): void {
  if (rows > LIMITS.rows) throw new FileError(FILES.tooManyRows(LIMITS.rows));
  if (columns > LIMITS.columns) throw new FileError(FILES.tooManyColumns(LIMITS.columns));
  if (rows * columns > LIMITS.cells) throw new FileError(FILES.tooManyCells(LIMITS.cells));
}
