import { localAddress } from '../../address';
import type { Cell } from '../../cells';
import { LIMITS } from '../../limits';
import { asShown } from '../../number-format';
import { type Merge, type Sheet, checkSize, unreadCell } from '../../sheet';
import { FileError } from '../file-error';
import { FILES } from '../text';
import {
  type SavedCell,
  type Shared,
  arrayRange,
  eachSavedCell,
  isUnsaved,
  rectangle,
  savedValue,
} from './saved-cells';
import { isTrue } from './xml';

const DAY = 86_400_000;
const EPOCHS = { 1900: Date.UTC(1899, 11, 30), 1904: Date.UTC(1904, 0, 1) };

export function readSheet(name: string, xml: Uint8Array, shared: Shared): Sheet {
  const grid: Cell[][] = [];
  const merges: Merge[] = [];
  const hiddenRows = new Set<number>();
  const hiddenColumns = new Set<number>();
  /** The ranges of array formulas that have no saved value. Only their first cell is in the file. */
  const unsaved: Merge[] = [];
  let width = 0;

  function put(row: number, column: number, value: Cell): void {
    width = Math.max(width, column + 1);
    checkSize(Math.max(grid.length, row + 1), width);
    while (grid.length <= row) grid.push([]);
    const cells = grid[row] ?? [];
    while (cells.length < column) cells.push(null);
    cells[column] = value;
  }

  function take(cell: SavedCell): void {
    const value = valueOf(cell, shared);
    if (value !== null && value !== '') put(cell.row, cell.column, value);
    const range = isUnsaved(cell, shared) ? arrayRange(cell) : undefined;
    if (range) unsaved.push(range);
  }

  eachSavedCell(xml, take, (element, attributes, row) => {
    if (element === 'row' && isTrue(attributes.hidden)) hiddenRows.add(row);
    else if (element === 'mergeCell' && attributes.ref) merges.push(rectangle(attributes.ref));
    else if (element === 'col' && isTrue(attributes.hidden)) {
      const last = Math.min(Number(attributes.max), LIMITS.columns);
      for (let index = Math.max(1, Number(attributes.min)); index <= last; index++) hiddenColumns.add(index - 1);
    }
  });

  let filled = 0;
  for (const { top, left, bottom, right } of unsaved) {
    const anchor = grid[top]?.[left] ?? null;
    const last = Math.min(bottom, grid.length - 1);
    if ((filled += (last - top + 1) * (right - left + 1)) > LIMITS.cells)
      throw new FileError(FILES.tooManyCells(LIMITS.cells));
    for (let r = top; r <= last; r++) for (let c = left; c <= right; c++) put(r, c, anchor);
  }
  return { name, grid, merges, hiddenRows, hiddenColumns };
}

function valueOf(cell: SavedCell, shared: Shared): Cell {
  const { value, formula, attributes } = cell;
  const address = (): string => localAddress({ sheet: '', ...cell });
  if (isUnsaved(cell, shared)) return unreadCell(FILES.unsavedFormula(address()), `=${formula}`);
  if (attributes.t === 'd' && value) return unreadCell(FILES.date(address(), value), value);
  const number = savedValue(cell, shared);
  if (typeof number !== 'number') return number;
  const meaning = shared.meanings[Number(attributes.s ?? 0)];
  if (meaning !== 'date') return asShown(number, meaning);
  const date = dateText(number, shared.from1904);
  return unreadCell(FILES.date(address(), date), date);
}

function dateText(days: number, from1904: boolean): string {
  const date = new Date(EPOCHS[from1904 ? 1904 : 1900] + Math.round(days * DAY));
  if (Number.isNaN(date.getTime())) return String(days);
  const [day = '', time = ''] = date.toISOString().split(/[T.]/);
  return Number.isInteger(days) ? day : days < 1 ? time : `${day} ${time}`;
}
