import { SHEET_COLUMNS, SHEET_ROWS, areaOf, contains, fullAddress, intersection } from '../../address';
import { GENERAL_FORMAT, emptyBlock } from '../../block';
import type { Cell } from '../../cells';
import { widened } from '../../formula/references';
import { copier } from '../../formula/rewrite';
import { LIMITS } from '../../limits';
import type { Area, Block, CellAddress } from '../../port';
import type { Merge } from '../../sheet';
import { FileError } from '../file-error';
import { FILES } from '../text';
import { type SavedCell, type Shared, arrayRange, eachSavedCell, isUnsaved, savedValue } from '../xlsx/saved-cells';
import { unescapeText } from '../xlsx/xml';

export function areaFrom(sheet: string, { top, left, bottom, right }: Merge): Area {
  const area = { sheet, row: top, column: left, rows: bottom - top + 1, columns: right - left + 1 };
  if (area.rows < 1 || area.columns < 1 || bottom >= SHEET_ROWS || right >= SHEET_COLUMNS)
    throw new FileError(FILES.damagedPart(sheet));
  return area;
}

/** The cells of one saved sheet, as a formula would see them. An empty row or cell is a hole. */
export class StoredSheet {
  used: Area | undefined;
  private readonly values: Cell[][] = [];
  private readonly formulas: string[][] = [];
  private readonly formats: string[][] = [];
  /** The area of each array formula, by the address of its first cell. */
  private readonly arrays = new Map<string, Area>();
  private arrayCells = 0;

  constructor(
    readonly name: string,
    xml: Uint8Array,
    shared: Shared,
    /** Of each style, where they are wanted. */
    formats: readonly string[],
  ) {
    // A shared formula is spelt out in one cell, which need not come first. The others only give its number.
    const originals = new Map<string | undefined, (cell: SavedCell) => string>();
    const copies: SavedCell[] = [];
    eachSavedCell(xml, (cell) => {
      const { row, column, formula, formulaAttributes: { t, si } = {} } = cell;
      const value = isUnsaved(cell, shared) ? null : savedValue(cell, shared);
      const text = formula && `=${unescapeText(formula)}`;
      if (value !== null) (this.values[row] ??= [])[column] = value;
      const format = formats[Number(cell.attributes.s ?? 0)];
      if (format) (this.formats[row] ??= [])[column] = format;
      if (text) (this.formulas[row] ??= [])[column] = text;
      if (t === 'shared' && text) {
        const copy = copier(text);
        originals.set(si, (to) => copy(to.row - row, to.column - column));
      } else if (t === 'shared') copies.push(cell);
      if (value !== null || formula !== undefined) this.take(cell);
    });
    for (const cell of copies) {
      const copy = originals.get(cell.formulaAttributes?.si);
      if (!copy) throw new FileError(FILES.damagedPart(fullAddress({ sheet: name, ...cell })));
      (this.formulas[cell.row] ??= [])[cell.column] = copy(cell);
    }
  }

  read(area: Area, numberFormats: boolean): Block {
    const block = emptyBlock(area, numberFormats);
    const {
      row: top,
      column: left,
      rows,
      columns,
    } = (this.used && intersection(area, this.used)) ?? areaOf(area, 0, 0);
    for (let row = top; row < top + rows; row++) {
      const [values = [], formulas = []] = [block.values[row - area.row], block.formulas[row - area.row]];
      const formats = block.numberFormats?.[row - area.row];
      for (let column = left; column < left + columns; column++) {
        values[column - area.column] = this.values[row]?.[column] ?? null;
        formulas[column - area.column] = this.formulas[row]?.[column] ?? null;
        if (formats) formats[column - area.column] = this.formats[row]?.[column] ?? GENERAL_FORMAT;
      }
    }
    return block;
  }

  usedIn(area: Area): Area | undefined {
    let used: Area | undefined;
    for (let row = area.row; row < area.row + area.rows; row++)
      for (const line of [this.values[row], this.formulas[row]])
        for (const column of line ? Object.keys(line).map(Number) : [])
          if (contains(area, { sheet: this.name, row, column }))
            used = widened(used, areaOf({ sheet: this.name, row, column }));
    return used;
  }

  arrayAt(cell: CellAddress): Area | undefined {
    if (this.formulas[cell.row]?.[cell.column]) return this.arrays.get(`${cell.row},${cell.column}`);
    return [...this.arrays.values()].find((area) => contains(area, cell));
  }

  /** Widens the used area to hold a cell, and all that its formula fills. */
  private take(cell: SavedCell): void {
    const { row, column } = cell;
    const range = arrayRange(cell);
    const area = areaFrom(this.name, {
      top: row,
      left: column,
      bottom: range?.bottom ?? row,
      right: range?.right ?? column,
    });
    if (range) {
      this.arrays.set(`${row},${column}`, area);
      if ((this.arrayCells += area.rows * area.columns) > LIMITS.cells)
        throw new FileError(FILES.tooManyCells(LIMITS.cells));
    }
    this.used = widened(this.used, area);
  }
}
