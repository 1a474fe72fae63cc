import type { Cell } from '../spreadsheet/cells';
import { isUnread, shownText } from '../spreadsheet/sheet';
import { columnsRead } from './layout';
import type { Schedule } from './table';

/**
 * How a user's cell is written back out. One that was refused as doubtful gets a question mark in front where its column
 * is read, so that neither a formula nor a second run takes it at face value.
 */
export function cellWriter({ kind, layout }: Schedule): (cell: Cell | undefined, column: number) => string | number {
  const labels = kind === 'schedule' ? [layout.columns.id, layout.columns.storey] : [];
  const read = new Set(columnsRead(layout).filter((column) => !labels.includes(column)));
  return (cell, column) => {
    if (typeof cell === 'string' || typeof cell === 'number') return cell;
    return isUnread(cell) && read.has(column) ? `? ${cell.shown}`.trim() : shownText(cell);
  };
}
