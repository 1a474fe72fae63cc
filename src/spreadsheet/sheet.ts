import type { Text } from '../i18n/text';
import { type Cell, type ErrorCell, isErrorCell } from './cells';
import { FileError } from './files/file-error';
import { FILES } from './files/text';
import { LIMITS } from './limits';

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
  readonly grid: Cell[][];
  readonly merges: readonly Merge[];
  readonly hiddenRows: ReadonlySet<number>;
  readonly hiddenColumns: ReadonlySet<number>;
  /** Of a text file. */
  readonly separator?: string;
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
