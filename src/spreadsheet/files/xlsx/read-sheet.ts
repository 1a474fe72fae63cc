import { localAddress } from '../../address';
import type { Cell } from '../../cells';
import { LIMITS } from '../../limits';
import { asShown } from '../../number-format';
import { type Merge, type Sheet, checkSize, dateCell, unreadCell } from '../../sheet';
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

export function readSheet(name: string, xml: Uint8Array, shared: Shared): Sheet {
  const grid: Cell[][] = [];
  const merges: Merge[] = [];
  const hiddenRows = new Set<number>();
  const hiddenColumns = new Set<number>();
  /** The ranges of array formulas that have no saved value. Only their first cell is in the file. */
  const unsaved: Merge[] = [];
  const formatLabels: string[][] = [];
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
    const meaning = shared.meanings[Number(cell.attributes.s ?? 0)];
    if (typeof meaning === 'object' && typeof value === 'number')
      (formatLabels[cell.column] ??= [])[cell.row] = meaning.label;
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
  return { name, grid, merges, hiddenRows, hiddenColumns, formatLabels };
}

function valueOf(cell: SavedCell, shared: Shared): Cell {
  const { value, formula, attributes } = cell;
  const address = (): string => localAddress({ sheet: '', ...cell });
  if (isUnsaved(cell, shared)) return unreadCell(FILES.unsavedFormula(address()), `=${formula}`);
  if (attributes.t === 'd' && value) return unreadCell(FILES.date(address(), value), value);
  const number = savedValue(cell, shared);
  if (typeof number !== 'number') return number;
  const meaning = shared.meanings[Number(attributes.s ?? 0)];
  return meaning === 'date' ? dateCell(cell, number, shared.from1904) : asShown(number, meaning);
}
