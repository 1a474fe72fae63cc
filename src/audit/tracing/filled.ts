import { type Cell, type Position, isErrorCell } from '../../spreadsheet/cells';
import { Reference } from '../../spreadsheet/formula/references';
import { attempt } from '../../spreadsheet/formula/unresolved';
import { type Value, cellPart, isSingle, walk } from '../../spreadsheet/formula/value';
import type { Area, CellAddress } from '../../spreadsheet/port';
import { LlrCall } from './llr-call';

/**
 * Which position of a formula's value a cell shows. A formula that gives many cells and does not spill is of the older
 * kind, which takes from each range the cell in its own row or column.
 */
export function positionShown(value: Value, cell: CellAddress, spill: Area | undefined, shown: Cell): Position {
  if (spill) return { row: cell.row - spill.row, column: cell.column - spill.column };
  let position = { row: 0, column: 0 };
  if (isErrorCell(shown) || attempt(() => isSingle(value)) !== false) return position;
  walk({ value, part: cellPart(0, 0) }, (link) => {
    if (link.value instanceof Reference && link.value.rows === value.rows && link.value.columns === value.columns) {
      const { row, column, rows, columns } = link.value.area;
      const own = { row: rows > 1 ? cell.row - row : 0, column: columns > 1 ? cell.column - column : 0 };
      if (own.row >= 0 && own.column >= 0 && own.row < rows && own.column < columns) position = own;
    }
    return !(link.value instanceof LlrCall);
  });
  return position;
}

/** What a formula gives at a position. Past the cut of a whole column, its last blank row stands for all the rest. */
export function freshAt(value: Value, { row, column }: Position, cutAt: number): Cell {
  const top = value.rows === 1 ? 0 : value.rows === cutAt ? Math.min(row, cutAt - 1) : row;
  const left = value.columns === 1 ? 0 : column;
  return top < value.rows && left < value.columns ? (value.at(top, left) ?? 0) : { code: '#N/A' };
}
